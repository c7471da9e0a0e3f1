// Start the page, and look after opening and downloading.

import "./follow.js"; // First, so that it notes the files before any tab reads them.
import "./book.js";
import { aboutComparison } from "./compare.js";
import "./confirm.js";
import "./example.js";
import "./result.js";
import "./rules.js";
import "./schedule.js";
import "./sizing.js";
import { $, box, fill, saveFile } from "./dom.js";
import { lookForOffice, needOffice } from "./office.js";
import { reportChoice } from "./report-choice.js";
import { ask, reporting, request, upload } from "./server.js";
import { about, changed, openDesign, replaceDesign, state, whenChanged } from "./state.js";
import { refreshCatalogue, showSystems } from "./systems.js";
import { openTab } from "./tabs.js";

const ENDINGS = { design: ".yaml", report: ".pdf", word: ".docx", record: "-record.json", comparison: "-comparison.pdf" };
const [ofResult, ofComparison] = [reportChoice(), reportChoice({ hasFullForm: false })];
$("downloads").prepend(...ofResult.elements);
document.querySelector("[data-download=comparison]").before(...ofComparison.elements);

async function download(kind) {
  const choice = { report: ofResult, word: ofResult, comparison: ofComparison }[kind];
  const response = await request(`download/${kind}${choice?.query() ?? ""}`, kind === "comparison" ? aboutComparison() : about());
  const name = state.design.title ?? state.design.system;
  saveFile(await response.blob(), name.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60) + (choice?.ending() ?? "") + ENDINGS[kind]);
  const warning = response.headers.get("X-Warning");
  if (warning) fill($("notice"), box("undetermined", `Warning: ${decodeURIComponent(warning)}`));
}

async function start() {
  if (!state.design) return showSystems();
  changed({ replaced: true });
  openTab(state.tab);
  await refreshCatalogue();
}

$("open").onclick = () => $("design-file").click();
$("design-file").onchange = reporting(async ({ target }) => {
  const file = await upload(target.files[0]);
  target.value = "";
  openDesign(await ask("open", file));
  openTab(state.tab);
});
$("make-office").onclick = reporting(async () => {
  if (await needOffice()) fill($("notice"), box("pass", $("office-folder").textContent));
});
$("undo").onclick = () => replaceDesign(state.earlier, state.earlierExample, state.earlierNotes);
for (const each of document.querySelectorAll("[data-download]")) {
  each.onclick = reporting(() => download(each.dataset.download));
}

whenChanged(() => ($("undo").hidden = !Object.keys(state.earlier?.inputs ?? {}).length));

reporting(lookForOffice)();
reporting(start)();
