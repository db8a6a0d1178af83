/** A control for each kind of parameter. Every value is a text, and undefined leaves the parameter to its default. */
import { element, iconButton } from './dom.js';
import { rectangleText } from './geometry.js';
import { complain, warn } from './notice.js';
import { upload } from './pictures.js';
import { slidersFor } from './sliders.js';
import { state } from './store.js';

/**
 * @typedef {import('./catalogue.js').Field} Field
 * @typedef {(value: string | undefined, content?: string) => void} Give the content is a file's, in Base64
 * @typedef {{nodes: HTMLElement[], show: (value: string | undefined) => void}} Control the first node is the labelled one
 * @typedef {(field: Field, give: Give) => Control} Maker
 */

/** With the rest of a request, which may have 8 MiB, and in Base64. */
const MOST_FILE_BYTES = 4 << 20;

/**
 * @template {HTMLInputElement | HTMLTextAreaElement} Input
 * @param {Input} input
 * @param {Field} field
 * @param {Give} give
 */
function typed(input, field, give) {
  Object.assign(input, { placeholder: field.orElse, required: field.required, spellcheck: false, autocomplete: 'off', autocapitalize: 'off' });
  input.addEventListener('input', () => give(input.value || undefined));
  const show = (value = '') => {
    if (input.value !== value) input.value = value;
  };
  return { input, nodes: [input], show };
}

/** @type {(field: Field, give: Give) => Control & {input: HTMLInputElement}} */
const line = (field, give) => typed(element('input', { type: 'text' }), field, give);

/** @type {Maker} */
const lines = (field, give) => typed(element('textarea', { rows: 2 }), field, give);

/**
 * @param {Field} field
 * @param {Give} give
 * @param {() => string[][]} choices each is a value and its label
 * @returns {Control}
 */
function choice(field, give, choices) {
  const select = element('select', { required: field.required, change: () => give(select.value || undefined) });
  const unset = field.required ? 'Choose…' : `Default${field.orElse && ` (${field.orElse})`}`;
  let shown = '';
  const show = (value = '') => {
    const all = [['', unset], ...choices()];
    if (!all.some(([each]) => each === value)) all.push([value, value]);
    if (shown !== JSON.stringify(all)) select.replaceChildren(...all.map(([each, label]) => element('option', { value: each }, label)));
    shown = JSON.stringify(all);
    select.value = value;
  };
  return { nodes: [select], show };
}

/**
 * A field for numbers or a level, with sliders once there are numbers to start from.
 * @type {Maker}
 */
function amount(field, give) {
  const text = line(field, give);
  const sliders = slidersFor(field, give);
  const show = (/** @type {string | undefined} */ value) => {
    text.show(value);
    sliders.show(value ?? field.orElse);
  };
  return { nodes: [text.input, sliders.node], show };
}

/** @type {Maker} */
function colour(field, give) {
  const text = line(field, give);
  const picker = element('input', { type: 'color', 'aria-label': `Pick ${field.name}`, input: () => give(picker.value) });
  const show = (/** @type {string | undefined} */ value) => {
    text.show(value);
    // A canvas spells any opaque colour that it knows as #rrggbb, which is all that the picker takes.
    const pen = /** @type {OffscreenCanvasRenderingContext2D} */ (new OffscreenCanvas(1, 1).getContext('2d'));
    pen.fillStyle = value ?? field.orElse;
    picker.value = pen.fillStyle.startsWith('#') ? pen.fillStyle : '#000000';
  };
  return { nodes: [text.input, picker], show };
}

/** @type {Maker} */
function geometry(field, give) {
  const text = line(field, give);
  text.input.placeholder ||= 'width x height + x + y';
  const take = () => (state.region ? give(rectangleText(state.region)) : warn('Drag out a rectangle with the Region tool first.'));
  return { ...text, nodes: [text.input, iconButton('region', `Take ${field.name} from the region`, take)] };
}

/**
 * @param {Field} field
 * @param {(file: File) => Promise<void>} use
 */
function fileButton(field, use) {
  const input = element('input', { type: 'file', hidden: true });
  input.addEventListener('change', () => {
    if (input.files?.length) use(input.files[0]).catch(complain);
    input.value = '';
  });
  return [iconButton('open', `Open a file for ${field.name}`, () => input.click()), input];
}

/** @type {Maker} */
function image(field, give) {
  const { nodes, show } = choice(field, give, () => state.pictures.map(({ id, title }) => [String(id), title]));
  return { nodes: [...nodes, ...fileButton(field, async (file) => give(String((await upload(file)).id)))], show };
}

/**
 * A file that is no picture, or a word. Here alone the empty text means something, and is typed as two quotes.
 * @type {Maker}
 */
function blob(field, give) {
  const text = line(field, (value) => give(value === "''" ? '' : value));
  const attach = async (/** @type {File} */ file) => {
    if (file.size > MOST_FILE_BYTES) throw new Error(`'${file.name}' is larger than ${MOST_FILE_BYTES >> 20} MiB.`);
    give(file.name, btoa(Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte)).join('')));
  };
  return { nodes: [text.input, ...fileButton(field, attach)], show: (value) => text.show(value === '' ? "''" : value) };
}

/** @type {Record<string, Maker | undefined>} */
const MAKERS = {
  boolean: (field, give) => choice(field, give, () => [['true', 'true'], ['false', 'false']]),
  keyword: (field, give) => choice(field, give, () => field.choices.map((word) => [word, word])),
  number: amount,
  numbers: amount,
  integer: amount,
  level: amount,
  color: colour,
  geometry,
  image,
  'file or bytes': blob,
  template: lines,
  drawing: lines,
  expression: lines,
  kernel: lines,
};

/** @type {Maker} */
export const controlFor = (field, give) => (MAKERS[field.type] ?? line)(field, give);
