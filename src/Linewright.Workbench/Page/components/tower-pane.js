import { useRef, useState } from "preact/hooks";
import { canMove, grab, moveTo, release, shownTower } from "../state/moving.js";
import { state, update } from "../state/store.js";
import { html, IconButton, useSize } from "./html.js";
import { Dimensions, Graticule, handleLayout, reachPx, Setting, Strands, transformOf } from "./tower-drawing.js";
import { fit, lengthText, stepOf, toMetres, toPixels } from "./viewport.js";
/** @import { Place, State, Tower, Wire } from "../types.js" */
/** @import { Camera, Viewport } from "./viewport.js" */

const MARGIN_PX = 56;
const KEY_PAUSE_MS = 600;

/** @type {Record<string, [number, number] | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** @param {{now: State}} props */
export function TowerPane({ now }) {
  const frame = useRef(/** @type {HTMLElement | null} */ (null));
  const size = useSize(frame);
  const tower = /** @type {Tower} */ (shownTower(now));
  const [selected, select] = useState("");
  const { view, setCamera } = useViewport(tower, size, !!now.drag);

  /** Where the pointer went down, and the place that it took hold of. */
  const grip = useRef(/** @type {{pixel: Place, from: Place, wire?: Wire} | null} */ (null));
  const keyPause = useRef(0);

  /**
   * @param {PointerEvent} event
   * @param {Wire} [wire] With none, the view is moved.
   */
  function onPointerDown(event, wire) {
    event.stopPropagation();
    if (event.button === 0 && event.isPrimary && (!wire || grab(wire.path))) {
      clearTimeout(keyPause.current);
      /** @type {Element} */ (event.currentTarget).setPointerCapture(event.pointerId);
      grip.current = { pixel: { x: event.clientX, y: event.clientY }, from: wire ?? view, wire };
      select(wire?.path ?? "");
    }
  }

  /** @param {PointerEvent} event */
  function onPointerMove(event) {
    if (!grip.current || !event.isPrimary) {
      return;
    }
    const { pixel, from, wire } = grip.current;
    const [across, up] = [(event.clientX - pixel.x) / view.pxPerMetre, (pixel.y - event.clientY) / view.pxPerMetre];
    if (!wire) {
      setCamera({ ...view, x: from.x - across, y: from.y - up });
    } else if (state().drag?.isHeld) {
      const stepped = (/** @type {number} */ move, /** @type {number} */ unit) => Math.round(move / stepOf(view, unit)) * stepOf(view, unit);
      const isLevel = Math.abs(across) > Math.abs(up);
      moveTo({
        x: from.x + (event.shiftKey && !isLevel ? 0 : stepped(across, wire.x_unit)),
        y: from.y + (event.shiftKey && isLevel ? 0 : stepped(up, wire.y_unit)),
      });
    }
  }

  function onPointerUp() {
    grip.current = null;
    release();
  }

  /**
   * @param {KeyboardEvent} event
   * @param {Wire} wire
   */
  function onKeyDown(event, wire) {
    const arrow = ARROWS[event.key];
    if (arrow && !event.altKey && !event.metaKey && grab(wire.path)) {
      event.preventDefault();
      const from = state().drag?.places[wire.path] ?? wire;
      const steps = event.shiftKey ? 10 : 1;
      moveTo({ x: from.x + arrow[0] * steps * stepOf(view, wire.x_unit), y: from.y + arrow[1] * steps * stepOf(view, wire.y_unit) });
      clearTimeout(keyPause.current);
      keyPause.current = setTimeout(release, KEY_PAUSE_MS);
    }
  }

  /**
   * @param {number} factor
   * @param {Place} [about] Stays at its pixel.
   */
  function zoom(factor, about = view) {
    const pxPerMetre = Math.min(Math.max(view.pxPerMetre * factor, 0.01), 20_000);
    const share = view.pxPerMetre / pxPerMetre;
    setCamera({ x: about.x + (view.x - about.x) * share, y: about.y + (view.y - about.y) * share, pxPerMetre });
  }

  /** @param {WheelEvent & {currentTarget: Element}} event */
  function onWheel(event) {
    event.preventDefault();
    const { left, top } = event.currentTarget.getBoundingClientRect();
    if (!grip.current) {
      zoom(Math.exp(-Math.max(-100, Math.min(event.deltaY, 100)) / 500), toMetres(view, { x: event.clientX - left, y: event.clientY - top }));
    }
  }

  /** @param {Wire} wire */
  function handleOf(wire) {
    const { radius, gripRadius, label } = handleLayout(wire, tower, view);
    const onFocus = () => {
      select(wire.path);
      update({ target: { line: wire.line, key: wire.path, takesFocus: false } });
    };
    return html`<g
      key=${wire.path}
      class="wire ${wire.path === selected ? "selected" : ""}"
      transform=${transformOf(wire, view)}
      color=${wire.colour}
      tabindex="0"
      role="button"
      aria-roledescription="movable wire"
      aria-label=${nameOf(wire)}
      aria-describedby="tower-readout"
      onPointerDown=${(/** @type {PointerEvent} */ event) => onPointerDown(event, wire)}
      onKeyDown=${(/** @type {KeyboardEvent} */ event) => onKeyDown(event, wire)}
      onfocus=${onFocus}
    >
      <circle class="reach" r=${gripRadius} /><circle class="halo" r=${radius} />
      <${Strands} wire=${wire} view=${view} />
      <text x=${label.x} y=${label.y}>${wire.label}</text>
    </g>`;
  }

  const held = tower.wires.find((wire) => wire.path === selected);
  const isStale = !now.outline?.tower;
  const pinnedWires = (now.isComparing && now.pinned?.tower?.wires) || [];
  const ghosts = pinnedWires.filter((old) => tower.wires.every((wire) => Math.hypot(wire.x - old.x, wire.y - old.y) > 1e-6));
  const setMirrored = () => update({ isMirrored: !now.isMirrored });
  return html`<section class="pane tower ${isStale ? "is-stale" : ""}" aria-label="Cross-section" data-ready=${canMove(now)}>
    <div class="pane-head">
      <label title="A wire's twin on the other side moves with it">
        <input type="checkbox" checked=${now.isMirrored} onChange=${setMirrored} />Mirror
      </label>
      <${IconButton} icon="minus" label="Zoom out" onClick=${() => zoom(1 / 1.4)} />
      <${IconButton} icon="plus" label="Zoom in" onClick=${() => zoom(1.4, held)} />
      <${IconButton} icon="fit" label="Show all" onClick=${() => setCamera(null)} />
    </div>
    <div class="canvas" ref=${frame}>
      ${size.width > 0 &&
      html`<svg
        onPointerDown=${onPointerDown}
        onPointerMove=${onPointerMove}
        onPointerUp=${onPointerUp}
        onPointerCancel=${onPointerUp}
        onWheel=${onWheel}
      >
        <${Setting} tower=${tower} view=${view} />
        <${Graticule} view=${view} isUs=${now.isUs} />
        <g class="ghosts">
          ${ghosts.map((wire) => html`<circle transform=${transformOf(wire, view)} r=${Math.max(reachPx(wire, view) + 3, 8)} />`)}
        </g>
        <g>${held && html`<${Dimensions} wire=${held} tower=${tower} view=${view} isUs=${now.isUs} />`}</g>
        <g>${tower.wires.map(handleOf)}</g>
      </svg>`}
    </div>
    <p class="readout" id="tower-readout" aria-live="polite">
      ${isStale
        ? html`<b>As last drawn</b>Mend the errors to move the wires again.`
        : held
          ? html`<b>${nameOf(held)}: x ${lengthText(held.x, now.isUs)}, y ${lengthText(held.y, now.isUs)}</b>
              Arrow keys: ${lengthText(stepOf(view, held.x_unit), now.isUs)}, or ten times with Shift.`
          : html`<b>Drag a wire, or Tab to it</b>${ghosts.length > 0 ? "Dashed rings are where the pinned design has wires." : tower.caption}`}
    </p>
  </section>`;
}

