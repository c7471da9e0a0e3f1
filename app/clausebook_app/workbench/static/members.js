// A result's checks by member. Each shows its governing check and any that do not pass, and opens to the rest.

import { badge, counted, h } from "./dom.js";
import { showWorking } from "./working.js";

const GENERAL = "General";
const SEVERITY = ["fail", "undetermined", "pass", "not-applicable"];
const opened = new Set();

const severity = (check) => SEVERITY.indexOf(check.verdict);
const isSettled = (check) => !["fail", "undetermined"].includes(check.verdict);
const isOf = (member, title) => title.startsWith(`${member},`) || title.startsWith(`${member}:`);

// Each member has its `checks`, the one that `governs` it, and the titles of those `leftOut`. Any that does not pass comes first.
export function membersOf(result, titleOf) {
  const made = new Map(result.checks.map((check) => [check.name, check]));
  const listed = result.members.flatMap(([, names]) => names);
  const members = result.members.map(([title, names]) => ({ title, names: [...names] }));
  // Reports omit the checks that have no load or no limit. Here they stand with their member.
  for (const check of result.checks.filter((each) => !listed.includes(each.name))) {
    const member = members.find(({ title }) => isOf(title, check.title));
    if (member) member.names.push(check.name);
    else members.push({ title: check.title, names: [check.name] });
  }
  const isUnrated = ({ title, names }) => names.length === 1 && titleOf(names[0]) === title && (made.get(names[0])?.ratio ?? null) === null;
  const general = { title: GENERAL, names: members.filter(isUnrated).flatMap((member) => member.names) };
  const byWeight = (a, b) => (b.name === result.governing) - (a.name === result.governing) || severity(a) - severity(b) || b.ratio - a.ratio;
  const rank = ({ governs }) => (governs && !isSettled(governs) ? severity(governs) : SEVERITY.length);
  return [...members.filter((member) => !isUnrated(member)), general]
    .filter(({ names }) => names.length)
    .map(({ title, names }) => {
      const checks = names.filter((name) => made.has(name)).map((name) => made.get(name));
      return { title, names, checks, governs: checks.toSorted(byWeight)[0], leftOut: names.filter((name) => !made.has(name)).map(titleOf) };
    })
    .sort((a, b) => rank(a) - rank(b));
}

// A member that is `chosen` in the drawing is marked, and open.
export function memberBlock({ title, names, checks, governs, leftOut }, governing, chosen = false) {
  const rows = [
    [governs, ...checks.filter((check) => check !== governs)].filter(Boolean).map((check) => {
      const kinds = [check.name === governing && "governing", check !== governs && isSettled(check) && "spare"];
      return checkRow(check, title, kinds.filter(Boolean));
    }),
    leftOut.map((each) => h("div", { className: "row left-out incomplete" }, checkTitle(each, title), h("span", { className: "badge" }, "LEFT OUT"))),
  ].flat();
  if (names.length === 1 && (governs?.title ?? leftOut[0]) === title) return h("div", { className: `member single${chosen ? " chosen" : ""}` }, rows);
  const canOpen = rows.some((row) => row.classList.contains("spare"));
  const onclick = () => {
    name.ariaExpanded = block.classList.toggle("open");
    if (!opened.delete(title) && block.classList.contains("open")) opened.add(title);
  };
  const isOpen = chosen || opened.has(title);
  const name = canOpen
    ? h("button", { type: "button", className: "name", onclick, ariaExpanded: isOpen, ariaLabel: `${title}: ${counted(names.length, "check")}` }, title, h("small", {}, names.length))
    : h("span", { className: "name" }, title);
  const block = h("div", { className: `member${isOpen ? " open" : ""}${chosen ? " chosen" : ""}` }, name, h("div", {}, rows));
  return block;
}

// The member's name stands beside the row, so only a screen reader needs it again.
function checkTitle(title, member) {
  const start = isOf(member, title) ? member.length + 2 : 0;
  return h("span", {}, start > 0 && h("span", { className: "unseen" }, title.slice(0, start)), h("span", { className: "what" }, title.slice(start)));
}

export const row = (name, kind, ...cells) => h("button", { type: "button", className: `row ${kind}`, onclick: () => showWorking(name) }, cells);

function checkRow(check, member, kinds) {
  const level = h("i");
  level.style.width = `${Math.min(Math.max(check.ratio * 80, 0), 100)}%`;
  return row(
    check.name,
    [check.verdict, ...kinds].join(" "),
    checkTitle(check.title, member),
    h("span", { className: "against hint" }, check.against),
    check.ratio !== null && [h("span", { className: "track" }, level), h("span", {}, check.text)],
    check.verdict === "undetermined" ? h("span", { className: "badge" }, "? OPEN") : badge(check.verdict),
  );
}
