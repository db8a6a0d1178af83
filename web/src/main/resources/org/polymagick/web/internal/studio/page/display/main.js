/** Turns the Studio into the viewer of `display` and `animate`. */
import { element } from '../dom.js';
import './controls.js';
import { focusTile } from './directory.js';
import { end, nextNews } from './link.js';
import { change } from './show.js';
import { takeIn, turnTo } from './slides.js';

/** @param {number} seen */
async function listen(seen) {
  for (let news = await nextNews(seen); news; news = await nextNews(news.revision)) takeIn(news);
  end();
}

const styled = new Promise((resolve) => {
  document.head.append(element('link', { rel: 'stylesheet', href: 'display/display.css', load: resolve, error: resolve }));
});
const first = await nextNews(-1);
if (first) {
  const { manner, slides, latest, revision } = first;
  change({ manner, slides });
  turnTo(latest);
  change({ inDirectory: manner.directory, isPlaying: manner.animated || manner.delay > 0 });
  listen(revision);
} else {
  end();
}
await styled;
// Nothing can take the focus until the page is shown, which it is once this module has run.
if (first?.manner.directory) setTimeout(focusTile);
