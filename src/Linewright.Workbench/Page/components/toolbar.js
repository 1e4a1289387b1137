import { downloadExport, downloadLine, downloadResults, labelOfExport } from "../state/downloads.js";
import { canUndo, redo, undo } from "../state/history.js";
import { chooseFiles } from "../state/opening.js";
import { update } from "../state/store.js";
import { html, Icon, IconButton, labelOf, Switch } from "./html.js";
/** @import { State } from "../types.js" */

/** The studies that have a table of their own. */
const TABLES = { rating: "The weather file's ratings", operator: "The operator's table", spot: "The tower schedule", optimize: "The candidates" };

/** @param {{now: State}} props */
export const Toolbar = ({ now }) =>
  html`<div class="toolbar" role="banner">
    <img src="/icon.svg" alt="" width="26" height="26" />
    <span class="brand">Linewright</span>
    <h1 title=${now.results?.title}>${now.results?.title ?? now.line.name}</h1>
    <${IconButton} icon="undo" label="Undo" disabled=${!canUndo()} onClick=${undo} />
    <${IconButton} icon="redo" label="Redo" disabled=${now.future.length === 0} onClick=${redo} />
    <span class="divider" />
    <button class="plain" onClick=${() => update({ dialog: { kind: "gallery" } })}><${Icon} name="gallery" />Examples</button>
    <button class="plain" onClick=${chooseFiles}><${Icon} name="open" />Open</button>
    <button class="plain" onClick=${() => update({ dialog: { kind: "weather" } })}><${Icon} name="weather" />Weather</button>
    <button class="plain" popovertarget="downloads"><${Icon} name="download" />Download</button>
    <${Downloads} now=${now} />
    <${Switch}
      label="Units of the results"
      value=${now.isUs}
      choices=${[["Metric", false], ["US", true]]}
      onChoose=${(/** @type {boolean} */ isUs) => update({ isUs })}
    />
  </div>`;

/** @param {{now: State}} props */
function Downloads({ now }) {
  /**
   * @param {string} label
   * @param {() => unknown} action
   */
  const item = (label, action) => html`<button popovertarget="downloads" popovertargetaction="hide" onClick=${action}>${label}</button>`;
  const studies = [...(now.results?.tabs.map((tab) => tab.name) ?? []), ...(now.outline?.on_request ?? [])];
  return html`<div id="downloads" class="menu" popover="auto">
    ${item("Line file", downloadLine)}
    <h2>Results</h2>
    ${item("Report", () => downloadResults("format=html", "-report.html"))}
    ${item("Report with the working", () => downloadResults("format=html&explain", "-working.html"))}
    ${now.outline?.on_request.map((study) => item(`${labelOf(study)} report`, () => downloadResults("format=html", `-${study}.html`, study)))}
    ${item("All results as JSON", () => downloadResults("format=json", "-results.json"))}
    ${item("All results as CSV", () => downloadResults("format=csv", "-results.csv"))}
    ${Object.entries(TABLES)
      .filter(([study]) => (study === "rating" ? now.line.weather : studies.includes(study)))
      .map(([study, label]) => item(label, () => downloadResults("format=rows", `-${study}.csv`, study)))}
    ${now.results?.files.map(({ study, name, extension }) =>
      item(`${labelOf(name)} as ${extension.toUpperCase()}`, () => downloadResults(`format=${name}`, `-${name}.${extension}`, study)),
    )}
    <h2>For another tool</h2>
    ${now.start.exports.map((format) => item(labelOfExport(format), () => downloadExport(format)))}
  </div>`;
}
