// Choose a schedule, match its columns to inputs, and download it checked.

import { $, badge, box, button, errorBox, fill, h, hint, option, saveFile, sections, table, toneOf, worded } from "./dom.js";
import { reportChoice } from "./report-choice.js";
import { needOffice } from "./office.js";
import { matching } from "./schedule_matching.js";
import { valuesForm } from "./schedule_values.js";
import { ask, errorsOf, Panel, request, upload } from "./server.js";
import { about, changed, state, whenChanged } from "./state.js";

const DOWNLOADS = { xlsx: "Download the checked schedule", pdf: "Report as PDF", docx: "Report for Word" };

const chooser = h("input", { type: "file", accept: ".csv,.tsv,.txt,.xlsx,.xlsm" });
const sheets = h("select");
const sheetChoice = h("label", { hidden: true }, "Sheet to check", sheets);
const columns = new Panel(h("div", { id: "schedule-columns" }));
const values = h("div", { id: "schedule-values" });
const saved = h("div", { id: "schedule-saved", role: "status" });
const results = new Panel(h("div", { id: "checked", "aria-live": "polite" }));

let file = null;
let matchedFor = null;
let last = null;
// The values that were matched for this file, and are not in the settings.
let unsaved = [];
let hasNewMatches = false;

// The schedule that was last checked, as the server takes it; or null.
export const lastSchedule = () => last;

function showColumns(sheet = "") {
  matchedFor = last = null;
  unsaved = [];
  clearValues();
  results.clear();
  columns.show(async (isCurrent) => {
    const { system } = state.design;
    const uploaded = await upload(file);
    const view = await ask("schedule/columns", { ...about(), ...uploaded, sheet });
    if (!isCurrent()) return null;
    matchedFor = system;
    fill(sheets, view.sheets.map((each) => option(...each))).value = view.sheet;
    sheetChoice.hidden = view.sheets.length < 2;
    return view.errors ? errorBox(view.errors) : matchingForm(view, system, uploaded);
  });
}

function clearValues() {
  fill(values);
  fill(saved);
}

function matchingForm(view, system, uploaded) {
  const { element, matches } = matching(view, system);
  const onsubmit = (event) => {
    event.preventDefault();
    // Values that have been matched anew must not be passed over.
    if (hasNewMatches && values.firstChild) return values.firstChild.requestSubmit();
    check({ ...uploaded, sheet: view.sheet, columns: matches(), matches: unsaved });
  };
  const onchange = () => {
    clearValues();
    results.clear("Check the schedule again.");
  };
  return h(
    "form",
    { onsubmit, onchange },
    h("h3", {}, `What does each column of ${file.name} give?`),
    hint(`The headings are those of row ${view.header_row}. This browser remembers your choices for schedules with the same headings.`),
    element,
    h("p", {}, h("button", { className: "primary" }, "Check the schedule")),
  );
}

async function check(schedule) {
  await results.show(async (isCurrent) => {
    // The columns were matched by position, which may not hold in a file that has been saved since.
    if ((await upload(file)).content !== schedule.content) {
      return box("undetermined", `${file.name} has changed since its columns were matched. Choose it again.`);
    }
    const checked = await ask("schedule/check", { ...about(), ...schedule });
    if (isCurrent()) {
      last = schedule;
      const use = (matches, remembers) => useMatches(schedule, matches, remembers);
      const onchange = () => {
        hasNewMatches = true;
        results.clear("Check the schedule again.");
      };
      hasNewMatches = false;
      fill(values, checked.own_values.length > 0 && valuesForm(checked.own_values, use, onchange));
    }
    return outcome(checked, schedule);
  });
  const open = values.querySelector("input:placeholder-shown");
  (open ?? results.element.firstElementChild)?.scrollIntoView({ block: "center" });
  if (open || document.activeElement === document.body) (open ?? values.querySelector("button"))?.focus({ preventScroll: true });
}

// Matches that cannot be remembered still hold for this file.
async function useMatches(schedule, matches, remembers) {
  unsaved = [...unsaved, ...matches];
  fill(saved);
  try {
    if (remembers) await remember(matches);
  } catch (failure) {
    fill(saved, errorBox([{ cause: "The matches are not remembered." }, ...errorsOf(failure)]));
  }
  await check({ ...schedule, matches: unsaved });
}

async function remember(matches) {
  // What stands in the way of a folder for rules need not stand in the way of the settings.
  if ((await ask("office")).offer && !(await needOffice())) return fill(saved, hint("Not remembered: the matches hold for this file only."));
  const path = await ask("schedule/remember", matches);
  const isSame = (one, other) => ["scope", "input", "value"].every((key) => one[key] === other[key]);
  unsaved = unsaved.filter((each) => !matches.some((match) => isSame(each, match)));
  changed();
  fill(saved, hint(`Remembered in ${path}.`));
}

function outcome(checked, schedule) {
  const count = Object.values(checked.counts).reduce((sum, each) => sum + each);
  const rows = checked.rows.map((row) => [String(row.row), row.mark, badge(toneOf(row.verdict, row.left_out)), row.utilisation, worded(row.why)]);
  const { "Rows that were not checked": skipped, "Take care": cautions, ...notices } = checked.notices;
  const tone = toneOf(checked.verdict, checked.passes_with_left_out);
  return [
    box(tone, badge(tone), " ", checked.headline),
    downloads(schedule),
    sections({ "Take care": cautions ?? [], "Rows that were not checked": skipped ?? [] }),
    h("h3", {}, count > rows.length ? `The worst ${rows.length} rows` : "Every row, worst first"),
    table(["Row", "Mark", "Verdict", "Utilisation", "Governing check, or why"], rows),
    h("p", {}, hint(`Empty cells that took the open design's value: ${checked.empty_cells}.`)),
    sections(notices),
  ];
}

function downloads(schedule) {
  const status = new Panel(h("div"));
  const choice = reportChoice();
  const save = (kind) =>
    status.show(async () => {
      const [query, ending] = kind === "xlsx" ? ["", ""] : [choice.query(), choice.ending()];
      const response = await request(`schedule/download/${kind}${query}`, { ...about(), ...schedule });
      saveFile(await response.blob(), `${schedule.filename.replace(/\.\w+$/, "")}-checked${ending}.${kind}`);
      const warning = response.headers.get("X-Warning");
      return warning && box("undetermined", `Warning: ${decodeURIComponent(warning)}`);
    });
  const [workbook, ...reports] = Object.entries(DOWNLOADS).map(([kind, label]) => button(label, () => save(kind)));
  return [h("p", { className: "actions" }, workbook, choice.elements, reports), status.element];
}

// A browser tells of no change if the same file is chosen again, though it may have been mended.
chooser.onclick = () => (chooser.value = "");
chooser.onchange = () => {
  file = chooser.files[0] ?? file;
  sheetChoice.hidden = true;
  if (file) showColumns();
};
sheets.onchange = () => showColumns(sheets.value);

whenChanged(() => {
  if (file && matchedFor !== state.design?.system) showColumns();
  else results.clear("The design or its rules have changed. Check the schedule again.");
});

fill(
  $("panel-schedule"),
  h("p", {}, "Each row of a workbook or CSV file is checked as the open design, with that row's values in place of its own."),
  h("div", { className: "actions" }, h("label", {}, "Schedule file", chooser), sheetChoice),
  columns.element,
  values,
  saved,
  results.element,
);
