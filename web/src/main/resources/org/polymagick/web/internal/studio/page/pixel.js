/** The value of the pixel at the cursor. It comes from the result itself, since the screen shows a scaled copy. */
import { call } from './api.js';
import { byId } from './dom.js';
import { Lane } from './lane.js';
import { state, watch } from './store.js';

const SETTLING = 50;

const lane = new Lane();

/** @param {{samples?: string[], hex?: string}} pixel */
function show({ samples = [], hex = 'transparent' } = {}) {
  byId('pixel', HTMLElement).textContent = samples.join(' · ');
  byId('swatch', HTMLElement).style.background = hex;
}

watch(['cursor', 'painted'], () => {
  const { cursor, painted } = state;
  const isOn = cursor && painted && cursor.x < painted.size.width && cursor.y < painted.size.height;
  byId('place', HTMLElement).textContent = isOn ? `${cursor.x}, ${cursor.y}` : '';
  if (isOn) {
    const look = { recipe: painted.recipe, frame: painted.frame, part: { ...cursor, width: 1, height: 1 } };
    lane.run((signal) => call('pixel', look, signal), show, SETTLING);
  } else {
    lane.cancel();
    show();
  }
});
