// The form, laid out as the rule files say: sections of groups, some of which have a switch.

import { $, button, fill, h, hint, link, option } from "./dom.js";
import { controlFor, faultOf, hasSwitch, namesOf, originOf, putIn, Questions } from "./questions.js";
import { changed, exampleValues, makeOwn, state, whenChanged } from "./state.js";
import { openTab } from "./tabs.js";
import { plainly, titleOf } from "./titles.js";

const DETAILS = { title: "Title", project: "Project", reference: "Reference", author: "Author", certificate: "Test certificate (reference)", date: "Date (year-month-day)", note: "Note" };
const [NARROW_CHOICE, WIDE_CHOICE] = [14, 36]; // In letters. A list with a longer choice goes beneath its label.
const STATUS = { complete: "Complete", open: "Checks left out", wrong: "To correct" };
let view;
let rows = new Map();
let groups = [];
let sections = [];
let builtFrom = "";
// Using a size builds the form again, and should not move it.
let scrolledTo = 0;
let overridable = new Map();

const questions = () => new Questions(view, state.design.inputs, state.notes.switchedOn);
const isYesOrNo = (field) => field.default && field.choices.map(([name]) => name).sort().join() === "no,yes";

// It returns the names of the inputs that must still be filled in.
export function showForm(latest) {
  view = latest;
  const shape = JSON.stringify([view.groups, view.fields.map(({ applies, value, assumed, wanted, ...rest }) => rest)]);
  if (shape !== builtFrom) build();
  builtFrom = shape;
  update();
  if (scrolledTo && state.tab === "size") $("asking").scrollTop = scrolledTo;
  scrolledTo = 0;
  const others = Object.entries(state.design.inputs).filter(([name]) => !rows.has(name));
  const items = others.map(([name, text]) => removable(`: ${text}`, "inputs", name));
  fill($("others"), items.length > 0 && [h("h3", {}, "Not used by these rules"), h("ul", { className: "removable" }, items)]);
  showOverrides();
  return questions().lacking;
}

// Bring inputs into view, from anywhere in the page, mark them, and put the cursor in the first.
// With `switching`, a part that is left out is switched on for them. Without, its switch stands for them.
function showFields(names, { switching = false } = {}) {
  const found = names.filter((name) => rows.has(name)).map((name) => rows.get(name));
  unmark();
  if (!found.length) return;
  if ($("design").hidden) openTab("result");
  for (const { group, field } of switching ? found : []) {
    const isNeeded = group.switch.without || group.switch.by?.includes(field.name) || questions().lacking.includes(field.name);
    if (isNeeded && !questions().isOn(group)) turn(group, true);
  }
  for (const row of found) row.isKept = true;
  update();
  const targets = found.map((row) => (row.element.hidden && row.group.toggle ? row.group.toggle : row.control)).filter((each) => each.checkVisibility());
  for (const each of targets) each.closest(".field, legend").classList.add("chosen");
  targets[0]?.scrollIntoView({ block: "center" });
  targets.find((each) => !each.disabled)?.focus({ preventScroll: true });
}

function unmark() {
  for (const each of $("fields").querySelectorAll(".chosen")) each.classList.remove("chosen");
}

function build() {
  const fields = new Map(view.fields.map((field) => [field.name, field]));
  rows = new Map();
  groups = view.groups.map((group) => buildGroup({ ...group }, fields));
  sections = [...Map.groupBy(groups, (group) => group.section)].map(([title, members]) => {
    const status = h("span", { className: "status" });
    const element = h("section", { "aria-label": title }, h("h2", { tabIndex: -1 }, title, status), members.map((group) => group.element));
    return { title, members, status, element, step: step(title, element) };
  });
  fill($("fields"), sections.map((section) => section.element));
  fill($("steps"), sections.map((section) => section.step), step("Project", $("project")));
  // Values are offered by title, and only those that share one need their names too.
  const byTitle = [...Map.groupBy(view.overridable, titleOf)];
  overridable = new Map(byTitle.flatMap(([title, sharing]) => sharing.map((name) => [sharing.length > 1 ? `${title} (${name})` : title, name])));
  fill($("override-names"), [...overridable.keys()].map((label) => option(label, "")));
}

