// The Rules tab: the contents and the search beside the page that the address names.

import { showHistory } from "./book-history.js";
import { showChapter, showChecks, showFound, showOverview, showStandard } from "./book-lists.js";
import { showPicture } from "./book-picture.js";
import { folded, heading } from "./book-pieces.js";
import { addressOf, isInBook, linkTo, picturePlace, placeNow, rulePlace } from "./book-places.js";
import { showRule } from "./book-rule.js";
import { $, box, errorBox, fill, h, hint } from "./dom.js";
import { ask, errorsOf } from "./server.js";
import { about, state, whenChanged } from "./state.js";
import { openTab } from "./tabs.js";

const TYPING_PAUSE = 200;
const GONE = "What was shown here belongs to another system or ruleset, or has been replaced or removed.";
const VIEWS = {
  overview: showOverview,
  checks: showChecks,
  standard: showStandard,
  chapter: showChapter,
  search: showFound,
  rule: showRule,
  picture: showPicture,
  history: showHistory,
};

const search = h("input", { type: "search", id: "book-search", placeholder: "Any word or clause", autocomplete: "off" });
const searchForm = h("form", { role: "search" }, h("label", { htmlFor: search.id }, "Search the rules"), search);
const contents = h("nav", { "aria-label": "Contents of the rule book" });
const page = h("article", { id: "book-page" });
fill($("book"), h("div", { className: "book-side" }, searchForm, contents), page);

let latest = 0;
let contentsShown;
let pageShown;
let typing;
// What to do once the page has come: nothing, if it was only brought up to date.
let arrival = null;

// `from` is whatever the caller wants to find in history.state when Back returns to it.
export const openRule = (name, from) => openPlace(rulePlace(name), from);
export const openPicture = (name, from) => openPlace(picturePlace([name]), from);

function openPlace(place, from) {
  markWayBack(from);
  history.pushState(null, "", addressOf(place));
  arrival = atHeading;
  openTab("rules");
}

// A page arrives too late for the browser to put back how far it was scrolled.
const markWayBack = (from) => history.replaceState({ ...from, tab: state.tab, scroll: window.scrollY }, "");

async function show() {
  const ticket = (latest += 1);
  if (!state.design || state.tab !== "rules") return;
  const place = placeNow();
  page.setAttribute("aria-busy", true);
  // The page that is being left still has a button that would edit its rule.
  page.inert = Boolean(arrival);
  if (!page.hasChildNodes()) fill(page, hint("Opening the rule book…"));
  const answer = await ask("book", { ...about(), place }).catch((failure) => ({ errors: errorsOf(failure) }));
  if (ticket !== latest) return;
  showContents(answer.contents, place);
  showPage(answer, place);
  page.removeAttribute("aria-busy");
  page.inert = false;
  arrival?.(place);
  arrival = null;
}

function caveat({ has_values, is_complete }) {
  if (!has_values) return box("waiting", "The open design has an error, so no values are shown.");
  return !is_complete && box("waiting", "The open design lacks inputs, so it has no verdicts.");
}

// A page that would come out the same is left alone, with whatever the reader has unfolded.
function showPage(answer, place) {
  const wanted = JSON.stringify([answer, place]);
  if (wanted === pageShown) return;
  pageShown = wanted;
  const focused = page.contains(document.activeElement) && document.activeElement.id;
  if (answer.shown) fill(page, caveat(answer), VIEWS[place.view](answer.shown, place));
  else if (answer.gone) fill(page, heading("Not in these rules"), h("p", {}, GONE), linkTo({ view: "overview" }, "Go to the overview"));
  else fill(page, errorBox(answer.errors));
  if (focused) $(focused)?.focus({ preventScroll: true });
}

function atHeading(place) {
  search.value = place.view === "search" ? (place.at ?? "") : "";
  page.querySelector("h2")?.focus({ preventScroll: true });
  if (history.state?.scroll) window.scrollTo(0, history.state.scroll);
  else atTop();
}

const atTop = () => page.querySelector("h2")?.scrollIntoView({ block: "nearest" });
const atBestMatch = () => page.querySelector("a")?.focus();

function showContents(book, { view, at }) {
  if (JSON.stringify(book) !== contentsShown) fill(contents, book && contentsOf(book));
  contentsShown = JSON.stringify(book);
  for (const link of contents.querySelectorAll("a")) {
    link.ariaCurrent = link.getAttribute("href") === addressOf({ view, at }) ? "page" : null;
    if (link.ariaCurrent) link.closest("details")?.setAttribute("open", "");
  }
}

function contentsOf({ standards, divisions }) {
  const chapters = (titles) => Object.entries(titles).map(([at, title]) => linkTo({ view: "chapter", at }, title));
  const byStandard = folded("Standards", standards.map((at) => linkTo({ view: "standard", at }, at)));
  byStandard.open = true;
  return [
    linkTo({ view: "overview" }, "Overview"),
    linkTo({ view: "checks" }, "Checks, by member"),
    linkTo({ view: "history" }, "History"),
    standards.length > 0 && byStandard,
    Object.entries(divisions).map(([title, titles]) => folded(title, chapters(titles))),
  ];
}

// One search is one step for Back, however many letters it took.
function find(then) {
  arrival = then;
  clearTimeout(typing);
  if (placeNow().view !== "search") {
    markWayBack();
    history.pushState(null, "");
  }
  history.replaceState(null, "", addressOf({ view: "search", at: search.value.trim() }));
  show();
}

search.oninput = () => {
  clearTimeout(typing);
  arrival = null;
  typing = setTimeout(() => find(atTop), TYPING_PAUSE);
};
searchForm.onsubmit = (event) => {
  event.preventDefault();
  find(atBestMatch);
};

$("book").addEventListener("click", ({ target }) => {
  if (!target.closest("a")) return;
  clearTimeout(typing);
  markWayBack();
});

window.addEventListener("popstate", () => {
  const tab = history.state?.tab ?? (isInBook() ? "rules" : state.tab);
  arrival = tab === "rules" ? atHeading : null;
  openTab(tab);
});
window.addEventListener("amended", show);
$("panel-rules").addEventListener("opened", show);
whenChanged(show);
