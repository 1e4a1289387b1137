import { render } from "preact";
import { html } from "./components/html.js";
import { App } from "./components/app.js";
import { get } from "./state/api.js";
import { openExample, openUpload } from "./state/opening.js";
import { keepState, restoreState } from "./state/storage.js";
import { state, update } from "./state/store.js";
import { keepInStep } from "./state/sync.js";
/** @import { Start } from "./types.js" */

/** @type {Start} */
const start = await (await get("/page/start")).json();
update({ start, ...restoreState() });

// A file that the server was started with opens once. After that, a reload brings back the edits.
const startId = start.file ? JSON.stringify([start.file.name, start.file.id, start.files]) : state().startId;
if (start.file && startId !== state().startId) {
  await openUpload(start.file, start.files);
}
if (state().line.origin === "") {
  await openExample("345kv.yaml");
}
update({ startId });

keepState();
keepInStep();
render(html`<${App} />`, document.body);
