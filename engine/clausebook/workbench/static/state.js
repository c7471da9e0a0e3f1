// What the user has entered. It is kept in the browser, so that a reload loses nothing.

const KEY = "clausebook";
const listeners = [];

function stored(storage) {
  try {
    return JSON.parse(storage.getItem(KEY));
  } catch {
    return null;
  }
}

// A tab keeps its own design; a new tab starts from the latest of any.
export const state = { design: null, earlier: null, draft: null, tab: "result", ...(stored(sessionStorage) ?? stored(localStorage)) };

export function remember() {
  for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, JSON.stringify(state));
}

export const whenChanged = (listener) => listeners.push(listener);

// Call this after any change to the design or to the rules.
export function changed({ replaced = false } = {}) {
  for (const listener of listeners) listener(replaced);
  remember();
}

export function replaceDesign(design) {
  state.earlier = state.design;
  state.design = { inputs: {}, overrides: {}, ...structuredClone(design) };
  changed({ replaced: true });
}

export const about = (name = "") => ({ design: state.design, name });
