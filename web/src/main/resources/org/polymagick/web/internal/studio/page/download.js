/** The choice of a format, and saving the result in it. */
import { send, warningOf } from './api.js';
import { formats } from './catalogue.js';
import { byId, element } from './dom.js';
import { Lane } from './lane.js';
import { warn } from './notice.js';
import { currentRecipe } from './preview.js';
import { state, update, watch } from './store.js';

/** Milliseconds that the browser has to start saving. */
const SAVING = 60_000;

const COMMON = ['JPEG', 'PNG', 'WEBP', 'GIF', 'TIFF', 'PDF'];

const chooser = byId('format', HTMLSelectElement);
const quality = byId('quality', HTMLInputElement);
const lane = new Lane({ isAwaited: true });

function choose() {
  quality.hidden = !formats.find(({ name }) => name === chooser.value)?.isLossy;
  const isGiven = !quality.hidden && quality.value !== '' && quality.validity.valid;
  update({ target: { format: chooser.value, quality: isGiven ? quality.valueAsNumber : undefined } });
}

/**
 * @param {object} order
 * @param {AbortSignal} signal
 */
async function fetchFile(order, signal) {
  const response = await send('download', order, signal);
  const name = decodeURIComponent(response.headers.get('Content-Disposition')?.split("''")[1] ?? '');
  warn(warningOf(response));
  // With no type, the browser neither shows it nor gives it another extension.
  return new File([await response.blob()], name, { type: 'application/octet-stream' });
}

/** @param {File} file */
function save(file) {
  const href = URL.createObjectURL(file);
  element('a', { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), SAVING);
}

/** @type {(label: string, members: import('./catalogue.js').Format[]) => HTMLElement} */
const group = (label, members) => element('optgroup', { label }, ...members.map(({ name, help }) => element('option', { title: help }, name)));

chooser.append(
  group('Common', COMMON.flatMap((common) => formats.filter(({ name }) => name === common))),
  group('Others', formats.filter(({ name }) => !COMMON.includes(name))),
);
chooser.addEventListener('change', choose);
quality.addEventListener('input', choose);
byId('download', HTMLButtonElement).addEventListener('click', () => {
  const recipe = currentRecipe();
  if (recipe && (quality.hidden || quality.reportValidity())) lane.run((signal) => fetchFile({ recipe, ...state.target }, signal), save);
});

watch(['picture'], () => {
  chooser.value = formats.find(({ name }) => name === state.picture?.format)?.name ?? 'PNG';
  choose();
});
