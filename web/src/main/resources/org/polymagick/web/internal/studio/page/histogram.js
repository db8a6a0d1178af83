/** The histogram of the frame that is shown, counted over all of its pixels. */
import { call } from './api.js';
import { byId, element } from './dom.js';
import { Lane } from './lane.js';
import { state, watch, watchWhileShown } from './store.js';

/** It takes a pass over the whole picture, so it waits for a pause in the editing. */
const SETTLING = 200;

const lane = new Lane();
const chart = byId('chart', SVGSVGElement);

/** @param {{channels: string[], counts: number[][]}} histogram */
function show({ channels, counts }) {
  // Clipped shadows and highlights would flatten all else, so the two ends may run off the top.
  const peak = Math.max(...counts.flatMap((levels) => levels.slice(1, -1))) || Math.max(...counts.flat());
  const curves = counts.map((levels, channel) => {
    const curve = document.createElementNS('http://www.w3.org/2000/svg', 'path');
    const bars = levels.map((count) => `V${(100 - Math.min(100, (96 * count) / peak)).toFixed(1)}h1`);
    curve.setAttribute('d', `M0,100${bars.join('')}V100Z`);
    curve.setAttribute('class', channels[channel]);
    return curve;
  });
  const means = counts.map((levels, channel) => {
    const [sum, total] = levels.reduce(([weighted, all], count, level) => [weighted + count * level, all + count], [0, 0]);
    return element('span', { class: channels[channel] }, `${channels[channel]} ${(sum / total).toFixed(1)}`);
  });
  chart.replaceChildren(...curves);
  byId('means', HTMLElement).replaceChildren(...(means.length ? ['Mean', ...means] : []));
}

watch(['result'], () => lane.cancel());
watchWhileShown(byId('histogram', HTMLElement), ['painted'], () => {
  if (!state.painted) {
    show({ channels: [], counts: [] });
    return;
  }
  const { recipe, frame } = state.painted;
  lane.run((signal) => call('histogram', { recipe, frame }, signal), show, SETTLING);
});
