// The verdict, the checks and all that is said beside it. They are put out of date the moment anything changes.

import { $, badge, box, counted, errorBox, fieldLink, fill, foldedSections, h, hint, link, list, sections, toneOf } from "./dom.js";
import { showDrawing } from "./drawing.js";
import { showForm } from "./form.js";
import { memberBlock, membersOf, row } from "./members.js";
import { isMissing, namesOf } from "./questions.js";
import { ask, errorsOf } from "./server.js";
import { about, state, whenChanged } from "./state.js";
import { openTab } from "./tabs.js";
import { forgetTitles, learnTitles, plainly, titleOf } from "./titles.js";

const TYPING_PAUSE = 150;
const ABOUT_THE_COMMAND_LINE = /[^.]* --[a-z][^.]*\./g;
let latest = 0;
let shown = null;
let chosenChecks = [];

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
  let lacking = [];
  if (view.fields) {
    forgetTitles();
    learnTitles(view.titles);
    lacking = showForm(view);
  }
  showDrawing(view.drawing, !lacking.length);
  Object.assign($("result"), { className: "", inert: false });
  shown = view.result && !lacking.length ? view : null;
  if (shown) show(shown);
  else showObstacles(view, lacking);
}

function showObstacles({ errors, groups = [] }, lacking) {
  const faults = errors.filter((error) => !(lacking.length && isMissing(error)));
  if (faults.length) {
    waiting("NO RESULT", faults[0].cause);
    fill($("result"), errorBox(faults.map((fault) => ({ ...fault, mend: fault.mend?.replace(ABOUT_THE_COMMAND_LINE, "") }))));
  } else {
    const sectionOf = (name) => groups.find((group) => namesOf(group).includes(name)).section;
    const bySection = [...Map.groupBy(lacking, sectionOf)].map(([title, names]) => h("div", {}, h("b", {}, title), list(names.map(fieldLink))));
    waiting("NO RESULT YET", `${counted(lacking.length, "input")} to fill in`);
    fill($("result"), h("h3", {}, "The result appears once these are filled in"), h("div", { className: "lacking" }, bySection));
  }
}

function show({ result, fields }) {
  const tone = toneOf(result.verdict, result.left_out.length);
  announce(tone, badge(tone), result.headline);
  const assumed = fields.filter((field) => field.assumed).map(assumption);
  const { Advice: advice = [], ...remarks } = result.remarks;
  const members = membersOf(result, titleOf);
  const chosen = members.filter(({ names }) => names.some((name) => chosenChecks.includes(name)));
  const findings = h(
    "div",
    { className: "findings" },
    // What was chosen in the drawing stands right beneath it.
    chosen.map((member) => memberBlock(member, result.governing, true)),
    sections(result.warnings).map((section) => box("undetermined", section)),
    sections(result.decisive).map((section) => box("undetermined decisive", section)),
    sections({ Advice: advice }).map((section) => box("undetermined", section)),
    members.filter((member) => !chosen.includes(member)).map((member) => memberBlock(member, result.governing)),
    members.length > 0 && h("p", { className: "hint" }, "Choose a member for all its checks, or a check for its working. Each bar is a utilisation, and the mark is 1.00."),
    sections({ "Checks left out": result.left_out }).map((section) => box("reach", section)),
    sections({ Assumptions: assumed }).map((section) => box("reach assumed", section)),
    result.confirmations && h("p", { id: "confirmed-count" }, `${result.confirmations} `, link("Compare them with your copy", goToConfirm)),
    Object.entries(result.outputs).map(([title, values]) => [h("h3", {}, title), values.map(outputRow)]),
    sections(remarks),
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

const outputRow = (value) => row(value.name, "output", h("span", {}, value.title), h("b", {}, value.text));

function recheck(replaced) {
  const ticket = (latest += 1);
  shown = null;
  if (replaced) chosenChecks = [];
  waiting("CHECKING", "");
  Object.assign($("result"), { className: "stale", inert: true });
  setTimeout(() => ticket === latest && refresh(ticket), replaced ? 0 : TYPING_PAUSE);
}

document.addEventListener("drawing-chosen", ({ detail }) => {
  chosenChecks = detail.checks;
  if (shown) show(shown);
  $("outcome").scrollTo(0, 0);
});
// Once the user opens or closes a member, the next result has them all in their own order again.
$("result").onclick = ({ target }) => {
  if (target.closest(".member .name")) chosenChecks = [];
};
whenChanged(recheck);
