// The form knows no key by name: all of it comes from the reader's declarations.
import { useLayoutEffect, useRef } from "preact/hooks";
import { edit } from "../state/history.js";
import { update } from "../state/store.js";
import { AddKey, AddName, Errors, Field, PickButton, RemoveButton } from "./field.js";
import { idOf, isWithin, modelOf } from "./form-model.js";
import { html, Icon, labelOf } from "./html.js";
/** @import { Items, Key, Path, Section, State, Values } from "../types.js" */
/** @import { FormModel } from "./form-model.js" */

/** @typedef {{model: FormModel, declared: Key, path: Path}} Placed */

/** @param {{now: State}} props */
export function LineForm({ now }) {
  const form = useRef(/** @type {HTMLElement | null} */ (null));
  useLayoutEffect(() => {
    // A key that has just been added has its field only once the edit is made.
    if (now.target && form.current && now.step?.isApplied !== false) {
      reveal(form.current, idOf(now.target.key), now.target.takesFocus);
      update({ target: null });
    }
  });

  const [root] = Object.values(now.start.sections);
  const model = modelOf(now);
  const isBroken = !!now.outline && !now.outline.values;
  const values = now.outline?.line.origin === now.line.origin ? now.values : null;
  const shown = root && values ? model.keysShown(root, values, []) : [];
  const cards = shown.filter((key) => key.form !== "value");
  const sizeOf = (/** @type {Key} */ key) => JSON.stringify(values?.[key.name] ?? "").length;
  const main = cards.find((key) => key.form === "list") ?? cards.toSorted((one, other) => sizeOf(other) - sizeOf(one))[0];
  return html`<div class="form" ref=${form}>
    ${isBroken &&
    html`<p class="banner stale">
      <span>The form needs a text that reads as YAML or JSON.</span>
      <button onClick=${() => update({ editor: "text" })}>Show the text</button>
    </p>`}
    ${root &&
    values &&
    html`<fieldset disabled=${isBroken}>
      <div class="fields top">
        ${shown
          .filter((key) => key.form === "value")
          .map((key) => html`<${Field} key=${key.name} model=${model} declared=${key} path=${[key.name]} value=${values[key.name]} />`)}
      </div>
      ${cards.map(
        (key) =>
          html`<${Card} key=${key.name} model=${model} declared=${key} path=${[key.name]} value=${values[key.name]} startsOpen=${key === main} />`,
      )}
      <div class="add-section"><${AddKey} section=${root} shown=${shown} path=${[]} label="Add a study or a key" isSpelledOut /></div>
    </fieldset>`}
  </div>`;
}

/**
 * Opens the way to a field, or to the nearest group that holds it.
 * @param {HTMLElement} form
 * @param {string} id
 * @param {boolean} takesFocus
 */
function reveal(form, id, takesFocus) {
  const holders = [.../** @type {NodeListOf<HTMLElement>} */ (form.querySelectorAll("[data-path]"))];
  const [nearest] = holders
    .filter((each) => isWithin(id, each.dataset["path"] ?? ""))
    .sort((one, other) => (other.dataset["path"] ?? "").length - (one.dataset["path"] ?? "").length);
  nearest?.closest("details")?.setAttribute("open", "");
  nearest?.scrollIntoView({ block: "nearest" });
  if (takesFocus) {
    /** @type {HTMLElement | null | undefined} */ (nearest?.querySelector(".control :is(input, select)"))?.focus();
  }
}

/**
 * A section at the top of the file. It opens by itself for an error.
 * @param {Placed & {value: Values | Items | undefined, startsOpen: boolean}} props
 */
function Card({ model, declared, path, value, startsOpen }) {
  const card = useRef(/** @type {HTMLDetailsElement | null} */ (null));
  const isWrong = model.errorsAt(path, true).length > 0;
  useLayoutEffect(() => void ((isWrong || startsOpen) && card.current?.setAttribute("open", "")), [isWrong, startsOpen]);
  const section = model.sectionOf(declared);
  const values = /** @type {Values} */ (value ?? {});
  return html`<details class="card ${isWrong ? "wrong" : ""}" ref=${card} data-path=${idOf(path)}>
    <summary title=${declared.description}>
      ${labelOf(declared.name)}${declared.form !== "section" && html`<span class="count">${/** @type {Items | undefined} */ (value)?.count}</span>`}
    </summary>
    <div class="fields">
      ${declared.form === "section"
        ? html`<${Errors} messages=${model.errorsAt(path)} /><${Keys} model=${model} section=${section} values=${values} path=${path} />`
        : html`<${List} model=${model} declared=${declared} path=${path} value=${value} />`}
      <div class="card-foot">
        ${declared.form === "section"
          ? html`<${AddKey} section=${section} shown=${model.keysShown(section, values, path)} path=${path} label="Add a key" isSpelledOut />`
          : html`<${AddItem} declared=${declared} path=${path} value=${value} />`}
        <button class="link" onClick=${() => edit([{ path, remove: true }])}>Remove ${declared.name.replaceAll("_", " ")}</button>
      </div>
    </div>
  </details>`;
}

