/** Opening pictures by the button, a drop or a paste, and choosing among those that are open. */
import { call } from './api.js';
import { byId, element } from './dom.js';
import { complain, warn } from './notice.js';
import { state, update, watch } from './store.js';

/** @typedef {import('./store.js').Picture} Picture */

const SHOWN = `${location.pathname}shown`;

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
 * @param {number} [id] the one to show; by default the present one, also after a reload, or else the first
 */
export async function refreshPictures(id) {
  /** @type {Picture[]} */
  const pictures = await call('pictures');
  update({ pictures });
  const wanted = id ?? state.picture?.id ?? Number(sessionStorage.getItem(SHOWN));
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
      const { id, title } = await upload(file);
      showPicture(id);
      if (title !== file.name) warn(`The scripts call this picture '${title}', since another is open as '${file.name}'.`);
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
byId('sample', HTMLButtonElement).addEventListener('click', () => {
  call('sample', {}).then(({ id }) => refreshPictures(id)).catch(complain);
});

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

addEventListener('pagehide', () => sessionStorage.setItem(SHOWN, String(state.picture?.id)));

const chooser = byId('picture', HTMLSelectElement);
chooser.addEventListener('change', () => showPicture(Number(chooser.value)));
byId('close', HTMLButtonElement).addEventListener('click', () => {
  if (state.steps.length && !confirm(`Close '${state.picture?.title}' and discard its steps?`)) return;
  call('close', { picture: state.picture?.id }).then(() => refreshPictures()).catch(complain);
});
watch(['pictures', 'picture'], () => {
  chooser.replaceChildren(...state.pictures.map(({ id, title }) => element('option', { value: id }, title)));
  chooser.value = String(state.picture?.id);
  document.body.classList.toggle('empty', !state.picture);
  document.title = `${state.picture ? `${state.picture.title} – ` : ''}PolyMagick Studio`;
});
