// The form and the language of a report that is downloaded.

import { h, option } from "./dom.js";
import { remember, state } from "./state.js";

const LANGUAGES = { en: "English", nl: "Nederlands", de: "Deutsch", fr: "Français" };
let officeLanguage = "en";

// The settings' language holds until the user chooses another.
const chosenLanguage = () => state.language ?? officeLanguage;

function showLanguage() {
  for (const select of document.querySelectorAll("select.language")) select.value = chosenLanguage();
}

export function setOfficeLanguage(code) {
  officeLanguage = code;
  showLanguage();
}

// `query` follows the address of a download, and `ending` the name of its file.
export function reportChoice({ hasFullForm = true } = {}) {
  const form = h("select", {}, option("", "Calculation to hand in"), option("full", "Full, with all working"));
  const language = h("select", { className: "language" }, Object.entries(LANGUAGES).map(([code, name]) => option(code, name)));
  language.value = chosenLanguage();
  language.onchange = () => {
    state.language = language.value;
    remember();
    showLanguage();
  };
  return {
    elements: [...(hasFullForm ? [h("label", {}, "Report", form)] : []), h("label", {}, "Language", language)],
    query: () => `?full=${Boolean(form.value)}&lang=${language.value}`,
    ending: () => (form.value && "-full") + (language.value === "en" ? "" : `-${language.value}`),
  };
}
