/** Keeps the result in step with the picture and the steps. */
import { call } from './api.js';
import { Lane } from './lane.js';
import { state, update, watch } from './store.js';

/** @typedef {import('./store.js').Result} Result */

/** Milliseconds in which further typing or dragging replaces a change before it is sent. */
const SETTLING = 40;

const lane = new Lane({ isAwaited: true });

/**
 * @param {import('./store.js').Recipe} recipe
 * @param {AbortSignal} signal
 * @returns {Promise<Result>}
 */
async function resultOf(recipe, signal) {
  return { ...(await call('result', recipe, signal)), recipe };
}

watch(['picture', 'steps'], () => {
  if (!state.picture) {
    lane.cancel();
    update({ result: null, original: null });
    return;
  }
  const { id: picture, version } = state.picture;
  const steps = state.steps.filter((step) => !step.off);
  const known = state.original?.recipe.picture === picture && state.original.recipe.version === version ? state.original : null;
  lane.run(
    async (signal) => {
      const original = known ?? (await resultOf({ picture, version, steps: [] }, signal));
      return { original, result: steps.length ? await resultOf({ picture, version, steps }, signal) : original };
    },
    (both) => update({ ...both, frame: Math.min(state.frame, both.result.frames.length - 1) }),
    known ? SETTLING : 0,
  );
});
