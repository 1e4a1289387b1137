import { describe } from "../state/api.js";
import { change } from "../state/history.js";
import { attempt, chooseFiles, removeFile, useSampleWeather } from "../state/opening.js";
import { closeDialog, Dialog } from "./dialog.js";
import { html, valueOf } from "./html.js";
/** @import { State, Weather } from "../types.js" */

/**
 * The errors name the command line's options, so each field shows its own.
 * @type {{key: "time_zone" | "date_order" | "decimal" | "sheet" | "encoding", label: string, example: string}[]}
 */
const SETTINGS = [
  { key: "time_zone", label: "Time zone", example: "UTC+01:00, Europe/Oslo or solar" },
  { key: "date_order", label: "Order of a date", example: "dmy, mdy or ymd" },
  { key: "decimal", label: "Decimal mark", example: "point or comma" },
  { key: "sheet", label: "Sheet", example: "the first with a header" },
  { key: "encoding", label: "Code page", example: "windows-1252" },
];

/** @type {{key: "columns" | "units", label: string, option: string, example: string}[]} */
const PAIRS = [
  { key: "columns", label: "Columns", option: "--column", example: "wind_speed=Mast 2; time=Stamp" },
  { key: "units", label: "Units", option: "--unit", example: "wind_speed=km/h" },
];

/** @param {{now: State}} props */
export function WeatherDialog({ now }) {
  const { weather } = now.line;
  const useSample = () => attempt("The sample could not be opened", useSampleWeather);
  return html`<${Dialog} title="Weather file" kind="weather">
    <p class="hint">The rating is worked out for every row of a TMY3, EPW, NSRDB or Open-Meteo file, or of a CSV, xlsx or Parquet table.</p>
    <p class="chooser">
      <strong>${weather?.file ?? "Drop one anywhere on the page, or"}</strong>
      <button onClick=${chooseFiles}>${weather ? "Choose another" : "Choose a file"}</button>
      ${weather
        ? html`<button onClick=${() => removeFile(weather.file)}>Remove</button>`
        : html`<button onClick=${useSample}>Use a sample day</button>`}
    </p>
    ${weather && html`<${Settings} key=${weather.file} weather=${weather} />`}
    ${weather && now.errors.slice(0, 5).map((error) => html`<p class="field-error">${describe(error)}</p>`)}
    <p class="dialog-foot"><button class="primary" onClick=${closeDialog}>Done</button></p>
  <//>`;
}

/** @param {{weather: Weather}} props */
function Settings({ weather }) {
  const set = (/** @type {Partial<Weather>} */ changes) => change({ weather: { ...weather, ...changes } });

  /**
   * @param {{label: string, example: string}} setting
   * @param {string} option
   * @param {string | undefined} value
   * @param {(text: string) => void} onChange
   */
  const row = ({ label, example }, option, value, onChange) =>
    html`<label>
      <span>${label} <code>${option}</code></span>
      <input type="text" placeholder=${example} defaultValue=${value} onChange=${(/** @type {Event} */ event) => onChange(valueOf(event).trim())} />
    </label>`;
  return html`<div class="settings">
    ${SETTINGS.map((each) => row(each, `--${each.key.replace("_", "-")}`, weather[each.key], (text) => set({ [each.key]: text || undefined })))}
    ${PAIRS.map((each) => row(each, each.option, textOf(weather[each.key] ?? {}), (text) => set({ [each.key]: pairsIn(text) })))}
    <label>
      <span>Follow the temperature <code>--transient</code></span>
      <input type="checkbox" checked=${!!weather.transient} onChange=${() => set({ transient: !weather.transient })} />
    </label>
  </div>`;
}

/** @param {Record<string, string>} pairs */
const textOf = (pairs) =>
  Object.entries(pairs)
    .map((pair) => pair.join("="))
    .join("; ");

/**
 * A part with no equals sign becomes a field that the server does not know, and so draws an error.
 * @param {string} text
 */
const pairsIn = (text) =>
  Object.fromEntries(
    text
      .split(";")
      .filter((part) => part.trim() !== "")
      .map((part) => (part.includes("=") ? part.split(/=(.*)/, 2).map((side) => side.trim()) : [`${part.trim()}=?`, ""])),
  );
