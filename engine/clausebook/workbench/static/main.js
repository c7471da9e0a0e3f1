// Start the page, and look after the header and the downloads.

import "./book.js";
import "./compare.js";
import "./confirm.js";
import "./rules.js";
import "./schedule.js";
import { $, box, errorBox, fill, option, saveFile } from "./dom.js";
import { lookForOffice, needOffice } from "./office.js";
import { followRules } from "./result.js";
import { ask, errorsOf, request, upload } from "./server.js";
import { about, changed, replaceDesign, state, whenChanged } from "./state.js";
import { openTab } from "./tabs.js";

const ENDINGS = { design: ".yaml", report: ".pdf", record: "-record.json", comparison: "-comparison.pdf" };

const reporting = (action) => async (event) => {
  fill($("notice"));
  try {
    await action(event);
  } catch (failure) {
    fill($("notice"), errorBox(errorsOf(failure)));
  }
};

async function download(kind) {
  const response = await request(`download/${kind}`, about());
  const stem = (state.design.title ?? state.design.system).replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60);
  saveFile(await response.blob(), stem + ENDINGS[kind]);
  const warning = response.headers.get("X-Warning");
  if (warning) fill($("notice"), box("undetermined", `Warning: ${warning}`));
}

function select(element, value) {
  if (![...element.options].some((each) => each.value === value)) element.append(option(value, value));
  element.value = value;
}

async function start() {
  const catalogue = await ask("catalogue");
  const options = (titles) => Object.entries(titles).map(([id, title]) => option(id, title));
  fill($("system"), options(catalogue.system));
  fill($("ruleset"), options(catalogue.ruleset), option("", "None"));
  fill($("example"), option("", "Open an example…"), catalogue.examples.map((each, index) => option(index, each.title)));
  $("example").onchange = ({ target }) => target.value && replaceDesign(catalogue.examples[target.value]);
  if (state.design) changed({ replaced: true });
  else replaceDesign(await ask("start", { design: { system: $("system").value }, name: $("system").value }));
  openTab(state.tab);
}

$("system").onchange = reporting(async ({ target }) => {
  const system = target.value;
  target.value = state.design.system;
  replaceDesign(await ask("start", about(system)));
});
$("ruleset").onchange = ({ target }) => {
  state.design.ruleset = target.value || undefined;
  changed();
};
$("open").onclick = () => $("design-file").click();
$("design-file").onchange = reporting(async ({ target }) => {
  const file = await upload(target.files[0]);
  target.value = "";
  replaceDesign(await ask("open", file));
});
$("make-office").onclick = reporting(needOffice);
$("undo").onclick = () => replaceDesign(state.earlier);
$("design").addEventListener("input", () => ($("example").value = ""));
for (const each of document.querySelectorAll("[data-download]")) {
  each.onclick = reporting(() => download(each.dataset.download));
}

whenChanged(() => {
  select($("system"), state.design.system);
  select($("ruleset"), state.design.ruleset ?? "");
  $("undo").hidden = !Object.keys(state.earlier?.inputs ?? {}).length;
});

// Rule files may have been edited while the user was in another program.
window.addEventListener("focus", () => state.design && followRules());
reporting(start)();
reporting(lookForOffice)();
