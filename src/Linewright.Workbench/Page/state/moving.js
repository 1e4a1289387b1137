// A drag, by pointer or by keys, is one step of the history.
import { edit } from "./history.js";
import { state, update } from "./store.js";
/** @import { Place, State, Tower, Wire } from "../types.js" */

let drags = 0;

/**
 * The tower with the wires where the pointer has them. A layout with no height is drawn level again only when it is let go.
 * @param {State} of
 * @returns {Tower | null}
 */
export function shownTower({ tower, drag }) {
  const base = drag && !drag.wire.has_height ? drag.tower : tower;
  return base && drag ? { ...base, wires: base.wires.map((wire) => ({ ...wire, ...drag.places[wire.path] })) } : base;
}

/**
 * False while the drawing is not known to be that of the text.
 * @param {State} of
 */
export const canMove = ({ outline, line, step, drag }) => !!drag || (!!outline?.tower && outline.line === line && step?.isApplied !== false);

/**
 * Takes hold of a wire, unless it is held already.
 * @param {string} path
 */
export function grab(path) {
  const { drag } = state();
  const tower = shownTower(state());
  const wire = tower?.wires.find((each) => each.path === path);
  if (drag?.wire.path === path) {
    update({ drag: { ...drag, isHeld: true } });
  } else if (tower && wire && canMove(state())) {
    update({ drag: { key: `drag ${++drags}`, tower, wire, places: { ...drag?.places }, isHeld: true } });
  }
  return state().drag?.wire.path === path;
}

/** @param {Place} to */
export function moveTo(to) {
  const { drag, isMirrored } = state();
  const from = drag && (drag.places[drag.wire.path] ?? drag.wire);
  if (!drag || (from?.x === to.x && from.y === to.y)) {
    return;
  }
  const centre = centreOf(drag.tower);
  const twin = isMirrored && drag.wire.has_height ? drag.tower.wires.find((each) => isImageOf(each, drag.wire, centre)) : undefined;
  const moved = { [drag.wire.path]: to, ...(twin && { [twin.path]: { x: 2 * centre - to.x, y: to.y } }) };
  update({ drag: { ...drag, places: { ...drag.places, ...moved } } });
  edit(
    Object.entries(moved).map(([path, { x, y }]) => ({ path, x_m: x, y_m: y })),
    drag.key,
  );
}

export function release() {
  const { drag } = state();
  if (drag?.isHeld) {
    update({ drag: { ...drag, isHeld: false } });
  }
}

/** Puts the wire back where it was taken from. */
export function abandon() {
  const { drag } = state();
  if (drag?.isHeld) {
    moveTo({ x: drag.wire.x, y: drag.wire.y });
    release();
  }
}

/** @param {Tower} tower */
function centreOf(tower) {
  const across = tower.wires.map((wire) => wire.x);
  return (Math.min(...across) + Math.max(...across)) / 2;
}

/**
 * @param {Wire} one
 * @param {Wire} other
 * @param {number} centre
 */
const isImageOf = (one, other, centre) => one.path !== other.path && Math.hypot(one.x + other.x - 2 * centre, one.y - other.y) < 1e-4;
