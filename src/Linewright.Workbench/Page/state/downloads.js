import { post, requestOf } from "./api.js";
import { attempt } from "./opening.js";
import { state, subscribe, update } from "./store.js";

/** @type {Record<string, [label: string, ending: string]>} */
const EXPORTS = {
  opendss: ["OpenDSS", ".dss"],
  pandapower: ["pandapower", "-pandapower.json"],
  matpower: ["MATPOWER", ".m"],
  psse: ["PSS/E", "-psse.txt"],
  atp: ["ATP", ".pch"],
  cim: ["CIM", "-cim.xml"],
};

/** @param {string} format */
export const labelOfExport = (format) => EXPORTS[format]?.[0] ?? format;

export async function downloadLine() {
  const { name, text, hasCrlf } = await editedLine();
  save(name, new Blob([hasCrlf ? text.replaceAll("\n", "\r\n") : text]));
}

/**
 * @param {string} query Of the study's route.
 * @param {string} ending Of the file's name.
 * @param {string} [study]
 */
export const downloadResults = (query, ending, study = "design") =>
  attempt("There is nothing to download", async () => {
    const line = await editedLine();
    const request = { ...requestOf(line), weather: study === "design" || study === "rating" ? line.weather : undefined };
    const response = await post(`/api/studies/${study}?${query}&units=${state().isUs ? "us" : "metric"}`, request, [line]);
    save(stemOf(line.name) + ending, await response.blob());
  });

/** @param {string} format */
export const downloadExport = (format) =>
  attempt(`The line cannot be exported for ${labelOfExport(format)}`, async () => {
    const line = await editedLine();
    /** @type {{text: string, warnings: string[]}} */
    const { text, warnings } = await (await post(`/api/exports/${format}`, requestOf(line), [line])).json();
    save(stemOf(line.name) + (EXPORTS[format]?.[1] ?? `-${format}.txt`), new Blob([text]));
    if (warnings.length > 0) {
      update({ notice: { title: `Exported for ${labelOfExport(format)}, with warnings`, lines: warnings, isError: false } });
    }
  });

/** Waits for an edit that is on its way. */
async function editedLine() {
  while (state().step?.isApplied === false && !state().isOffline) {
    await new Promise((resolve) => {
      const stop = subscribe(() => resolve(stop()));
    });
  }
  return state().line;
}

/** @param {string} name */
const stemOf = (name) => name.replace(/\.[^.]*$/, "");

/**
 * @param {string} name
 * @param {Blob} blob
 */
function save(name, blob) {
  const href = URL.createObjectURL(new Blob([blob], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
