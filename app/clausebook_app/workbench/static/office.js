// The office's folder, where edits and confirmations are kept, and the offer to make one.

import { $, button, errorBox, fill, h } from "./dom.js";
import { ask, errorsOf } from "./server.js";
import { changed, state } from "./state.js";

const dialog = $("office");

// Whether there is a folder to save in. If there is none, the user is first offered one.
export async function needOffice() {
  const office = await lookForOffice();
  if (office.folder) return true;
  fill($("office-text"), office.offer ? offer(office.offer) : h("p", {}, office.obstacle));
  fill($("office-faults"));
  fill($("office-actions"), office.offer && primary("Make the folder", make), button(office.offer ? "Not now" : "Close", () => dialog.close("")));
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue === "made")));
}

export async function lookForOffice() {
  const office = await ask("office");
  $("make-office").hidden = Boolean(office.folder);
  $("office-folder").textContent = office.folder ? `Your office's rules and confirmations are kept in ${office.folder}.` : "";
  return office;
}

const primary = (text, onclick) => Object.assign(button(text, onclick), { className: "primary" });

function offer({ folder, exists, file }) {
  const item = (path, purpose) => h("li", {}, h("code", {}, path), h("br"), purpose);
  return [
    h("p", {}, "Your own rules, products, confirmations and matched values need a place to be kept in. This is all that will be made:"),
    h(
      "ul",
      {},
      item(folder, exists ? "This folder is already there. Any rules in it will come into effect." : "An empty folder."),
      item(file, "A short file that points to the folder, so that every design kept beside or below it is checked with your rules."),
    ),
    h("p", { className: "hint" }, "Nothing is overwritten. To have them elsewhere, start the workbench from that place."),
  ];
}

async function make() {
  try {
    await ask("office", {});
    await lookForOffice();
  } catch (failure) {
    return fill($("office-faults"), errorBox(errorsOf(failure)));
  }
  dialog.close("made");
  if (state.design) changed();
}
