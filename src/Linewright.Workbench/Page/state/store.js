/** @import { State } from "../types.js" */

/** @type {State} */
let current = {
  line: { origin: "", name: "line.yaml", text: "", files: {} },
  step: null,
  past: [],
  future: [],
  good: null,
  pinned: null,
  isComparing: false,
  startId: "",
  editor: "form",
  editorPx: null,
  tab: "",
  showsWorking: false,
  isUs: false,
  isMirrored: false,
  start: { files: {}, sections: {}, exports: [] },
  outline: null,
  values: null,
  tower: null,
  drag: null,
  results: null,
  judged: null,
  errors: [],
  missingFiles: [],
  refusal: [],
  search: null,
  resultsPx: 0,
  target: null,
  dialog: null,
  notice: null,
  isOffline: false,
  isSaved: true,
};

/** @type {Set<() => void>} */
const listeners = new Set();
let isTelling = false;

export const state = () => current;

/**
 * Listeners hear once of all the changes that one event makes.
 * @param {Partial<State>} changes
 */
export function update(changes) {
  current = { ...current, ...changes };
  if (!isTelling) {
    isTelling = true;
    queueMicrotask(() => {
      isTelling = false;
      listeners.forEach((listener) => listener());
    });
  }
}

/** @param {() => void} listener */
export function subscribe(listener) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** @param {State} of */
export const problemsOf = (of) => [...of.refusal, ...of.errors];

/**
 * Whether the results are known to be those of the text.
 * @param {State} of
 */
export const isSettled = (of) => of.judged === of.line && of.step?.isApplied !== false;
