import { useLayoutEffect, useRef } from "preact/hooks";
import { update } from "../state/store.js";
import { html, IconButton } from "./html.js";

export const closeDialog = () => update({ dialog: null });

/** @param {{title: string, kind: string, head?: unknown, children: unknown}} props */
export function Dialog({ title, kind, head, children }) {
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  useLayoutEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    return () => void setTimeout(() => opener instanceof HTMLElement && opener.focus());
  }, []);
  const onBackdrop = (/** @type {Event} */ event) => event.target === dialog.current && closeDialog();
  return html`<dialog ref=${dialog} class=${kind} aria-label=${title} onCancel=${closeDialog} onPointerDown=${onBackdrop}>
    <div class="dialog-head"><h2>${title}</h2>${head}<${IconButton} icon="close" label="Close" onClick=${closeDialog} /></div>
    <div class="dialog-body">${children}</div>
  </dialog>`;
}
