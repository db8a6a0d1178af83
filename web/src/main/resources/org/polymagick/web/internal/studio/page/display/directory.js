/** The visual directory: a thumbnail of every slide, fetched when it scrolls into sight. */
import { byId, element } from '../dom.js';
import { follow, show } from './show.js';
import { turnTo } from './slides.js';

const directory = element('nav', { id: 'directory', 'aria-label': 'All pictures', hidden: true });
byId('viewport', HTMLElement).after(directory);

/** @type {HTMLButtonElement[]} */
const tiles = [];

/** @type {(slide: import('./show.js').Slide, index: number) => HTMLButtonElement} */
function tile({ title }, index) {
  const picture = element('img', { alt: '', loading: 'lazy', draggable: 'false' });
  for (const type of ['load', 'error']) picture.addEventListener(type, () => picture.classList.toggle('unreadable', type === 'error'));
  return element('button', { type: 'button', title, click: () => turnTo(index) }, picture, element('span', {}, title));
}

follow(() => {
  const opens = directory.hidden && show.inDirectory;
  directory.hidden = !show.inDirectory;
  if (directory.hidden) return;
  show.slides.forEach((slide, index) => {
    tiles[index] ??= directory.appendChild(tile(slide, index));
    tiles[index].setAttribute('aria-current', String(index === show.slide));
    const [picture, source] = [tiles[index].children[0], `api/display/thumbnail?slide=${index}&version=${slide.version}`];
    if (picture.getAttribute('src') !== source) picture.setAttribute('src', source);
  });
  if (opens) focusTile();
});

export function focusTile() {
  tiles[show.slide]?.focus();
}

directory.addEventListener('keydown', (event) => {
  const columns = getComputedStyle(directory).gridTemplateColumns.split(' ').length;
  const move = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
  if (!move) return;
  event.preventDefault();
  tiles[tiles.findIndex((each) => each === event.target) + move]?.focus();
});
