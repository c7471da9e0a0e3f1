// A list that is searched by typing. Nothing is chosen until an item is clicked, or Enter is pressed on it.

import { fill, h, hint } from "./dom.js";

const TALLEST = 320;
let made = 0;

const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").replaceAll(",", ".").replaceAll("×", "x").toLowerCase();

// An item has a `value` and a `title`, and may have a `group`, an `aside`, and more `words` to be found by.
export class Picker {
  #value = "";
  #shown = [];
  #active = -1;

  constructor(label, items, placeholder) {
    this.items = items;
    this.list = h("div", { id: `picker-${(made += 1)}`, className: "picks", role: "listbox", hidden: true, tabIndex: -1, "aria-label": "Choices" });
    this.input = h("input", { role: "combobox", autocomplete: "off", spellcheck: false, placeholder, "aria-label": label, "aria-controls": this.list.id, "aria-expanded": "false" });
    this.element = h("div", { className: "picker" }, this.input, this.list);
    this.input.onclick = () => this.list.hidden && (this.input.select(), this.#open(""));
    this.input.oninput = () => this.#open(this.input.value);
    this.input.onblur = () => this.#close();
    this.input.onkeydown = (event) => this.#press(event);
    // Typing only searches. The change that others hear of is the one that `choose` sends.
    this.input.onchange = (event) => event.stopPropagation();
    this.list.onmousedown = (event) => event.preventDefault();
  }

  get value() {
    return this.#value;
  }

  set value(value) {
    this.#value = value;
    this.#close();
  }

  choose(value) {
    this.value = value;
    this.input.focus();
    this.element.dispatchEvent(new Event("change", { bubbles: true }));
  }

  #open(query) {
    const words = plain(query).split(/\s+/);
    const holds = (...texts) => words.every((word) => plain(texts.join(" ")).includes(word));
    const found = this.items.filter((item) => holds(item.title, item.value, ...(item.words ?? [])));
    const groups = Map.groupBy(found, (item) => item.group ?? "");
    this.#shown = [...groups.values()].flat();
    const row = (item) => {
      const id = `${this.list.id}-${this.#shown.indexOf(item)}`;
      return h("div", { id, role: "option", onclick: () => this.choose(item.value) }, item.title, " ", hint(item.aside));
    };
    const group = ([name, items]) => h("div", { role: "group", "aria-label": name }, name && h("b", { "aria-hidden": "true" }, name), items.map(row));
    fill(this.list, found.length ? [...groups].map(group) : hint("Nothing has those words."));
    this.#show(true);
    this.#place();
    this.#activate(query.trim() ? 0 : this.#shown.findIndex((item) => item.value && item.value === this.#value));
  }

  // The table scrolls, and would cut off a list that hung inside it.
  #place = () => {
    const { left, top, bottom, width } = this.input.getBoundingClientRect();
    const below = innerHeight - bottom;
    const opensUp = below < TALLEST && top > below;
    const edges = opensUp ? { top: "auto", bottom: `${innerHeight - top}px` } : { top: `${bottom}px`, bottom: "auto" };
    Object.assign(this.list.style, edges, { left: `${left}px`, width: `${width}px`, maxHeight: `${Math.min(TALLEST, opensUp ? top : below) - 8}px` });
  };

  #show(isOpen) {
    this.list.hidden = !isOpen;
    this.input.ariaExpanded = isOpen;
    document[isOpen ? "addEventListener" : "removeEventListener"]("scroll", this.#place, true);
  }

  #close() {
    this.#show(false);
    this.#activate(-1);
    this.input.value = this.input.title = (this.#value && this.items.find((item) => item.value === this.#value)?.title) || "";
  }

  #activate(index) {
    const rows = [...this.list.querySelectorAll("[role=option]")];
    this.#active = rows[index] ? index : -1;
    rows.forEach((row, at) => (row.ariaSelected = at === index));
    this.input.setAttribute("aria-activedescendant", rows[index]?.id ?? "");
    rows[index]?.scrollIntoView({ block: "nearest" });
  }

  #press(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && this.list.hidden) this.#open("");
    else if (step) this.#activate(Math.max(0, Math.min(this.#active + step, this.#shown.length - 1)));
    else if (this.list.hidden) return;
    else if (event.key === "Escape") this.#close();
    else if (event.key !== "Enter") return;
    else if (this.#active >= 0) this.choose(this.#shown[this.#active].value);
    event.preventDefault();
  }
}
