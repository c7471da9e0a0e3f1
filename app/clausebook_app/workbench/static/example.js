// The mark on a design that still holds an example's values, and the two ways to be rid of it.

import { $, counted } from "./dom.js";
import { changed, exampleValues, makeOwn, replaceDesign, state, whenChanged, withoutExampleValues } from "./state.js";

$("example-accept").onclick = () => {
  // A value that a switch has set aside has not been seen, and so keeps its mark.
  exampleValues().forEach(makeOwn);
  changed();
  $("tab-result").focus();
};
$("example-clear").onclick = () => {
  replaceDesign(withoutExampleValues());
  $("tab-result").focus();
};

whenChanged(() => {
  const { length } = exampleValues();
  $("example").hidden = $("example-tag").hidden = !length;
  if (length) $("example-count").textContent = `${counted(length, "value")} from the example “${state.example.title}”`;
});
