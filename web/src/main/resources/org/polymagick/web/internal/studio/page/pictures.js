/** Opening pictures by the button, a drop or a paste, and choosing among those that are open. */
import { call } from './api.js';
import { byId, element } from './dom.js';
import { complain, warn } from './notice.js';
import { state, update, watch } from './store.js';

/** @typedef {import('./store.js').Picture} Picture */

/** @param {number} id */
export function showPicture(id) {
  const picture = state.pictures.find((each) => each.id === id) ?? null;
  if (picture?.id !== state.picture?.id) {
    update({ picture, frame: 0, camera: null, cursor: null, region: null, notice: null });
    warn(picture?.warning ?? '');
  } else if (picture?.version !== state.picture?.version) {
    update({ picture });
  }
}

/**
 * Fetches the list of open pictures.
 * @param {number} [id] the one to show; by default the present one, or else the first
 */
export async function refreshPictures(id) {
  /** @type {Picture[]} */
  const pictures = await call('pictures');
  update({ pictures });
  const wanted = id ?? state.picture?.id;
  showPicture((pictures.find((each) => each.id === wanted) ?? pictures[0])?.id);
}

/**
 * Opens a file without showing it.
 * @param {File} file
 * @returns {Promise<Picture>}
 */
export async function upload(file) {
  update({ busy: state.busy + 1 });
  try {
    const picture = await call(`open?${new URLSearchParams({ name: file.name })}`, file);
    await refreshPictures();
    return picture;
  } finally {
    update({ busy: state.busy - 1 });
  }
}

/** @param {File[]} files one that cannot be read does not keep the others from opening */
async function open(files) {
  const problems = [];
  for (const file of files) {
    try {
      showPicture((await upload(file)).id);
    } catch (error) {
      problems.push(error instanceof Error ? error.message : error);
    }
  }
  if (problems.length) complain(problems.join('\n'));
}

const input = byId('files', HTMLInputElement);
input.addEventListener('change', () => {
  open([...(input.files ?? [])]);
  input.value = '';
});
for (const id of ['open', 'open-first']) byId(id, HTMLButtonElement).addEventListener('click', () => input.click());

document.addEventListener('paste', (event) => {
  const files = [...(event.clipboardData?.files ?? [])];
  if (!files.length) return;
  event.preventDefault();
  open(files);
});
document.addEventListener('dragover', (event) => {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  document.body.classList.add('dropping');
});
document.addEventListener('dragleave', () => document.body.classList.remove('dropping'));
document.addEventListener('drop', (event) => {
  document.body.classList.remove('dropping');
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  open([...event.dataTransfer.files]);
});

const chooser = byId('picture', HTMLSelectElement);
chooser.addEventListener('change', () => showPicture(Number(chooser.value)));
byId('close', HTMLButtonElement).addEventListener('click', () => {
  call('close', { picture: state.picture?.id }).then(() => refreshPictures()).catch(complain);
});
watch(['pictures', 'picture'], () => {
  chooser.replaceChildren(...state.pictures.map(({ id, title }) => element('option', { value: id }, title)));
  chooser.value = String(state.picture?.id);
  document.body.classList.toggle('empty', !state.picture);
  document.title = `${state.picture ? `${state.picture.title} – ` : ''}PolyMagick Studio`;
});
