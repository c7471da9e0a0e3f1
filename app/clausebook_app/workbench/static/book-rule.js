// A rule's page: what it says, its value in the open design, its uses, its source and its history.

import { timeline } from "./book-history.js";
import { folded, heading, link, marks, outcome, pairs, piece, remark, rows, section, statement, worked } from "./book-pieces.js";
import { amend, linkTo, picturePlace, rulePlace } from "./book-places.js";
import { $, button, h, hint, link as action, option } from "./dom.js";
import { editRule } from "./rules.js";
import { plainly } from "./titles.js";

const FEW = 6;

export function showRule(page) {
  const { entry, chapter, column, chosen, used_by } = page;
  const name = chosen?.name;
  const term = ({ symbol, meaning }) => [piece(symbol), link(meaning, name)];
  const user = (each) => h("li", {}, h("div", {}, link(each, name), each.chapter !== chapter.title && hint(each.chapter)));
  const check = (each) => h("li", {}, linkTo(picturePlace(each.trail), each.title), outcome(each.outcome));
  const main = [
    statement(entry, chosen?.rows_read ?? []),
    [...entry.footnotes, ...entry.remarks, ...(column?.remarks ?? [])].map((each) => remark(each, name)),
    chosen?.working && section("Working in the open design", worked(chosen.working)),
    entry.terms.length > 0 && section("What it uses", pairs(entry.terms.map(term))),
    used_by.length > 0 && section("What uses it", firstFew(used_by.map(user))),
    chosen?.checks.length > 0 && section("Checks that rest on it in this design", firstFew(chosen.checks.map(check))),
    h("h3", { id: "book-versions", tabIndex: -1 }, column ? `History of “${column.title}”` : "History"),
    timeline(page.timeline),
  ];
  return [
    h("p", { className: "hint" }, linkTo({ view: "chapter", at: chapter.at }, chapter.title)),
    heading(entry.title, marks(page.marks)),
    page.copies.length > 1 && chooser(page),
    h("div", { className: "book-rule" }, h("aside", {}, chosen && actions(chosen), facts(page)), h("div", {}, main)),
  ];
}

function firstFew(items) {
  if (items.length <= FEW + 1) return rows(items);
  return [rows(items.slice(0, FEW)), folded(`${items.length - FEW} more`, rows(items.slice(FEW)))];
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

function actions({ name, has_grounds }) {
  const edit = Object.assign(button("Edit this rule", () => editRule(name)), { id: "book-edit", className: "primary" });
  return h("p", { className: "actions" }, edit, has_grounds && linkTo(picturePlace([name]), "Picture of what it rests on"));
}

function facts({ entry, standards, provenance, meanings, confirmation, chosen, timeline: { versions } }) {
  const { clause, source, basis } = provenance ?? {};
  const { version, hash } = versions.at(-1);
  const warning = (text) => h("b", { className: "warns" }, text);
  const toHistory = versions.length > 1 && action("See what changed", () => $("book-versions").focus());
  return pairs([
    ["In the open design", chosen && value(chosen)],
    ["Standard", standards.length > 0 && standards.map((at) => h("div", {}, linkTo({ view: "standard", at }, at)))],
    ["Clause", provenance && (clause ?? "None given")],
    ["Source", provenance && (source ?? "None given")],
    ["Basis", basis && [basis === "unconfirmed" ? warning(basis) : h("b", {}, basis), meanings[basis].replace("Basis", "")]],
    ["The row that the design reads", chosen?.row_source && warning(chosen.row_source)],
    ["Confirmation", confirmation],
    ["Version", [version || warning("Unsealed"), hint(hash), toHistory]],
    ["Name in formulas", h("code", {}, entry.kind === "part" ? entry.name : (chosen?.name ?? entry.name))],
  ]);
}

function value({ outcome: found, is_used, same_as }) {
  if (!(found.text || found.verdict)) return null;
  const use = same_as ? ["Here it stands for ", linkTo(rulePlace(same_as.name), same_as.title)] : !is_used && "The result does not rest on it.";
  return [h("b", { className: "book-value" }, outcome(found)), hint(plainly(found.remark)), hint(use)];
}
