// Keeps the edits over a reload. Each tab has its own; a new tab goes on from the one that was used last.
import { forgetBlobsBut } from "./blobs.js";
import { state, subscribe, update } from "./store.js";
/** @import { Kept } from "../types.js" */

const KEY = "linewright.workbench.1";
const DELAY_MS = 300;
const HISTORY_CHARACTERS = 500_000;

/** @type {(keyof Kept)[]} */
const KEPT = [
  "line",
  "step",
  "past",
  "future",
  "good",
  "pinned",
  "isComparing",
  "startId",
  "editor",
  "editorPx",
  "tab",
  "showsWorking",
  "isUs",
  "isMirrored",
];

/** @returns {Partial<Kept>} */
export function restoreState() {
  try {
    /** @type {Kept} */
    const kept = JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? "");
    const lines = [kept.line, ...kept.past, ...kept.future, kept.good, kept.pinned?.line];
    void forgetBlobsBut(new Set(lines.flatMap((line) => Object.values(line?.files ?? {}))));
    return { ...kept, step: kept.step?.isApplied === false ? { ...kept.step, key: "" } : null };
  } catch {
    return {};
  }
}

export function keepState() {
  let saved = { ...state(), startId: "unsaved" };
  let timer = 0;
  const saveChanges = () => {
    timer = 0;
    if (KEPT.some((key) => saved[key] !== state()[key])) {
      saved = state();
      update({ isSaved: save(true) || save(false) });
    }
  };
  subscribe(() => (timer ||= setTimeout(saveChanges, DELAY_MS)));
  document.addEventListener("visibilitychange", saveChanges);
  addEventListener("pagehide", saveChanges);
  addEventListener("beforeunload", (event) => {
    saveChanges();
    if (!state().isSaved) {
      event.preventDefault();
    }
  });
}

/**
 * False when the browser has no room for it, or keeps nothing.
 * @param {boolean} withHistory
 */
function save(withHistory) {
  const { line, past, future } = state();
  const steps = Math.floor(HISTORY_CHARACTERS / (line.text.length + 200));
  const history = { past: past.slice(Math.max(0, past.length - steps)), future: future.slice(Math.max(0, future.length - steps)) };
  const kept = Object.fromEntries(KEPT.map((key) => [key, state()[key]]));
  const text = JSON.stringify({ ...kept, ...(withHistory ? history : { past: [], future: [], good: null }) });
  try {
    sessionStorage.setItem(KEY, text);
    localStorage.setItem(KEY, text);
    return true;
  } catch {
    return false;
  }
}
