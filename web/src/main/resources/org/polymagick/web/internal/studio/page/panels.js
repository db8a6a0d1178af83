/** On a narrow screen the panels take turns below the picture. */
import { byId, oneOf } from './dom.js';
import { state, watch } from './store.js';

const buttons = [...byId('panels', HTMLElement).querySelectorAll('button')];

oneOf(buttons, 'aria-pressed', (index) => {
  document.body.dataset.panel = buttons[index].value;
});

/** @param {string} panel */
export function showPanel(panel) {
  buttons.find((button) => button.value === panel)?.click();
}

watch(['selected'], () => state.selected && showPanel('steps'));
