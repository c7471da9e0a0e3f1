// Match a schedule's own values to our choices. A likely choice is only ever listed first, never taken.

import { counted, h, hint, table } from "./dom.js";
import { Picker } from "./schedule_picker.js";

function pickerFor(own) {
  const items = own.choices.map(([value, title]) => ({ value, title, group: "All choices", aside: title.toLowerCase().includes(value.toLowerCase()) ? "" : value }));
  const likely = own.likely.toSorted(new Intl.Collator("en", { numeric: true }).compare).map((value) => ({ ...items.find((item) => item.value === value), group: "Likely" }));
  const others = items.filter((item) => !own.likely.includes(item.value)).map((item) => (likely.length ? { ...item, group: "Others" } : item));
  const unmatched = own.read_as ? [{ value: "", title: "Not matched" }] : [];
  const picker = new Picker(`${own.value} means`, [...unmatched, ...likely, ...others], "Choose, or type to search");
  picker.value = own.read_as ?? "";
  return picker;
}

// `use` is given every match, with an empty choice where there is none, and whether to remember them.
export function valuesForm(values, use, onchange) {
  const pickers = values.map(pickerFor);
  const doubts = values.map(() => h("p", { className: "problem" }));
  const showDoubts = () =>
    values.forEach(({ likely }, index) => {
      const isUnlikely = likely.length > 0 && pickers[index].value && !likely.includes(pickers[index].value);
      doubts[index].textContent = isUnlikely ? "Its figures or words are more like another choice. Is this right?" : "";
    });
  const isMixed = new Set(values.map((own) => own.scope)).size > 1;
  const rows = values.map((own, index) => [
    [hint(own.column), " ", own.heading, h("div", {}, hint(own.title))],
    [h("span", { className: "sample" }, own.value), " ", hint([counted(own.rows, "row"), isMixed && own.scope.split("/")[1]].filter(Boolean).join(" · "))],
    [pickers[index].element, doubts[index]],
  ]);
  const element = table(["Column", "The schedule says", "It means"], rows);
  element.classList.add("matching", "values");
  element.addEventListener("change", showDoubts);
  const remembers = h("input", { type: "checkbox", checked: true });
  const onsubmit = (event) => {
    event.preventDefault();
    use(values.map(({ input, value, scope }, index) => ({ input, value, scope, choice: pickers[index].value })), remembers.checked);
  };
  const open = values.filter((own) => !own.read_as).length;
  return h(
    "form",
    { onsubmit, onchange },
    h("h3", {}, open ? `${counted(open, "value")} to match to ours` : "The schedule's own values, as they are read"),
    hint("A match gives only the input of its column, and holds for this system and ruleset. Whatever else the value says must be in the design or in another column."),
    element,
    h(
      "p",
      { className: "actions remembering" },
      h("button", { className: open ? "primary" : "" }, "Check with these matches"),
      h("label", {}, remembers, " Remember them in the office's settings, clausebook.yaml"),
    ),
  );
}
