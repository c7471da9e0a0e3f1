// The Confirm tab: the open design's code values by standard and clause, to be compared a clause at a time.

import { openRule } from "./book.js";
import { folded, pairs, piece, statement } from "./book-pieces.js";
import { $, button, counted, errorBox, fill, h, hint, link, option } from "./dom.js";
import { needOffice } from "./office.js";
import { editRule } from "./rules.js";
import { ask, errorsOf } from "./server.js";
import { about, changed, remember, state, whenChanged } from "./state.js";

const TONES = { confirmed: "pass", lapsed: "undetermined", open: "waiting" };
const isOpen = (item) => item.state !== "confirmed";
const KINDS = {
  "All values": () => true,
  "Still open": isOpen,
  "Behind the governing check": (item) => item.governs,
  "Not checked against any source": (item) => item.is_unchecked,
  Lapsed: (item) => item.state === "lapsed",
  Confirmed: (item) => !isOpen(item),
};
const panel = $("panel-confirm");
state.confirming ??= { by: "", copies: {} };

let clauses = [];
// The open clause, with the version of each of its values when it was opened.
let opened = null;
// What the filter let through stays until the filter changes, so that nothing moves under the reader's eye.
let passed = new Set();
let cards = new Map();
let latest = 0;
let loading = null;
let correcting = null;

const who = h("input", { id: "confirm-by", value: state.confirming.by, autocomplete: "name", maxLength: 300 });
who.oninput = () => {
  state.confirming.by = who.value;
  remember();
};
// Each document has a copy of its own, so that one is never cited for another's values.
const copy = h("input", { id: "confirm-copy", maxLength: 300 });
copy.oninput = () => {
  state.confirming.copies[opened.document] = copy.value;
  remember();
};
const search = h("input", { type: "search", placeholder: "Standard, clause or value", "aria-label": "Filter the code values", oninput: refilter });
const kind = h("select", { "aria-label": "Which values to list", onchange: refilter }, Object.keys(KINDS).map((each) => option(each, each)));
const index = h("nav", { "aria-label": "Clauses", onkeydown: stepThrough });
const legend = h("span", { className: "hint" }, h("i", { className: "governs" }), " The governing check rests on it");
const title = h("h3", { id: "confirm-title", tabIndex: -1 });
const copyLabel = h("label", { htmlFor: copy.id });
const advice = h("p", { className: "hint" });
const values = h("div", { className: "confirm-values" });
const foot = h("div", { className: "confirm-foot" });
const faults = h("div", { role: "alert" });
const sheet = h("section", { id: "confirm-clause", "aria-labelledby": title.id }, h("div", { className: "confirm-top" }, title, h("div", {}, copyLabel, copy)), advice, values, faults, foot);
const work = h("div", { className: "confirm-work" }, h("div", { className: "confirm-index" }, search, kind, legend, index), sheet);
const message = h("div");

fill(
  panel,
  h(
    "div",
    { className: "confirm-head" },
    h("div", {}, h("h2", {}, "Confirm the code values"), hint("Most are taken at second hand. Compare each clause with your own copy, and reports will say so under your name.")),
    h("div", {}, h("progress", { id: "confirm-progress", "aria-labelledby": "confirm-summary" }), h("div", { id: "confirm-summary", role: "status" })),
    h("label", {}, "Your name", who),
  ),
  message,
  work,
);

const keyOf = (clause) => `${clause.heading}: ${clause.title}`;
const idOf = (item) => `confirm-${item.reference}`;
const listed = (clause) => clause.items.filter((item) => passed.has(item.reference));
const listedClauses = () => clauses.filter((clause) => listed(clause).length);
const hasChanged = (item) => opened.versions.get(item.reference) !== item.hash;

