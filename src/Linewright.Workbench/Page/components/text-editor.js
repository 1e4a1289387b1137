// A plain text area over a coloured copy of the lines that are in view.
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { change, closeStep } from "../state/history.js";
import { problemsOf, update } from "../state/store.js";
import { html, useSize, valueOf } from "./html.js";
/** @import { State } from "../types.js" */

/** As in the style sheet. */
const LINE_PX = 19;
const PAUSE_MS = 1000;
const TOKENS = /("(?:[^"\\]|\\.)*"(?!\s*:)|'[^']*'(?!\s*:))|((?<=^|\s)#.*)|((?<=^[\s-]*|[{,]\s*)[^\s#,:{}[\]-][^#,:{}[\]]*(?=:(?:\s|$)))/g;
const LONGEST_COLOURED = 400;

/** @param {{now: State}} props */
export function TextEditor({ now }) {
  const { text, name } = now.line;
  const area = useRef(/** @type {HTMLTextAreaElement | null} */ (null));
  const pause = useRef(0);
  const { height } = useSize(area);
  const [scroll, setScroll] = useState({ top: 0, left: 0 });
  const [marked, setMarked] = useState(0);
  const lines = useMemo(() => text.split("\n"), [text]);

  /** @param {number} line */
  function reveal(line) {
    const element = area.current;
    const top = (line - 1) * LINE_PX;
    setMarked(line);
    if (element && (top < element.scrollTop || top > element.scrollTop + element.clientHeight - 2 * LINE_PX)) {
      element.scrollTop = top - element.clientHeight / 3;
    }
  }

  // After an undo or a drag, the caret and the view go to what has changed.
  useLayoutEffect(() => {
    const element = area.current;
    if (element && element.value !== text) {
      const [before, top] = [element.value, element.scrollTop];
      const { start, end } = changeBetween(before, text);
      element.value = text;
      element.setSelectionRange(before === "" ? 0 : end, before === "" ? 0 : end);
      element.scrollTop = top;
      reveal(before === "" ? 0 : text.slice(0, start).split("\n").length);
    }
  }, [text]);

  useLayoutEffect(() => {
    const { target } = now;
    if (target && area.current) {
      const start = lines.slice(0, Math.max(0, target.line - 1)).reduce((sum, line) => sum + line.length + 1, 0);
      const caret = start + Math.max(0, lines[target.line - 1]?.search(/\S/) ?? 0);
      if (target.takesFocus) {
        area.current.setSelectionRange(caret, caret);
        area.current.focus({ preventScroll: true });
      }
      reveal(target.line);
      update({ target: null });
    }
  });

  /** @param {Event} event */
  function onInput(event) {
    change({ text: valueOf(event) }, "text");
    setMarked(0);
    clearTimeout(pause.current);
    pause.current = setTimeout(() => closeStep("text"), PAUSE_MS);
  }

  /**
   * YAML lives by its indentation, so a new line starts below the last one's first key.
   * @param {KeyboardEvent & {currentTarget: HTMLTextAreaElement}} event
   */
  function onKeyDown(event) {
    if (event.key === "Enter" && !event.isComposing) {
      const element = event.currentTarget;
      const before = element.value.slice(0, element.selectionStart);
      const indent = /^ *(?:- +(?=\w+:))?/.exec(before.slice(before.lastIndexOf("\n") + 1))?.[0].length ?? 0;

      // Unlike setting the value, this keeps the caret in view.
      if (document.execCommand("insertText", false, `\n${" ".repeat(indent)}`)) {
        event.preventDefault();
      }
    }
  }

  const problems = problemsOf(now).filter((problem) => problem.file === name);
  const first = Math.floor(scroll.top / LINE_PX);
  const rows = lines.slice(first, first + Math.ceil(height / LINE_PX) + 2).map((line, index) => {
    const number = first + index + 1;
    const messages = problems.filter((problem) => problem.line === number).map((problem) => problem.message);
    return html`<div class="row ${messages.length > 0 ? "wrong" : number === marked ? "marked" : ""}" key=${number} data-line=${number}>
      <span class="gutter" title=${messages.join("\n") || undefined}>${number}</span>
      <span class="code" style=${{ translate: `${-scroll.left}px` }}>${coloured(line)}</span>
    </div>`;
  });
  return html`<div class="text-editor" style=${{ "--digits": Math.max(2, String(lines.length).length) }}>
    <div class="rows" aria-hidden="true" style=${{ translate: `0 ${first * LINE_PX - scroll.top}px` }}>${rows}</div>
    <textarea
      ref=${area}
      aria-label="Text of the line file"
      aria-invalid=${problems.length > 0}
      wrap="off"
      spellcheck=${false}
      autocapitalize="off"
      autocomplete="off"
      onInput=${onInput}
      onKeyDown=${onKeyDown}
      onScroll=${() => setScroll({ top: area.current?.scrollTop ?? 0, left: area.current?.scrollLeft ?? 0 })}
    />
  </div>`;
}

/**
 * The part of the later text that is new.
 * @param {string} before
 * @param {string} after
 */
function changeBetween(before, after) {
  const most = Math.min(before.length, after.length);
  let [start, tail] = [0, 0];
  while (start < most && before[start] === after[start]) {
    start++;
  }
  while (tail < most - start && before.at(-1 - tail) === after.at(-1 - tail)) {
    tail++;
  }
  return { start, end: after.length - tail };
}

/** @param {string} line */
function coloured(line) {
  const parts = [];
  let end = 0;
  for (const match of line.length > LONGEST_COLOURED ? [] : line.matchAll(TOKENS)) {
    parts.push(line.slice(end, match.index), html`<span class=${match[2] ? "comment" : match[3] ? "key" : ""}>${match[0]}</span>`);
    end = match.index + match[0].length;
  }
  return [...parts, line.slice(end)];
}
