// The parts of the cross-section, as SVG.
import { html } from "./html.js";
import { FOOT, lengthText, roundStep, toMetres, toPixels } from "./viewport.js";
/** @import { Tower, Wire } from "../types.js" */
/** @import { Viewport } from "./viewport.js" */

const SMALLEST_DOT_PX = 2.4;
const MOST_DIMENSIONS = 3;

/**
 * The ground and the sketch of a support.
 * @param {{tower: Tower, view: Viewport}} props
 */
export function Setting({ tower, view }) {
  const level = toPixels(view, { x: 0, y: 0 }).y;
  const strokes = tower.support.map((stroke) => stroke.map((place) => toPixels(view, place)).map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`));
  return html`${tower.has_ground &&
    html`<rect class="soil" y=${level} width=${view.width} height=${Math.max(0, view.height - level)} />
      <path class="ground" d="M0 ${level}H${view.width}" />`}
    <path class="support" d=${strokes.map((stroke) => `M${stroke.join(" ")}`).join("")} />`;
}

/** @param {{view: Viewport, isUs: boolean}} props */
export function Graticule({ view, isUs }) {
  const unit = isUs ? FOOT : 1;
  const step = unit * roundStep(48 / view.pxPerMetre / unit);
  const [from, to] = [toMetres(view, { x: 0, y: view.height }), toMetres(view, { x: view.width, y: 0 })];
  const ticks = (/** @type {number} */ least, /** @type {number} */ most) =>
    Array.from({ length: Math.floor(most / step) - Math.ceil(least / step) + 1 }, (_, index) => (Math.ceil(least / step) + index) * step);
  return html`<g class="graticule" aria-hidden="true">
    ${ticks(from.x, to.x).map((x) => {
      const px = toPixels(view, { x, y: 0 }).x;
      return html`<path d="M${px} 0V${view.height - 18}" />
        ${px > 22 && px < view.width - 22 && html`<text x=${px} y=${view.height - 6} text-anchor="middle">${lengthText(x, isUs)}</text>`}`;
    })}
    ${ticks(from.y, to.y).map((y) => {
      const px = toPixels(view, { x: 0, y }).y;
      return html`<path d="M0 ${px}H${view.width}" />
        ${px > 14 && px < view.height - 20 && html`<text x="5" y=${px - 4}>${lengthText(y, isUs)}</text>`}`;
    })}
  </g>`;
}

/**
 * The subconductors about their centre.
 * @param {{wire: Wire, view: Viewport}} props
 */
export const Strands = ({ wire, view: { pxPerMetre } }) =>
  wire.strands.map(
    ([x = 0, y = 0, radius = 0]) =>
      html`<circle cx=${x * pxPerMetre} cy=${-y * pxPerMetre} r=${Math.max(radius * pxPerMetre, SMALLEST_DOT_PX)} fill=${wire.colour} />`,
  );

/**
 * @param {Wire} wire
 * @param {Viewport} view
 */
export const reachPx = (wire, view) => Math.max(...wire.strands.map(([x = 0, y = 0, radius = 0]) => (Math.hypot(x, y) + radius) * view.pxPerMetre));

/**
 * In px. A handle stops half way to its neighbour's, and a label takes a side on which it cannot be taken for the neighbour's.
 * @param {Wire} wire
 * @param {Tower} tower
 * @param {Viewport} view
 */
export function handleLayout(wire, tower, view) {
  const others = tower.wires
    .filter((other) => other.path !== wire.path)
    .map((other) => ({ x: (other.x - wire.x) * view.pxPerMetre, y: (wire.y - other.y) * view.pxPerMetre }));
  const roomAt = (/** @type {number} */ x, /** @type {number} */ y) => Math.min(...others.map((other) => Math.hypot(other.x - x, other.y - y)));
  const [room, own] = [Math.max(roomAt(0, 0) / 2, 5), reachPx(wire, view)];
  const radius = Math.max(own + 2, Math.min(Math.max(own + 7, 13), room));
  const [away, aside] = [radius + 9, (wire.x < view.x ? -1 : 1) * (radius + 5 + 3.5 * wire.label.length)];
  const sides = [
    { x: 0, y: wire.is_earth_wire ? -away : away },
    { x: aside, y: 0 },
    { x: -aside, y: 0 },
  ];
  const { x, y } = sides.find((side) => roomAt(side.x, side.y) > 1.15 * Math.hypot(side.x, side.y)) ?? { x: 0, y: -away };
  return { radius, gripRadius: Math.max(radius, Math.min(radius + 6, room)), label: { x, y: y + 4 } };
}

/**
 * @param {Wire} wire
 * @param {Viewport} view
 */
export function transformOf(wire, view) {
  const { x, y } = toPixels(view, wire);
  return `translate(${x} ${y})`;
}

/**
 * The distances from one wire to its nearest neighbours.
 * @param {{wire: Wire, tower: Tower, view: Viewport, isUs: boolean}} props
 */
export function Dimensions({ wire, tower, view, isUs }) {
  const distanceTo = (/** @type {Wire} */ other) => Math.hypot(other.x - wire.x, other.y - wire.y);
  const directionOf = (/** @type {Wire} */ other) => Math.atan2(other.y - wire.y, other.x - wire.x);
  const from = toPixels(view, wire);
  return tower.wires
    .filter((other) => other.path !== wire.path)
    .sort((one, other) => distanceTo(one) - distanceTo(other))
    .slice(0, MOST_DIMENSIONS)
    .filter((other, index, nearer) => nearer.slice(0, index).every((each) => Math.cos(directionOf(each) - directionOf(other)) < 0.93))
    .map((other) => {
      const to = toPixels(view, other);
      return html`<g class="dimension" aria-hidden="true">
        <path d="M${from.x} ${from.y}L${to.x} ${to.y}" />
        ${distanceTo(other) * view.pxPerMetre > 50 &&
        html`<text x=${(from.x + to.x) / 2} y=${(from.y + to.y) / 2 + 4}>${lengthText(distanceTo(other), isUs)}</text>`}
      </g>`;
    });
}
