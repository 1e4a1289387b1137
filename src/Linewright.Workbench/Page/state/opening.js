// Opens examples and the user's files.
import { get, post, Refusal, upload } from "./api.js";
import { change, edit } from "./history.js";
import { state, update } from "./store.js";
/** @import { Geometry, Line, Script, Upload } from "../types.js" */

/**
 * Shows why something that the user asked for has failed.
 * @param {string} title
 * @param {() => Promise<unknown>} action
 */
export async function attempt(title, action) {
  try {
    update({ notice: null });
    await action();
  } catch (error) {
    const lines = error instanceof Refusal ? error.message.split("\n") : ["The workbench did not answer, or the file could not be read."];
    update({ notice: { title, lines, isError: true } });
  }
}

/** @param {Omit<Line, "origin">} line */
export function openLine(line) {
  change({ weather: undefined, hasCrlf: undefined, warnings: undefined, ...line, origin: crypto.randomUUID() });
  update({ dialog: null, tab: "", search: null, target: null });
}

/** @param {string} name */
export const openExample = async (name) => openLine({ name, text: await (await get(`/api/examples/${name}`)).text(), files: {} });

export const useSampleWeather = async () => addFiles([new File([await (await get("/api/examples/weather.csv")).blob()], "weather.csv")]);

/**
 * @param {Upload} file A line file or a script.
 * @param {Line["files"]} files Those that it may name.
 */
export async function openUpload(file, files) {
  const { name, text = "", warnings } = file;
  return file.kind === "opendss" ? openScripts([file], files) : openLine({ name, text, files, hasCrlf: file.line_ending === "crlf", warnings });
}

/**
 * A model's wires and its geometries are often in two files that only its master file names. Those with no geometry are then read first.
 * @param {Upload[]} uploads
 * @param {Line["files"]} others
 */
const openScripts = (uploads, others) =>
  attempt("The script could not be opened", async () => {
    const rank = (/** @type {Upload} */ file) => Number(/linegeometry\./i.test(file.text ?? ""));
    const roots = uploads
      .filter((file) => file.kind === "opendss" && !uploads.some((other) => other !== file && mentions(other.text, file.name)))
      .sort((one, other) => rank(one) - rank(other));
    const names = (roots.length > 0 ? roots : uploads.slice(0, 1)).map((file) => file.name);
    const files = { ...others, ...Object.fromEntries(uploads.map(({ name, id }) => [name, id])) };
    const [single] = names.length === 1 ? uploads.filter((file) => file.name === names[0]) : [];
    const request = { name: single?.name ?? "the scripts", text: single?.text ?? names.map((name) => `redirect "${name}"\n`).join(""), files };
    const { geometries, warnings } = await (await post("/api/import", request, [{ files }])).json();
    /** @type {Script} */
    const script = { name: names.join(", "), uploads, files: others, geometries, warnings: [...(single?.warnings ?? []), ...warnings] };
    const [only, second] = script.geometries;
    return only?.text && !second && script.warnings.length === 0 ? openGeometry(script, only) : update({ dialog: { kind: "script", script } });
  });

/**
 * @param {Script} script
 * @param {Geometry} geometry
 */
export const openGeometry = (script, { name, text = "", warnings = [] }) =>
  openLine({ name: `${name.replace(/[^\w-]/g, "_")}.yaml`, text, files: {}, warnings: [...script.warnings, ...warnings] });

/**
 * Whether a text names a file, outside its comments.
 * @param {string | undefined} text
 * @param {string} name
 */
function mentions(text, name) {
  const escaped = name.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  const inScript = `(?:redirect|compile)\\b[^!\\n]*(?<![\\w-])${escaped.replace(/\\\.dss$/i, "(?:\\.dss)?")}`;
  const inLineFile = `: *["']?(?:[^#\\n]*[/\\\\])?${escaped}`;
  return new RegExp(`^[^#!\\n]*(?:${inScript}|${inLineFile})(?![\\w.-])`, "im").test(text ?? "");
}

/**
 * A file that another one names is attached. Of the rest, a line file or a script is opened, and a table is the weather.
 * @param {File[]} chosen
 */
export async function addFiles(chosen) {
  /** @type {Upload[]} */
  const uploads = [];
  for (const file of chosen) {
    uploads.push(await upload(file.name, file));
  }
  const { line, missingFiles, dialog } = state();
  if (dialog?.kind === "script") {
    const earlier = dialog.script.uploads.filter((file) => uploads.every(({ name }) => name !== file.name));
    return openScripts([...earlier, ...uploads], dialog.script.files);
  }
  if (uploads.some((file) => file.kind === "opendss")) {
    return openScripts(uploads, line.files);
  }
  const isNamedByOthers = (/** @type {Upload} */ file) => uploads.some((other) => other !== file && mentions(other.text, file.name));
  const isAwaited = (/** @type {Upload} */ { name }) =>
    missingFiles.some((missing) => missing.toLowerCase() === name.toLowerCase()) || (name !== line.name && mentions(line.text, name));

  const texts = uploads.filter((file) => file.text !== undefined);
  const [main, ...unused] = texts.filter((file) => !isNamedByOthers(file) && !isAwaited(file));
  const attached = uploads.filter((file) => file !== main && !unused.includes(file));
  const unnamed = attached.filter((file) => !isNamedByOthers(file) && (main || !isAwaited(file)));
  const weather = unnamed.find((file) => file.kind === "table");
  const catalogue = unnamed.find((file) => file.kind === "catalogue");

  // A file that comes again replaces its earlier self, in whatever folder that was.
  const isReplaced = (/** @type {string} */ path) => attached.some(({ name }) => name.toLowerCase() === path.split("/").at(-1)?.toLowerCase());
  const isOldWeather = (/** @type {string} */ path) => path === line.weather?.file && !!(main ?? weather);
  const kept = Object.entries(line.files).filter(([path]) => !isReplaced(path) && !isOldWeather(path));
  const files = Object.fromEntries([...kept, ...attached.map(({ name, id }) => [name, id])]);

  if (main) {
    await openUpload(main, files);
  } else {
    change({ files, weather: catalogue?.name === line.weather?.file ? undefined : line.weather }, "files");
  }
  if (weather) {
    change({ weather: { file: weather.name } }, "files");
    update({ tab: "rating", showsWorking: false });
  }
  if (catalogue) {
    edit([{ path: "catalogue", value: catalogue.name }]);
  }
  update({ step: state().step?.key === "files" ? null : state().step });
  if (main && unused.length > 0) {
    const lines = [`${main.name} does not name ${unused.map((file) => file.name).join(", ")}. Open one line file at a time.`];
    update({ notice: { title: "Some files were left out", lines, isError: false } });
  }
}

/** @param {string} name */
export function removeFile(name) {
  const { files, weather } = state().line;
  const others = Object.entries(files).filter(([each]) => each !== name);
  change({ files: Object.fromEntries(others), weather: weather?.file === name ? undefined : weather });
}

/** Lets the user choose files, as dropping them on the page does. */
export function chooseFiles() {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.onchange = () => attempt("The file could not be opened", () => addFiles([...(input.files ?? [])]));
  input.click();
}
