/** What a drag on the picture does, and the buttons that choose it. */
import { pictureSize } from './camera.js';
import { byId, element, icon, isViewing, oneOf } from './dom.js';
import { offsetText, rectangleText, spanned } from './geometry.js';
import { addStep } from './history.js';
import { focusForm } from './steps.js';
import { sceneOf, state, update } from './store.js';

/**
 * @typedef {import('./store.js').Point} Point
 * @typedef {object} Tool
 * @property {string} name also its icon
 * @property {string} key
 * @property {string} hint
 * @property {'frame' | 'stroke' | 'click'} [kind] how it is shown while it is dragged; with none, a drag pans
 * @property {(path: Point[]) => string} [outline] a stroke as SVG path data
 * @property {(path: Point[]) => void} [finish] takes the pixels that the pointer has passed
 */

const colour = byId('ink', HTMLInputElement);
const weight = byId('weight', HTMLInputElement);

/** The weight counts thousandths of the picture's longer side, so that it looks the same on any picture. */
export function pen() {
  const { width, height } = pictureSize();
  const unit = (weight.valueAsNumber * Math.max(width, height)) / 1000;
  return { colour: colour.value, width: Math.max(1, Math.round(unit)), pointsize: Math.max(12, Math.round(10 * unit)) };
}

/** @type {(...points: Point[]) => string} */
const spell = (...points) => points.map(({ x, y }) => `${x},${y}`).join(' ');

/** @param {Point[]} path */
const ends = (path) => spell(path[0], path[path.length - 1]);

/** @param {Point[]} path */
function corners(path) {
  const { x, y, width, height } = spanned(path);
  return { x, y, right: x + width - 1, bottom: y + height - 1, across: (width - 1) / 2, down: (height - 1) / 2 };
}

/** @param {string} primitive */
function draw(primitive) {
  const { colour: stroke, width } = pen();
  addStep({ operator: 'Draw', values: { primitive, stroke, fill: 'none', strokewidth: String(width) } });
}

/** @type {Tool[]} */
const TOOLS = [
  { name: 'pan', key: 'v', hint: 'Drag to pan, and scroll or pinch to zoom' },
  {
    name: 'crop',
    key: 'c',
    hint: 'Drag out the part to keep',
    kind: 'frame',
    finish(path) {
      // An offset counts from the page's corner, and ! makes the part a page of its own.
      const [part, scene] = [spanned(path), sceneOf(state.result)];
      const page = (scene && state.result?.frames[scene.frame]) ?? { x: 0, y: 0 };
      addStep({ operator: 'Crop', values: { geometry: `${rectangleText({ ...part, x: part.x + page.x, y: part.y + page.y })}!` } });
      update({ camera: null, region: null });
    },
  },
  {
    name: 'region',
    key: 'm',
    hint: 'Drag out a region, then choose an operator for it',
    kind: 'frame',
    finish: (path) => update({ region: spanned(path) }),
  },
  {
    name: 'pen',
    key: 'p',
    hint: 'Drag to draw freehand',
    kind: 'stroke',
    outline: (path) => `M${spell(...path)}`,
    finish: (path) => draw(`stroke-linecap round stroke-linejoin round polyline ${spell(...path)}`),
  },
  {
    name: 'line',
    key: 'l',
    hint: 'Drag to draw a line',
    kind: 'stroke',
    outline: (path) => `M${ends(path)}`,
    finish: (path) => draw(`stroke-linecap round line ${ends(path)}`),
  },
  {
    name: 'rectangle',
    key: 'r',
    hint: 'Drag to draw a rectangle',
    kind: 'stroke',
    outline(path) {
      const { x, y, right, bottom } = corners(path);
      return `M${x},${y} H${right} V${bottom} H${x} Z`;
    },
    finish(path) {
      const { x, y, right, bottom } = corners(path);
      draw(`rectangle ${x},${y} ${right},${bottom}`);
    },
  },
  {
    name: 'ellipse',
    key: 'e',
    hint: 'Drag to draw an ellipse',
    kind: 'stroke',
    outline(path) {
      const { x, y, right, across, down } = corners(path);
      return `M${x},${y + down} A${across},${down} 0 0 0 ${right},${y + down} A${across},${down} 0 0 0 ${x},${y + down}`;
    },
    finish(path) {
      const { x, y, across, down } = corners(path);
      draw(`ellipse ${x + across},${y + down} ${across},${down} 0,360`);
    },
  },
  {
    name: 'text',
    key: 't',
    hint: 'Click where a text starts',
    kind: 'click',
    finish(path) {
      const { colour: fill, pointsize } = pen();
      addStep({ operator: 'Annotate', values: { text: 'Text', geometry: offsetText(path[0]), pointsize: String(pointsize), fill } });
      focusForm();
    },
  },
];

let chosen = TOOLS[0];

export function tool() {
  return isViewing() ? TOOLS[0] : chosen;
}

const buttons = TOOLS.map(({ name, key }) => {
  const label = name[0].toUpperCase() + name.slice(1);
  const title = `${label} (${key.toUpperCase()})`;
  return element('button', { id: `tool-${name}`, type: 'button', class: 'icon', 'aria-label': label, title, 'aria-keyshortcuts': key }, icon(name));
});
byId('tools', HTMLElement).append(...buttons);
oneOf(buttons, 'aria-pressed', (index) => {
  chosen = TOOLS[index];
  byId('hint', HTMLElement).textContent = chosen.hint;
  byId('pen-options', HTMLElement).hidden = chosen.kind !== 'stroke' && chosen.kind !== 'click';
  byId('viewport', HTMLElement).dataset.kind = chosen.kind ?? 'pan';
});
