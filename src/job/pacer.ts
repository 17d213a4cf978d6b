import { InfillError } from '../values/error.js';

/** Turns SIGINT and SIGTERM into an abort, so that a run can tidy up. For programs: the library leaves signals alone. */
export function abortOnSignals(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => controller.abort());
  return controller.signal;
}

export function interrupted(): InfillError {
  return new InfillError('The run was interrupted. Start it again.');
}

const MAX_BUSY_MS = 100;

/** A run's work is synchronous, which is faster. It pauses now and then, so that an abort can reach it. */
export class Pacer {
  #due = Date.now() + MAX_BUSY_MS;

  constructor(private readonly signal: AbortSignal | undefined) {}

  get isDue(): boolean {
    return Date.now() >= this.#due;
  }

  get isAborted(): boolean {
    return this.signal?.aborted === true;
  }

  /** Throws if the run was aborted. */
  async pause(): Promise<void> {
    // Signals are polled between two turns of the loop, and the first immediate may run in the current one.
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    if (this.isAborted) throw interrupted();
    this.#due = Date.now() + MAX_BUSY_MS;
  }
}