async function load() {
  const ticket = (latest += 1);
  const answer = await ask("checklist", about()).catch((failure) => ({ errors: errorsOf(failure) }));
  if (ticket !== latest) return;
  clauses = answer.clauses ?? [];
  const items = clauses.flatMap((clause) => clause.items);
  $("confirm-summary").textContent = answer.summary ?? "";
  Object.assign($("confirm-progress"), { max: items.length || 1, value: items.length - items.filter(isOpen).length, hidden: !items.length });
  work.hidden = !items.length;
  const none = answer.clauses ? "This result takes no value from a standard." : "Complete the design first: which values matter depends on it.";
  fill(message, answer.errors ? errorBox(answer.errors) : work.hidden && h("p", {}, none));
  if (items.length) show();
  returnFromEditor();
}

function refilter() {
  correcting = null;
  passed = new Set();
  show();
}

function applyFilter() {
  const words = search.value.toLowerCase().split(/\s+/);
  for (const clause of clauses) {
    for (const item of clause.items.filter(KINDS[kind.value])) {
      const text = [keyOf(clause), item.title, item.standard, item.clause, item.name].join(" ").toLowerCase();
      if (words.every((word) => text.includes(word))) passed.add(item.reference);
    }
  }
}

// Shows `wanted`, or else the clause that was open, or else the first with anything left to do.
function show(wanted) {
  applyFilter();
  const all = listedClauses();
  const clause = wanted ?? all.find((each) => keyOf(each) === opened?.key) ?? all.find((each) => listed(each).some(isOpen)) ?? all[0];
  const focused = document.activeElement.id;
  sheet.hidden = !clause;
  if (clause) showClause(clause);
  const underHeading = ([heading, some]) => h("div", { role: "group", "aria-label": heading, className: some[0].is_ours ? "ours" : "" }, h("h4", {}, heading), some.map(indexRow));
  fill(index, [...Map.groupBy(all, (each) => each.heading)].map(underHeading), !clause && h("p", {}, "No value matches the filter."));
  if (focused && document.activeElement === document.body) $(focused)?.focus({ preventScroll: true });
}

function indexRow(clause) {
  const items = listed(clause);
  const done = items.length - items.filter(isOpen).length;
  const tone = items.some((item) => item.state === "lapsed") ? TONES.lapsed : done === items.length ? TONES.confirmed : TONES.open;
  const isCurrent = keyOf(clause) === opened.key;
  const onclick = () => turnTo(clause);
  return h(
    "button",
    { type: "button", id: `confirm-row-${keyOf(clause)}`, className: tone, tabIndex: isCurrent ? 0 : -1, "aria-current": isCurrent, onclick },
    h("span", { title: [clause.title, ...items.map((item) => item.title)].join("\n") }, h("b", {}, clause.title), " ", hint(items.map((item) => item.title).join("; "))),
    items.some((item) => item.governs) && h("i", { className: "governs", role: "img", title: "The governing check rests on it" }),
    h("span", { className: "count" }, `${done}/${items.length}`),
  );
}

// The list is one stop for the Tab key, and the arrow keys move within it.
function stepThrough(event) {
  const rows = [...index.querySelectorAll("button")];
  const here = rows.indexOf(event.target);
  const row = rows[{ ArrowDown: here + 1, ArrowUp: here - 1, Home: 0, End: rows.length - 1 }[event.key]];
  if (!row) return;
  event.preventDefault();
  row.focus();
  row.click();
}

function turnTo(clause) {
  correcting = null;
  show(clause);
  index.querySelector("[aria-current=true]").scrollIntoView({ block: "nearest" });
  if (sheet.getBoundingClientRect().top < 0) work.scrollIntoView();
}

