/** The line to the server: news of the show comes down it, and the server knows by it that the page is open. */
import { call } from '../api.js';
import { change, show } from './show.js';

/** @typedef {{revision: number, ended: boolean, manner: import('./show.js').Manner, slides: import('./show.js').Slide[], latest: number}} News */

/** A connection may drop while the show goes on, as when the machine sleeps. */
const TRIES = 4;
const RETRY_MILLISECONDS = 500;

const page = crypto.randomUUID();

/**
 * Waits for news.
 * @param {number} seen the revision that the page has
 * @returns {Promise<News | null>} null once the show is over
 */
export async function nextNews(seen) {
  for (let tries = 0; tries < TRIES && !show.hasEnded; tries++) {
    try {
      const news = await call('display/news', { page, seen });
      return news.ended ? null : news;
    } catch {
      await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
    }
  }
  return null;
}

export function end() {
  change({ hasEnded: true, isPlaying: false });
}

export async function quit() {
  // The server may stop before its answer is out.
  await call('display/quit', {}).catch(() => {});
  end();
  window.close();
}

addEventListener('pagehide', () => {
  if (!show.hasEnded) navigator.sendBeacon('api/display/leave', JSON.stringify({ page }));
});
