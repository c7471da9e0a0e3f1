// The verdict, the bars and the sketch. They are put out of date the moment anything changes.

import { $, badge, box, counted, errorBox, fieldLink, fill, fold, foldedSections, h, hint, link, list, sections, toneOf } from "./dom.js";
import { showDrawing } from "./drawing.js";
import { showForm } from "./form.js";
import { ask, errorsOf } from "./server.js";
import { about, state, whenChanged } from "./state.js";
import { openTab } from "./tabs.js";
import { forgetTitles, learnTitles, plainly } from "./titles.js";
import { showWorking } from "./working.js";

const TYPING_PAUSE = 150;
const MOST_UNFOLDED = 12;
const ABOUT_THE_COMMAND_LINE = /[^.]* --[a-z][^.]*\./g;
let latest = 0;

function announce(tone, word, text) {
  $("verdict").className = `verdict ${tone}`;
  fill($("verdict"), word, h("span", { title: plainly(text) }, plainly(text)));
  for (const each of document.querySelectorAll("[data-download]:not([data-download=design])")) {
    each.disabled = tone === "waiting";
  }
}

const waiting = (word, text) => announce("waiting", h("span", { className: "badge" }, word), text);

async function refresh(ticket) {
  const view = await ask("view", about()).catch((failure) => ({ errors: errorsOf(failure) }));
  if (ticket !== latest) return;
  if (view.fields) {
    forgetTitles();
    learnTitles(view.titles);
    showForm(view);
  }
  showDrawing(view.drawing);
  Object.assign($("result"), { className: "", inert: false });
  if (view.result) show(view.result, view.fields);
  else showObstacles(view);
}

function showObstacles({ errors, fields }) {
  const isMissing = (error) => error.cause.startsWith("Missing input") && !(error.input in state.design.inputs);
  const faults = errors.filter((error) => !isMissing(error));
  if (faults.length) {
    waiting("NO RESULT", faults[0].cause);
    fill($("result"), errorBox(faults.map((fault) => ({ ...fault, mend: fault.mend?.replace(ABOUT_THE_COMMAND_LINE, "") }))));
  } else {
    const lacking = fields.filter((field) => errors.some((error) => error.input === field.name));
    waiting("NO RESULT YET", `${counted(errors.length, "input")} to fill in`);
    fill($("result"), h("h3", {}, "The result appears once these are filled in"), list(lacking.map((field) => fieldLink(field.name))));
  }
}

function show(result, fields) {
  const tone = toneOf(result.verdict, result.left_out.length);
  announce(tone, badge(tone), result.headline);
  const assumed = fields.filter((field) => field.assumed).map(assumption);
  const findings = h(
    "div",
    { className: "findings" },
    sections(result.warnings).map((section) => box("undetermined", section)),
    sections(result.decisive).map((section) => box("undetermined decisive", section)),
    checks(result),
    sections({ "Checks left out": result.left_out }).map((section) => box("reach", section)),
    sections({ Assumptions: assumed }).map((section) => box("reach assumed", section)),
    result.confirmations && h("p", { id: "confirmed-count" }, `${result.confirmations} `, link("Compare them with your copy", goToConfirm)),
    Object.entries(result.outputs).map(([title, values]) => [h("h3", {}, title), values.map(outputRow)]),
    sections(result.remarks),
  );
  fill(
    $("result"),
    findings,
    h("div", { className: "caveats" }, foldedSections(result.caveats), hint(`Rules fingerprint ${result.fingerprint}`)),
  );
}

function goToConfirm() {
  openTab("confirm");
  $("tab-confirm").focus();
}

const assumption = (field) => [fieldLink(field.name), `: ${new Map(field.choices).get(field.value) ?? field.value}`];

// Of many checks, those with most to spare are folded. One that fails or is open never is.
function checks({ checks: all, governing }) {
  const isSettled = (check) => ["pass", "not-applicable"].includes(check.verdict) && check.name !== governing;
  const byUse = all.filter(isSettled).sort((a, b) => b.ratio - a.ratio);
  const room = Math.max(MOST_UNFOLDED - (all.length - byUse.length), 0);
  const spare = byUse.length > room + 2 ? byUse.slice(room) : [];
  const rows = (wanted) => all.filter((check) => spare.includes(check) === wanted).map((check) => checkRow(check, check.name === governing));
  return [
    rows(false),
    spare.length > 0 && fold("checks", `${spare.length} more checks have a lower utilisation, or no limit`, rows(true)),
    all.length > 0 && h("p", { className: "hint" }, "Choose a check to see its working. Each bar is its utilisation, and the mark is 1.00."),
  ];
}

const row = (name, kind, ...cells) => h("button", { type: "button", className: `row ${kind}`, onclick: () => showWorking(name) }, cells);
const outputRow = (value) => row(value.name, "output", h("span", {}, value.title), h("b", {}, value.text));

function checkRow(check, governs) {
  const level = h("i");
  level.style.width = `${Math.min(Math.max(check.ratio * 80, 0), 100)}%`;
  return row(
    check.name,
    `${check.verdict}${governs ? " governing" : ""}`,
    h("span", {}, check.title),
    h("span", { className: "against hint" }, check.against),
    check.ratio !== null && [h("span", { className: "track" }, level), h("span", {}, check.text)],
    check.verdict === "undetermined" ? h("span", { className: "badge" }, "? OPEN") : badge(check.verdict),
  );
}

function recheck(replaced) {
  const ticket = (latest += 1);
  waiting("CHECKING", "");
  Object.assign($("result"), { className: "stale", inert: true });
  setTimeout(() => ticket === latest && refresh(ticket), replaced ? 0 : TYPING_PAUSE);
}

whenChanged(recheck);
