import htm from "htm";
import { h } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

/** Markup with values in it. A value is always text, and never markup. */
export const html = htm.bind(h);

const ICONS = {
  undo: "M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7",
  redo: "m10 3 3 3-3 3m3-3H6.5a3.5 3.5 0 0 0 0 7H9",
  gallery: "M2.5 2.5h4.5v4.5H2.5zM9 2.5h4.5v4.5H9zM2.5 9h4.5v4.5H2.5zM9 9h4.5v4.5H9z",
  open: "M2 12.5v-9h4l1.5 2H13V7M2 12.5 4 7.5h10.5l-2 5z",
  download: "M8 2v8M4.5 7 8 10.5 11.5 7M3 13.5h10",
  weather: "M2 6h7a2 2 0 1 0-2-2M2 9h10a2 2 0 1 1-2 2M2 12h4",
  pin: "M5.5 2.5h5M6.5 2.5v4L4 9.5h8L9.5 6.5v-4M8 9.5V14",
  search: "M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.5 10.5 14 14",
  close: "m4 4 8 8m0-8-8 8",
  plus: "M8 3v10M3 8h10",
  copy: "M5.5 5.5h8v8h-8zM2.5 10.5v-8h8",
  minus: "M3 8h10",
  fit: "M2.5 6V2.5H6m4 0h3.5V6m0 4v3.5H10m-4 0H2.5V10",
};

/** @param {{name: keyof ICONS}} props */
export const Icon = ({ name }) => html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[name]} /></svg>`;

/** @param {{icon: keyof ICONS, label: string, onClick: () => void, disabled?: boolean}} props */
export const IconButton = ({ icon, label, onClick, disabled }) =>
  html`<button type="button" class="plain" title=${label} aria-label=${label} disabled=${disabled} onClick=${onClick}>
    <${Icon} name=${icon} />
  </button>`;

/**
 * One of a few choices.
 * @template T
 * @param {{label: string, value: T, choices: [string, T][], onChoose: (value: T) => void}} props
 */
export const Switch = ({ label, value, choices, onChoose }) =>
  html`<div class="switch" role="group" aria-label=${label}>
    ${choices.map(([text, each]) => html`<button type="button" aria-pressed=${each === value} onClick=${() => onChoose(each)}>${text}</button>`)}
  </div>`;

/**
 * The size of an element's content, in px.
 * @param {import("preact").RefObject<Element>} element
 */
export function useSize(element) {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => entry && setSize({ width: entry.contentRect.width, height: entry.contentRect.height }));
    if (element.current) {
      observer.observe(element.current);
    }
    return () => observer.disconnect();
  }, [element]);
  return size;
}

/** @param {Event} event */
export const valueOf = (event) => /** @type {HTMLInputElement} */ (event.currentTarget).value;

/**
 * A key or a command as people read it.
 * @param {string} name
 */
export const labelOf = (name) =>
  name.length < 3 ? name : name.replaceAll("_", " ").replace(/\b(hvdc|gmr|dc|ac)\b|^./g, (letters) => letters.toUpperCase());