/** @param {Wire} wire */
const nameOf = (wire) => `${wire.is_earth_wire ? "Earth wire" : "Phase"} ${wire.label}`;

/**
 * The view holds still while it shows all wires at a fair size, and always during a drag. One that the user has set stays.
 * @param {Tower} tower
 * @param {{width: number, height: number}} size
 * @param {boolean} isDragging
 */
function useViewport(tower, size, isDragging) {
  const [own, setOwn] = useState(/** @type {{camera: Camera | null}} */ ({ camera: null }));
  const fitted = useRef(/** @type {Viewport | null} */ (null));
  const best = { ...fit(tower, size, Math.min(MARGIN_PX, size.height / 8)), ...size };
  const last = fitted.current;

  /** @param {Viewport} view */
  const showsAll = (view) =>
    view.pxPerMetre > 0.6 * best.pxPerMetre &&
    tower.wires.map((wire) => toPixels(view, wire)).every(({ x, y }) => Math.min(x, y, view.width - x, view.height - y) > 14);
  fitted.current = last?.width === size.width && last.height === size.height && (isDragging || showsAll(last)) ? last : best;
  return {
    view: own.camera ? { ...own.camera, ...size } : fitted.current,
    /** @param {Camera | null} camera */
    setCamera(camera) {
      fitted.current = null;
      setOwn({ camera });
    },
  };
}