function showClause(clause) {
  if (keyOf(clause) !== opened?.key || !opened.versions) {
    opened = { key: keyOf(clause), document: clause.document, versions: new Map(clause.items.map((item) => [item.reference, item.hash])) };
    copy.value = state.confirming.copies[clause.document] ?? "";
    copy.setCustomValidity("");
    fill(faults);
  }
  const items = listed(clause);
  fill(title, hint(clause.heading), " ", clause.title);
  copyLabel.textContent = clause.is_ours ? "What you judged it by" : `Your copy for ${clause.document}`;
  copy.placeholder = clause.is_ours ? "A calculation, a guide or your own judgement" : "The document, its edition, and whose copy";
  const tables = items.some((item) => item.grids.length) && "* marks what this design reads. A confirmation covers the whole table.";
  // What holds for every value, as their source often does, is said once.
  const shared = items[0].remarks.filter((each) => items.every((item) => item.remarks.includes(each)));
  const ours = clause.is_ours && "These are our own judgement, and no standard prints them as they stand here. Confirm those that you accept.";
  advice.textContent = [ours, ...shared, tables].filter(Boolean).join(" ");
  // A card that has not changed is kept, with whatever is unfolded or typed in it.
  const keyed = items.map((item) => [JSON.stringify([item, hasChanged(item), shared]), item]);
  cards = new Map(keyed.map(([key, item]) => [key, cards.get(key) ?? card(item, clause, shared)]));
  if ([...cards.values()].some((each, place) => each !== values.children[place]) || cards.size !== values.children.length) fill(values, [...cards.values()]);
  fill(foot, closing(clause, items));
}

// This stands below the values, so that it is reached only by way of all that it confirms.
function closing(clause, items) {
  const toConfirm = items.filter((item) => isOpen(item) && !hasChanged(item));
  const hidden = clause.items.filter((item) => isOpen(item) && !items.includes(item)).length;
  const all = listedClauses();
  const place = all.indexOf(clause);
  const next = [...all.slice(place + 1), ...all.slice(0, place)].find((each) => listed(each).some(isOpen));
  const goOn = () => {
    turnTo(next);
    title.focus({ preventScroll: true });
  };
  const label = toConfirm.length === 1 ? "Confirm this value" : `Confirm these ${toConfirm.length} values`;
  return [
    toConfirm.length > 0 && Object.assign(button(label, () => confirmItems(toConfirm, foot)), { id: "confirm-all", className: "primary" }),
    !clause.items.some(isOpen) && h("b", { className: "badge pass" }, "✓ All confirmed"),
    hidden > 0 && hint(`This leaves open ${counted(hidden, "value")} that the filter hides.`),
    items.some((item) => isOpen(item) && hasChanged(item)) && hint("What has changed meanwhile must be confirmed on its own."),
    next && Object.assign(button(`Next: ${next.document === next.heading && !next.is_ours ? `${next.heading}, ` : ""}${next.title}`, goOn), { id: "confirm-next" }),
  ];
}

function card(item, clause, shared) {
  const id = idOf(item);
  const named = (key, element) => Object.assign(element, { id: `${id}-${key}` });
  const mark = (tone, text) => h("span", { className: `confirm-mark ${tone}` }, text);
  const decide = isOpen(item) ? named("confirm", button("Confirm", () => confirmItems([item], $(id)))) : named("withdraw", button("Withdraw…", () => askWhy(item)));
  const facts = [
    ["In this design", item.outcome && h("b", {}, item.outcome)],
    [item.governs ? "Governing check" : "Highest check", item.check && [item.check.title, item.check.ratio && [", ", h("b", {}, item.check.ratio)]]],
    ["Clause", !clause.title.endsWith(item.clause) && !item.clause.endsWith(clause.title) && item.clause],
  ];
  return h(
    "article",
    { id, className: `confirm-card ${TONES[item.state]}`, tabIndex: -1, "aria-labelledby": `${id}-title` },
    named("title", h("h4", {}, item.title)),
    h("p", {}, mark(item.is_unchecked ? "undetermined" : "waiting", item.basis), isOpen(item) && hasChanged(item) && mark("fail", "Changed since you opened this clause")),
    statement({ choices: [], lines: item.lines, grids: item.grids, columns: [] }, item.rows_read),
    pairs(facts),
    item.terms.length > 0 && folded("What the symbols stand for", pairs(item.terms.map((term) => [piece(term.symbol), term.meaning.title]))),
    item.meanings.length > 0 && folded("What the rows stand for", pairs(item.meanings)),
    h("p", { className: "hint" }, item.remarks.filter((each) => !shared.includes(each)).join(" ")),
    item.state !== "open" && h("p", { className: "confirm-said" }, item.remark),
    h("p", { className: "actions" }, decide, named("correct", button("Correct…", () => correct(item))), named("open", link("Open rule", () => openRule(item.name)))),
    named("more", h("div")),
  );
}

