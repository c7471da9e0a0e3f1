// What a design has still to be asked, given the form that the rules declare for it.

import { h, option, sentence, worded } from "./dom.js";

const BARE_NUMBER = /^[-+]?[\d\s.,]*\d\.?(e[-+]?\d+)?$/i;
const LONGEST_UNSORTED = 30;

export const namesOf = (group) => [...group.ask, ...group.more];
export const hasSwitch = (group) => Boolean(group.switch.by ?? group.switch.without);
export const originOf = (field) => (field.assumed ? "assumed" : field.default ? "default" : "worked out");
export const isMissing = (error) => error.cause.startsWith("Missing input");

// "0 kN/m2", "0.0 kN/m2" and "0 Pa" all say that there is none.
const isSame = (text, wanted) => text?.toLowerCase() === wanted.toLowerCase() || (parseFloat(text) === 0 && parseFloat(wanted) === 0);

// `inputs` are the design's. `switchedOn` are the titles of the switches that the user has turned on.
export class Questions {
  constructor({ fields, groups, errors }, inputs, switchedOn = []) {
    Object.assign(this, { groups, errors, inputs, switchedOn, fields: new Map(fields.map((field) => [field.name, field])) });
  }

  isGiven = (name) => Boolean(this.inputs[name]);
  isRelevant = (name) => this.fields.has(name) && (this.isGiven(name) || this.fields.get(name).applies);
  errorOf = (name) => this.errors.find((error) => error.input === name);

  isOn(group) {
    const { by, without } = group.switch;
    if (by) return by.some((name) => this.fields.has(name) && this.isGiven(name)) || (this.switchedOn.includes(group.title) && this.isOffered(group));
    return !without || this.switchedOn.includes(group.title) || !Object.entries(without).every(([name, text]) => isSame(this.inputs[name], text));
  }

  // Whether the design has any use for the group.
  isOffered(group) {
    const { by, within } = group.switch;
    const outer = this.groups.find((each) => each.title === within && each.switch.without);
    return (!outer || this.isOn(outer)) && (by ?? namesOf(group)).some(this.isRelevant);
  }

  // The inputs in whose place a switch asks for others.
  get replaced() {
    return this.groups.filter((group) => this.isOn(group)).flatMap((group) => group.switch.instead_of ?? []).filter((name) => !this.isGiven(name));
  }

  // The blanks that stand in the way of a result, in the order of the form. A switch that is on makes one of its own.
  get lacking() {
    const empty = this.groups.filter((group) => group.switch.by && this.isOn(group)).map((group) => group.switch.by.filter((name) => this.fields.has(name)));
    const first = empty.filter((names) => !names.some(this.isGiven)).map((names) => names.find(this.isRelevant));
    const missing = this.errors.filter(isMissing).map((error) => error.input);
    const names = [...first, ...missing.filter((name) => !(first.length && this.replaced.includes(name)))];
    return this.groups.flatMap(namesOf).filter((name) => names.includes(name) && !this.isGiven(name));
  }
}

// A list or a box for `field`. `onenter` gets what is entered as a design has it: a bare number takes the field's unit.
export function controlFor(field, text = "", onenter) {
  const oninput = () => {
    const typed = control.value.trim();
    onenter(field.unit && BARE_NUMBER.test(typed) ? `${typed} ${field.unit}` : typed);
  };
  const control = field.choices.length ? h("select", { oninput }, option("", ""), inOrder(field.choices).map(([name, title]) => option(name, title))) : h("input", { oninput });
  putIn(control, field, text);
  return control;
}

// A long catalogue of bare names is easier to search in the order of the alphabet, and then of size.
function inOrder(choices) {
  const isCatalogue = choices.length > LONGEST_UNSORTED && choices.every(([name]) => /^[a-z]/i.test(name));
  return isCatalogue ? choices.toSorted(([, a], [, b]) => a.localeCompare(b, "en", { numeric: true })) : choices;
}

export function putIn(control, field, text = "") {
  if (control.options && ![...control.options].some((each) => each.value === text)) control.append(option(text, text));
  control.value = field.unit && text.endsWith(` ${field.unit}`) ? text.slice(0, -field.unit.length - 1) : text;
}

// What is wrong with an input, to stand beneath it.
export const faultOf = (error) => worded(sentence(error).replace(`${error.input}: `, ""));
