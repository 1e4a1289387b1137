import { describe } from "../state/api.js";
import { chooseFiles, openGeometry } from "../state/opening.js";
import { Dialog } from "./dialog.js";
import { html } from "./html.js";
/** @import { Script } from "../types.js" */

/**
 * Lets the user choose among an OpenDSS script's geometries.
 * @param {{script: Script}} props
 */
export const ScriptDialog = ({ script }) =>
  html`<${Dialog} title=${script.name} kind="script" head=${html`<button onClick=${chooseFiles}>Add more of its files</button>`}>
    <p class="hint">
      ${script.geometries.length === 0 ? "The script has no LineGeometry, and no Line with a spacing." : "Each geometry opens as a line file."}
    </p>
    ${script.warnings.length > 0 && html`<div class="warning-list"><ul>${script.warnings.map((warning) => html`<li>${warning}</li>`)}</ul></div>`}
    <ul class="geometries">
      ${script.geometries.map(
        (geometry) =>
          html`<li>
            <button disabled=${!geometry.text} onClick=${() => openGeometry(script, geometry)}>
              <strong>${geometry.name}</strong><span>${geometry.wires === 1 ? "1 wire" : `${geometry.wires} wires`}</span>
            </button>
            ${geometry.errors?.slice(0, 1).map((error) => html`<p class="field-error">${describe(error)}</p>`)}
          </li>`,
      )}
    </ul>
  <//>`;
