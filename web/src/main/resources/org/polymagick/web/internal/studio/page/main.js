/** Starts the page. Each module wires up its own part when it is imported. */
import { call } from './api.js';
import './compare.js';
import './download.js';
import './frames.js';
import './gestures.js';
import './histogram.js';
import { complain } from './notice.js';
import './operators.js';
import './panels.js';
import { refreshPictures } from './pictures.js';
import './pixel.js';
import './preview.js';
import './scripts.js';
import './shortcuts.js';
import './steps.js';
import './viewport.js';

try {
  await refreshPictures();
  /** @type {string[]} */
  const modules = await call('modules');
  await Promise.all(modules.map((path) => import(`./${path}`)));
} catch (error) {
  complain(error);
} finally {
  document.body.classList.remove('starting');
}
