import { closeStep, edit } from "../state/history.js";
import { state, update } from "../state/store.js";
import { idOf } from "./form-model.js";
import { html, Icon, IconButton, labelOf, valueOf } from "./html.js";
/** @import { Key, Path, Section } from "../types.js" */
/** @import { FormModel } from "./form-model.js" */

/**
 * One value, as the file has it, with its unit. Each keystroke goes into the text; a field that is left empty removes its key.
 * @param {{model: FormModel, declared: Key, path: Path, value?: string, title?: string, tools?: unknown, errors?: string[]}} props
 */
export function Field({ model, declared, path, value, title = labelOf(declared.name), tools, errors = [] }) {
  const id = idOf(path);
  const stepKey = `field ${id}`;
  const messages = [...new Set([...errors, ...model.errorsAt(path, true)])];
  const fallback = model.defaultAt(path) ?? declared.default;

  // The server's copy lags behind the typing, and has no trailing space.
  const [latest] = model.step && (model.step.key === stepKey || !model.step.isApplied) ? model.step.edits : [];
  const shown = latest && idOf(latest.path) === id ? (latest.value ?? "") : (value ?? "");

  function onLeave() {
    if (shown.trim() === "" && state().step?.key === stepKey) {
      edit([{ path, remove: true }], stepKey);
    }
    if (state().refusal.length === 0) {
      closeStep(stepKey);
    }
  }
  const common = { id: `field-${id}`, value: shown, "aria-invalid": messages.length > 0, "aria-describedby": `errors-${id}` };
  const choose = (/** @type {Event} */ event) => edit([valueOf(event) === "" ? { path, remove: true } : { path, value: valueOf(event) }]);
  return html`<div class="field" data-path=${id} title=${`${declared.description}\n${declared.takes}`}>
    <label for=${common.id}>${title}</label>
    <span class="control">
      ${declared.choices
        ? html`<select ...${common} class=${shown === "" ? "unset" : ""} onChange=${choose}>
            <option value="">${fallback ? `${fallback} (default)` : "not given"}</option>
            ${[...new Set([...declared.choices, shown])].filter(Boolean).map((choice) => html`<option value=${choice}>${choice}</option>`)}
          </select>`
        : html`<input
            ...${common}
            type="text"
            placeholder=${fallback ?? ""}
            spellcheck=${false}
            autocapitalize="off"
            autocomplete="off"
            onInput=${(/** @type {Event} */ event) => edit([{ path, value: valueOf(event) }], stepKey)}
            onBlur=${onLeave}
            onKeyDown=${(/** @type {KeyboardEvent} */ event) => event.key === "Enter" && onLeave()}
          />`}
      ${declared.is_conductor && html`<${PickButton} path=${path} current=${shown} />`}
    </span>
    ${tools ?? html`<span class="tools">${value !== undefined && html`<${RemoveButton} path=${path} />`}</span>`}
    <${Errors} id=${common["aria-describedby"]} messages=${messages} />
  </div>`;
}

/** @param {{messages: string[], id?: string}} props */
export const Errors = ({ messages, id }) => messages.length > 0 && html`<p class="field-error" id=${id}>${messages.join(" ")}</p>`;

/** @param {{path: Path, current: string}} props */
export const PickButton = (props) =>
  html`<${IconButton} icon="search" label="Search the catalogue" onClick=${() => update({ dialog: { kind: "conductor", ...props } })} />`;

/** @param {{path: Path}} props */
export const RemoveButton = ({ path }) =>
  html`<${IconButton} icon="close" label="Remove ${idOf(path)}" onClick=${() => edit([{ path, remove: true }])} />`;

/**
 * Offers the keys that a section does not show yet. What a new one still needs then appears as its errors.
 * @param {{section: Section, shown: Key[], path: Path, label: string, isSpelledOut?: boolean}} props
 */
export function AddKey({ section, shown, path, label, isSpelledOut }) {
  const others = section.keys.filter((key) => !shown.includes(key));

  /** @param {Event & {currentTarget: HTMLSelectElement}} event */
  function onChoose(event) {
    const key = others.find((each) => each.name === event.currentTarget.value);
    event.currentTarget.value = "";
    if (key) {
      const value = { value: key.default ?? "", section: "{}", list: "[{}]", named: "{}" }[key.form];
      edit([{ path: [...path, key.name], value }]);
      update({ target: { line: 0, key: idOf([...path, key.name]), takesFocus: true } });
    }
  }
  return html`<span class="add-key ${isSpelledOut ? "link" : "plain"}" title=${label} hidden=${others.length === 0}>
    <${Icon} name="plus" />${isSpelledOut && label}
    <select aria-label=${label} onChange=${onChoose}>
      <option value="" hidden>${label}</option>
      ${others.map((key) => html`<option key=${key.name} value=${key.name} title=${key.description}>${labelOf(key.name)}</option>`)}
    </select>
  </span>`;
}

/** @param {{path: Path, taken: (string | undefined)[]}} props */
export function AddName({ path, taken }) {
  /** @param {Event & {currentTarget: HTMLInputElement}} event */
  function onChange(event) {
    const name = event.currentTarget.value.trim();
    event.currentTarget.value = "";
    if (name !== "" && !taken.some((each) => each?.toLowerCase() === name.toLowerCase())) {
      edit([{ path: [...path, name], value: "{}" }]);
    }
  }
  return html`<input class="add-name" type="text" placeholder="Add a name" aria-label="Add a name to ${idOf(path)}" onChange=${onChange} />`;
}
