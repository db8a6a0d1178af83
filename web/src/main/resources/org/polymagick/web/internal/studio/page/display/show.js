/** The state of the show, beside the Studio's own. */

/**
 * @typedef {{title: string, version: number}} Slide
 * @typedef {{animated: boolean, delay: number, rounds: number, pause: number, directory: boolean, immutable: boolean, backdrop: string}} Manner
 *   as the server's PageManner has it; times are in seconds
 */

const initial = {
  manner: /** @type {Manner} */ ({ animated: false, delay: 0, rounds: 0, pause: 0, directory: false, immutable: false, backdrop: '' }),
  slides: /** @type {Slide[]} */ ([]),
  /** The slide that is shown, or is on its way. */
  slide: 0,
  /** What -title comes to for it, or the empty text. */
  title: '',
  isPlaying: false,
  speed: 1,
  /** -1 plays backwards. */
  direction: 1,
  /** How often it plays, if the user has chosen; 0 is for ever. */
  rounds: /** @type {number | null} */ (null),
  /** Whether it turns back at each end. */
  bounces: false,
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
