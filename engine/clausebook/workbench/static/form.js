// The form, generated from the inputs that the rules declare.

import { $, button, fill, h, hint, option, sentence } from "./dom.js";
import { changed, state, whenChanged } from "./state.js";

const DETAILS = { title: "Title", project: "Project", reference: "Reference", author: "Author", date: "Date (year-month-day)", note: "Note" };
const BARE_NUMBER = /^[-+]?[\d\s.,]*\d\.?(e[-+]?\d+)?$/i;
let rows = new Map();
let builtFrom = "";

export function showForm({ fields, errors }) {
  const shape = JSON.stringify(fields.map(({ applies, value, ...rest }) => rest));
  if (shape !== builtFrom) build(fields);
  builtFrom = shape;
  for (const field of fields) update(rows.get(field.name), field, errors.find((error) => error.input === field.name));
  for (const group of $("fields").querySelectorAll("fieldset, details")) {
    group.hidden = !group.querySelector(".field:not([hidden])");
  }
  const others = Object.keys(state.design.inputs).filter((name) => !rows.has(name));
  const items = others.map((name) => removable(`${name}: ${state.design.inputs[name]}`, "inputs", name));
  fill($("others"), items.length > 0 && [h("h3", {}, "Not used by these rules"), h("ul", { className: "removable" }, items)]);
}

export function showField(name) {
  $(`input-${name}`)?.focus();
}

function build(fields) {
  rows = new Map(fields.map((field) => [field.name, row(field)]));
  const groups = [...new Set(fields.map((field) => field.group))].map((title) => {
    const members = fields.filter((field) => field.group === title).map((field) => rows.get(field.name).element);
    const more = h("details", {}, h("summary", { "aria-label": `More inputs: ${title}` }, "More"), members);
    return h("fieldset", {}, h("legend", {}, title), more);
  });
  fill($("fields"), groups);
}

function row(field) {
  const id = `input-${field.name}`;
  const control = field.choices.length ? choice(field) : h("input", { value: typed(field) });
  Object.assign(control, { id, name: field.name, oninput: () => enter(field, control.value.trim()) });
  control.setAttribute("aria-describedby", `${id}-problem ${id}-help`);
  const problem = h("p", { className: "problem", id: `${id}-problem` });
  const help = [`${field.name}${field.range && `: ${field.range}`}.`, field.help].join(" ");
  const element = h(
    "div",
    { className: "field" },
    h("label", { htmlFor: id }, field.title),
    h("span", { className: "control" }, control, hint(field.unit_shown)),
    problem,
    h("p", { className: "help hint", id: `${id}-help` }, help),
  );
  return { element, control, problem };
}

function choice(field) {
  const given = state.design.inputs[field.name];
  const select = h("select", {}, option("", ""), field.choices.map(([name, text]) => option(name, text && text.toLowerCase() !== name ? `${name}: ${text}` : name)));
  if (given !== undefined && !field.choices.some(([name]) => name === given)) select.append(option(given, given));
  select.value = given ?? "";
  return select;
}

function typed(field) {
  const text = state.design.inputs[field.name] ?? "";
  return field.unit && text.endsWith(` ${field.unit}`) ? text.slice(0, -field.unit.length - 1) : text;
}

function enter(field, text) {
  if (text === "") delete state.design.inputs[field.name];
  else state.design.inputs[field.name] = field.unit && BARE_NUMBER.test(text) ? `${text} ${field.unit}` : text;
  changed();
}

function update({ element, control, problem }, field, error) {
  const isGiven = field.name in state.design.inputs;
  const hasFocus = control === document.activeElement;
  const fallback = field.default ?? (isGiven ? null : field.value);
  const bare = fallback?.replace(` ${field.unit_shown}`, "").replace(` ${field.unit}`, "");
  if (field.choices.length) control.options[0].textContent = fallback ? `${fallback} (default)` : "";
  else control.placeholder = fallback ? `${bare} (default)` : "";
  element.hidden = !(field.applies || isGiven || hasFocus);
  element.classList.toggle("needed", !isGiven);
  control.setAttribute("aria-invalid", Boolean(error));
  problem.textContent = !error ? "" : isGiven ? sentence(error) : `Needed. ${field.help}`;
  const more = element.closest("details");
  if (more && !hasFocus && (field.required || isGiven || error)) more.before(element);
}

function removable(text, section, name) {
  const remove = button("Remove", () => {
    delete state.design[section][name];
    changed();
  });
  remove.setAttribute("aria-label", `Remove ${name}`);
  return h("li", {}, text, remove);
}

function detail([key, title]) {
  const oninput = (event) => {
    state.design[key] = event.target.value.trim() || undefined;
    changed();
  };
  return h("div", { className: "field" }, h("label", { htmlFor: `detail-${key}` }, title), h("input", { id: `detail-${key}`, oninput }));
}

$("project").append(...Object.entries(DETAILS).map(detail));
$("design").onsubmit = (event) => event.preventDefault();
$("override-add").onclick = () => {
  const controls = ["name", "value", "reason"].map((part) => $(`override-${part}`));
  const blank = controls.find((control) => !control.value.trim());
  if (blank) return blank.focus();
  const [name, value, reason] = controls.map((control) => control.value.trim());
  state.design.overrides[name] = { value, reason };
  for (const control of controls) control.value = "";
  changed();
};

whenChanged((replaced) => {
  const overrides = Object.entries(state.design.overrides);
  fill($("overrides"), overrides.map(([name, { value, reason }]) => removable(`${name} = ${value} (${reason})`, "overrides", name)));
  if (!replaced) return;
  builtFrom = "";
  fill($("fields"));
  $("overriding").open = overrides.length > 0;
  for (const key of Object.keys(DETAILS)) $(`detail-${key}`).value = state.design[key] ?? "";
});
