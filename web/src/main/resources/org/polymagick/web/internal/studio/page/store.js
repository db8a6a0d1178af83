/** What the page's modules share. They change it through `update`, and know of each other through nothing else. */

/**
 * @typedef {{id: number, version: number, title: string, format: string, frames: number, warning: string}} Picture
 * @typedef {{picture: number, version: number, steps: Step[]}} Recipe
 * @typedef {{x: number, y: number}} Point
 * @typedef {{width: number, height: number}} Size
 * @typedef {Point & Size} Rectangle
 * @typedef {Rectangle & {delay: number}} Frame its place is on its page, and its delay in hundredths of a second
 * @typedef {{code: number, text: string}} Status
 * @typedef {{recipe: Recipe, statuses: Status[], frames: Frame[], iterations: number, layout: string}} Result
 * @typedef {{recipe: Recipe, frame: number, size: Size}} Scene one frame of a result
 * @typedef {{zoom: number, centre: Point}} Camera screen pixels for each of the picture's, and the point in the middle
 */

/**
 * @typedef {object} Step
 * @property {number} key tells it from the picture's other steps, through every change
 * @property {string} operator
 * @property {Record<string, string>} values the parameters that are given; an image's is the id of a picture
 * @property {Record<string, string>} files in Base64, the content of each file that a value names
 * @property {string} region the rectangle that it is confined to, or the empty text
 * @property {boolean} escapes whether %w and its kin are filled in
 * @property {boolean} off
 */

const initial = {
  pictures: /** @type {Picture[]} */ ([]),
  /** The one that is being worked on. */
  picture: /** @type {Picture | null} */ (null),
  steps: /** @type {Step[]} */ ([]),
  /** The key of the step whose form is open. */
  selected: 0,
  /** What the steps came to. It lags behind them while the server works. */
  result: /** @type {Result | null} */ (null),
  /** The same with no steps. */
  original: /** @type {Result | null} */ (null),
  frame: 0,
  /** What is on the screen, set when its pixels have arrived. */
  painted: /** @type {Scene | null} */ (null),
  /** Null fits the picture to the viewport. */
  camera: /** @type {Camera | null} */ (null),
  /** The share of the viewport's width that shows the original, or null. */
  split: /** @type {number | null} */ (null),
  /** The pixel under the pointer or the keyboard's crosshair. */
  cursor: /** @type {Point | null} */ (null),
  /** The rectangle that the next operator is confined to. */
  region: /** @type {Rectangle | null} */ (null),
  /** What the download and the scripts write. */
  target: /** @type {{format: string, quality?: number}} */ ({ format: 'PNG' }),
  /** How many requests the picture waits for. */
  busy: 0,
  notice: /** @type {{text: string, isError: boolean} | null} */ (null),
};

/** @typedef {typeof initial} State */

/** @type {Readonly<State>} */
export const state = initial;

/** @type {{keys: (keyof State)[], react: () => void}[]} */
const watchers = [];

/** @param {Partial<State>} changes values are replaced whole, never changed in place */
export function update(changes) {
  const changed = /** @type {(keyof State)[]} */ (Object.keys(changes)).filter((key) => changes[key] !== state[key]);
  Object.assign(state, changes);
  for (const { keys, react } of watchers) {
    if (keys.some((key) => changed.includes(key))) react();
  }
}

/**
 * Calls a function now, and after each change of one of those keys.
 * @param {(keyof State)[]} keys
 * @param {() => void} react
 */
export function watch(keys, react) {
  watchers.push({ keys, react });
  react();
}

/**
 * The same for costly work that fills a panel: it is put off while the panel is hidden.
 * @param {HTMLElement} panel
 * @param {(keyof State)[]} keys
 * @param {() => void} react
 */
export function watchWhileShown(panel, keys, react) {
  let isDue = false;
  const catchUp = () => {
    if (!isDue || !panel.offsetWidth) return;
    isDue = false;
    react();
  };
  new ResizeObserver(catchUp).observe(panel);
  watch(keys, () => {
    isDue = true;
    catchUp();
  });
}

/**
 * The frame that is chosen, of a result.
 * @param {Result | null} result
 * @returns {Scene | null}
 */
export function sceneOf(result) {
  if (!result) return null;
  const frame = Math.min(state.frame, result.frames.length - 1);
  return { recipe: result.recipe, frame, size: result.frames[frame] };
}
