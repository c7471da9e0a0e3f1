// Building blocks for the page. Text always goes in as text nodes, never as markup.

import { exampleValues } from "./state.js";
import { pieces, titleOf } from "./titles.js";

export const $ = (id) => document.getElementById(id);

export function h(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [key, value] of Object.entries(properties)) {
    if (key.includes("-")) element.setAttribute(key, value);
    else element[key] = value;
  }
  return children.length ? fill(element, children) : element;
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

const WORDS = {
  pass: "✓ PASS",
  incomplete: "PASS (incomplete)",
  fail: "✕ FAIL",
  undetermined: "? UNDETERMINED",
  error: "! ERROR",
  "not-applicable": "n/a",
};

// A pass with checks left out has a word and a colour of its own.
export const toneOf = (verdict, leftOut) => (verdict === "pass" && leftOut ? "incomplete" : verdict);
export const badge = (verdict) => h("span", { className: `badge ${verdict}` }, WORDS[verdict]);
export const hint = (text) => text && h("span", { className: "hint" }, text);
export const list = (items) => h("ul", {}, items.map((item) => h("li", {}, item)));
export const box = (tone, ...children) => h("div", { className: `box ${tone}` }, children);
export const button = (text, onclick) => h("button", { type: "button", onclick }, text);
export const link = (text, onclick) => h("button", { type: "button", className: "link", onclick }, text);
export const counted = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;
export const option = (value, text) => h("option", { value }, text);
export const sentence = (error) => [error.cause, error.mend].filter(Boolean).join(" ");

// form.js follows these links.
export const fieldLink = (name) => h("a", { href: `#input-${name}`, "data-field": name }, titleOf(name));

// One of the engine's messages, with titles in place of names. The title of an input leads to its field.
export function worded(message) {
  if (typeof message !== "string") return message;
  const titled = ({ name, title }) => ($(`input-${name}`) ? fieldLink(name) : `“${title}”`);
  return pieces(message).map((piece) => (piece.title ? titled(piece) : piece));
}

export const sections = (byHeading) =>
  Object.entries(byHeading)
    .filter(([, items]) => items.length)
    .map(([heading, items]) => [h("h3", {}, heading), list(items.map(worded))]);

const unfolded = new Set();

// A fold stays as the user left it when it is built again under the same key.
export function fold(key, summary, content) {
  const ontoggle = ({ target }) => (target.open ? unfolded.add(key) : unfolded.delete(key));
  return h("details", { open: unfolded.has(key), ontoggle }, h("summary", {}, summary), content);
}

export function foldedSections(byHeading) {
  const headings = Object.keys(byHeading).filter((heading) => byHeading[heading].length);
  const summary = headings.map((heading) => `${heading} (${byHeading[heading].length})`).join(" · ");
  return summary && fold(headings[0], summary, sections(byHeading));
}

// An error at a line of a file keeps the names that are written there.
export function errorBox(errors) {
  const told = (error) => (error.line ? `${error.file}, line ${error.line}: ${sentence(error)}` : worded(sentence(error)));
  return box("error", list(errors.map(told)));
}

export function table(header, rows) {
  const head = h("tr", {}, header.map((cell) => h("th", { scope: "col" }, cell)));
  const body = rows.map(([first, ...rest]) =>
    h("tr", {}, h("th", { scope: "row" }, first), rest.map((cell) => h("td", {}, cell))),
  );
  return h("div", { className: "scrolls" }, h("table", {}, h("thead", {}, head), h("tbody", {}, body)));
}

export const picture = (svg, alt) => h("img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt });

export function saveFile(blob, name) {
  const link = h("a", { href: URL.createObjectURL(blob), download: exampleValues().length ? `Example-${name}` : name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