const step = (title, section) =>
  button(title, () => {
    section.scrollIntoView({ block: "start" });
    section.querySelector("h2").focus({ preventScroll: true });
  });

function buildGroup(group, fields) {
  const members = namesOf(group).map((name) => buildRow(fields.get(name), group));
  group.toggle = hasSwitch(group) && h("input", { type: "checkbox", role: "switch", onchange: ({ target }) => turn(group, target.checked) });
  group.tag = h("span", { className: "tag wanted" }, "not checked");
  group.unfold = link("", () => {
    group.isUnfolded = !group.isUnfolded;
    update();
  });
  group.unfold.classList.add("more");
  const title = group.toggle ? [h("label", {}, group.toggle, group.title), group.tag] : group.title;
  const legend = h("legend", { className: group.title === group.section && !group.toggle ? "unseen" : "" }, title);
  const [asked, rare] = [members.slice(0, group.ask.length), members.slice(group.ask.length)];
  group.rest = h("div");
  group.element = h("fieldset", { className: group.switch.by ? "optional" : "" }, legend, asked, rare, group.unfold, group.rest);
  return group;
}

function buildRow(field, group) {
  const id = `input-${field.name}`;
  const onenter = (text) => enter(field.name, text);
  const control = isYesOrNo(field)
    ? h("input", { type: "checkbox", role: "switch", onchange: () => onenter(control.checked ? "yes" : "no") })
    : controlFor(field, state.design.inputs[field.name], onenter);
  const help = [field.range && `It must be ${field.range}.`, plainly(field.help)].join(" ").trim();
  Object.assign(control, { id, name: field.name, onfocus: () => fill($("help"), h("b", {}, `${field.title}. `), help) });
  control.setAttribute("aria-describedby", `${id}-tag ${id}-problem help`);
  const tag = h("span", { id: `${id}-tag` });
  const problem = h("p", { className: "problem", id: `${id}-problem` });
  const longest = Math.max(...field.choices.map(([, title]) => title.length));
  const kind = isYesOrNo(field) ? "yes-or-no" : longest > WIDE_CHOICE ? "long" : longest > NARROW_CHOICE ? "wide" : field.choices.length ? "choice" : "";
  const element = h(
    "div",
    { className: `field ${kind}` },
    h("label", { htmlFor: id }, field.label),
    h("span", { className: "control" }, control, tag, !field.choices.length && h("span", { className: "hint" }, field.unit_shown)),
    problem,
  );
  rows.set(field.name, { field, group, element, control, tag, problem, isRare: group.more.includes(field.name) });
  return element;
}

function enter(name, text) {
  if (text === "") delete state.design.inputs[name];
  else state.design.inputs[name] = text;
  // A switch stays as it is while its inputs are being retyped.
  const { group } = rows.get(name);
  if (group.toggle?.checked && (group.switch.by?.includes(name) || group.switch.without)) note(group, true);
  makeOwn(name);
  changed();
}

function note({ title }, isOn) {
  state.notes.switchedOn = [...state.notes.switchedOn.filter((each) => each !== title), ...(isOn ? [title] : [])];
}

// What a switch takes out of the design is set aside, and comes back when it is turned again.
function turn(group, isOn) {
  const { inputs } = state.design;
  const { without = {}, instead_of: others = [] } = group.switch;
  const inner = groups.filter((each) => each.switch.within === group.title);
  const leaving = isOn ? [...others, ...Object.keys(without)] : [group, ...inner].flatMap(namesOf);
  const before = Object.entries(state.notes.aside[group.title] ?? {});
  const returning = Object.fromEntries(before.filter(([name]) => name in without || !leaving.includes(name)));
  const aside = Object.fromEntries(Object.entries(inputs).filter(([name]) => leaving.includes(name)));
  for (const name of leaving) delete inputs[name];
  Object.assign(inputs, { ...returning, ...inputs }, isOn ? {} : without);
  state.notes.aside[group.title] = aside;
  for (const each of inner) note(each, false);
  note(group, isOn);
  for (const [name, row] of rows) {
    if (!leaving.includes(name) && !(name in returning)) continue;
    row.isKept = false;
    if (!isYesOrNo(row.field)) putIn(row.control, row.field, inputs[name]);
  }
  update();
  changed();
}

