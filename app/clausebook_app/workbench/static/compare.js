// The open design under each ruleset, side by side, and the questions that another ruleset has of its own.

import { $, badge, fill, foldedSections, h, hint, link, sections, table, toneOf } from "./dom.js";
import { controlFor, faultOf, isMissing, namesOf, originOf, putIn, Questions } from "./questions.js";
import { ask, Panel } from "./server.js";
import { about, remember, state, whenChanged } from "./state.js";
import { learnTitles } from "./titles.js";

const TYPING_PAUSE = 400;
const panel = new Panel($("comparison"));
let cards = new Map();
let timer;

const cell = ({ verdict, text, against }) => [badge(verdict), ` ${text}`, h("br"), hint(against)];
const verdict = (ruleset) => [badge(toneOf(ruleset.verdict, ruleset.left_out)), h("br"), hint(ruleset.headline)];
const isDescribed = (group) => group.switch.by?.some((name) => state.design.inputs[name]);
const answersFor = (id) => (state.notes.answers[id] ??= {});

// The design, with each other ruleset's answers as inputs named RULESET:NAME.
export function aboutComparison() {
  const { design } = about();
  const others = Object.entries(state.notes.answers).filter(([id]) => id !== design.ruleset);
  const answers = others.flatMap(([id, given]) => Object.entries(given).map(([name, text]) => [`${id}:${name}`, text]));
  return { design: { ...design, inputs: { ...design.inputs, ...Object.fromEntries(answers) } } };
}

function compare() {
  panel.show(async (isCurrent) => {
    const { rulesets, checks, remarks, caveats, titles, forms } = await ask("compare", aboutComparison());
    if (!isCurrent()) return null;
    if (reviseAnswers(forms)) return compare();
    learnTitles(titles);
    showCards(forms);
    const waiting = forms.filter((form) => form.errors.length).map((form) => form.title);
    const verdicts = [h("b", {}, "Verdict"), ...rulesets.map(verdict)];
    const rows = checks.map((check) => [check.title, ...check.cells.map(cell)]);
    return [
      waiting.length > 0 && h("p", { className: "box undetermined" }, `Left out of the table and the download until their questions are answered: ${waiting.join(", ")}.`),
      table(["Check", ...rulesets.map((ruleset) => ruleset.title)], [verdicts, ...rows]),
      sections(remarks),
      foldedSections(caveats),
    ];
  });
}

function compareSoon() {
  panel.clear("Working…");
  clearTimeout(timer);
  if (state.tab === "compare") timer = setTimeout(compare, TYPING_PAUSE);
}

// A part that a ruleset describes in terms of its own is asked for afresh: one country's map value is not another's.
// This blanks what the design gives for it, forgets the answers for a part that is now off, and says whether it changed any.
function reviseAnswers([own, ...forms]) {
  const shared = new Set(own.fields.map((field) => field.name));
  const inherited = forms.flatMap((form) => {
    const isItsOwn = (name) => !shared.has(name) && form.fields.some((field) => field.name === name && field.applies);
    const names = form.groups.filter((group) => group.ask.some(isItsOwn)).flatMap((group) => group.switch.by ?? []);
    return names.filter((name) => state.design.inputs[name] && !(name in answersFor(form.id))).map((name) => [form.id, name]);
  });
  for (const [id, name] of inherited) answersFor(id)[name] = "";
  const isOff = (group) => group.switch.by && !isDescribed(group);
  const offTitles = own.groups.filter(isOff).map((group) => group.title);
  const idle = forms.flatMap((form) => {
    const names = form.groups.filter((group) => offTitles.includes(group.title)).flatMap(namesOf);
    return names.filter((name) => name in answersFor(form.id)).map((name) => [form.id, name]);
  });
  for (const [id, name] of idle) delete answersFor(id)[name];
  return inherited.length + idle.length > 0;
}

// Cards and their rows are kept from one answer to the next, so that the cursor stays where it is.
function showCards([own, ...forms]) {
  const shared = new Set(own.fields.map((field) => field.name));
  for (const [id, card] of cards) card.element.hidden = !forms.some((form) => form.id === id);
  for (const form of forms) {
    if (!cards.has(form.id)) cards.set(form.id, newCard(form));
    updateCard(cards.get(form.id), form, shared);
  }
}

