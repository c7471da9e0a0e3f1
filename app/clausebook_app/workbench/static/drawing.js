// The drawing that follows the form. The server lays it out; present/sketch.svg paints the same marks for reports.

import { $, fill, h } from "./dom.js";
import { whenChanged } from "./state.js";
import { titleOf } from "./titles.js";

// A sign and words go with each colour.
const VERDICTS = {
  pass: ["✓", "passes"],
  fail: ["✕", "fails"],
  undetermined: ["?", "undetermined"],
  incomplete: ["!", "checks left out"],
  unchecked: ["–", "not checked"],
};
const BANDS = { light: 0.5, medium: 0.9, heavy: 1 };
let latest = null;
let enlarged = null;

function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return fill(element, children);
}

const path = (d, kind) => svg("path", { d, class: kind });
const symbol = (d, kind, x, y, turn = 0) => svg("path", { d, class: kind, transform: `translate(${x} ${y}) rotate(${turn})` });
const within = (low, value, high) => Math.min(Math.max(value, low), high);

function zigzag([x1, y1, x2, y2]) {
  const place = [(x1 + x2) / 2, (y1 + y2) / 2, Math.abs(y2 - y1) > Math.abs(x2 - x1) ? 90 : 0];
  return [symbol("M-4 0H4", "gap", ...place), symbol("M-4 0L-2 -2L2 4L4 0", "thin", ...place)];
}