function update() {
  const asked = questions();
  const { lacking, replaced } = asked;
  for (const group of groups) updateGroup(group, asked, lacking, replaced);
  for (const section of sections) updateSection(section, asked, lacking);
}

function updateGroup(group, asked, lacking, replaced) {
  const [isOn, names] = [asked.isOn(group), namesOf(group)];
  // Until a part has its first answers, the rules cannot tell which of its questions apply.
  const isStarting = group.switch.by && names.some((name) => lacking.includes(name));
  const folded = [];
  for (const name of names) {
    const [row, field] = [rows.get(name), asked.fields.get(name)];
    const [isLacking, isReplaced] = [lacking.includes(name), replaced.includes(name)];
    const isOwn = asked.isGiven(name) && (isOn || !(name in (group.switch.without ?? {})));
    const applies = isOn && (isReplaced ? field.value !== null : field.applies || (isStarting && !row.isRare));
    // A rare input that has once been given stays out, so that it does not vanish while it is retyped.
    row.isKept ||= isOwn;
    const isFolded = row.isRare && !(row.isKept || isLacking || field.wanted);
    if (isFolded && applies) folded.push(row);
    row.element.hidden = !(isOwn || isLacking || row.control === document.activeElement || (applies && (!isFolded || group.isUnfolded)));
    if (row.isRare && !group.isUnfolded) place(row, isFolded);
    row.control.disabled = isReplaced && !isLacking;
    updateRow(row, field, asked, isLacking);
  }
  fill(group.unfold, group.isUnfolded ? "Fewer" : `More (${folded.length})`).hidden = !folded.length;
  Object.assign(group.unfold, { ariaExpanded: Boolean(group.isUnfolded), ariaLabel: `More inputs: ${group.title}` });
  if (group.toggle) group.toggle.checked = isOn;
  group.tag.hidden = isOn || !names.some((name) => asked.fields.get(name).wanted);
  const hasRows = folded.length > 0 || names.some((name) => !rows.get(name).element.hidden);
  group.element.hidden = !(hasRows || (group.toggle && asked.isOffered(group)));
}

// A rare input stands above "More" while it is needed or given, and otherwise below it.
function place({ element, group }, isFolded) {
  if (isFolded === (element.parentElement === group.rest) || element.contains(document.activeElement)) return;
  if (isFolded) group.rest.append(element);
  else group.unfold.before(element);
}

function updateRow({ element, control, tag, problem }, field, asked, isLacking) {
  const isGiven = asked.isGiven(field.name);
  const error = isGiven && asked.errorOf(field.name);
  const value = isGiven || isLacking ? null : (field.default ?? field.value);
  const word = value !== null ? originOf(field) : field.wanted && !isGiven && !isLacking && !isYesOrNo(field) ? "not checked" : "";
  if (isYesOrNo(field)) control.checked = (isGiven ? field.value : field.default) === "yes";
  else if (field.choices.length) control.options[0].textContent = new Map(field.choices).get(value) ?? (isLacking ? "Choose…" : "");
  else control.placeholder = value?.replace(` ${field.unit_shown}`, "").replace(` ${field.unit}`, "") ?? "";
  // An assumed "no" has no other way to become the user's own.
  const canConfirm = word === "assumed" && isYesOrNo(field);
  const confirm = () => {
    enter(field.name, field.default);
    control.focus();
  };
  const isOpen = isYesOrNo(field) && field.wanted && !control.checked;
  if (tag.dataset.word !== word + isOpen) fill(tag, isOpen ? "not checked" : canConfirm ? link("assumed: confirm", confirm) : word);
  tag.dataset.word = word + isOpen;
  tag.className = `tag ${isOpen || word === "not checked" ? "wanted" : word.replace(" ", "-")}`;
  element.classList.toggle("unset", !isGiven);
  element.classList.toggle("from-example", exampleValues().includes(field.name));
  control.setAttribute("aria-required", isLacking);
  control.setAttribute("aria-invalid", Boolean(error));
  fill(problem, error ? faultOf(error) : isLacking && otherWay(field, asked));
}

