import { useEffect, useState } from "preact/hooks";
import { get } from "../state/api.js";
import { attempt, openExample } from "../state/opening.js";
import { Dialog } from "./dialog.js";
import { html, labelOf } from "./html.js";
import { Setting, Strands, transformOf } from "./tower-drawing.js";
import { fit } from "./viewport.js";
/** @import { Example, Tower } from "../types.js" */

const THUMBNAIL = { width: 260, height: 150 };

export function Gallery() {
  const [examples, setExamples] = useState(/** @type {Example[]} */ ([]));
  useEffect(() => void attempt("The examples could not be listed", async () => setExamples(await (await get("/page/gallery")).json())), []);
  const head = html`<p class="hint">Undo brings back what is open now.</p>`;
  return html`<${Dialog} title="Examples" kind="gallery" head=${head}>
    ${examples.length === 0 && html`<p class="empty">Drawing the examples…</p>`}
    <div class="examples">
      ${examples.map(
        ({ file, title, description, studies, tower, figure }) =>
          html`<button class="example" data-file=${file} onClick=${() => attempt("The example could not be opened", () => openExample(file))}>
            ${tower
              ? html`<${Thumbnail} tower=${tower} />`
              : html`<span class="picture" aria-hidden="true" dangerouslySetInnerHTML=${{ __html: figure ?? "" }} />`}
            <strong>${title}</strong>
            <span class="description">${description}</span>
            <span class="studies">${studies.map(labelOf).join(" · ")}</span>
          </button>`,
      )}
    </div>
  <//>`;
}

/** @param {{tower: Tower}} props */
function Thumbnail({ tower }) {
  const view = { ...fit(tower, THUMBNAIL, 14), ...THUMBNAIL };
  return html`<svg class="picture" viewBox="0 0 ${view.width} ${view.height}" preserveAspectRatio="xMidYMid slice" aria-hidden="true">
    <${Setting} tower=${tower} view=${view} />
    ${tower.wires.map((wire) => html`<g transform=${transformOf(wire, view)}><${Strands} wire=${wire} view=${view} /></g>`)}
  </svg>`;
}
