/** Stepping through frames and slides, by hand or by the clock. */
import { state, update, watch } from '../store.js';
import { change, follow, show } from './show.js';
import { turnTo } from './slides.js';

/** Seconds for a slide, and for a frame, that was given none. The second is what browsers take. */
const USUAL_SLIDE = 3;
const USUAL_FRAME = 0.1;

export const SPEEDS = [0.125, 0.25, 0.5, 1, 2, 4, 8];

/** A frame that comes up to this many milliseconds late is cut short by as much, so that lateness does not add up. */
const MADE_UP = 30;

let timer = 0;
let due = 0;
/** What the timer is running for. */
let timed = '';
let roundsPlayed = 0;

const frameCount = () => state.result?.frames.length ?? 0;

/** Whether there is anything to step to. */
export const hasMore = () => frameCount() > 1 || (!show.manner.animated && show.slides.length > 1);

/** @param {number} direction */
function isAtEnd(direction) {
  const isLast = (/** @type {number} */ index, /** @type {number} */ count) => (direction > 0 ? index >= count - 1 : index === 0);
  return isLast(state.frame, frameCount()) && (show.manner.animated || isLast(show.slide, show.slides.length));
}

/** @param {number} direction 1 or -1 */
function advance(direction) {
  const [frame, count] = [state.frame + direction, frameCount()];
  if (frame >= 0 && frame < count) update({ frame });
  else if (!show.manner.animated && show.slides.length > 1) turnTo(show.slide + direction);
  else if (count) update({ frame: (frame + count) % count });
}

/** @param {number} direction a step by hand stops an animation, but not a slide show */
export function step(direction) {
  change({ isPlaying: show.isPlaying && !show.manner.animated, inDirectory: false });
  advance(direction);
}

export function togglePlay() {
  const isPlaying = !show.isPlaying;
  if (isPlaying && isAtEnd(show.direction)) advance(show.direction);
  roundsPlayed = 0;
  change({ isPlaying, inDirectory: false });
}

/** @param {number} notches */
export function changeSpeed(notches) {
  change({ speed: SPEEDS[SPEEDS.indexOf(show.speed) + notches] ?? show.speed });
}

function secondsToStay() {
  const { animated, delay, pause } = show.manner;
  if (!animated) return (delay || USUAL_SLIDE) / show.speed;
  const own = (state.result?.frames[state.frame]?.delay ?? 0) / 100;
  return (own || USUAL_FRAME) / show.speed + (isAtEnd(show.direction) ? pause : 0);
}

/** How often it plays; 0 is for ever. */
export const rounds = () => show.rounds ?? (show.manner.animated ? (state.result?.iterations ?? 0) : show.manner.rounds);

export function toggleRepeat() {
  roundsPlayed = 0;
  change({ rounds: rounds() === 1 ? 0 : 1 });
}

function tick() {
  if (isAtEnd(show.direction)) {
    // There and back is one round.
    roundsPlayed += show.bounces ? 0.5 : 1;
    if (rounds() && roundsPlayed >= rounds()) return change({ isPlaying: false });
    if (show.bounces) change({ direction: -show.direction });
  }
  advance(show.direction);
}

/** A picture's time starts once it is on the screen, so a slow one is never skipped. */
function keepTime() {
  const isRunning = show.isPlaying && !show.inDirectory && hasMore();
  const moment = isRunning ? [show.slide, state.picture?.id, state.frame, show.speed, show.direction].join() : '';
  if (moment === timed) return;
  clearTimeout(timer);
  timed = state.busy ? '' : moment;
  if (!timed) return;
  const now = performance.now();
  due = (due <= now && now - due < MADE_UP ? due : now) + 1000 * secondsToStay();
  timer = setTimeout(tick, due - now);
}

watch(['picture'], () => {
  if (show.manner.animated) roundsPlayed = 0;
});
watch(['busy', 'frame', 'result'], keepTime);
follow(keepTime);
