/** Before and after: a divider, to the left of which the original shows. */
import { byId } from './dom.js';
import { state, update, watch } from './store.js';

const button = byId('compare', HTMLButtonElement);
const divider = byId('divider', HTMLElement);
const slider = byId('split', HTMLInputElement);

button.addEventListener('click', () => update({ split: state.split === null ? 0.5 : null }));
slider.addEventListener('input', () => update({ split: slider.valueAsNumber / 100 }));
divider.addEventListener('pointerdown', (event) => divider.setPointerCapture(event.pointerId));
divider.addEventListener('pointermove', (event) => {
  const { left, width } = byId('viewport', HTMLElement).getBoundingClientRect();
  if (divider.hasPointerCapture(event.pointerId)) update({ split: Math.max(0, Math.min(1, (event.clientX - left) / width)) });
});

watch(['split'], () => {
  button.setAttribute('aria-pressed', String(state.split !== null));
  divider.hidden = state.split === null;
  divider.style.left = `${100 * (state.split ?? 0)}%`;
  slider.valueAsNumber = 100 * (state.split ?? 0);
});
