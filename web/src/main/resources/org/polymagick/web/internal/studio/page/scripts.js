/** The steps as a Groovy script, a JavaScript script and a command. The server writes them; this only shows them. */
import { call } from './api.js';
import { byId, element, oneOf } from './dom.js';
import { Lane } from './lane.js';
import { complain } from './notice.js';
import { state, watchWhileShown } from './store.js';

/** The one thing in each language that is set off: a text in quotes, and else a method or an option. */
const CHAIN = /('(?:[^'\\]|\\[^])*'|(?<=\.)[a-z]\w*)/;
const COMMAND = /((?:'[^']*'|\\')+|(?<=\s)[-+][a-z][\w-]*)/;
const LANGUAGES = [
  { name: 'groovy', tokens: CHAIN },
  { name: 'js', tokens: CHAIN },
  { name: 'convert', tokens: COMMAND },
];

const code = byId('code', HTMLElement);
const copy = byId('copy', HTMLButtonElement);
const lane = new Lane();

let language = LANGUAGES[0];
/** @type {Record<string, string | undefined>} */
let texts = {};

function render() {
  const pieces = (texts[language.name] ?? '').split(language.tokens);
  code.replaceChildren(...pieces.map((piece, at) => (at % 2 ? element(piece.includes("'") ? 'i' : 'b', {}, piece) : piece)));
  code.setAttribute('aria-labelledby', `tab-${language.name}`);
  copy.textContent = 'Copy';
}

/** @param {typeof texts} written */
function show(written) {
  texts = written;
  code.setAttribute('aria-busy', 'false');
  render();
}

oneOf(LANGUAGES.map(({ name }) => byId(`tab-${name}`, HTMLButtonElement)), 'aria-selected', (index) => {
  language = LANGUAGES[index];
  render();
});
copy.addEventListener('click', () => {
  navigator.clipboard.writeText(texts[language.name] ?? '').then(() => (copy.textContent = 'Copied'), complain);
});
watchWhileShown(byId('scripts', HTMLElement), ['result', 'target'], () => {
  const order = { recipe: state.result?.recipe, ...state.target };
  code.setAttribute('aria-busy', 'true');
  lane.run(async (signal) => (order.recipe ? call('scripts', order, signal) : {}), show);
});
