// The form for a ruleset of the office's own.

import { button, h, hint } from "./dom.js";
import { bound, choice, field, first, reviewed } from "./edit-fields.js";
import { ask } from "./server.js";
import { changed, state } from "./state.js";
import { refreshCatalogue } from "./systems.js";

export const rulesetForm = { kind: "ruleset", start, view, saved };

async function start(_, design) {
  const { rulesets: shown } = await ask("catalogue");
  const based_on = design.ruleset in shown ? design.ruleset : Object.keys(shown)[0];
  return { title: "A new ruleset", shown, request: { title: "", based_on, short_name: "" } };
}

function view({ shown, request }) {
  const shortName = reviewed(bound(request, "short_name", { className: "short" }), (review) => (shortName.placeholder = review.short_name));
  return [
    h("p", {}, "It starts out the same as the ruleset that it is based on. Choose it for a design and edit any rule: the change can then apply under this ruleset alone."),
    field("title", "Title", first(bound(request, "title", { placeholder: "As the page and the reports will call it" }))),
    field("based_on", "Based on", choice(request, "based_on", shown)),
    field("short_name", "Short name", shortName, { beside: hint("for design files and schedules") }),
  ];
}

async function saved(_, editor, file) {
  await refreshCatalogue();
  return button("Use it for the open design", () => {
    state.design.ruleset = file.path.match(/([^\\/]+)\.yaml$/)[1];
    changed({ replaced: true });
    editor.close();
  });
}
