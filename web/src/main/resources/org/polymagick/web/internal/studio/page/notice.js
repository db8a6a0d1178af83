/** The line that tells of a problem that belongs to no step. */
import { byId } from './dom.js';
import { state, update, watch } from './store.js';

/** @param {unknown} error */
export function complain(error) {
  update({ notice: { text: error instanceof Error ? error.message : String(error), isError: true } });
}

/** @param {string} text nothing is shown for the empty text */
export function warn(text) {
  if (text) update({ notice: { text, isError: false } });
}

const notice = byId('notice', HTMLElement);
byId('dismiss', HTMLButtonElement).addEventListener('click', () => update({ notice: null }));
watch(['notice'], () => {
  notice.hidden = !state.notice;
  notice.classList.toggle('error', state.notice?.isError ?? false);
  byId('notice-text', HTMLElement).textContent = state.notice?.text ?? '';
});
