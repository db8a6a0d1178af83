import { send, warningOf } from './api.js';
import { Lane } from './lane.js';
import { warn } from './notice.js';

/**
 * @typedef {import('./store.js').Rectangle} Rectangle
 * @typedef {import('./store.js').Scene} Scene
 * @typedef {import('./store.js').Size} Size
 * @typedef {{scene: Scene, part: Rectangle, scale: number, isDraft?: boolean}} Wish a part of a scene, at a scale of at most 1
 * @typedef {Wish & {bitmap: ImageBitmap}} Patch
 */

/** How much coarser than the screen a patch may be before a finer one is fetched. */
const TOLERANCE = 0.97;

/** The pixels of overviews that are kept, so that an animation is fetched once. */
const KEPT_PIXELS = 64e6;

/** Milliseconds in which further panning or zooming replaces a wish before it is sent. */
const SETTLING = 60;

/** Milliseconds that a scene may take to arrive once it is stale. Without them a slider's drag would show nothing. */
const GRACE = 300;

/** A changed picture of more pixels is first shown as a draft, if it is shown at under half its size. */
const DRAFTED_PIXELS = 2e6;

/** @type {(a: Scene | null | undefined, b: Scene) => boolean} */
const same = (a, b) => a?.recipe === b.recipe && a.frame === b.frame;

/**
 * The largest rectangle of that shape in the middle of a box.
 * @param {Size} size
 * @param {Rectangle} box
 * @returns {Rectangle & {zoom: number}}
 */
function contained(size, box) {
  const zoom = Math.min(box.width / size.width, box.height / size.height);
  const [width, height] = [size.width * zoom, size.height * zoom];
  return { x: box.x + (box.width - width) / 2, y: box.y + (box.height - height) / 2, width, height, zoom };
}

/**
 * @param {Wish | null | undefined} held
 * @param {Wish} wish
 */
function satisfies(held, { scene, part, scale, isDraft }) {
  if (!held || !same(held.scene, scene) || held.scale < scale * TOLERANCE || (held.isDraft && !isDraft)) return false;
  const { x, y, width, height } = held.part;
  return x <= part.x && y <= part.y && x + width >= part.x + part.width && y + height >= part.y + part.height;
}

/** @param {Patch} patch */
const sharpness = ({ scale, isDraft }) => (isDraft ? 0 : scale);

/**
 * The pixels of a scene that the screen needs: an overview of it all and, when zoomed in, the visible part in detail.
 * The scene before stays until the next has arrived, so nothing flickers.
 */
export class Layer {
  #lane = new Lane({ isAwaited: true });
  /** @type {Map<number, Patch>} */
  #overviews = new Map();
  /** @type {Patch | null} */
  #detail = null;
  /** @type {Wish | null} */
  #pending = null;
  #askedAt = 0;
  #timer = 0;
  #arrived;

  /** @type {Scene | null} */
  scene = null;

  /** @param {() => void} arrived called when there is more to draw, after which `want` is due again */
  constructor(arrived) {
    this.#arrived = arrived;
  }

