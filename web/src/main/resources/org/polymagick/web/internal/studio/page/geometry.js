/** Places and rectangles, and how the engine spells them. */

/**
 * @typedef {import('./store.js').Point} Point
 * @typedef {import('./store.js').Rectangle} Rectangle
 */

/** @param {Point} point as in +10-5 */
export function offsetText({ x, y }) {
  return [x, y].map((value) => (value < 0 ? `${value}` : `+${value}`)).join('');
}

/** @param {Rectangle} rectangle as in 40x30+10+5 */
export function rectangleText(rectangle) {
  return `${rectangle.width}x${rectangle.height}${offsetText(rectangle)}`;
}

/**
 * The pixels from the first of a path to its last, both included.
 * @param {Point[]} path
 * @returns {Rectangle}
 */
export function spanned(path) {
  const [from, to] = [path[0], path[path.length - 1]];
  return { x: Math.min(from.x, to.x), y: Math.min(from.y, to.y), width: Math.abs(to.x - from.x) + 1, height: Math.abs(to.y - from.y) + 1 };
}
