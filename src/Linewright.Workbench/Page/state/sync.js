// Two loops keep the page in step with the text. The outline is quick, and so never waits for the results.
import { post, Refusal, requestOf } from "./api.js";
import { state, subscribe, update } from "./store.js";
/** @import { InputError, Line, Outline, ResultsAnswer, State } from "../types.js" */

const TYPING_PAUSE_MS = 250;
const RETRY_MS = 1500;

/** @typedef {{line: Line, pinned: Line | undefined, tab: string, working: boolean, us: boolean, width_px: number, moving: boolean}} View */

let isOutlining = false;
/** @type {View | null} */
let asked = null;
/** @type {View | null} */
let shown = null;
/** @type {AbortController | null} */
let running = null;
/** @type {AbortController | null} */
let searching = null;

export function keepInStep() {
  const follow = () => {
    if (!state().isOffline) {
      void followOutline();
      void followResults();
    }
  };
  subscribe(follow);
  follow();
}

async function followOutline() {
  const { line, step, outline, drag } = state();
  const pending = step?.isApplied === false ? step : null;
  if (isOutlining || (!pending && outline?.line === line)) {
    return !isOutlining && drag?.isHeld === false ? update({ drag: null }) : undefined;
  }
  isOutlining = true;
  const edits = pending ? [...pending.earlier, ...pending.edits] : [];

  // An answer to an earlier move of the same drag is still worth showing.
  const isWanted = () => state().line === line && (!pending || state().step?.base === pending.base);
  const applied = () => {
    const now = state().step;
    return now && now.edits === pending?.edits ? { step: { ...now, isApplied: true } } : {};
  };
  try {
    /** @type {Outline} */
    const answer = await (await post("/page/outline", { ...requestOf(line), text: pending?.base ?? line.text, edits }, [line])).json();
    if (isWanted()) {
      const edited = pending && answer.text !== line.text ? { ...line, text: answer.text } : line;
      update({ ...outlined(answer, edited), ...applied(), ...(pending && { refusal: [] }) });
    }
  } catch (error) {
    const errors = errorsOf(error);
    if (errors && isWanted()) {
      update(pending ? { refusal: errors, ...applied() } : outlined({ text: line.text, has_wires: true, on_request: [] }, line));
    }
  }
  isOutlining = false;
  update({});
}

/**
 * What a slip in the text hides stays as it last was.
 * @param {Outline} outline
 * @param {Line} line
 * @returns {Partial<State>}
 */
function outlined(outline, line) {
  const last = state().outline?.line.origin === line.origin ? state() : null;
  return {
    line,
    outline: { ...outline, line, on_request: outline.values ? outline.on_request : (last?.outline?.on_request ?? []) },
    values: outline.values ?? last?.values ?? null,
    tower: outline.tower ?? (outline.has_wires ? last?.tower : null) ?? null,
  };
}

/** @returns {View} */
function wantedView() {
  const { line, pinned, isComparing, tab, showsWorking, isUs, resultsPx, drag } = state();
  return { line, pinned: isComparing ? pinned?.line : undefined, tab, working: showsWorking, us: isUs, width_px: resultsPx, moving: !!drag?.isHeld };
}

/**
 * @param {object} one
 * @param {object | null} other
 */
const areAlike = (one, other) => other !== null && Object.entries(one).every(([key, value]) => Reflect.get(other, key) === value);

async function followResults() {
  const view = wantedView();

  // While a wire moves, each answer is awaited: were each cancelled by the next move, none would come.
  if (view.width_px === 0 || areAlike(view, asked) || (running && view.moving && asked?.moving)) {
    return;
  }
  const isTyping = view.line !== asked?.line && /^(text|field)/.test(state().step?.key ?? "");
  running?.abort();
  const own = (running = new AbortController());
  asked = view;
  try {
    if (isTyping) {
      await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
    }
    await showResults(view, own.signal);
  } catch (error) {
    if (!own.signal.aborted && !errorsOf(error)) {
      asked = null;
    }
  }
  if (running === own) {
    running = null;
    update({});
  }
}

/**
 * @param {View} view
 * @param {AbortSignal} signal
 */
async function showResults(view, signal) {
  const { line } = view;
  const { results, errors = [], missing_files: missingFiles = [] } = await ask(view, signal);
  const good = results ? line : state().good?.origin === line.origin ? state().good : null;
  update({ judged: line, good, errors, missingFiles, results: results ?? (good && state().results) });

  // The stale result still follows the tabs and the units.
  const stale = good && { ...view, line: good };
  if (!results && stale && !view.moving && !areAlike(stale, shown)) {
    update({ results: (await ask(stale, signal)).results ?? null });
  }
  shown = results || !view.moving ? stale : shown;
}

/**
 * @param {View & {alone?: boolean}} view
 * @param {AbortSignal} signal
 * @returns {Promise<ResultsAnswer>}
 */
async function ask(view, signal) {
  const { line, pinned } = view;
  try {
    const body = { ...view, line: requestOf(line), pinned: pinned && requestOf(pinned) };
    return await (await post("/page/results", body, pinned ? [line, pinned] : [line], signal)).json();
  } catch (error) {
    if (error instanceof Refusal) {
      return { errors: error.errors };
    }
    throw error;
  }
}

/**
 * Runs the open tab's study, which is too slow to follow each edit.
 * @param {Line} line
 */
export async function runSearch(line) {
  searching?.abort();
  const own = (searching = new AbortController());
  const { tab, search } = state();
  update({ search: { line, tab, isRunning: true, results: search?.line === line && search.tab === tab ? search.results : undefined } });
  try {
    const answer = await ask({ ...wantedView(), line, pinned: undefined, moving: false, alone: true }, own.signal);
    update({ search: { line, tab, isRunning: false, ...answer } });
  } catch (error) {
    if (!own.signal.aborted) {
      errorsOf(error);
      stopSearch();
    }
  }
}

export function stopSearch() {
  searching?.abort();
  update({ search: null });
}

/**
 * Null when the server did not answer. The loops then rest until it does.
 * @param {unknown} error
 * @returns {InputError[] | null}
 */
function errorsOf(error) {
  if (error instanceof Refusal) {
    return error.errors;
  }
  if (!state().isOffline) {
    update({ isOffline: true });
    const retry = () => fetch("/api").then(() => update({ isOffline: false }), () => void setTimeout(retry, RETRY_MS));
    setTimeout(retry, RETRY_MS);
  }
  return null;
}