  /**
   * Fetches the next thing that is missing.
   * @param {Scene | null} scene
   * @param {Rectangle} box where it goes, in the canvas's pixels
   * @param {Size} canvas
   */
  want(scene, box, canvas) {
    const wish = scene && this.#missing(scene, box, canvas);
    const grace = this.#pending && !same(this.scene, this.#pending.scene) ? this.#askedAt + GRACE - performance.now() : 0;
    clearTimeout(this.#timer);
    if (!wish) {
      this.#lane.cancel();
      this.#pending = null;
      if (!scene || !same(this.scene, scene)) this.scene = scene;
    } else if (!satisfies(this.#pending, wish)) {
      if (grace > 0) this.#timer = setTimeout(this.#arrived, grace);
      else this.#fetch(wish);
    }
  }

  /** @param {Wish} wish */
  #fetch(wish) {
    const { scene, part } = wish;
    const isDetail = part.width < scene.size.width || part.height < scene.size.height;
    const delay = isDetail && same(this.scene, scene) ? SETTLING : 0;
    this.#pending = wish;
    this.#askedAt = performance.now();
    this.#lane.run((signal) => fetchPatch(wish, signal), (patch) => this.#keep(patch, isDetail), delay);
  }

  /**
   * The visible part comes first, since the server computes only its rows.
   * @param {Scene} scene
   * @param {Rectangle} box
   * @param {Size} canvas
   * @returns {Wish | null}
   */
  #missing(scene, box, canvas) {
    const { width, height } = scene.size;
    const at = contained(scene.size, box);
    const x = Math.max(0, Math.floor(-at.x / at.zoom));
    const y = Math.max(0, Math.floor(-at.y / at.zoom));
    const right = Math.min(width, Math.ceil((canvas.width - at.x) / at.zoom));
    const bottom = Math.min(height, Math.ceil((canvas.height - at.y) / at.zoom));
    const isDraft = !same(this.scene, scene) && scene.recipe.steps.length > 0 && width * height > DRAFTED_PIXELS && at.zoom < 0.5;
    const visible = { scene, part: { x, y, width: right - x, height: bottom - y }, scale: Math.min(1, at.zoom), isDraft };
    const overview = this.#overviews.get(scene.frame);
    if (right > x && bottom > y && !satisfies(overview, visible) && !satisfies(this.#detail, visible)) return visible;
    const scale = Math.min(1, canvas.width / width, canvas.height / height);
    return same(overview?.scene, scene) && !overview?.isDraft ? null : { scene, part: { x: 0, y: 0, width, height }, scale };
  }

  /**
   * @param {Patch} patch
   * @param {boolean} isDetail
   */
  #keep(patch, isDetail) {
    let pixels = 0;
    for (const [frame, { scene, bitmap }] of this.#overviews) {
      pixels += bitmap.width * bitmap.height;
      if (scene.recipe !== patch.scene.recipe || pixels > KEPT_PIXELS) this.#overviews.delete(frame);
    }
    if (isDetail) this.#detail = patch;
    else this.#overviews.set(patch.scene.frame, patch);
    this.#pending = null;
    this.scene = patch.scene;
    this.#arrived();
  }

  /**
   * @param {CanvasRenderingContext2D} context its fill is what shows through transparency
   * @param {Rectangle} box
   */
  draw(context, box) {
    const { scene } = this;
    if (!scene) return;
    const at = contained(scene.size, box);
    const patches = [this.#overviews.get(scene.frame), this.#detail].flatMap((each) => (each && same(each.scene, scene) ? each : []));
    for (const { part, scale, bitmap } of patches.sort((a, b) => sharpness(a) - sharpness(b))) {
      const [x, y] = [Math.round(at.x + part.x * at.zoom), Math.round(at.y + part.y * at.zoom)];
      const [width, height] = [Math.max(1, Math.round(part.width * at.zoom)), Math.max(1, Math.round(part.height * at.zoom))];
      context.imageSmoothingEnabled = scale < 1 || at.zoom < 2;
      context.imageSmoothingQuality = 'high';
      context.fillRect(x, y, width, height);
      context.drawImage(bitmap, x, y, width, height);
    }
  }
}

/**
 * @param {Wish} wish
 * @param {AbortSignal} signal
 * @returns {Promise<Patch>}
 */
async function fetchPatch(wish, signal) {
  const { scene, part, scale, isDraft } = wish;
  const [across, down] = [part.width, part.height].map((length) => Math.max(1, Math.round(length * scale)));
  const response = await send('view', { recipe: scene.recipe, frame: scene.frame, part, across, down, isDraft }, signal);
  warn(warningOf(response));
  return { ...wish, bitmap: await createImageBitmap(await response.blob()) };
}
