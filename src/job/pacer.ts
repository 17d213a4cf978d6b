import { Failure } from '../values/failure.js';

export function interrupted(): Failure {
  return new Failure('interrupted', 'The run was interrupted. Start it again.');
}

const MAX_BUSY_MS = 100;

/** Pauses a run now and then. Its work is synchronous, which is faster, so an abort could not reach it otherwise. */
export class Pacer {
  #due = Date.now() + MAX_BUSY_MS;

  constructor(
    private readonly signal: AbortSignal | undefined,
    private readonly onPause: () => void,
  ) {}

  get isDue(): boolean {
    return Date.now() >= this.#due;
  }

  get isAborted(): boolean {
    return this.signal?.aborted === true;
  }

  /** Throws if the run was aborted. */
  async pause(): Promise<void> {
    this.onPause();
    // Signals are polled between two turns of the loop, and the first immediate may run in the current one.
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    if (this.isAborted) throw interrupted();
    this.#due = Date.now() + MAX_BUSY_MS;
  }
}
