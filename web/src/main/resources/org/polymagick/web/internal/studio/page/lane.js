import { complain } from './notice.js';
import { state, update } from './store.js';

/** Work of which only the latest matters: starting some cancels the earlier, here and on the server. */
export class Lane {
  #running = new AbortController();
  #isAwaited;

  /** @param {{isAwaited?: boolean}} options whether the picture shows as busy meanwhile */
  constructor({ isAwaited = false } = {}) {
    this.#isAwaited = isAwaited;
  }

  cancel() {
    this.#running.abort();
  }

  /**
   * Runs the work, and hands on its value unless it has become stale. An error goes to the notice.
   * @template Value
   * @param {(signal: AbortSignal) => Promise<Value>} work
   * @param {(value: Value) => void} use
   * @param {number} delay milliseconds to wait first, so that a burst of changes asks only once
   */
  async run(work, use, delay = 0) {
    this.cancel();
    const { signal } = (this.#running = new AbortController());
    this.#count(1);
    try {
      if (delay) await new Promise((resolve) => setTimeout(resolve, delay));
      signal.throwIfAborted();
      const value = await work(signal);
      if (!signal.aborted) use(value);
    } catch (error) {
      if (!signal.aborted) complain(error);
    } finally {
      this.#count(-1);
    }
  }

  /** @param {number} change */
  #count(change) {
    if (this.#isAwaited) update({ busy: state.busy + change });
  }
}
