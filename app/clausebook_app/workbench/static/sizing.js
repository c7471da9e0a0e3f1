// The lightest members that pass, or how far one number can go.

import { $, badge, box, button, errorBox, fill, h, hint, list, option, picture, sections, table, toneOf, worded } from "./dom.js";
import { ask, errorsOf, Panel } from "./server.js";
import { about, replaceDesign, state, whenChanged } from "./state.js";

const TYPING_PAUSE = 600;
const MEMBERS = "members";
const ANOTHER = "another";
const ONLY_IF_TRUE = "Each change is made together with the sizes above. Use a capacity, strength or load only if it is true of your job.";
const panel = new Panel($("sizing"));
const unticked = new Set();
let offered = new Map();
let asked = MEMBERS;
let latest = 0;

// The question last asked is asked again as the design changes. At first it is about the members.
async function start(ticket) {
  panel.clear("Working…");
  const found = await ask("questions", about()).catch((failure) => ({ errors: errorsOf(failure) }));
  if (ticket !== latest) return;
  offer(found.errors ? { members: [], questions: [], numbers: [] } : found);
  if (found.errors) panel.show(async () => errorBox(found.errors));
  else choose(offered.has(asked) ? asked : offered.keys().next().value);
}

function offer({ members, questions, numbers }) {
  offered = new Map();
  if (members.length) offered.set(MEMBERS, { words: ["Lightest", members.length > 1 ? "Set of members" : members[0][1]] });
  for (const [name, title, largest] of questions) {
    offered.set(`${largest} ${name}`, { words: [largest ? "Largest" : "Smallest", title], names: [name], largest });
  }
  if (numbers.length) offered.set(ANOTHER, { words: ["Another", "Any other number"] });
  fill($("size-questions"), [...offered].map(([key, { words }]) => questionButton(key, ...words)));
  fill($("size-ticks"), members.map(tick));
  $("size-ticks").hidden = members.length < 2;
  $("size-members").hidden = $("size-number").hidden = true;

  const chosen = $("size-name").value;
  const groups = [...Map.groupBy(numbers, (each) => each.group)];
  const optgroup = ([label, within]) => h("optgroup", { label }, within.map((each) => option(each.name, each.title)));
  fill($("size-name"), option("", "Choose…"), groups.map(optgroup));
  if (numbers.some((each) => each.name === chosen)) $("size-name").value = chosen;
}

function questionButton(key, word, title) {
  return h("button", { type: "button", value: key, onclick: () => choose((asked = key)) }, h("b", {}, word), title);
}

function tick([name, title], _, members) {
  const onchange = ({ target }) => (target.checked ? unticked.delete(name) : unticked.add(name));
  const checked = members.length === 1 || !unticked.has(name);
  return h("label", {}, h("input", { type: "checkbox", value: name, checked, onchange }), title);
}

function questionFor(key) {
  if (key === ANOTHER) return { names: [$("size-name").value].filter(Boolean), largest: $("size-end").value === "max" };
  if (key !== MEMBERS) return { names: offered.get(key)?.names ?? [], largest: offered.get(key)?.largest };
  const names = [...$("size-ticks").querySelectorAll(":checked")].map((each) => each.value);
  return { names, as_members: true, any_family: $("size-any-family").checked };
}

function choose(key) {
  for (const each of $("size-questions").children) each.setAttribute("aria-pressed", each.value === key);
  $("size-members").hidden = key !== MEMBERS;
  $("size-number").hidden = key !== ANOTHER;
  const question = questionFor(key);
  const lacking = { [MEMBERS]: "Tick a member to size.", [ANOTHER]: "Choose a number to size." }[key] ?? "This design has nothing to size.";
  panel.show(async () => (question.names.length ? answer(await ask("size", { ...about(), ...question })) : hint(lacking)));
}

function answer(sizing) {
  const tone = toneOf(sizing.verdict, sizing.left_out);
  const isSet = sizing.members.length > 1;
  const isChange = sizing.members.some(([, now, sized]) => now !== sized);
  const use = button(isSet ? "Use this set" : "Use this value", () => adopt(sizing.inputs));
  use.className = sizing.verdict === "pass" ? "primary" : "";
  const rows = sizing.members.map(([title, now, sized]) => [title, now, now === sized ? sized : h("b", {}, sized)]);
  return [
    box(
      tone,
      h("p", { className: "size-answer" }, badge(tone), h("b", {}, sizing.headline)),
      isSet && table(["Member", "Now", sizing.is_found ? "Sized" : "Nearest"], rows),
      h("p", { className: "size-use" }, sizing.is_found && (isChange ? use : h("b", {}, "The design has this already.")), h("span", {}, worded(`At this size: ${sizing.at_this_size}.`))),
      sizing.cautions.length > 0 && list(sizing.cautions),
    ),
    sections(sizing.failures),
    Object.entries(sizing.tables).map(([heading, options]) => [h("h3", {}, heading), optionsTable(options)]),
    sizing.verdict !== "pass" && Object.keys(sizing.tables).length > 0 && hint(ONLY_IF_TRUE),
    sizing.chart && picture(sizing.chart, `Chart of utilisation against ${sizing.members[0][0]}`),
    sections({ "About this answer": sizing.remarks, ...sizing.notices }),
  ];
}

function optionsTable(options) {
  const weighed = options.some((each) => each.weight);
  const row = ({ label, weight, utilisation, governing, result }) => {
    const use = button("Use", () => adopt(result.inputs));
    use.setAttribute("aria-label", `Use ${label}`);
    const figures = [...(weighed ? [weight] : []), utilisation].map((each) => h("span", { className: "size-figure" }, each));
    return [label, ...figures, governing, badge(toneOf(result.verdict, result.left_out)), use];
  };
  return table(["Change", ...(weighed ? ["Weight"] : []), "Utilisation", "Governing check", "Verdict", ""], options.map(row));
}

function adopt(inputs) {
  replaceDesign({ ...state.design, inputs }, undefined, state.notes);
  $("tab-size").focus();
}

$("size-members").onchange = () => choose(MEMBERS);
$("size-number").onchange = () => choose(ANOTHER);
$("panel-size").addEventListener("opened", () => start((latest += 1)));

whenChanged(() => {
  const ticket = (latest += 1);
  panel.clear("Working…");
  setTimeout(() => state.tab === "size" && ticket === latest && start(ticket), TYPING_PAUSE);
});
