// What the user has entered. It is kept in the browser, so that a reload loses nothing.

const KEY = "clausebook";
const EXAMPLE_MARK = "EXAMPLE VALUES, not for construction: ";
const listeners = [];

function stored(storage) {
  try {
    return JSON.parse(storage.getItem(KEY));
  } catch {
    return null;
  }
}

// `example` is the title of the example that the design came from, and the names of the values that are still its.
// `notes` are what goes with a design and is no part of its file: the switches that are on, the inputs that
// each switch has set aside, and each other ruleset's answers on the Compare tab.
const noNotes = () => ({ switchedOn: [], aside: {}, answers: {} });
const FRESH = { design: null, example: null, notes: noNotes(), earlier: null, earlierExample: null, earlierNotes: noNotes(), tab: "result" };

// A tab keeps its own design; a new tab starts from the latest of any.
export const state = { ...FRESH, ...(stored(sessionStorage) ?? stored(localStorage)) };

export function remember() {
  for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, JSON.stringify(state));
}

export const whenChanged = (listener) => listeners.push(listener);

// Call this after any change to the design or to the rules.
export function changed({ replaced = false } = {}) {
  for (const listener of listeners) listener(replaced);
  remember();
}

// The values that stay the same keep the example's mark, unless `example` says otherwise.
// A design that was downloaded with the mark gets it back.
export function replaceDesign(design, example = exampleWithin(design), notes = { ...structuredClone(state.notes), switchedOn: [] }) {
  if (design.title?.startsWith(EXAMPLE_MARK)) return openExample({ ...design, title: design.title.slice(EXAMPLE_MARK.length) });
  Object.assign(state, { earlier: state.design, earlierExample: state.example, earlierNotes: state.notes, example, notes });
  state.design = { inputs: {}, overrides: {}, ...structuredClone(design) };
  changed({ replaced: true });
}

// Another job, to which nothing of the open one belongs.
export const openDesign = (design, example = null) => replaceDesign(design, example, noNotes());

function exampleWithin(design) {
  const stated = ({ inputs, overrides }, name) => inputs?.[name] ?? overrides?.[name]?.value;
  const names = state.example?.names.filter((name) => stated(design, name) === stated(state.design, name));
  return state.example && { ...state.example, names };
}

export function openExample({ title, ...design }) {
  openDesign(design, { title, names: Object.keys({ ...design.inputs, ...design.overrides }) });
}

// The inputs and overrides that the user has neither changed nor accepted.
export function exampleValues() {
  return (state.example?.names ?? []).filter((name) => name in state.design.inputs || name in state.design.overrides);
}

export function makeOwn(name) {
  if (state.example) state.example.names = state.example.names.filter((each) => each !== name);
}

export function withoutExampleValues() {
  const design = structuredClone(state.design);
  for (const name of exampleValues()) {
    delete design.inputs[name];
    delete design.overrides[name];
  }
  return design;
}

// Every request carries the mark in the title, and so does every report, record and file that comes of one.
export function about(name = "") {
  if (!exampleValues().length) return { design: state.design, name };
  return { design: { ...state.design, title: EXAMPLE_MARK + (state.design.title ?? state.example.title) }, name };
}
