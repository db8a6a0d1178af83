/** Keys that work anywhere on the page. Each presses the button that names it in `aria-keyshortcuts`. */
import { byId, isTyping, isViewing } from './dom.js';
import { showPanel } from './panels.js';
import { update } from './store.js';

/** @param {KeyboardEvent} event the Command key counts as Control */
function chord({ key, ctrlKey, metaKey, shiftKey }) {
  const name = key === '+' ? 'Plus' : key.length === 1 ? key.toLowerCase() : key;
  return ctrlKey || metaKey ? `Control+${shiftKey ? 'Shift+' : ''}${name}` : name;
}

document.addEventListener('keydown', (event) => {
  if (event.defaultPrevented || event.altKey || event.isComposing) return;
  const keys = chord(event);
  if (isTyping(event)) {
    if (keys === 'Escape') byId('viewport', HTMLElement).focus();
    // The fields of a step share the steps' undo. Any other keeps its own.
    const inForm = event.target instanceof Element && event.target.closest('.form');
    if (!keys.startsWith('Control+') || (!inForm && /[yz]$/.test(keys))) return;
  }
  const button = [...document.querySelectorAll('button')].find((each) => each.getAttribute('aria-keyshortcuts')?.split(' ').includes(keys));
  if (button && !(isViewing() && button.closest('.editing'))) {
    button.click();
  } else if (keys === '/' && !isViewing()) {
    showPanel('operators');
    byId('search', HTMLInputElement).focus();
  } else {
    if (keys === 'Escape') update({ region: null, notice: null });
    return;
  }
  event.preventDefault();
});
