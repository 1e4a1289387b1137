// Every change of the line goes through here, and so can be undone.
import { state, update } from "./store.js";
/** @import { Edit, Line } from "../types.js" */

const MOST_STEPS = 200;

const remembered = () => ({ past: [...state().past, state().line].filter((line) => line.origin !== "").slice(-MOST_STEPS), future: [] });

/**
 * @param {Partial<Line>} changes
 * @param {string} [key] Changes in a row with the same key are undone as one.
 */
export function change(changes, key = "") {
  const { line, step } = state();
  update({
    ...(key !== "" && step?.key === key ? {} : remembered()),
    line: { ...line, ...changes },
    step: { key, base: "", earlier: [], edits: [], isApplied: true },
    refusal: [],
    drag: null,
  });
}

/**
 * Has the server make edits in the text. Those of one key replace each other, so a drag back to its start leaves the text as it was.
 * @param {Edit[]} edits
 * @param {string} [key]
 */
export function edit(edits, key = "") {
  const { line, step } = state();
  if (step && key !== "" && step.key === key) {
    update({ step: { ...step, edits, isApplied: false } });
  } else if (step && !step.isApplied) {
    update({ step: { ...step, key, earlier: [...step.earlier, ...step.edits], edits } });
  } else {
    update({ ...remembered(), step: { key, base: line.text, earlier: [], edits, isApplied: false }, refusal: [] });
  }
}

/**
 * Lets the next change begin a step of its own.
 * @param {string} key
 */
export function closeStep(key) {
  const { step } = state();
  if (step?.key === key) {
    update({ step: { ...step, key: "" } });
  }
}

export function undo() {
  const { line, past, future, refusal } = state();
  const index = past.findLastIndex((each) => differ(each, line));

  // An edit that was refused outright has left only its error to undo.
  const earlier = refusal.length > 0 && index < past.length - 1 ? undefined : past[index];
  update({ step: null, refusal: [], drag: null, ...(earlier && { line: earlier, past: past.slice(0, index), future: [...future, line] }) });
}

export function redo() {
  const { line, past, future } = state();
  const later = future.at(-1);
  if (later) {
    update({ step: null, refusal: [], drag: null, line: later, past: [...past, line], future: future.slice(0, -1) });
  }
}

export const canUndo = () => state().refusal.length > 0 || state().past.some((each) => differ(each, state().line));

/**
 * @param {Line} one
 * @param {Line} other
 */
const differ = (one, other) => one.text !== other.text || JSON.stringify({ ...one, text: "" }) !== JSON.stringify({ ...other, text: "" });
