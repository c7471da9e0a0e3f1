// Edit a rule, see what it would do, save it and seal it.

import { $, badge, box, fill, h, hint, list, sections, table } from "./dom.js";
import { ask, errorsOf, Panel } from "./server.js";
import { about, changed, remember, state, whenChanged } from "./state.js";
import { openTab } from "./tabs.js";

const TYPING_PAUSE = 350;
const effect = new Panel($("effect"));
const messages = new Panel($("sealed"));
const text = $("rule-text");
let timer;

export function editRule(name) {
  openTab("rules");
  $("rule-name").value = name;
  if (state.draft?.edited && !confirm("Discard the edit that you have not saved?")) return;
  messages.show(async () => {
    setDraft(await ask("rule/open", about(name)));
    const start = text.value.split("\n").slice(0, state.draft.line - 1).join("\n").length;
    text.setSelectionRange(start + 1, start + 1);
    text.focus();
  });
}

function setDraft(draft) {
  state.draft = draft;
  remember();
  $("editor").hidden = !draft;
  if (!draft) return;
  $("rule-path").textContent = `${draft.stamp ? "Your file" : "A new file, which replaces the bundled rule"}: ${draft.path}`;
  text.value = draft.text;
  preview();
}

function preview() {
  $("line-numbers").textContent = text.value.split("\n").map((_, index) => index + 1).join("\n");
  $("rule-save").disabled = true;
  effect.clear("Working…");
  clearTimeout(timer);
  timer = setTimeout(() => state.draft && effect.show(showEffect), TYPING_PAUSE);
}

async function showEffect(isCurrent) {
  const moved = await ask("rule/preview", { ...about(), draft: state.draft });
  if (isCurrent()) $("rule-save").disabled = false;
  if (moved.unknown) return hint(`The rule loads, but its effect on the open design cannot be shown. ${moved.unknown}`);
  const outcome = (side) => [`${side.text} `, badge(side.verdict)];
  const rows = Object.values(moved.checks).map((check) => [check.title, outcome(check.old), outcome(check.new)]);
  return [
    h("h3", {}, "Effect on the open design"),
    table(["Check", "As saved", "With this edit"], [[h("b", {}, "Verdict"), badge(moved.old), badge(moved.new)], ...rows]),
    h("p", {}, !rows.length && hint("No check moves.")),
  ];
}

async function showUnsealed() {
  const unsealed = await ask("rule/unsealed").catch((failure) => errorsOf(failure).map((error) => error.cause));
  $("seal-form").hidden = !unsealed.length;
  fill($("unsealed"), box("undetermined", sections({ "Changes that are unsealed": unsealed })));
}

text.oninput = () => {
  Object.assign(state.draft, { text: text.value, edited: true });
  remember();
  preview();
};
text.onscroll = () => ($("line-numbers").scrollTop = text.scrollTop);

$("rule-form").onsubmit = (event) => {
  event.preventDefault();
  editRule($("rule-name").value.trim());
};
$("rule-close").onclick = () => setDraft(null);
$("rule-save").onclick = () =>
  messages.show(async () => {
    const saved = await ask("rule/save", { ...about(), draft: state.draft });
    setDraft(null);
    changed();
    await showUnsealed();
    $("seal-author").focus();
    return box("pass", `Saved ${saved.path}. It is in effect now.`);
  });
$("seal-form").onsubmit = (event) => {
  event.preventDefault();
  messages.show(async () => {
    const sealed = await ask("rule/seal", { author: $("seal-author").value, reason: $("seal-reason").value });
    changed();
    await showUnsealed();
    return box("pass", "Sealed:", list(sealed));
  });
};

$("panel-rules").addEventListener("opened", () => {
  setDraft(state.draft);
  showUnsealed();
});
whenChanged(() => state.draft && preview());
