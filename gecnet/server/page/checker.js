// One check at a time: a newer one replaces the one in hand.

import { pointerReleased } from "./pointer.js";

const PATIENCE = 8000; // milliseconds

export class Overdue extends Error {}

export class Checker {
  isBusy = false;
  #ask;
  #onEnd;
  #current = new AbortController();
  #waited = 0; // since the last answer, so that typing does not put off the warning

  // `ask(signal)` fetches the edits, and `onEnd` gets { edits } or { error }.
  constructor(ask, onEnd) {
    this.#ask = ask;
    this.#onEnd = onEnd;
  }

  stop() {
    this.#current.abort();
    this.isBusy = false;
  }

  // The promise is kept when the check ends or is overdue, and never if another replaces it.
  start(pause = 0) {
    this.stop();
    this.isBusy = true;
    const { signal } = (this.#current = new AbortController());
    return new Promise((resolve) => {
      const end = async (outcome) => {
        await pointerReleased();
        if (signal.aborted) return;
        this.isBusy = false;
        this.#onEnd(outcome);
        resolve();
      };
      setTimeout(() => signal.aborted || this.#run(signal, end), pause);
    });
  }

  // An overdue request goes on, because a slow model may yet answer it.
  async #run(signal, end) {
    const sent = performance.now();
    const warning = setTimeout(end, Math.max(PATIENCE - this.#waited, PATIENCE / 8), { error: new Overdue() });
    const outcome = await this.#ask(signal).then(
      (edits) => ({ edits }),
      (error) => ({ error }),
    );
    clearTimeout(warning);
    this.#waited = signal.aborted ? this.#waited + performance.now() - sent : 0;
    end(outcome);
  }
}
