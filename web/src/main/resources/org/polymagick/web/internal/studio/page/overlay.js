/** What lies over the picture and is no part of it: a drag under way, the region, and the keyboard's crosshair. */
import { camera, pictureSize, toScreen } from './camera.js';
import { byId } from './dom.js';
import { rectangleText, spanned } from './geometry.js';
import { state, watch } from './store.js';
import { pen } from './tools.js';

/** @typedef {{tool: import('./tools.js').Tool, path: import('./store.js').Point[]}} Sketch */

/** @type {Sketch | null} */
let sketch = null;

/** @type {(id: string, attributes: Record<string, string | number>) => void} */
function set(id, attributes) {
  for (const [name, value] of Object.entries(attributes)) byId(id, SVGElement).setAttribute(name, String(value));
}

/** @type {(rectangle: import('./store.js').Rectangle) => string} */
const around = ({ x, y, width, height }) => `M${x},${y} h${width} v${height} h${-width} Z`;

function render() {
  const [corner, { zoom }, { cursor }] = [toScreen({ x: 0, y: 0 }), camera(), state];
  const framed = sketch?.tool.kind === 'frame' ? spanned(sketch.path) : state.region;
  const { colour, width } = pen();
  const arm = 12 / zoom;
  set('marks', { transform: `translate(${corner.x} ${corner.y}) scale(${zoom})` });
  set('shade', { d: framed ? around({ ...pictureSize(), x: 0, y: 0 }) + around(framed) : '' });
  set('marquee', { d: framed ? around(framed) : '' });
  set('stroke', { d: sketch?.tool.outline?.(sketch.path) ?? '', stroke: colour, 'stroke-width': width });
  set('crosshair', { d: cursor ? `M${cursor.x + 0.5 - arm},${cursor.y + 0.5} h${2 * arm} m${-arm},${-arm} v${2 * arm}` : '' });
  byId('extent', HTMLElement).textContent = framed ? rectangleText(framed) : '';
}

/** @param {Sketch | null} drag */
export function showSketch(drag) {
  sketch = drag;
  render();
}

watch(['camera', 'painted', 'region', 'cursor'], render);
new ResizeObserver(render).observe(byId('viewport', HTMLElement));