function correct(item) {
  correcting = { card: $(idOf(item)), name: item.name };
  editRule(item.name);
}

// A corrected rule may now stand in another clause. The editor may close before that is shown, or after.
function returnFromEditor() {
  if (!correcting || $("rule-editor").open || correcting.card.isConnected) return;
  const isIt = (item) => item.name === correcting.name;
  const clause = clauses.find((each) => each.items.some(isIt));
  const item = clause?.items.find(isIt);
  correcting = null;
  if (!item) return;
  passed.add(item.reference);
  opened.versions.set(item.reference, item.hash);
  show(clause);
  $(idOf(item)).focus();
}

// Leads to the first of these fields that is blank, and says whether there was one.
function lacks(...needed) {
  const [field, text] = needed.find(([each]) => !each.value.trim()) ?? [];
  if (!field) return false;
  field.setCustomValidity(text);
  field.reportValidity();
  field.addEventListener("input", () => field.setCustomValidity(""), { once: true });
  return true;
}

// The workbench enters all of these as they were shown, or none.
async function enter(route, items, said) {
  if (sheet.ariaBusy) return false;
  sheet.ariaBusy = "true";
  const shown = Object.fromEntries(items.map((item) => [item.reference, item.hash]));
  const errors = await ask(route, { ...about(), shown, by: who.value, ...said }).then(() => null, errorsOf);
  if (!errors) changed();
  // After a refusal too: a rule may have changed, and the reader must see it as it now is.
  await (errors ? load() : loading);
  sheet.ariaBusy = null;
  fill(faults, errors && errorBox(errors));
  if (errors) faults.scrollIntoView({ block: "nearest" });
  return !errors;
}

async function confirmItems(items, from) {
  if (lacks([who, "Give your name: reports will show it."], [copy, "Say what you compared it with."])) return;
  const [{ key }, against, place] = [opened, copy.value, [...values.children].indexOf(from)];
  if (!(await needOffice()) || !(await enter("confirm", items, { against })) || opened?.key !== key) return;
  // The next card takes the focus, and not its button: a key that is held down must confirm nothing.
  const next = place >= 0 && [...values.children].slice(place + 1).find((each) => !each.classList.contains("pass"));
  (next || $("confirm-next") || title).focus({ preventScroll: !next && place >= 0 });
}

function askWhy(item) {
  const more = $(`${idOf(item)}-more`);
  const reason = h("input", { maxLength: 300 });
  const keep = button("Keep it", () => {
    fill(more);
    $(`${idOf(item)}-withdraw`).focus();
  });
  async function onsubmit(event) {
    event.preventDefault();
    if (lacks([who, "Give your name."], [reason, "Say why it is withdrawn."])) return;
    if (await enter("withdraw", [item], { reason: reason.value })) $(idOf(item))?.focus();
  }
  fill(more, h("form", { className: "actions", onsubmit }, h("label", {}, "Why it was mistaken", reason), h("button", {}, "Withdraw it"), keep));
  reason.focus();
}

panel.addEventListener("opened", () => {
  passed = new Set();
  correcting = null;
  opened &&= { key: opened.key };
  work.hidden = true;
  fill(message, hint("Working…"));
  if (state.design) load();
});
$("rule-editor").addEventListener("close", returnFromEditor);
whenChanged(() => panel.hidden || (loading = load()));
