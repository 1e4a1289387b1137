import { describe } from "../state/api.js";
import { chooseFiles, removeFile } from "../state/opening.js";
import { problemsOf, update } from "../state/store.js";
import { LineForm } from "./form.js";
import { html, IconButton, Switch } from "./html.js";
import { TextEditor } from "./text-editor.js";
/** @import { InputError, State } from "../types.js" */

const MOST_FILES_SHOWN = 8;

/** @param {{now: State}} props */
export function EditorPane({ now }) {
  const problems = problemsOf(now);
  const files = Object.keys(now.line.files);
  return html`<section class="pane editor" aria-label="Line file">
    <div class="pane-head">
      <${Switch}
        label="Editor"
        value=${now.editor}
        choices=${[["Form", "form"], ["Text", "text"]]}
        onChoose=${(/** @type {State["editor"]} */ editor) => update({ editor })}
      />
      <span class="file-name">${now.line.name}</span>
    </div>
    ${files.length > 0 &&
    html`<ul class="chips" aria-label="Attached files">
      ${files.slice(0, MOST_FILES_SHOWN).map(
        (name) => html`<li><span>${name}</span><${IconButton} icon="close" label="Remove ${name}" onClick=${() => removeFile(name)} /></li>`,
      )}
      ${files.length > MOST_FILES_SHOWN && html`<li><span>and ${files.length - MOST_FILES_SHOWN} more</span></li>`}
    </ul>`}
    ${now.editor === "form" ? html`<${LineForm} now=${now} key=${now.line.origin} />` : html`<${TextEditor} now=${now} key=${now.line.origin} />`}
    ${!now.isSaved && html`<p class="banner stale">The browser cannot keep this file over a reload. Download it before you leave.</p>`}
    <div class="problems" role="alert">
      ${problems.map((problem) => html`<${Problem} problem=${problem} now=${now} />`)}
      ${now.missingFiles.length > 0 && html`<button class="mend" onClick=${chooseFiles}>Upload ${now.missingFiles.join(", ")}</button>`}
    </div>
  </section>`;
}

/** @param {{problem: InputError, now: State}} props */
function Problem({ problem, now }) {
  const { file, line, key, message } = problem;
  if (file !== now.line.name) {
    const open = file === now.line.weather?.file ? () => update({ dialog: { kind: "weather" } }) : undefined;
    return html`<button class="problem" disabled=${!open} onClick=${open}>${describe(problem)}</button>`;
  }
  const show = () => update({ target: { line, key, takesFocus: true }, editor: key !== "" && now.outline?.values ? now.editor : "text" });
  return html`<button class="problem" onClick=${show}><b>${[line > 0 && `Line ${line}`, key].filter(Boolean).join(" · ")}</b>${message}</button>`;
}
