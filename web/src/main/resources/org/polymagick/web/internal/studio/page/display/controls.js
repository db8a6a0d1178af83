/** The viewer's buttons and keys. */
import { byId, element, icon, iconButton, isTyping } from '../dom.js';
import { complain } from '../notice.js';
import { state, watch } from '../store.js';
import { quit } from './link.js';
import { changeSpeed, hasMore, rounds, SPEEDS, step, togglePlay, toggleRepeat } from './player.js';
import { change, follow, show } from './show.js';
import { turnTo } from './slides.js';

const scene = byId('scene', HTMLElement);

function toggleFullScreen() {
  (document.fullscreenElement ? document.exitFullscreen() : scene.requestFullscreen()).catch(complain);
}

/** @type {(id: string, button: HTMLButtonElement) => HTMLButtonElement} */
const named = (id, button) => Object.assign(button, { id });

const previous = named('previous', iconButton('previous', 'Previous (←)', () => step(-1)));
const play = named('play', iconButton('play', 'Play (P)', togglePlay));
const next = named('next', iconButton('next', 'Next (→)', () => step(1)));
const reverse = named('reverse', iconButton('reverse', 'Play backwards (R)', () => change({ direction: -show.direction })));
const repeat = named('repeat', iconButton('repeat', 'Repeat (L)', toggleRepeat));
const bounce = named('bounce', iconButton('bounce', 'Turn back at each end (A)', () => change({ bounces: !show.bounces })));
const slower = named('slower', iconButton('minus', 'Slower (>)', () => changeSpeed(-1)));
const speed = element('output', { id: 'speed', 'aria-label': 'Speed' });
const faster = named('faster', iconButton('plus', 'Faster (<)', () => changeSpeed(1)));
const thumbnails = named('thumbnails', iconButton('tiles', 'All pictures (D)', () => change({ inDirectory: !show.inDirectory })));
const fullScreen = named('full-screen', iconButton('expand', 'Full screen (F)', toggleFullScreen));
const edit = element('button', { id: 'edit', type: 'button', title: 'Edit in the Studio (E)' }, 'Edit');
const leave = element('button', { id: 'quit', type: 'button', title: 'Quit (Q)', click: quit }, 'Quit');
edit.addEventListener('click', () => change({ isEditing: !show.isEditing, isPlaying: false, inDirectory: false }));

const transport = element('div', { class: 'group', role: 'group', 'aria-label': 'Playback' }, previous, play, next);
const pace = element('div', { id: 'pace', class: 'group', role: 'group', 'aria-label': 'Speed' }, slower, speed, faster);
const course = element('div', { id: 'course', class: 'group', role: 'group', 'aria-label': 'Direction and repeating' }, reverse, repeat, bounce);
const [title, position] = [element('span', { id: 'title' }), element('span', { id: 'position' })];
const caption = element('p', { id: 'caption' }, title, position);
const farewell = element('p', { id: 'farewell', role: 'status' }, 'The show has ended. You can close this page.');

byId('toolbar', HTMLElement).prepend(element('div', { id: 'playback', class: 'group' }, thumbnails, transport, pace, course));
byId('fit', HTMLElement).after(fullScreen);
byId('chooser', HTMLElement).after(caption);
byId('code', HTMLElement).after(element('p', { id: 'caveat' }, 'The script opens the file as it is saved, without any change made before it was shown.'));
document.querySelector('header')?.append(element('div', { id: 'exits', class: 'group' }, edit, leave));
document.body.append(farewell);

function render() {
  const { manner, slides, isPlaying } = show;
  document.body.classList.toggle('viewing', !show.isEditing);
  document.body.classList.toggle('in-directory', show.inDirectory);
  document.body.classList.toggle('immutable', manner.immutable);
  scene.style.background = show.isEditing ? '' : manner.backdrop;
  farewell.hidden = !show.hasEnded;

  const label = isPlaying ? 'Pause (P)' : 'Play (P)';
  if (play.title !== label) play.replaceChildren(icon(isPlaying ? 'pause' : 'play'));
  play.title = play.ariaLabel = label;
  transport.hidden = pace.hidden = course.hidden = !hasMore();
  speed.value = show.speed < 1 ? `1/${1 / show.speed}×` : `${show.speed}×`;
  slower.disabled = show.speed === SPEEDS[0];
  faster.disabled = show.speed === SPEEDS.at(-1);
  reverse.ariaPressed = String(show.direction < 0);
  repeat.ariaPressed = String(rounds() !== 1);
  bounce.ariaPressed = String(show.bounces);
  thumbnails.hidden = slides.length < 2 && !manner.directory;
  thumbnails.ariaPressed = String(show.inDirectory);
  edit.ariaPressed = String(show.isEditing);
  edit.hidden = manner.immutable;

  title.textContent = show.title || (state.picture ?? slides[show.slide])?.title || '';
  position.textContent = slides.length > 1 ? `${show.slide + 1} / ${slides.length}` : '';
  document.title = `${title.textContent} – PolyMagick`;
}

follow(render);
watch(['pictures', 'picture', 'result'], render);

/** @type {(button: HTMLButtonElement) => () => void} */
const press = (button) => () => button.closest('[hidden]') ?? button.click();

/** @type {Record<string, (() => void) | undefined>} */
const KEYS = {
  ArrowLeft: press(previous),
  Backspace: press(previous),
  ArrowRight: press(next),
  ' ': () => press(show.manner.animated ? play : next)(),
  PageUp: () => turnTo(show.slide - 1),
  PageDown: () => turnTo(show.slide + 1),
  Home: () => turnTo(0),
  End: () => turnTo(-1),
  p: press(play),
  r: press(reverse),
  l: press(repeat),
  a: press(bounce),
  '<': press(faster),
  '>': press(slower),
  d: press(thumbnails),
  f: press(fullScreen),
  e: press(edit),
  q: press(leave),
};

/** @param {KeyboardEvent} event whether the control that has the focus needs the key itself */
function isSpokenFor({ target, key }) {
  return target instanceof Element && target.matches(key === ' ' ? 'button:focus-visible' : 'input') && !/^\S$/.test(key);
}

// On the body, so that it comes after a control's own keys and before the Studio's.
document.body.addEventListener('keydown', (event) => {
  if (show.isEditing || show.hasEnded || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  const act = KEYS[event.key.length === 1 ? event.key.toLowerCase() : event.key];
  if (!act || isTyping(event) || isSpokenFor(event)) return;
  event.preventDefault();
  act();
});
