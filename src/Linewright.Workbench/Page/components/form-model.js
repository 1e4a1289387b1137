// Works out what the form shows from the keys' declarations, the file's values, its errors and the defaults that applied.
import { problemsOf } from "../state/store.js";
/** @import { Key, Path, Section, State, Values } from "../types.js" */

/**
 * @typedef {object} FormModel
 * @property {(key: Key) => Section} sectionOf
 * @property {(path: Path, below?: boolean) => string[]} errorsAt
 * @property {(path: Path) => string | undefined} defaultAt
 * @property {(section: Section, values: Values, path: Path) => Key[]} keysShown
 * @property {State["step"]} step
 */

/**
 * A path as errors give it. The first item of a list may be written with its index or without.
 * @param {Path | string} path
 */
export const idOf = (path) =>
  (typeof path === "string" ? path : path.map((part) => (typeof part === "number" ? `[${part}]` : `.${part}`)).join(""))
    .replace(/^\./, "")
    .replaceAll("[0]", "");

/**
 * @param {string} id
 * @param {string} above
 */
export const isWithin = (id, above) => id === above || id.startsWith(`${above}.`) || id.startsWith(`${above}[`);

/**
 * @param {State} now
 * @returns {FormModel}
 */
export function modelOf(now) {
  const errors = problemsOf(now)
    .filter((problem) => problem.file === now.line.name)
    .map(({ key, message }) => ({ id: idOf(key), message }));
  const defaults = new Map(now.results?.defaults.map(({ key, value }) => [idOf(key), value]));

  /** @type {FormModel["errorsAt"]} */
  function errorsAt(path, below = false) {
    const id = idOf(path);
    return errors.filter((error) => (below ? isWithin(error.id, id) : error.id === id)).map((error) => error.message);
  }
  return {
    step: now.step,
    errorsAt,
    sectionOf: (key) => now.start.sections[key.section ?? ""] ?? { keys: [] },
    defaultAt: (path) => defaults.get(idOf(path)),
    keysShown: (section, values, path) =>
      section.keys.filter(
        ({ name, form }) =>
          values[name] !== undefined || errorsAt([...path, name], true).length > 0 || (form === "value" && defaults.has(idOf([...path, name]))),
      ),
  };
}
