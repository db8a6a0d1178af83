/** The list of operators, and its search field. Choosing one adds a step that starts from its example. */
import { operators, search } from './catalogue.js';
import { byId, element } from './dom.js';
import { rectangleText } from './geometry.js';
import { addStep } from './history.js';
import { warn } from './notice.js';
import { focusForm } from './steps.js';
import { state, update, watch } from './store.js';

/** @typedef {import('./catalogue.js').Operator} Operator */

/** The families that most pictures need lead the list, and the rest follow by name. */
const LEADING = ['size', 'geometry', 'color', 'effect', 'distort', 'text', 'draw', 'composite'];

const query = byId('search', HTMLInputElement);
const list = byId('operator-list', HTMLElement);
const about = byId('about', HTMLElement);

/** @type {Operator[]} */
let listed = [];
let active = -1;

/** @param {Operator} operator */
function add({ name, example, fields, takesRegion }) {
  if (!state.picture) {
    warn('Open a picture first.');
    return;
  }
  const other = state.pictures.findLast(({ id }) => id !== state.picture?.id) ?? state.picture;
  const images = fields.filter((field) => field.type === 'image' && field.required).map((field) => [field.name, String(other.id)]);
  const region = state.region ? rectangleText(state.region) : '';
  const escapes = fields.some((field) => field.type === 'template' && example[field.name]?.includes('%'));
  addStep({ operator: name, values: { ...example, ...Object.fromEntries(images) }, region: takesRegion ? region : '', escapes });
  if (region && !takesRegion) warn(`${name} makes new images, so it works on the whole picture and not on the region.`);
  query.value = '';
  update({ region: null });
  fill();
  focusForm();
}

/** @param {number} index */
function activate(index) {
  active = index;
  const id = listed[index] ? `operator-${listed[index].name}` : '';
  for (const option of list.querySelectorAll('[role=option]')) option.setAttribute('aria-selected', String(option.id === id));
  query.setAttribute('aria-activedescendant', id);
  about.textContent = listed[index]?.help ?? (listed.length ? '' : 'No operator matches.');
}

/** @param {Operator} operator */
function option(operator) {
  const [click, pointermove] = [() => add(operator), () => listed[active] === operator || activate(listed.indexOf(operator))];
  return element('div', { id: `operator-${operator.name}`, role: 'option', click, pointermove }, operator.name);
}

/** @param {string} family */
function group(family) {
  const members = listed.filter((operator) => operator.family === family).map(option);
  return element('div', { role: 'group', 'aria-label': family }, element('div', { class: 'family', 'aria-hidden': 'true' }, family), ...members);
}

/** @type {(a: Operator, b: Operator) => number} */
function byFamily(a, b) {
  const [first, second] = [a, b].map(({ family }) => (LEADING.includes(family) ? LEADING.indexOf(family) : LEADING.length));
  return first - second || a.family.localeCompare(b.family, 'en');
}

function fill() {
  const words = query.value.trim();
  listed = words ? search(words) : operators.toSorted(byFamily);
  list.replaceChildren(...(words ? listed.map(option) : [...new Set(listed.map(({ family }) => family))].map(group)));
  if (words) list.scrollTop = 0;
  activate(words ? 0 : -1);
}

query.addEventListener('input', fill);
query.addEventListener('keydown', (event) => {
  const move = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }[event.key];
  if (move) {
    activate(Math.max(0, Math.min(listed.length - 1, active + move)));
    list.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  } else if (event.key === 'Enter' && listed[active]) {
    add(listed[active]);
  } else {
    return;
  }
  event.preventDefault();
});
watch(['region'], () => {
  query.placeholder = state.region ? 'Operator for the region' : `Search ${operators.length} operators`;
});
fill();