function strokes(mark) {
  const line = mark.line ?? mark.points;
  const [x1, y1, x2, y2] = line;
  const [left, top, right, bottom] = mark.label ?? line;
  const straight = `M${x1} ${y1}L${x2} ${y2}`;
  switch (mark.kind) {
    case "box":
      return path(`M${x1} ${y1}H${x2}V${y2}H${x1}Z`, `solid ${mark.fill}`);
    case "circle":
      return svg("circle", { cx: (x1 + x2) / 2, cy: (y1 + y2) / 2, r: Math.max(Math.abs(x2 - x1) / 2, 1), class: `solid ${mark.fill}` });
    case "line":
      return path(straight, "thin");
    case "break":
      return [path(straight, "gap"), path(straight, "faint"), zigzag(line)];
    case "arrow":
      return [path(straight, "load"), symbol("M0 0L-7 -2.5V2.5Z", "load", x2, y2, (Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI)];
    case "dimension":
      return [
        path(`M${mark.points.slice(0, 2)}L${x1} ${y1}L${x2} ${y2}L${mark.points.slice(2)}`, "faint"),
        [[x1, y1], [x2, y2]].map((end) => [symbol("M-3 0H3M0 -3V3", "faint", ...end), symbol("M-3 0H3", "tick", ...end, -45)]),
        mark.side && path(["left", "right"].includes(mark.side) ? `M${x1} ${top}V${bottom}` : `M${left} ${y1}H${right}`, "faint"),
        mark.is_shortened && zigzag(line),
      ];
    case "level":
      return symbol("M0 0L-4 -6H4Z", "solid level", x1, y1);
    default:
      return mark.side && path(`M${x1} ${y1}L${within(left, x1, right)} ${within(top, y1, bottom)}`, "faint");
  }
}

function lettering(mark, member) {
  const [left, top, right, bottom] = mark.label;
  const transform = `translate(${(left + right) / 2} ${(top + bottom) / 2}) rotate(${bottom - top > right - left ? -90 : 0})`;
  const isTag = mark.kind === "tag";
  const [long, high] = [Math.max(right - left, bottom - top), isTag ? bottom - top : 9];
  return [
    svg("rect", { transform, x: -long / 2, y: -high / 2, width: long, height: high, rx: 3, class: isTag ? "pill" : `behind ${mark.fill}` }),
    svg("text", { transform, y: 3.3, class: mark.kind }, mark.text.trim(), isTag && member?.verdict && svg("tspan", {}, ` ${outcome(member)}`)),
  ];
}

const outcome = (member) => `${VERDICTS[member.verdict][0]} ${member.figure}`.trim();

function toneOf({ verdict = "", figure }) {
  const band = verdict === "pass" && Object.keys(BANDS).find((name) => Number(figure) <= BANDS[name]);
  return `member ${verdict} ${band || ""}`;
}

function choose({ inputs, checks = [] }) {
  document.dispatchEvent(new CustomEvent("drawing-chosen", { detail: { inputs, checks } }));
}

// A figure leads to the inputs behind it, and anything else to its member. The keyboard reaches members by the legend.
function group(mark, children, focusKey) {
  const member = mark.member && latest.members[mark.member];
  const isFigure = mark.inputs.length > 0 && ["dimension", "arrow"].includes(mark.kind);
  const element = svg("g", {}, children);
  if (isFigure) {
    element.setAttribute("class", "figure");
    element.dataset.input = mark.inputs[0];
    element.onclick = () => choose(mark);
    if (focusKey) asButton(element, `${titleOf(mark.inputs[0])}: ${mark.text}`, focusKey);
  } else if (member) {
    element.setAttribute("class", toneOf(member));
    element.dataset.member = mark.member;
    element.onclick = () => choose(member);
    element.append(svg("title", {}, member.title));
  }
  return element;
}

function asButton(element, name, focusKey) {
  for (const [attribute, value] of Object.entries({ role: "button", tabindex: 0, "aria-label": name, "data-key": focusKey })) {
    element.setAttribute(attribute, value);
  }
  element.append(svg("title", {}, name));
  element.onkeydown = (event) => {
    if (!["Enter", " "].includes(event.key)) return;
    event.preventDefault();
    element.onclick();
  };
}

function hatching() {
  const pattern = { id: "drawing-concrete", width: 5, height: 5, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" };
  return svg("pattern", pattern, path("M-1 -1H6V6H-1Z", "ground"), path("M2.5 -1V6", "hatch"));
}

function view({ title, frame, marks }, index) {
  const [x, y, width, height] = frame;
  const isEnlarged = title === enlarged;
  const toggle = () => {
    enlarged = isEnlarged ? null : title;
    draw();
  };
  const picture = svg(
    "svg",
    // The title is a button here, so its room in the frame is left out.
    { viewBox: [x, y + 16, width, height - 16].join(" "), role: "group", "aria-label": title },
    index === 0 && svg("defs", {}, hatching()),
    marks.map((mark) => group(mark, strokes(mark))),
    marks.map((mark) => mark.label && group(mark, lettering(mark, latest.members[mark.member]), `${title} ${mark.inputs[0]} ${mark.side}`)),
  );
  const hint = isEnlarged ? "Show all the views" : "Enlarge this view";
  const caption = h("button", { type: "button", onclick: toggle, title: hint, "aria-pressed": isEnlarged, "data-key": title }, title);
  const figure = h("figure", {}, caption, picture);
  figure.style.flex = `${width} 1 0`;
  return figure;
}

// It lists the members that are drawn, and any other with a check that none of those has.
function legend({ views, members }) {
  const drawn = new Set(views.flatMap((each) => each.marks.map((mark) => mark.member)).filter(Boolean));
  const seen = new Set([...drawn].flatMap((name) => members[name].checks));
  const listed = Object.entries(members).filter(([name, member]) => drawn.has(name) || member.checks.some((check) => !seen.has(check)));
  const verdicts = new Set(listed.map(([, member]) => member.verdict).filter(Boolean));
  return listed.length > 0 && h("div", { className: "legend", role: "group", "aria-label": "Members" }, listed.map(entry), key(verdicts));
}

function entry([name, member]) {
  const properties = { type: "button", className: toneOf(member), onclick: () => choose(member), "data-member": name, "data-key": `member ${name}` };
  const verdict = member.verdict && h("b", { title: VERDICTS[member.verdict][1] }, ` ${outcome(member)}`);
  return h("button", properties, h("i"), member.title, verdict, member.verdict && h("span", { className: "spoken" }, ` ${VERDICTS[member.verdict][1]}`));
}

function key(verdicts) {
  const swatch = (kind, text) => h("span", { className: `member ${kind}` }, h("i"), text);
  const bands = Object.entries(BANDS).map(([name, most], index) => swatch(`pass ${name}`, `${index ? "" : "✓ utilisation "}≤ ${most.toFixed(1)}`));
  const meaning = ([verdict, words]) => verdicts.has(verdict) && (verdict === "pass" ? bands : swatch(verdict, words.join(" ")));
  return h("span", { className: "key" }, Object.entries(VERDICTS).map(meaning));
}

function draw() {
  const focused = $("drawing").contains(document.activeElement) && document.activeElement.dataset.key;
  const chosen = latest.views.filter((each) => each.title === enlarged);
  const views = chosen.length ? chosen : latest.views;
  const awaited = latest.missing.map(titleOf).join(", ");
  const nothing = awaited && h("p", { className: "awaiting" }, `The drawing appears once these are filled in: ${awaited}.`);
  fill($("drawing"), views.length ? [h("div", { className: "views" }, views.map(view)), legend(latest)] : nothing);
  $("drawing").classList.toggle("enlarged", chosen.length > 0);
  [...$("drawing").querySelectorAll("[data-key]")].find((each) => each.dataset.key === focused)?.focus({ preventScroll: true });
  markFocus();
}

function markFocus() {
  for (const each of $("drawing").querySelectorAll(".figure")) {
    each.classList.toggle("current", `input-${each.dataset.input}` === document.activeElement?.id);
  }
}

// The server does not know of a switch that is on with its inputs blank, so the page says whether there is a verdict.
export function showDrawing(drawing = { views: [], members: {}, missing: [] }, hasVerdict = true) {
  if (!hasVerdict) for (const member of Object.values(drawing.members)) delete member.verdict;
  latest = drawing;
  $("drawing").classList.remove("outdated");
  draw();
}

// The shapes stay while the next result is awaited, but not their verdicts.
whenChanged(() => $("drawing").classList.add("outdated"));
for (const type of ["focusin", "focusout"]) document.addEventListener(type, markFocus);
