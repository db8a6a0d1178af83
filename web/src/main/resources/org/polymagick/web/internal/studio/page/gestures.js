/** The pointer and the keyboard on the picture. Both move one cursor, and both can drag with any tool. */
import { camera, clamp, panBy, pictureSize, reveal, toPicture, zoomTo } from './camera.js';
import { byId, isViewing } from './dom.js';
import { showSketch } from './overlay.js';
import { state, update } from './store.js';
import { tool } from './tools.js';

/** @typedef {import('./store.js').Point} Point */

/** Pixels of the screen: that an arrow key moves, and that a hand may slip in a click. */
const STRIDE = 16;
const SLIP = 3;

/** @type {Record<string, Point | undefined>} */
const ARROWS = { ArrowLeft: { x: -1, y: 0 }, ArrowRight: { x: 1, y: 0 }, ArrowUp: { x: 0, y: -1 }, ArrowDown: { x: 0, y: 1 } };

const viewport = byId('viewport', HTMLElement);

/** @type {Map<number, PointerEvent>} the pointers that are down */
const pointers = new Map();

/** @type {import('./overlay.js').Sketch | null} */
let drag = null;

/** @param {Point} point the nearest pixel of the picture */
function pixelAt({ x, y }) {
  const { width, height } = pictureSize();
  return { x: clamp(Math.floor(x), 0, width - 1), y: clamp(Math.floor(y), 0, height - 1) };
}

/** @param {import('./overlay.js').Sketch | null} sketch */
function setDrag(sketch) {
  drag = sketch;
  showSketch(sketch);
}

/** @param {Point} point */
function moveTo(point) {
  const pixel = pixelAt(point);
  const isInside = Math.floor(point.x) === pixel.x && Math.floor(point.y) === pixel.y;
  const last = drag?.path.at(-1);
  if (drag && (last?.x !== pixel.x || last.y !== pixel.y)) setDrag({ ...drag, path: [...drag.path, pixel] });
  if (pixel.x !== state.cursor?.x || pixel.y !== state.cursor.y || !isInside) update({ cursor: isInside || drag ? pixel : null });
}

/** @param {number} least the pixels of the picture that it must have moved to count */
function finish(least) {
  if (!drag) return;
  const { tool: used, path } = drag;
  const hasMoved = path.some(({ x, y }) => Math.hypot(x - path[0].x, y - path[0].y) > least);
  setDrag(null);
  if (hasMoved || used.kind === 'click') used.finish?.(path);
  else update({ region: null });
}

/** @type {(a: PointerEvent, b: PointerEvent) => number} */
const apart = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) || 1;

viewport.addEventListener('pointerdown', (event) => {
  if (event.button > 1 || !state.result) return;
  viewport.setPointerCapture(event.pointerId);
  pointers.set(event.pointerId, event);
  const draws = tool().kind && event.button === 0 && pointers.size === 1;
  setDrag(draws ? { tool: tool(), path: [pixelAt(toPicture(event))] } : null);
  moveTo(toPicture(event));
});

viewport.addEventListener('pointermove', (event) => {
  const before = pointers.get(event.pointerId);
  if (before && !drag) {
    const other = [...pointers.values()].find((each) => each !== before);
    if (other) zoomTo((camera().zoom * apart(event, other)) / apart(before, other), toPicture(other));
    else panBy(event.clientX - before.clientX, event.clientY - before.clientY);
  } else {
    moveTo(toPicture(event));
  }
  if (before) pointers.set(event.pointerId, event);
});

viewport.addEventListener('pointerup', (event) => pointers.delete(event.pointerId) && finish(SLIP / camera().zoom));
viewport.addEventListener('pointercancel', (event) => pointers.delete(event.pointerId) && setDrag(null));

viewport.addEventListener(
  'wheel',
  (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : STRIDE);
    // A trackpad reports a pinch as small turns of the wheel with Ctrl held.
    zoomTo(camera().zoom * 2 ** clamp(-pixels / (event.ctrlKey ? 70 : 300), -0.5, 0.5), toPicture(event));
  },
  { passive: false },
);

viewport.addEventListener('keydown', (event) => {
  if (isViewing() || !state.result || event.ctrlKey || event.metaKey || event.altKey) return;
  const arrow = ARROWS[event.key];
  const at = pixelAt(state.cursor ?? camera().centre);
  if (arrow) {
    const stride = event.shiftKey ? 1 : Math.ceil(STRIDE / camera().zoom);
    const next = pixelAt({ x: at.x + arrow.x * stride, y: at.y + arrow.y * stride });
    moveTo(next);
    reveal(next);
  } else if ((event.key === 'Enter' || event.key === ' ') && tool().kind) {
    const isStart = !drag;
    moveTo(at);
    if (isStart) setDrag({ tool: tool(), path: [at] });
    if (!isStart || tool().kind === 'click') finish(0);
  } else if (event.key === 'Escape' && drag) {
    setDrag(null);
  } else {
    return;
  }
  event.preventDefault();
});
