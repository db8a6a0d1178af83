/** Keeps the result in step with the picture and the steps. */
import { call } from './api.js';
import { Lane } from './lane.js';
import { state, update, watch } from './store.js';

/** @typedef {import('./store.js').Result} Result */

const lane = new Lane({ isAwaited: true });

/**
 * @param {import('./store.js').Recipe} recipe
 * @param {AbortSignal} signal
 * @returns {Promise<Result>}
 */
async function resultOf(recipe, signal) {
  return { ...(await call('result', recipe, signal)), recipe };
}

/** The picture and the steps as they are now, which the result may not have caught up with. */
export function currentRecipe() {
  const { picture, steps } = state;
  return picture && { picture: picture.id, version: picture.version, steps: steps.filter((step) => !step.off) };
}

watch(['picture', 'steps'], () => {
  const recipe = currentRecipe();
  if (!recipe) {
    lane.cancel();
    update({ result: null, original: null });
    return;
  }
  const { picture, version, steps } = recipe;
  const known = state.original?.recipe.picture === picture && state.original.recipe.version === version ? state.original : null;
  lane.run(
    async (signal) => {
      const original = known ?? (await resultOf({ ...recipe, steps: [] }, signal));
      return { original, result: steps.length ? await resultOf(recipe, signal) : original };
    },
    (both) => update({ ...both, frame: Math.min(state.frame, both.result.frames.length - 1) }),
  );
});
