import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { describe } from "../state/api.js";
import { change } from "../state/history.js";
import { openLine } from "../state/opening.js";
import { isSettled, problemsOf, state, update } from "../state/store.js";
import { runSearch, stopSearch } from "../state/sync.js";
import { html, Icon, IconButton, labelOf, Switch, useSize } from "./html.js";
/** @import { Results, State } from "../types.js" */

/** @param {{now: State}} props */
export function ResultsPane({ now }) {
  const sheet = useRef(/** @type {HTMLElement | null} */ (null));
  const { width } = useSize(sheet);
  useLayoutEffect(() => update({ resultsPx: Math.floor(width / 10) * 10 }), [width]);

  const { results } = now;
  const onRequest = now.outline?.on_request ?? [];
  const isSearch = onRequest.includes(now.tab);
  const tabs = [
    { name: "", title: "Every study in brief", fails: false },
    ...(results?.tabs ?? []),
    ...onRequest.map((name) => ({ name, title: "Runs when you ask", fails: false })),
  ];
  const open = tabs.some((tab) => tab.name === now.tab) ? now.tab : "";
  useLayoutEffect(() => sheet.current?.scrollTo(0, 0), [results?.tab, isSearch, now.showsWorking, now.line.origin]);

  // A new weather file's results stand below those of the one weather.
  useLayoutEffect(() => {
    const headings = [...(sheet.current?.querySelectorAll("h3") ?? [])];
    headings.find((heading) => heading.textContent.startsWith("Over the weather file"))?.scrollIntoView();
  }, [now.good?.weather?.file]);

  const isStale = problemsOf(now).length > 0 || now.isOffline;
  const status = isStale ? "stale" : isSettled(now) ? "current" : "busy";
  return html`<section class="pane results" aria-label="Results" data-status=${status} data-tab=${results?.tab}>
    <div class="pane-head">
      <${Verdict} now=${now} isStale=${isStale} />
      ${open !== "" &&
      html`<${Switch}
        label="What to show"
        value=${now.showsWorking}
        choices=${[["Results", false], ["Working", true]]}
        onChoose=${(/** @type {boolean} */ showsWorking) => update({ showsWorking })}
      />`}
      <button disabled=${status !== "current"} title="Keep this design, to compare others with it" onClick=${pin}><${Icon} name="pin" />Pin</button>
    </div>
    <nav class="tabs" aria-label="Studies">
      ${tabs.map(
        ({ name, title, fails }) =>
          html`<button key=${name} class=${fails ? "fails" : ""} title=${title} aria-current=${name === open} onClick=${() => update({ tab: name })}>
            ${name === "" ? "Overview" : labelOf(name)}
          </button>`,
      )}
    </nav>
    ${now.pinned && html`<${PinnedBar} now=${now} title=${now.pinned.title} />`}
    <div class="sheet" ref=${sheet} tabindex="0">
      ${isSearch
        ? html`<${Search} now=${now} />`
        : results
          ? html`<${Document} results=${results} warnings=${now.line.warnings} isStale=${isStale} />`
          : html`<p class="empty">${isStale ? "The results will appear here once the errors are mended." : "Calculating…"}</p>`}
    </div>
  </section>`;
}

/** @param {{now: State, isStale: boolean}} props */
function Verdict({ now, isStale }) {
  const count = problemsOf(now).length;
  const errors = count === 1 ? "1 error" : `${count} errors`;
  const text = now.isOffline
    ? "Stale: the server does not answer. Your edits are kept."
    : !isStale
      ? now.results?.verdict
      : now.results
        ? `Stale: ${errors}. This is the last good result.`
        : errors;
  return html`<p class="outcome ${isStale ? "stale" : now.results?.outcome}" role="status" title=${text}><span>${text}</span></p>`;
}

/**
 * The markup is the report's own, in which the server has escaped all of the user's text.
 * @param {{results: Results, warnings?: string[], isStale: boolean}} props
 */
function Document({ results, warnings = [], isStale }) {
  const all = [...warnings, ...results.warnings];
  return html`<div class="document ${isStale ? "is-stale" : ""}">
    ${all.length > 0 &&
    html`<details class="warning-list" open>
      <summary>${all.length === 1 ? "1 warning" : `${all.length} warnings`}</summary>
      <ul>${all.map((warning) => html`<li>${warning}</li>`)}</ul>
    </details>`}
    <div key="report" dangerouslySetInnerHTML=${{ __html: results.html }} />
  </div>`;
}

function pin() {
  const { line, results, outline } = state();
  update({ pinned: { line, title: results?.title ?? line.name, tower: outline?.tower ?? null }, isComparing: true });
}

/** @param {{now: State, title: string}} props */
const PinnedBar = ({ now, title }) =>
  html`<div class="pinned">
    <${Icon} name="pin" /><span title=${title}>${title}</span>
    <label><input type="checkbox" checked=${now.isComparing} onChange=${() => update({ isComparing: !now.isComparing })} />Compare</label>
    <button class="link" onClick=${() => change({ weather: undefined, warnings: undefined, ...now.pinned?.line })}>Go back to it</button>
    <${IconButton} icon="close" label="Unpin" onClick=${() => update({ pinned: null, isComparing: false })} />
  </div>`;

/**
 * A study that takes seconds.
 * @param {{now: State}} props
 */
function Search({ now }) {
  const search = now.search?.tab === now.tab ? now.search : null;

  // The server still has the document, so another view of it is quick.
  useEffect(() => {
    const done = state().search;
    if (done?.results && done.tab === state().tab) {
      void runSearch(done.line);
    }
  }, [now.isUs, now.showsWorking, now.resultsPx]);

  const isStale = !!search && search.line !== now.line;
  const text = search?.isRunning
    ? "Running…"
    : isStale
      ? "Stale: the file has changed since this was run."
      : "This study takes seconds, so it does not follow each edit.";
  return html`<p class="banner ${isStale ? "stale" : ""}">
      <span>${text}</span>
      ${search?.results?.files.map(
        ({ name, line_file: made }) =>
          made && html`<button onClick=${() => openLine({ ...search.line, name: `${name}.yaml`, text: made })}>Open the ${name}</button>`,
      )}
      ${search?.isRunning
        ? html`<button onClick=${stopSearch}>Stop</button>`
        : html`<button class="primary" onClick=${() => runSearch(now.line)}>Run</button>`}
    </p>
    ${search?.errors?.map((error) => html`<p class="field-error">${describe(error)}</p>`)}
    ${search?.results && html`<${Document} results=${search.results} isStale=${isStale} />`}`;
}
