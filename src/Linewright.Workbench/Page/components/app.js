import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { downloadLine } from "../state/downloads.js";
import { redo, undo } from "../state/history.js";
import { abandon } from "../state/moving.js";
import { addFiles, attempt } from "../state/opening.js";
import { state, subscribe, update } from "../state/store.js";
import { ConductorPicker } from "./conductor-picker.js";
import { EditorPane } from "./editor-pane.js";
import { Gallery } from "./gallery.js";
import { html, IconButton } from "./html.js";
import { ResultsPane } from "./results-pane.js";
import { ScriptDialog } from "./script-dialog.js";
import { Toolbar } from "./toolbar.js";
import { TowerPane } from "./tower-pane.js";
import { WeatherDialog } from "./weather-dialog.js";
/** @import { State } from "../types.js" */

export function App() {
  const [now, setNow] = useState(state());
  const [isDropping, setDropping] = useState(false);
  useLayoutEffect(() => {
    setNow(state());
    addEventListener("keydown", onShortcut);
    return subscribe(() => setNow(state()));
  }, []);
  const title = now.results?.title;
  useEffect(() => void (document.title = title ? `${title} · Linewright` : "Linewright"), [title]);

  /** @param {DragEvent} event */
  function onDrag(event) {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      setDropping(event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null));
      const files = [...event.dataTransfer.files];
      if (event.type === "drop") {
        void attempt("The file could not be opened", () => addFiles(files));
      }
    }
  }

  const { dialog } = now;
  return html`<div class="app" onDragOver=${onDrag} onDragLeave=${onDrag} onDrop=${onDrag}>
    <${Toolbar} now=${now} />
    <main class=${now.tower ? "" : "no-tower"} style=${now.editorPx ? { "--editor-width": `${now.editorPx}px` } : {}}>
      <${EditorPane} now=${now} />
      <${Splitter} />
      ${now.tower && html`<${TowerPane} now=${now} key=${now.outline?.line.origin} />`}
      <${ResultsPane} now=${now} />
    </main>
    ${dialog?.kind === "gallery" && html`<${Gallery} />`}
    ${dialog?.kind === "weather" && html`<${WeatherDialog} now=${now} />`}
    ${dialog?.kind === "script" && html`<${ScriptDialog} script=${dialog.script} />`}
    ${dialog?.kind === "conductor" && html`<${ConductorPicker} now=${now} path=${dialog.path} current=${dialog.current} />`}
    <${Notice} notice=${now.notice} />
    ${isDropping && html`<div class="drop"><p>Drop a line file, an OpenDSS script, a weather file or a catalogue</p></div>`}
  </div>`;
}

/** @param {KeyboardEvent} event */
function onShortcut(event) {
  const key = event.key.toLowerCase();
  const action = { z: event.shiftKey ? redo : undo, y: redo, s: downloadLine }[key];
  if (key === "escape") {
    abandon();
  } else if (action && (event.ctrlKey || event.metaKey) && !event.altKey && !state().dialog) {
    event.preventDefault();
    void action();
  }
}

/** Sets the editor's width. */
function Splitter() {
  /** @param {number} px */
  const resize = (px) => update({ editorPx: Math.round(Math.min(Math.max(px, 280), innerWidth / 2)) });
  /** @param {PointerEvent & {currentTarget: Element}} event */
  const onDown = (event) => event.currentTarget.setPointerCapture(event.pointerId);
  /** @param {PointerEvent & {currentTarget: Element}} event */
  const onMove = (event) => event.currentTarget.hasPointerCapture(event.pointerId) && resize(event.clientX);
  /** @param {KeyboardEvent & {currentTarget: HTMLElement}} event */
  const onKey = (event) => /^Arrow(Left|Right)$/.test(event.key) && resize(event.currentTarget.offsetLeft + (event.key === "ArrowLeft" ? -30 : 30));
  return html`<div
    class="splitter"
    role="separator"
    aria-orientation="vertical"
    aria-label="Width of the editor"
    tabindex="0"
    onPointerDown=${onDown}
    onPointerMove=${onMove}
    onKeyDown=${onKey}
    onDblClick=${() => update({ editorPx: null })}
  />`;
}

/** @param {{notice: State["notice"]}} props */
const Notice = ({ notice }) =>
  notice &&
  html`<aside class="notice ${notice.isError ? "error" : ""}" role="alert">
    <div>
      <strong>${notice.title}</strong>
      ${notice.lines.map((line) => html`<p>${line}</p>`)}
    </div>
    <${IconButton} icon="close" label="Dismiss" onClick=${() => update({ notice: null })} />
  </aside>`;
