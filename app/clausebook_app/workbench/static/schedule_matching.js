// Match a schedule's columns to inputs. A suggestion is only ever offered, never applied.

import { button, fill, h, hint, option, table } from "./dom.js";
import { Picker } from "./schedule_picker.js";

const KEY = "clausebook-columns";
const UNDECIDED = "";
const NOTE = "(note)";
const OTHER_UNIT = 5;
const MOST_OFFERS = 3;

function remembered() {
  try {
    return JSON.parse(localStorage.getItem(KEY)) ?? {};
  } catch {
    return {};
  }
}

// The size of a column's first number, by which a change of unit shows.
function sizeOf(view) {
  const sizes = view.samples.map((text) => Math.abs(parseFloat(text.replace(",", "."))));
  return sizes.find((size) => size > 0) ?? 0;
}

function inputItems(inputs, suggestions) {
  const items = inputs.map(({ input, title, group, headings }) => ({ value: input, title, group, words: headings }));
  const likely = items.filter((item) => suggestions.includes(item.value)).map((item) => ({ ...item, group: "Likely" }));
  return [{ value: NOTE, title: "Only a note" }, ...likely, ...items.filter((item) => !suggestions.includes(item.value))];
}

// One column of the schedule, with the two lists that say what it gives. Its choice is remembered
// under `key`, and holds again only for the same `layout`: another sender's H may be another height.
class Column {
  constructor(view, inputs, key, layout) {
    Object.assign(this, { view, key, layout, earlier: remembered()[key] });
    this.name = view.heading || `Column ${view.letter}`;
    const suits = (each) => !view.dimension || (each.dimension ? each.dimension === view.dimension : each.takes_numbers);
    this.inputs = inputs.filter((each) => suits(each) || each.input === view.match?.input);
    this.picker = new Picker(`${this.name} gives`, inputItems(this.inputs, view.suggestions), "Choose, or type to search");
    this.picker.value = view.may_matter ? UNDECIDED : NOTE;
    this.picker.input.required = view.is_doubtful;
    this.picker.element.onchange = () => this.decide();
    this.unit = h("select", { "aria-label": `Unit of ${this.name}`, onchange: () => this.decide() });
    this.remark = h("div", { className: "hint" });
    this.start();
  }

  start() {
    const { earlier } = this;
    if (earlier?.layout === this.layout && (!earlier.input || this.find(earlier.input))) {
      const sizes = [earlier.size, sizeOf(this.view)];
      const unitHolds = !earlier.unit || Math.max(...sizes) <= OTHER_UNIT * Math.min(...sizes);
      if (unitHolds) this.show(earlier, "As last time.");
      else this.show({ input: earlier.input }, "As last time, but the numbers are of another size.");
    } else if (this.view.match) {
      this.show(this.view.match, ["Known by its heading.", this.offers(this.view.suggestions, "Or is it")]);
    } else {
      this.offerUnits();
      fill(this.remark, this.advice());
    }
  }

  offers(names, question = "Is it") {
    const suggested = [...new Set(names)].map((name) => name !== this.picker.value && this.find(name)).filter(Boolean);
    return suggested.map((each) => h("div", {}, button(`${question} “${each.title}”?`, () => this.picker.choose(each.input))));
  }

  advice() {
    const offers = this.offers([this.earlier?.input, ...this.view.suggestions]);
    if (offers.length > MOST_OFFERS) return [`${offers.length} inputs fit this column. The list starts with them all.`, ...offers.slice(0, MOST_OFFERS)];
    if (offers.length > 1) return [`${offers.length} inputs fit this column.`, ...offers];
    if (offers.length) return offers;
    if (this.view.is_doubtful) return "It looks as if it were meant for an input.";
    return this.view.may_matter && "Not read until you choose.";
  }

  show(match, remark) {
    this.picker.value = match.input || NOTE;
    this.offerUnits(match.unit);
    fill(this.remark, remark);
  }

  decide() {
    this.offerUnits(this.unit.value);
    fill(this.remark, !this.match && this.advice());
    const choice = this.match && { ...this.match, layout: this.layout, size: sizeOf(this.view) };
    if (this.view.heading) localStorage.setItem(KEY, JSON.stringify({ ...remembered(), [this.key]: choice }));
  }

  // No unit is chosen beforehand: a wrong one may still give a plausible design.
  offerUnits(chosen = "") {
    const units = this.view.unit ? [] : (this.find(this.picker.value)?.units ?? []);
    const needed = units.length > 0 && this.view.has_bare_numbers;
    fill(this.unit, option("", needed ? "Choose…" : "In each cell"), units.map((unit) => option(...unit)));
    this.unit.value = units.some(([unit]) => unit === chosen) ? chosen : "";
    Object.assign(this.unit, { required: needed, hidden: units.length === 0 });
  }

  find(name) {
    return this.inputs.find((each) => each.input === name);
  }

  get match() {
    const { value } = this.picker;
    return value === UNDECIDED ? undefined : { input: value === NOTE ? "" : value, unit: this.unit.value };
  }

  get cells() {
    const samples = this.view.samples.map((text) => h("span", { className: "sample" }, text));
    const heading = [hint(this.view.letter), " ", this.view.heading];
    return [heading, samples, [this.picker.element, this.remark], [this.view.unit, this.unit]];
  }
}

// Gives the table to show, and a function for the matches by the columns' positions.
export function matching(view, system) {
  const layout = JSON.stringify(view.columns.map((each) => [each.heading, each.match]));
  const columns = view.columns.map((column, index) => {
    const namesakes = view.columns.slice(0, index).filter((each) => each.heading === column.heading);
    return new Column(column, view.inputs, JSON.stringify([system, column.heading, namesakes.length]), layout);
  });

  function refuseRepeats() {
    for (const column of columns) {
      const first = columns.find((each) => each.match?.input && each.match.input === column.match?.input);
      const repeats = first && first !== column;
      column.picker.input.setCustomValidity(repeats ? `Column ${first.view.letter} gives this input already.` : "");
    }
  }

  const element = table(["Heading", "First cells", "Gives", "Unit"], columns.map((column) => column.cells));
  element.classList.add("matching");
  element.onchange = refuseRepeats;
  refuseRepeats();
  return { element, matches: () => Object.fromEntries(columns.map((column, index) => [index, column.match])) };
}
