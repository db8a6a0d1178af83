/** The form of one step, built from its operator's entry in the catalogue. */
import { operatorNamed } from './catalogue.js';
import { element } from './dom.js';
import { controlFor } from './fields.js';
import { changeStep, endGesture } from './history.js';

/**
 * @typedef {import('./catalogue.js').Field} Field
 * @typedef {import('./store.js').Step} Step
 * @typedef {{node: HTMLElement, show: (step: Step) => void}} Part
 */

/** An operator with more parameters shows at first only those that are given or needed. */
const FEW = 4;

/** @type {Field} */
const REGION = { name: 'in region', help: 'changes only this rectangle', type: 'geometry', choices: [], orElse: '', required: false };

/**
 * @param {Record<string, string>} record
 * @param {string} name
 * @param {string | undefined} value
 */
function withEntry(record, name, value) {
  const changed = { ...record, [name]: value ?? '' };
  if (value === undefined) delete changed[name];
  return changed;
}

/**
 * @param {Field} field
 * @param {import('./fields.js').Give} give
 * @param {(step: Step) => string | undefined} valueIn
 * @returns {Part}
 */
function row(field, give, valueIn) {
  const { nodes, show } = controlFor(field, give);
  const id = `field-${field.name.replace(' ', '-')}`;
  nodes[0].id = id;
  nodes[0].setAttribute('aria-describedby', `${id}-help`);
  const node = element(
    'div',
    { class: 'field' },
    element('label', { for: id }, field.name),
    element('div', { class: 'group' }, ...nodes),
    element('small', { id: `${id}-help` }, field.help),
  );
  return { node, show: (step) => show(valueIn(step)) };
}

/**
 * @param {number} key
 * @param {Field} field
 */
function parameter(key, field) {
  const { name } = field;
  /** @type {import('./fields.js').Give} */
  const give = (value, content) =>
    changeStep(key, (step) => ({ values: withEntry(step.values, name, value), files: withEntry(step.files, name, content) }), name);
  return row(field, give, (step) => step.values[name]);
}

/** @param {number} key */
function region(key) {
  return row(REGION, (value) => changeStep(key, () => ({ region: value ?? '' }), REGION.name), (step) => step.region);
}

/**
 * @param {number} key
 * @returns {Part}
 */
function escapes(key) {
  const box = element('input', { type: 'checkbox', change: () => changeStep(key, () => ({ escapes: box.checked })) });
  const node = element('label', { class: 'group' }, box, 'Fill in escapes, such as %w for the width');
  return { node, show: (step) => void (box.checked = step.escapes) };
}

/**
 * @param {Step} step
 * @returns {Part}
 */
export function formOf({ key, operator, values, region: confined, escapes: fillsIn }) {
  const { help, fields, takesRegion } = operatorNamed(operator);
  // A geometry stands for the parameters after it, which would show as empty.
  const isPlain = !Object.keys(values).length || (fields.length <= FEW && !('geometry' in values));
  /** @type {[Part, boolean][]} */
  const parts = fields.map((field, at) => [parameter(key, field), field.required || field.name in values || (isPlain && at < FEW)]);
  if (fields.some((field) => field.type === 'template')) parts.push([escapes(key), fillsIn]);
  if (takesRegion) parts.push([region(key), confined !== '']);

  const nodes = (/** @type {boolean} */ wanted) => parts.filter(([, isUp]) => isUp === wanted).map(([part]) => part.node);
  const more = element('details', { hidden: !nodes(false).length }, element('summary', {}, `More (${nodes(false).length})`), ...nodes(false));
  const node = element('div', { class: 'form', change: endGesture }, element('p', {}, help), ...nodes(true), more);
  return { node, show: (step) => parts.forEach(([part]) => part.show(step)) };
}
