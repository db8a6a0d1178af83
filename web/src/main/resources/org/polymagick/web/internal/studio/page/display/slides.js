/** Turning to a slide, which the server then opens as one of the Studio's pictures. */
import { call } from '../api.js';
import { Lane } from '../lane.js';
import { complain } from '../notice.js';
import { showPicture } from '../pictures.js';
import { state, update, watch } from '../store.js';
import { change, show } from './show.js';

const lane = new Lane({ isAwaited: true });

/** @param {boolean} isRenewal if so, a picture that cannot be read leaves the one before on the screen */
function fetchSlide(isRenewal, slide = show.slide) {
  return lane.run(
    async (signal) => {
      try {
        const { picture, title } = await call('display/open', { slide }, signal);
        return { picture, title, pictures: await call('pictures', undefined, signal) };
      } catch (error) {
        if (!isRenewal && !signal.aborted) {
          update({ picture: null });
          change({ title: '' });
        }
        throw error;
      }
    },
    ({ picture, title, pictures }) => {
      update({ pictures, notice: null, ...(!isRenewal && picture === state.picture?.id && { frame: 0 }) });
      showPicture(picture);
      change({ title });
    },
  );
}

/** @param {number} index it wraps round at both ends */
export function turnTo(index) {
  const slide = (index + show.slides.length) % show.slides.length;
  // The work starts first, so that nobody takes the old picture for the new slide's.
  const fetched = fetchSlide(false, slide);
  change({ slide, inDirectory: false });
  return fetched;
}

/** @param {import('./link.js').News} news */
export function takeIn({ slides, latest }) {
  const before = show.slides;
  change({ slides });
  if (slides.length > before.length) {
    change({ isPlaying: show.isPlaying || show.manner.animated });
    turnTo(latest);
  } else if (slides[show.slide].version !== before[show.slide].version) {
    fetchSlide(true);
  }
}

let kept = 0;
watch(['steps'], () => {
  if (!state.picture || !state.steps.length || kept === state.picture.id) return;
  kept = state.picture.id;
  call('display/keep', { picture: kept }).catch(complain);
});
