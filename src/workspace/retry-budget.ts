import { codeOf } from './faults.js';

/** What Windows answers while another program, such as a virus scanner, has a file open. */
const HELD: ReadonlySet<string | undefined> = new Set(['EPERM', 'EACCES', 'EBUSY']);
/** The pauses between tries, in milliseconds. */
const PAUSES = [10, 20, 50, 100, 200, 400, 600, 600];
/** After this many operations have failed for good, the cause is not one that passes. */
const MAX_VAIN_WAITS = 3;

/** Blocks, so that no signal's handler runs meanwhile. */
function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Repeats an operation on a file that another program may hold for a moment. A share can do so on any system. */
export class RetryBudget {
  #vainWaits = 0;

  retry<Result>(operation: () => Result): Result {
    const pauses = this.#vainWaits < MAX_VAIN_WAITS ? PAUSES : [];
    for (let tries = 0; ; tries++) {
      try {
        return operation();
      } catch (error) {
        if (!HELD.has(codeOf(error))) throw error;
        const pause = pauses[tries];
        if (pause === undefined) {
          this.#vainWaits++;
          throw error;
        }
        sleep(pause);
      }
    }
  }
}
