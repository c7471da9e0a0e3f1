// A rule's page: what it says, its value in the open design, its uses, its source and its history.

import { timeline } from "./book-history.js";
import { folded, heading, link, marks, outcome, pairs, piece, remark, section, statement, worked } from "./book-pieces.js";
import { amend, linkTo, picturePlace } from "./book-places.js";
import { button, h, hint, option } from "./dom.js";
import { editRule } from "./rules.js";

const FEW = 6;
const BASES = {
  published: "read in a publication that applies the standard",
  secondary: "a third party’s transcription",
  unconfirmed: "not checked against any source",
  derived: "mechanics, or computation",
  assumption: "a judgement made in the rules",
};

export function showRule(page) {
  const { entry, chosen } = page;
  const name = chosen?.name;
  const remarks = (all) => all.map((each) => remark(each, name));
  const main = [
    statement(entry, chosen?.rows_read ?? []),
    remarks([...entry.footnotes, ...entry.remarks, ...(page.column?.remarks ?? [])]),
    chosen?.working && section("Working in the open design", worked(chosen.working)),
    entry.terms.length > 0 && section("What it uses", terms(entry.terms, name)),
    entry.used_by.length > 0 && section("What uses it", firstFew(entry.used_by.map((each) => h("li", {}, h("div", {}, link(each, name), each.chapter !== page.chapter.title && hint(each.chapter)))))),
    chosen?.checks.length > 0 && section("Checks that rest on it in this design", firstFew(chosen.checks.map(checkRow))),
  ];
  return [
    h("p", { className: "hint" }, linkTo({ view: "chapter", at: page.chapter.at }, page.chapter.title)),
    heading(entry.title, marks(page.marks)),
    page.copies.length > 1 && chooser(page),
    h("div", { className: "book-rule" }, h("div", {}, main), h("aside", {}, actions(chosen), facts(page))),
    section(page.column ? `History of “${page.column.title}”` : "History", timeline(page.timeline)),
  ];
}

function actions(chosen) {
  if (!chosen) return null;
  const edit = Object.assign(button("Edit this rule", () => editRule(chosen.name)), { id: "book-edit", className: "primary" });
  return h("p", { className: "actions" }, edit, chosen.has_grounds && linkTo(picturePlace([chosen.name]), "Picture of what it rests on"));
}

function facts({ entry, standards, provenance, confirmation, chosen, timeline: { versions } }) {
  const { clause, source, basis } = provenance ?? {};
  const present = versions.at(-1);
  return pairs([
    ["In the open design", chosen && value(chosen)],
    ["Standard", standards.length > 0 && standards.map((at) => h("div", {}, linkTo({ view: "standard", at }, at)))],
    ["Clause", provenance && (clause ?? "None given")],
    ["Source", provenance && (source ?? "None given")],
    ["Basis", basis && [h("b", { className: basis === "unconfirmed" ? "warns" : "" }, basis), `: ${BASES[basis]}`]],
    ["The row that the design reads", chosen?.row_source && h("b", { className: "warns" }, chosen.row_source)],
    ["Confirmation", confirmation],
    ["Version", [present.number ?? h("b", { className: "warns" }, "Unsealed"), " ", hint(present.hash)]],
    ["Name in formulas", h("code", {}, entry.kind === "part" ? entry.name : (chosen?.name ?? entry.name))],
  ]);
}

// A sheet is worked once for each part, and a table may have several columns. One is shown at a time.
function chooser({ at, copies, chosen }) {
  const label = ({ name, title, outcome: { text } }) => {
    const isShared = copies.some((other) => other.title === title && other.name !== name);
    return [title, isShared && ` (${name.replace(/[._]/g, " ")})`, text && ` = ${text}`].filter(Boolean).join("");
  };
  const onchange = ({ target }) => amend({ at, name: target.value, old: "", new: "" });
  const choice = h("select", { id: "book-copy", onchange }, copies.map((each) => option(each.name, label(each))));
  choice.value = chosen.name;
  return h("p", { className: "book-chooser" }, h("label", { htmlFor: choice.id }, `Showing one of ${copies.length}`), choice);
}

function value({ outcome: found, is_used }) {
  const unused = !is_used && hint("The result does not rest on it.");
  return (found.text || found.verdict) && [h("b", { className: "book-value" }, outcome(found)), hint(found.remark), unused];
}

const terms = (all, name) => pairs(all.map(({ symbol, meaning }) => [piece(symbol), link(meaning, name)]));
const checkRow = (check) => h("li", {}, linkTo(picturePlace(check.trail), check.title), outcome(check.outcome));

function firstFew(items) {
  const rows = (some) => h("ul", { className: "book-rows" }, some);
  if (items.length <= FEW + 1) return rows(items);
  return [rows(items.slice(0, FEW)), folded(`${items.length - FEW} more`, rows(items.slice(FEW)))];
}
