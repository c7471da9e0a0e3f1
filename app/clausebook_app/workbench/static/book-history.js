// History as a timeline: of one rule, with the difference between any two versions, and of the book.

import { folded, heading, link, marks, piece, rows } from "./book-pieces.js";
import { amend } from "./book-places.js";
import { counted, fill, h, hint, table } from "./dom.js";

const day = (date) => date.slice(0, 10);
const line = (items) => h("ol", { className: "timeline" }, items);
const point = (isSealed, ...children) => h("li", { className: isSealed ? "" : "unsealed" }, children);

export function timeline({ versions, old, new: newer, differences }) {
  const hasLineage = versions.some((each) => each.file_title !== versions[0].file_title || each.is_own !== versions[0].is_own);
  const nameOf = ({ version: number, is_own }) => {
    const version = number ? `version ${number}` : "unsealed version";
    return hasLineage ? `${is_own ? "Your" : "Bundled"} ${version}` : version[0].toUpperCase() + version.slice(1);
  };
  const titleOf = (version) => (version.change === "restored" ? `Back to ${nameOf(version).toLowerCase()}` : nameOf(version));
  const chosen = { old, new: newer };
  const choice = (side, word, index) => {
    const onchange = () => amend(Object.assign(chosen, { [side]: index }));
    const radio = h("input", { type: "radio", name: `book-${side}`, id: `book-${side}-${index}`, checked: chosen[side] === index, onchange });
    radio.ariaLabel = `Compare ${word.toLowerCase()} ${titleOf(versions[index])}`;
    return h("label", {}, radio, ` ${word}`);
  };
  const points = versions.map((version, index) =>
    point(
      version.date,
      h("div", {}, h("b", {}, titleOf(version)), version === versions.at(-1) && marks(["In force"]), story(version, hasLineage), version.confirmed.map(hint)),
      versions.length > 1 && h("div", { className: "choices" }, choice("old", "From", index), choice("new", "To", index)),
    ),
  );
  if (versions.length === 1) return line(points);
  return [
    hint("Choose the two versions to compare."),
    line(points.reverse()),
    comparison(nameOf(versions[old]), nameOf(versions[newer]), differences, old === newer),
  ];
}

function story({ file_title, change, date, author, reason, sealed_as, same_as }, hasLineage) {
  const done = change === "restored" ? "Its replacement was taken out" : `${change[0].toUpperCase()}${change.slice(1)}${hasLineage ? ` in “${file_title}”` : ""}`;
  const back = same_as ? ` It goes back to the values of version ${same_as}.` : "";
  if (!date) return hint(`${done}, and that is not yet sealed.${back}`);
  const renumbered = sealed_as ? ` It was version ${sealed_as} before a merge.` : "";
  return [h("div", {}, reason), hint(`${done} on ${day(date)} by ${author}.${renumbered}${back}`)];
}

function comparison(old, newer, differences, isSame) {
  const side = (pieces, tag) =>
    pieces.length ? pieces.map(({ content, differs }) => (differs ? h(tag, {}, piece(content)) : piece(content))) : hint("none");
  const changes = differences.map((each) => [each.what, side(each.old, "del"), side(each.new, "ins")]);
  const nothing = isSame ? "Choose two different versions to compare." : "The two have the same values, formulas and words.";
  return h("div", { className: "differences", role: "group", "aria-label": "Differences" }, changes.length ? table(["What changed", old, newer], changes) : hint(nothing));
}

export function showHistory({ events }) {
  const changedRow = ({ title, file, change, since, link: to, name }) =>
    h("li", {}, h("div", {}, to ? link({ ...to, title }, name) : title, hint(file)), hint(since ? `${change}; since ${since}` : change));
  const event = ({ date, author, reason, is_own, changed }) => {
    const list = rows([]);
    const details = folded(counted(changed.length, "change"), list);
    // A release may seal hundreds of rules at once, so they are listed only when asked for.
    details.ontoggle = () => list.hasChildNodes() || fill(list, changed.map(changedRow));
    details.open = !date || (is_own && changed.length < 10);
    const title = h("b", {}, date ? reason : "Not yet sealed");
    const isUndone = changed.every(({ since }) => since === "undone");
    return point(date, h("div", {}, title, is_own && marks(["own"]), isUndone && marks(["Since undone"]), date && hint(`${day(date)}, by ${author}`), details));
  };
  return [heading("History of these rules"), h("p", {}, hint("Newest first. Open a rule to compare any two of its versions.")), line(events.map(event))];
}