/**
 * Single values come first.
 * @param {{model: FormModel, section: Section, values: Values, path: Path}} props
 * @returns {unknown}
 */
function Keys({ model, section, values, path }) {
  const rank = (/** @type {Key} */ key) => (key.form === "value" ? 0 : 1);
  return model
    .keysShown(section, values, path)
    .sort((one, other) => rank(one) - rank(other))
    .map((key) => {
      const Part = { value: Field, section: Group, list: ListGroup, named: ListGroup }[key.form];
      return html`<${Part} key=${key.name} model=${model} declared=${key} path=${[...path, key.name]} value=${values[key.name]} />`;
    });
}

/**
 * A section inside another. One that is a shorthand, or a pair such as x and y, takes one row.
 * @param {Placed & {value: Values | undefined, title?: string, removes?: Path, extra?: unknown}} props
 */
function Group({ model, declared, path, value = {}, title = labelOf(declared.name), removes = path, extra }) {
  const section = model.sectionOf(declared);
  const shown = model.keysShown(section, value, path);
  const written = shown.filter((key) => value[key.name] !== undefined || model.errorsAt([...path, key.name], true).length > 0);
  const [first] = written;
  const isShorthand = written.length === 1 && first?.name === section.shorthand;
  const isPair = shown.length === 2 && shown.every((key) => key.name.length === 1 && key.form === "value");
  const tools = html`<span class="tools">
    ${extra}
    <${AddKey} section=${section} shown=${isShorthand ? written : shown} path=${path} label="Add a key to ${idOf(path)}" />
    <${RemoveButton} path=${removes} />
  </span>`;
  const errors = model.errorsAt(path);
  if (first && isShorthand && first.form === "value") {
    const inner = [...path, first.name];
    return html`<div data-path=${idOf(path)}>
      <${Field} model=${model} declared=${first} path=${inner} value=${value[first.name]} title=${title} tools=${tools} errors=${errors} />
    </div>`;
  }

  // A conductor from the catalogue takes the place of one that is given by its data.
  const picker = section.keys.some((key) => key.is_conductor && !shown.includes(key)) && html`<${PickButton} path=${path} current="" />`;
  return html`<div class="group ${isPair ? "pair" : ""} ${errors.length > 0 ? "wrong" : ""}" data-path=${idOf(path)}>
    <div class="group-head"><span title=${declared.description}>${title}</span>${picker}${tools}</div>
    <${Errors} messages=${errors} />
    <div class="fields"><${Keys} model=${model} section=${section} values=${value} path=${path} /></div>
  </div>`;
}

/** @param {Placed & {value: Items | undefined}} props */
function ListGroup({ model, declared, path, value }) {
  const [only] = value?.count === 1 && declared.form === "list" ? value.items : [];
  if (only) {
    const another = html`<button class="plain" title="Repeat it" aria-label="Repeat ${idOf(path)}" onClick=${() => repeatLast(path, value)}>
      <${Icon} name="copy" />
    </button>`;
    return html`<${Group} model=${model} declared=${declared} path=${[...path, 0]} value=${only.values} removes=${path} extra=${another} />`;
  }
  return html`<div class="group" data-path=${idOf(path)}>
    <div class="group-head">
      <span title=${declared.description}>${labelOf(declared.name)}</span><span class="tools"><${RemoveButton} path=${path} /></span>
    </div>
    <div class="fields">
      <${List} model=${model} declared=${declared} path=${path} value=${value} />
      <${AddItem} declared=${declared} path=${path} value=${value} />
    </div>
  </div>`;
}

/** @param {Placed & {value: Items | undefined}} props */
function List({ model, declared, path, value }) {
  const { count = 0, items = [] } = value ?? {};
  const noun = labelOf((declared.section ?? "").replace(/^position$/, "at"));
  return html`${(declared.form === "named" || count === 0) && html`<${Errors} messages=${model.errorsAt(path)} />`}
  ${items.map(({ name, values }, index) => {
    const [title, step] = [name ?? `${noun} ${index + 1}`, name ?? index];
    return html`<${Group} key=${step} model=${model} declared=${declared} path=${[...path, step]} value=${values} title=${title} />`;
  })}
  ${count > items.length && html`<p class="hint">The text has ${count - items.length} more.</p>`}`;
}

/** @param {{declared: Key, path: Path, value: Items | undefined}} props */
const AddItem = ({ declared, path, value }) =>
  declared.form === "named"
    ? html`<${AddName} path=${path} taken=${value?.items.map((item) => item.name) ?? []} />`
    : html`<button class="link" onClick=${() => repeatLast(path, value)}>
        <${Icon} name="plus" />Add ${(declared.section ?? "").replaceAll("_", " ")}
      </button>`;

/**
 * A new item starts as a copy of the last.
 * @param {Path} path
 * @param {Items | undefined} list
 */
function repeatLast(path, list) {
  const count = list?.count ?? 0;
  edit([{ path: [...path, count], value: list?.last ?? "{}" }]);
  update({ target: { line: 0, key: idOf([...path, count]), takesFocus: true } });
}
