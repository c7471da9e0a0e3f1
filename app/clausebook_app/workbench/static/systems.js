// The choice of what to check: the systems as pictures, and the rulesets.

import { $, fill, h, hint, link, option, picture } from "./dom.js";
import { setOfficeLanguage } from "./report-choice.js";
import { ask, reporting } from "./server.js";
import { changed, openDesign, openExample, state, whenChanged, withoutExampleValues } from "./state.js";
import { openTab } from "./tabs.js";

let catalogue = { systems: [], rulesets: {}, examples: [] };

// Call this when a system or a ruleset may have been added.
export async function refreshCatalogue() {
  catalogue = await ask("catalogue");
  setOfficeLanguage(catalogue.language);
  showChosen();
}

export async function showSystems() {
  await refreshCatalogue();
  const own = state.design && withoutExampleValues();
  const tiles = catalogue.systems.map((system) => tile(system, own));
  fill($("tiles"), tiles);
  fill($("examples"), catalogue.examples.map((example) => h("li", {}, link(example.title, () => begin(example)))));
  $("systems-back").hidden = !state.design;
  reveal(true);
  $("systems-title").focus();
  // One at a time, since each loads a system's rules, and the user's first choice should not wait behind them all.
  for (const [index, { id, example }] of catalogue.systems.entries()) {
    if ($("systems").hidden) return;
    const svg = example && (await ask(`picture/${encodeURIComponent(id)}`).catch(() => null));
    if (svg) fill(tiles[index].querySelector(".thumbnail"), picture(svg, ""));
  }
}

function reveal(choosing) {
  $("systems").hidden = !choosing;
  $("bench").hidden = $("chosen").hidden = choosing;
}

function tile({ id, title, example, own: isOwn }, design) {
  const startFrom = (values) =>
    reporting(async () => {
      openDesign(await ask("start", { design: values, name: id }));
      enter();
    });
  const startEmpty = startFrom({ system: id, ruleset: design?.ruleset });
  const face = h(
    "button",
    { type: "button", className: "face", onclick: example ? () => begin(example) : startEmpty },
    h("span", { className: "thumbnail", "aria-hidden": true }, !example && h("span", { className: "initial" }, [...title][0])),
    h("b", {}, title),
    hint([isOwn && "Your office's own", example ? "Start from an example" : "Start empty"].filter(Boolean).join(" · ")),
  );
  const way = (words, start) => Object.assign(link(words, start), { ariaLabel: `${words}: ${title}` });
  const hasValues = Object.keys(design?.inputs ?? {}).length > 0;
  return h("li", {}, face, h("p", {}, example && way("Start empty", startEmpty), hasValues && way("Start from my values", startFrom(design))));
}

function begin({ project, reference, certificate, ...example }) {
  openExample(example);
  enter();
}

function enter() {
  openTab("result");
  for (const id of ["asking", "outcome"]) $(id).scrollTo(0, 0);
  $("tab-result").focus();
}

function showChosen() {
  if (!state.design) return;
  const { system, ruleset = "" } = state.design;
  $("system").textContent = catalogue.systems.find((each) => each.id === system)?.title ?? system;
  const rulesets = { ...catalogue.rulesets, "": "None" };
  rulesets[ruleset] ??= ruleset;
  fill($("ruleset"), Object.entries(rulesets).map(([id, title]) => option(id, title)));
  $("ruleset").value = ruleset;
}

$("system").onclick = reporting(showSystems);
$("systems-back").onclick = () => {
  reveal(false);
  $("system").focus();
};
$("ruleset").onchange = ({ target }) => {
  state.design.ruleset = target.value || undefined;
  changed();
};

whenChanged((replaced) => {
  if (!replaced) return;
  reveal(false);
  showChosen();
});