function newCard({ id, title }) {
  const [status, body] = [h("span", { className: "status" }), h("div")];
  const forget = link("Clear these answers", () => {
    delete state.notes.answers[id];
    remember();
    element.remove();
    cards.delete(id);
    compare();
    $("tab-compare").focus();
  });
  const element = h("fieldset", { "aria-label": title }, h("legend", {}, title, status), body, forget);
  $("countries").append(element);
  return { element, status, body, forget, rows: new Map() };
}

// `shared` are the inputs that the design's own ruleset has too.
function updateCard(card, form, shared) {
  const answers = answersFor(form.id);
  // What the design has switched on is on for every ruleset, though each may need other inputs for it.
  const on = form.groups.filter(isDescribed).map((group) => group.title);
  const asked = new Questions(form, { ...state.design.inputs, ...answers }, on);
  const { lacking } = asked;
  const isOpen = (name) => lacking.includes(name) || name in answers || (asked.errorOf(name) && !isMissing(asked.errorOf(name)));
  const isItsOwn = (group, name) => !shared.has(name) && group.ask.includes(name) && asked.fields.get(name).applies;
  const names = form.groups.flatMap((group) => {
    // A part that this ruleset describes in terms of its own is offered, even if the design's would do.
    const isOffered = on.includes(group.title) && namesOf(group).some((name) => isOpen(name) || isItsOwn(group, name));
    const isPart = (name) => group.switch.by.includes(name) || isItsOwn(group, name);
    return namesOf(group).filter((name) => isOpen(name) || (isOffered && isPart(name)) || card.rows.has(name));
  });
  for (const [index, name] of names.entries()) {
    if (!card.rows.has(name)) {
      card.rows.set(name, newRow(form, asked.fields.get(name)));
      card.body.insertBefore(card.rows.get(name).element, card.body.children[index] ?? null);
    }
    updateRow(card.rows.get(name), asked, name, answers, lacking.includes(name));
  }
  const count = names.filter((name) => lacking.includes(name) || (asked.isGiven(name) && asked.errorOf(name))).length;
  const strays = form.errors.filter((error) => !asked.fields.has(error.input));
  fill(card.status, strays.length ? strays.map(faultOf) : count ? `${count} to fill in` : "Complete").dataset.status = form.errors.length ? "blank" : "complete";
  card.forget.hidden = !Object.values(answers).some(Boolean);
  card.element.hidden = !names.length && !strays.length;
}

function newRow(form, field) {
  const id = `compare-${form.id}-${field.name}`;
  // Of the inputs that bring a part in, the one that is answered takes the place of those that the design gives.
  const rivals = form.groups.find((group) => group.switch.by?.includes(field.name))?.switch.by ?? [field.name];
  const control = controlFor(field, answersFor(form.id)[field.name], (text) => {
    const answers = Object.assign(answersFor(form.id), { [field.name]: text });
    const isAnswered = rivals.some((name) => answers[name]);
    for (const name of rivals.filter((each) => !answers[each])) {
      if (isAnswered) answers[name] = "";
      else delete answers[name];
    }
    remember();
    compareSoon();
  });
  control.id = id;
  const problem = h("p", { className: "problem" });
  const element = h("div", { className: "field stacked" }, h("label", { htmlFor: id }, field.label), h("span", { className: "control" }, control, hint(field.unit_shown)), problem);
  return { element, control, problem };
}

function updateRow({ element, control, problem }, asked, name, answers, isLacking) {
  const [field, error] = [asked.fields.get(name), asked.isGiven(name) && asked.errorOf(name)];
  const isRefused = Boolean(error) && !answers[name];
  const own = asked.isGiven(name) ? "as designed" : originOf(field);
  const value = answers[name] || isRefused ? null : (new Map(field.choices).get(field.value) ?? field.value);
  const standing = value === null ? "" : `${value} (${own})`;
  if (control.options) control.options[0].textContent = standing || (isLacking || isRefused ? "Choose…" : "");
  else control.placeholder = standing;
  if (control !== document.activeElement) putIn(control, field, answers[name]);
  element.classList.toggle("unset", !answers[name]);
  control.setAttribute("aria-required", isLacking || isRefused);
  control.setAttribute("aria-invalid", Boolean(error) && !isRefused);
  fill(problem, error && (isRefused ? hint(`The design's “${state.design.inputs[name]}” does not hold here.`) : faultOf(error)));
}

$("panel-compare").addEventListener("opened", compare);
whenChanged(() => {
  cards = new Map();
  fill($("countries"));
  compareSoon();
});
