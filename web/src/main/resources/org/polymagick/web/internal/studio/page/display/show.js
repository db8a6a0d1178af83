/** The state of the show, beside the Studio's own. */

/**
 * @typedef {{title: string, version: number}} Slide
 * @typedef {{animated: boolean, delay: number, rounds: number, pause: number, directory: boolean, immutable: boolean, title: string}} Manner
 *   as the engine's record of that name has it; times are in seconds
 */

const initial = {
  manner: /** @type {Manner} */ ({ animated: false, delay: 0, rounds: 0, pause: 0, directory: false, immutable: false, title: '' }),
  slides: /** @type {Slide[]} */ ([]),
  /** The slide that is shown, or is on its way. */
  slide: 0,
  isPlaying: false,
  speed: 1,
  /** -1 plays backwards. */
  direction: 1,
  /** Whether the thumbnails cover the picture. */
  inDirectory: false,
  isEditing: false,
  hasEnded: false,
};

/** @type {Readonly<typeof initial>} */
export const show = initial;

const changes = new EventTarget();

/** @param {Partial<typeof initial>} values */
export function change(values) {
  Object.assign(show, values);
  changes.dispatchEvent(new Event('change'));
}

/** @param {() => void} react called now, and after every change */
export function follow(react) {
  changes.addEventListener('change', react);
  react();
}
