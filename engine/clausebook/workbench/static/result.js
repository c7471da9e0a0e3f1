// The verdict, the bars and the sketch. They are put out of date the moment anything changes.

import { $, badge, box, errorBox, fill, h, hint, option, picture, sections } from "./dom.js";
import { showForm } from "./form.js";
import { ask, errorsOf } from "./server.js";
import { offerInputs } from "./sizing.js";
import { about, changed, state, whenChanged } from "./state.js";
import { showWorking } from "./working.js";

const TYPING_PAUSE = 150;
let latest = 0;
let shown;

function announce(tone, word, text) {
  $("verdict").className = `verdict ${tone}`;
  fill($("verdict"), word, h("span", {}, text));
  for (const each of document.querySelectorAll("[data-download]:not([data-download=design])")) {
    each.disabled = tone === "waiting";
  }
}

const waiting = (word, text) => announce("waiting", h("span", { className: "badge" }, word), text);

async function refresh(ticket) {
  const view = await ask("view", about()).catch((failure) => ({ errors: errorsOf(failure) }));
  if (ticket !== latest) return;
  shown = JSON.stringify(view.result);
  if (view.fields) {
    showForm(view);
    offerInputs(view.fields);
    fill($("rule-names"), Object.entries(view.rules).map(([name, title]) => option(name, title)));
  }
  Object.assign($("result"), { className: "", inert: false });
  if (view.result) return show(view.result);
  const isMissing = (error) => error.cause.startsWith("Missing input") && !(error.input in state.design.inputs);
  const faults = view.errors.filter((error) => !isMissing(error));
  const count = view.errors.length;
  waiting("NO RESULT", faults.length ? faults[0].cause : `${count} more input${count > 1 ? "s are" : " is"} needed.`);
  fill($("result"), faults.length ? errorBox(faults) : hint("Fill in the inputs marked as needed, or open an example."));
}

function show(result) {
  announce(result.verdict, badge(result.verdict), result.headline);
  fill(
    $("result"),
    sections(result.warnings).map((section) => box("undetermined", section)),
    result.checks.map((check) => checkRow(check, check.name === result.governing)),
    h("p", {}, hint("Choose a row to see its working. The mark on each bar is the limit.")),
    h("div", { className: "pictures" }, result.sketches.map((svg) => picture(svg, "Dimensioned sketch of the design"))),
    Object.entries(result.outputs).map(([title, values]) => [h("h3", {}, title), values.map(outputRow)]),
    sections(result.remarks),
    h("p", {}, hint(`Rules fingerprint ${result.fingerprint}`)),
  );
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
    check.ratio === null ? h("span") : h("span", { className: "track" }, level),
    h("span", {}, check.text),
    check.verdict === "undetermined" ? h("span", { className: "badge" }, "? OPEN") : badge(check.verdict),
  );
}

export async function followRules() {
  const ticket = latest;
  const view = await ask("view", about()).catch(() => null);
  if (ticket === latest && JSON.stringify(view?.result) !== shown) changed();
}

function recheck() {
  const ticket = (latest += 1);
  waiting("CHECKING", "");
  Object.assign($("result"), { className: "stale", inert: true });
  setTimeout(() => ticket === latest && refresh(ticket), TYPING_PAUSE);
}

whenChanged(recheck);
