// Between metres in the cross-section and pixels, at one scale in both directions.
/** @import { Place, Tower } from "../types.js" */

/** @typedef {{x: number, y: number, pxPerMetre: number}} Camera The place at the middle, and the scale. */
/** @typedef {Camera & {width: number, height: number}} Viewport */

export const FOOT = 0.3048;

/**
 * The camera that shows all wires and the ground.
 * @param {Tower} tower
 * @param {{width: number, height: number}} size
 * @param {number} marginPx
 * @returns {Camera}
 */
export function fit(tower, { width, height }, marginPx) {
  const edges = tower.wires.flatMap(({ x, y, strands }) =>
    strands.flatMap(([across = 0, up = 0, radius = 0]) => [-radius, radius].map((side) => ({ x: x + across + side, y: y + up + side }))),
  );
  const across = [...edges.map((edge) => edge.x), ...tower.support.flat().map((place) => place.x)];
  const up = [...edges.map((edge) => edge.y), ...(tower.has_ground ? [0] : [])];
  const [left, right, bottom, top] = [Math.min(...across), Math.max(...across), Math.min(...up), Math.max(...up)];
  const pxPerMetre = Math.min(Math.max(20, width - 2 * marginPx) / (right - left), Math.max(20, height - 2 * marginPx) / (top - bottom));

  // Spare room goes to the sky, and not to the soil.
  const y = tower.has_ground && bottom === 0 ? (height / 2 - marginPx) / pxPerMetre : (bottom + top) / 2;
  return { x: (left + right) / 2, y, pxPerMetre: pxPerMetre * (tower.has_ground ? 1 : 0.8) };
}

/**
 * @param {Viewport} view
 * @param {Place} place
 */
export const toPixels = (view, { x, y }) => ({
  x: view.width / 2 + (x - view.x) * view.pxPerMetre,
  y: view.height / 2 - (y - view.y) * view.pxPerMetre,
});

/**
 * @param {Viewport} view
 * @param {Place} pixel
 */
export const toMetres = (view, { x, y }) => ({
  x: view.x + (x - view.width / 2) / view.pxPerMetre,
  y: view.y - (y - view.height / 2) / view.pxPerMetre,
});

/**
 * The first of 1, 2, 5, 10 and so on that is not less.
 * @param {number} least
 */
export function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/**
 * The least move, in m: about a pixel, and a round figure in the unit that the file has.
 * @param {Camera} camera
 * @param {number} unit In m.
 */
export const stepOf = (camera, unit) => unit * roundStep(0.8 / camera.pxPerMetre / unit);

/**
 * @param {number} metres
 * @param {boolean} isUs
 */
export const lengthText = (metres, isUs) => `${Number((metres / (isUs ? FOOT : 1)).toFixed(3))} ${isUs ? "ft" : "m"}`;
