/** The facts of the frame that is shown, and the slider that chooses it. */
import { byId } from './dom.js';
import { sceneOf, state, update, watch } from './store.js';

const slider = byId('frame', HTMLInputElement);
slider.addEventListener('input', () => update({ frame: slider.valueAsNumber - 1 }));

watch(['result', 'frame'], () => {
  const scene = sceneOf(state.result);
  const count = state.result?.frames.length ?? 0;
  byId('frames', HTMLElement).hidden = count < 2;
  byId('size', HTMLElement).textContent = scene ? `${scene.size.width} × ${scene.size.height}` : '';
  byId('layout', HTMLElement).textContent = state.result?.layout ?? '';
  slider.max = String(count);
  slider.valueAsNumber = state.frame + 1;
  byId('frame-number', HTMLElement).textContent = `${state.frame + 1} / ${count}`;
});
