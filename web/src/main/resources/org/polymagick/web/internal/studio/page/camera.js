/** Where the picture lies in the viewport: zooming, panning, and turning places on the screen into its pixels. */
import { byId } from './dom.js';
import { sceneOf, state, update } from './store.js';

/** @typedef {import('./store.js').Point} Point */

const MARGIN = 16;
const LEAST_ZOOM = 1 / 16;
const MOST_ZOOM = 64;

const viewport = byId('viewport', HTMLElement);

/** @type {(value: number, least: number, most: number) => number} */
export const clamp = (value, least, most) => Math.min(most, Math.max(least, value));

/** The size of the frame that is shown. */
export function pictureSize() {
  return sceneOf(state.result)?.size ?? { width: 1, height: 1 };
}

function fittingZoom() {
  const { width, height } = pictureSize();
  const room = (/** @type {number} */ side) => Math.max(1, side - 2 * MARGIN);
  return Math.min(1, room(viewport.clientWidth) / width, room(viewport.clientHeight) / height);
}

/** The camera in force. A picture stays in the middle along a side that fits, and fills one that does not. */
export function camera() {
  const { width, height } = pictureSize();
  const { zoom, centre } = state.camera ?? { zoom: fittingZoom(), centre: { x: width / 2, y: height / 2 } };
  /** @type {(at: number, length: number, side: number) => number} */
  const held = (at, length, side) => {
    const half = Math.min(length / 2, (side / 2 - MARGIN) / zoom);
    return clamp(at, half, length - half);
  };
  return { zoom, centre: { x: held(centre.x, width, viewport.clientWidth), y: held(centre.y, height, viewport.clientHeight) } };
}

/** @param {Point} point in the picture; the result is in the viewport */
export function toScreen({ x, y }) {
  const { zoom, centre } = camera();
  return { x: (x - centre.x) * zoom + viewport.clientWidth / 2, y: (y - centre.y) * zoom + viewport.clientHeight / 2 };
}

/** @param {{clientX: number, clientY: number}} event the result is in the picture, and not rounded */
export function toPicture({ clientX, clientY }) {
  const { left, top } = viewport.getBoundingClientRect();
  const [corner, { zoom }] = [toScreen({ x: 0, y: 0 }), camera()];
  return { x: (clientX - left - corner.x) / zoom, y: (clientY - top - corner.y) / zoom };
}

/**
 * @param {number} wanted
 * @param {Point} fixed the point of the picture that stays where it is
 */
export function zoomTo(wanted, fixed = camera().centre) {
  const { zoom: before, centre } = camera();
  const zoom = clamp(wanted, Math.min(LEAST_ZOOM, fittingZoom()), MOST_ZOOM);
  const share = before / zoom;
  update({ camera: { zoom, centre: { x: fixed.x + (centre.x - fixed.x) * share, y: fixed.y + (centre.y - fixed.y) * share } } });
}

/** @param {1 | -1} direction to the next power of two */
export function zoomStep(direction) {
  const power = Math.log2(camera().zoom);
  zoomTo(2 ** (direction > 0 ? Math.floor(power + 1.01) : Math.ceil(power - 1.01)));
}

/**
 * Moves the picture by that many pixels of the screen.
 * @param {number} across
 * @param {number} down
 */
export function panBy(across, down) {
  const { zoom, centre } = camera();
  if (state.camera) update({ camera: { zoom, centre: { x: centre.x - across / zoom, y: centre.y - down / zoom } } });
}

/** @param {Point} point pans just enough to bring it into view */
export function reveal(point) {
  const { x, y } = toScreen(point);
  const reach = 2 * MARGIN;
  panBy(clamp(x, reach, viewport.clientWidth - reach) - x, clamp(y, reach, viewport.clientHeight - reach) - y);
}
