import { findBlob, keepBlob } from "./blobs.js";
/** @import { InputError, Line, Upload } from "../types.js" */

/** The server has answered, with errors. */
export class Refusal extends Error {
  /** @param {InputError[]} errors */
  constructor(errors) {
    super(errors.map(describe).join("\n"));
    this.errors = errors;
  }
}

/** @param {InputError} error */
export const describe = ({ file, line, key, message }) =>
  `${file === "request" ? "" : `${file}${line > 0 ? `:${line}` : ""}: `}${key && `${key}: `}${message}`;

/**
 * What the server needs of a line.
 * @param {Line} line
 */
export const requestOf = ({ name, text, files, weather }) => ({ name, text, files, weather });

/** @param {string} path */
export const get = async (path) => accepted(await fetch(path));

/**
 * @param {string} path
 * @param {object} body
 * @param {Pick<Line, "files">[]} lines Their files are sent again if the server has forgotten them.
 * @param {AbortSignal} [signal] Closing the connection cancels the server's work.
 */
export async function post(path, body, lines, signal) {
  const send = () => fetch(path, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body), signal });
  const response = await send();
  if (response.status !== 410) {
    return accepted(response);
  }
  for (const [name, id] of lines.flatMap((line) => Object.entries(line.files))) {
    const blob = await findBlob(id);
    if (blob) {
      await upload(name, blob);
    }
  }
  return accepted(await send());
}

/**
 * The bytes go as they are, so that the server decodes them as the command line does.
 * @param {string} name
 * @param {Blob} blob
 * @returns {Promise<Upload>}
 */
export async function upload(name, blob) {
  const body = await blob.arrayBuffer();
  const answer = await (await accepted(await fetch(`/api/files?${new URLSearchParams({ name })}`, { method: "POST", body }))).json();
  await keepBlob(answer.id, new Blob([body]));
  return answer;
}

/** @param {Response} response */
async function accepted(response) {
  if (!response.ok) {
    throw new Refusal((await response.json()).errors);
  }
  return response;
}
