/** Every change to the steps, with undo and redo. Each picture has steps of its own, which outlast a reload. */
import { byId } from './dom.js';
import { warn } from './notice.js';
import { state, update, watch } from './store.js';

/**
 * @typedef {import('./store.js').Step} Step
 * @typedef {{versions: Step[][], at: number}} History
 */

/** @type {Map<number | undefined, History>} */
const histories = new Map();

/** What the latest change was part of, such as typing in one field. More of the same is undone with it. */
let gesture = '';

const storageKey = () => `${location.pathname}${state.picture?.id}`;

function history() {
  const found = histories.get(state.picture?.id) ?? { versions: [JSON.parse(sessionStorage.getItem(storageKey()) ?? '[]')], at: 0 };
  histories.set(state.picture?.id, found);
  return found;
}

function show(selected = state.selected) {
  const { versions, at } = history();
  byId('undo', HTMLButtonElement).disabled = at === 0;
  byId('redo', HTMLButtonElement).disabled = at === versions.length - 1;
  update({ steps: versions[at], selected });
  try {
    sessionStorage.setItem(storageKey(), JSON.stringify(state.steps));
  } catch {
    warn('The browser has no room to keep the steps, so a reload would lose the latest.');
  }
}

/**
 * @param {Step[]} steps
 * @param {{partOf?: string, selected?: number}} options
 */
function commit(steps, { partOf = '', selected } = {}) {
  const current = history();
  current.at += partOf && partOf === gesture ? 0 : 1;
  current.versions.splice(current.at, Infinity, steps);
  gesture = partOf;
  update({ notice: null });
  show(selected);
}

/** Makes the next change a step of its own to undo. */
export function endGesture() {
  gesture = '';
}

/** @param {1 | -1} direction */
function travel(direction) {
  const current = history();
  if (!current.versions[current.at + direction]) return;
  current.at += direction;
  endGesture();
  update({ notice: null });
  show();
}

/**
 * Adds a step at the end, and opens its form.
 * @param {Partial<Step> & {operator: string}} step
 */
export function addStep(step) {
  const key = 1 + history().versions.flat().reduce((most, each) => Math.max(most, each.key), 0);
  commit([...state.steps, { values: {}, files: {}, region: '', escapes: false, off: false, ...step, key }], { selected: key });
}

/**
 * @param {number} key
 * @param {(step: Step) => Partial<Step>} change
 * @param {string} [partOf] names the gesture
 */
export function changeStep(key, change, partOf) {
  const steps = state.steps.map((step) => (step.key === key ? { ...step, ...change(step) } : step));
  commit(steps, { partOf: partOf && `${key} ${partOf}` });
}

/** @param {number} key */
export function removeStep(key) {
  commit(state.steps.filter((step) => step.key !== key));
}

/**
 * @param {number} key
 * @param {number} to its new index
 */
export function moveStep(key, to) {
  const from = state.steps.findIndex((step) => step.key === key);
  if (from >= 0 && from !== to && state.steps[to]) commit(state.steps.toSpliced(from, 1).toSpliced(to, 0, state.steps[from]));
}

byId('undo', HTMLButtonElement).addEventListener('click', () => travel(-1));
byId('redo', HTMLButtonElement).addEventListener('click', () => travel(1));
watch(['picture'], () => {
  endGesture();
  show();
});
