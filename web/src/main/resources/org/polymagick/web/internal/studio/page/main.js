/** Starts the page. Each module wires up its own part when it is imported. */
import { call } from './api.js';
import './frames.js';
import { complain } from './notice.js';
import { refreshPictures } from './pictures.js';
import './preview.js';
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