// An input that another one would settle says so, and comes after it.
function otherWay({ follows }, asked) {
  const other = follows.find((name) => rows.has(name) && !asked.isGiven(name) && rows.get(name).control.checkVisibility());
  return other && hint(`Or give “${asked.fields.get(other).label}”.`);
}

function updateSection({ title, members, status, element, step }, asked, lacking) {
  const names = members.flatMap(namesOf);
  const blanks = names.filter((name) => lacking.includes(name)).length;
  const isWrong = names.some((name) => asked.isGiven(name) && asked.errorOf(name));
  const isOpen = names.some((name) => asked.fields.get(name).wanted);
  const kind = isWrong ? "wrong" : blanks ? "blank" : isOpen ? "open" : "complete";
  const words = STATUS[kind] ?? `${blanks} to fill in`;
  element.hidden = step.hidden = members.every((group) => group.element.hidden);
  fill(status, words).dataset.status = step.dataset.status = kind;
  step.title = step.ariaLabel = `${title}: ${words}`;
}

function removable(text, section, name) {
  const remove = button("Remove", () => {
    delete state.design[section][name];
    changed();
  });
  remove.setAttribute("aria-label", `Remove ${titleOf(name)}`);
  return h("li", {}, titleOf(name), text, remove);
}

function showOverrides() {
  const overrides = Object.entries(state.design.overrides);
  fill($("overrides"), overrides.map(([name, { value, reason }]) => removable(` = ${value} (${reason})`, "overrides", name)));
}

function detail([key, title]) {
  const oninput = (event) => {
    state.design[key] = event.target.value.trim() || undefined;
    changed();
  };
  const onfocus = () => fill($("help"));
  return h("div", { className: "field text" }, h("label", { htmlFor: `detail-${key}` }, title), h("input", { id: `detail-${key}`, oninput, onfocus }));
}

$("details").append(...Object.entries(DETAILS).map(detail));
$("skip").onclick = () => $("side").focus();
$("design").onsubmit = (event) => event.preventDefault();
$("fields").onpointerdown = unmark;
$("override-add").onclick = () => {
  const controls = ["name", "value", "reason"].map((part) => $(`override-${part}`));
  const blank = controls.find((control) => !control.value.trim());
  if (blank) return blank.focus();
  const [label, value, reason] = controls.map((control) => control.value.trim());
  state.design.overrides[overridable.get(label) ?? label] = { value, reason };
  for (const control of controls) control.value = "";
  changed();
};
document.addEventListener("click", (event) => {
  const name = event.target.dataset?.field;
  if (!name) return;
  event.preventDefault();
  event.target.closest("dialog")?.close();
  showFields([name], { switching: true });
});
document.addEventListener("drawing-chosen", ({ detail }) => showFields(detail.inputs));

whenChanged((replaced) => {
  showOverrides();
  if (!replaced) return;
  builtFrom = "";
  rows = new Map();
  scrolledTo = state.tab === "size" ? $("asking").scrollTop : 0;
  for (const id of ["fields", "steps", "help"]) fill($(id));
  $("overriding").open = Object.keys(state.design.overrides).length > 0;
  for (const key of Object.keys(DETAILS)) $(`detail-${key}`).value = state.design[key] ?? "";
});
