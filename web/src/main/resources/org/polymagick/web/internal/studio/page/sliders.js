/** A slider for each number in a parameter's text, such as the radius and the sigma in 0x2. */
import { element } from './dom.js';

/** @typedef {import('./catalogue.js').Field} Field */

/** A text with more numbers is a matrix or a list of points, which sliders would not make clearer. */
const MOST = 4;

/** Splitting by it leaves the numbers at the odd places. */
const NUMBER = /([-+]?\d*\.?\d+)/;
const BETWEEN = /^[x,%\s]*$/;

/**
 * The ends of a slider. Few numbers have bounds that a hand could use, so it spans a few times the present value.
 * @param {Field} field
 * @param {number} value
 * @param {boolean} isPercentage
 */
function span({ type, min = -Infinity, max = Infinity }, value, isPercentage) {
  if (!isPercentage && max - min <= 1000) return [min, max];
  const size = Math.abs(value) || 3;
  const unit = 10 ** Math.floor(Math.log10(size));
  const end = isPercentage && size <= 100 ? 100 : unit * Math.ceil((4 * size) / unit);
  const isSigned = value < 0 || (type !== 'numbers' && !isPercentage && min < 0);
  return isPercentage ? [isSigned ? -end : 0, end] : [Math.max(min, isSigned ? -end : 0), Math.min(max, end)];
}

/**
 * @param {Field} field
 * @param {(text: string) => void} give
 * @returns {{node: HTMLElement, show: (text: string) => void}}
 */
export function slidersFor(field, give) {
  /** @type {string[]} */
  let pieces = [];
  const sliders = Array.from({ length: MOST }, (_, index) => {
    const slider = element('input', { type: 'range', 'aria-label': `${field.name}, number ${index + 1}` });
    slider.addEventListener('input', () => {
      // In 0x8+30 the sign is also what parts the numbers.
      const at = 2 * index + 1;
      const needsSign = /^[-+]/.test(pieces[at]) && index > 0 && slider.valueAsNumber >= 0;
      give(pieces.with(at, (needsSign ? '+' : '') + slider.value).join(''));
    });
    return slider;
  });
  const node = element('span', { class: 'sliders' }, ...sliders);

  const show = (/** @type {string} */ text) => {
    pieces = text.split(NUMBER);
    const isPlain = pieces.length <= 2 * MOST + 1 && pieces.every((piece, at) => at % 2 || BETWEEN.test(piece));
    const count = isPlain ? (pieces.length - 1) / 2 : 0;
    node.hidden = count === 0;
    node.classList.toggle('several', count > 1);
    sliders.forEach((slider, index) => {
      slider.hidden = index >= count;
      if (slider.hidden) return;
      const value = Number(pieces[2 * index + 1]);
      // The ends stay put under the hand that moves it.
      if (slider === document.activeElement && slider.valueAsNumber === value) return;
      const [min, max] = span(field, value, pieces[2 * index + 2].startsWith('%'));
      const step = field.type === 'integer' ? 1 : 10 ** Math.floor(Math.log10((max - min) / 40 || 1));
      Object.assign(slider, { min, max, step, value });
    });
  };
  return { node, show };
}
