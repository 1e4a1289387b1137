import { useEffect, useState } from "preact/hooks";
import { post, requestOf } from "../state/api.js";
import { edit } from "../state/history.js";
import { closeDialog, Dialog } from "./dialog.js";
import { html, valueOf } from "./html.js";
/** @import { Conductors, Path, State } from "../types.js" */

/** @param {{now: State, path: Path, current: string}} props */
export function ConductorPicker({ now: { line, isUs }, path, current }) {
  const [query, setQuery] = useState("");
  const [found, setFound] = useState(/** @type {(Conductors & {query: string}) | null} */ (null));
  useEffect(() => {
    const asking = new AbortController();
    post(`/page/conductors?${new URLSearchParams({ query, units: isUs ? "us" : "metric" })}`, requestOf(line), [line], asking.signal)
      .then(async (response) => setFound({ ...(await response.json()), query }))
      .catch(() => asking.signal.aborted || setFound({ own: [], message: "The catalogue could not be searched.", query }));
    return () => asking.abort();
  }, [query, line, isUs]);

  /** @param {string | undefined} value */
  function choose(value) {
    if (value !== undefined) {
      edit([{ path, value }]);
      closeDialog();
    }
  }

  const { own = [], table, message } = found ?? {};
  const names = [...own, ...(table?.rows.map(([name = ""]) => name) ?? [])];

  // Enter takes only what the words single out.
  const meant = names.find((name) => found?.query === query && (names.length === 1 || name.toLowerCase() === query.trim().toLowerCase()));
  const head = html`<input
    type="search"
    autofocus
    aria-label="Search the catalogue"
    placeholder="A name, a family or a size: Drake, AAAC, 795 kcmil, 400 mm2"
    onInput=${(/** @type {Event} */ event) => setQuery(valueOf(event))}
    onKeyDown=${(/** @type {KeyboardEvent} */ event) => event.key === "Enter" && (event.preventDefault(), choose(meant))}
  />`;
  const alignment = (/** @type {number} */ column) => (table?.is_numeric[column] ? "number" : "");
  return html`<${Dialog} title="Conductor" kind="picker" head=${head}>
    ${own.length > 0 && html`<p class="own">In this file: ${own.map((name) => html`<button onClick=${() => choose(name)}>${name}</button>`)}</p>`}
    ${message && own.length === 0 && html`<p class="empty">${message}</p>`}
    ${table &&
    html`<table>
      <thead><tr>${table.header.map((heading, column) => html`<th class=${alignment(column)}>${heading}</th>`)}</tr></thead>
      <tbody>
        ${table.rows.map(
          ([name, ...cells]) =>
            html`<tr key=${name} class=${name === current ? "current" : ""} onClick=${() => choose(name)}>
              <td><button class="link">${name}</button></td>
              ${cells.map((cell, index) => html`<td class=${alignment(index + 1)}>${cell}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>`}
  <//>`;
}
