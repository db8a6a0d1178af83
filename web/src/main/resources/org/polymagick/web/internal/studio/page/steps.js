/** The list of steps: each with its status, and one with its form open. */
import { operatorNamed } from './catalogue.js';
import { byId, element, iconButton } from './dom.js';
import { formOf } from './form.js';
import { changeStep, moveStep, removeStep } from './history.js';
import { state, update, watch } from './store.js';

/** @typedef {import('./store.js').Step} Step */

const DRAGGED = 'application/x-polymagick-step';

const list = byId('step-list', HTMLOListElement);

/** @param {Step} step its values in a line */
function summary({ operator, values, region }) {
  const { fields } = operatorNamed(operator);
  const words = fields.filter(({ name }) => name in values).map(({ name, type }) => {
    const value = type === 'image' ? state.pictures.find(({ id }) => String(id) === values[name])?.title : values[name];
    return name === fields[0].name && type !== 'boolean' ? value : `${name} ${value}`;
  });
  return [...words, ...(region ? [`in ${region}`] : [])].join(', ');
}

/** One step's entry. It lasts through changes to the step, so that typing keeps its focus. */
class Card {
  #key;
  #on;
  #title;
  #summary = element('span', { class: 'summary' });
  #status = element('p', { class: 'status', role: 'status' });
  /** @type {import('./form.js').Part | null} */
  #form = null;

  /** @param {Step} step */
  constructor({ key, operator }) {
    const index = () => state.steps.findIndex((step) => step.key === key);
    this.#key = key;
    this.#on = element('input', { type: 'checkbox', 'aria-label': `Apply ${operator}`, title: 'Apply' });
    this.#on.addEventListener('change', () => changeStep(key, ({ off }) => ({ off: !off })));
    const toggle = () => update({ selected: state.selected === key ? 0 : key });
    this.#title = element('button', { type: 'button', class: 'title', click: toggle }, element('b', {}, operator), this.#summary);
    const actions = element(
      'span',
      { class: 'actions' },
      iconButton('up', `Move ${operator} up`, () => moveStep(key, index() - 1)),
      iconButton('down', `Move ${operator} down`, () => moveStep(key, index() + 1)),
      iconButton('delete', `Delete ${operator}`, () => removeStep(key)),
    );
    const head = element('div', { class: 'head', draggable: 'true' }, this.#on, this.#title, actions);
    head.addEventListener('dragstart', (event) => event.dataTransfer?.setData(DRAGGED, String(key)));
    this.node = element('li', {}, head, this.#status);
    this.node.addEventListener('dragover', (event) => event.dataTransfer?.types.includes(DRAGGED) && event.preventDefault());
    this.node.addEventListener('drop', (event) => moveStep(Number(event.dataTransfer?.getData(DRAGGED)), index()));
  }

  /** @param {Step} step */
  show(step) {
    const isOpen = state.selected === this.#key;
    if (isOpen !== Boolean(this.#form)) {
      this.#form?.node.remove();
      this.#form = isOpen ? formOf(step) : null;
      this.node.append(this.#form?.node ?? '');
    }
    this.#form?.show(step);
    this.#on.checked = !step.off;
    this.#title.setAttribute('aria-expanded', String(isOpen));
    this.#summary.textContent = summary(step);

    const result = state.result?.recipe.picture === state.picture?.id ? state.result : null;
    const { code = 0, text = '' } = result?.statuses[result.recipe.steps.findIndex(({ key }) => key === this.#key)] ?? {};
    if (this.#status.textContent !== text) this.#status.textContent = text;
    this.node.className = [isOpen && 'open', step.off && 'off', code >= 400 && 'failed'].filter(Boolean).join(' ');
  }
}

/** @type {Map<string, Card>} */
let cards = new Map();

function render() {
  const focused = list.contains(document.activeElement) ? /** @type {HTMLElement} */ (document.activeElement) : null;
  const earlier = cards;
  cards = new Map();
  for (const step of state.steps) {
    const name = `${state.picture?.id} ${step.key}`;
    const card = earlier.get(name) ?? new Card(step);
    cards.set(name, card);
    card.show(step);
  }
  const nodes = [...cards.values()].map((card) => card.node);
  if (nodes.length !== list.children.length || nodes.some((node, at) => node !== list.children[at])) list.replaceChildren(...nodes);
  if (focused && focused !== document.activeElement) (focused.isConnected ? focused : byId('steps', HTMLElement)).focus();
  byId('no-steps', HTMLElement).hidden = nodes.length > 0;
}

/** Puts the keyboard on the first field of the open form, with its text selected. */
export function focusForm() {
  const card = list.querySelector('.open');
  const first = card?.querySelector('.form > .field :is(input, select, textarea)') ?? card?.querySelector('.title');
  card?.scrollIntoView({ block: 'nearest' });
  if (first instanceof HTMLElement) first.focus({ preventScroll: true });
  if (first instanceof HTMLInputElement || first instanceof HTMLTextAreaElement) first.select();
}

watch(['steps', 'selected', 'result', 'pictures'], render);
