/** Paints the result, and beside it the original. */
import { camera, pictureSize, toScreen, zoomStep, zoomTo } from './camera.js';
import { byId } from './dom.js';
import { Layer } from './layer.js';
import { sceneOf, state, update, watch } from './store.js';

const viewport = byId('viewport', HTMLElement);
const canvas = byId('canvas', HTMLCanvasElement);
const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
const [after, before] = [new Layer(paint), new Layer(paint)];
const chequers = chequerboard();

function chequerboard() {
  const side = Math.round(8 * devicePixelRatio);
  const tile = new OffscreenCanvas(2 * side, 2 * side);
  const pen = /** @type {OffscreenCanvasRenderingContext2D} */ (tile.getContext('2d'));
  pen.fillStyle = '#9a9a9a';
  pen.fillRect(0, 0, 2 * side, 2 * side);
  pen.fillStyle = '#707070';
  pen.fillRect(0, 0, side, side);
  pen.fillRect(side, side, side, side);
  return /** @type {CanvasPattern} */ (context.createPattern(tile, 'repeat'));
}

function paint() {
  const ratio = devicePixelRatio;
  const [{ zoom }, size, corner] = [camera(), pictureSize(), toScreen({ x: 0, y: 0 })];
  const box = { x: corner.x * ratio, y: corner.y * ratio, width: size.width * zoom * ratio, height: size.height * zoom * ratio };
  canvas.width = Math.round(viewport.clientWidth * ratio);
  canvas.height = Math.round(viewport.clientHeight * ratio);
  byId('zoom', HTMLElement).textContent = `${(zoom * 100).toFixed(zoom < 0.1 ? 1 : 0)}%`;
  if (!canvas.width || !canvas.height) return;

  after.want(sceneOf(state.result), box, canvas);
  before.want(state.split === null ? null : sceneOf(state.original), box, canvas);
  context.fillStyle = chequers;
  after.draw(context, box);
  if (state.split !== null) {
    context.rect(0, 0, Math.round(canvas.width * state.split), canvas.height);
    context.clip();
    context.clearRect(0, 0, canvas.width, canvas.height);
    before.draw(context, box);
  }
  update({ painted: after.scene });
}

watch(['result', 'frame', 'camera', 'split'], paint);
new ResizeObserver(paint).observe(viewport);
watch(['busy'], () => viewport.setAttribute('aria-busy', String(state.busy > 0)));

byId('zoom-in', HTMLButtonElement).addEventListener('click', () => zoomStep(1));
byId('zoom-out', HTMLButtonElement).addEventListener('click', () => zoomStep(-1));
byId('zoom', HTMLButtonElement).addEventListener('click', () => zoomTo(1));
byId('fit', HTMLButtonElement).addEventListener('click', () => update({ camera: null }));
