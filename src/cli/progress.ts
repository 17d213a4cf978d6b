import type { Options } from '../inputs/options.js';
import type { Medium } from '../job/medium.js';
import { run, type RunProgress } from '../job/run.js';
import type { RunResult } from '../report/result.js';
import { count } from '../report/wording.js';
import { isOnTerminal } from './terminal.js';

const QUIET_MS = 1000;

const CLEAR_LINE = '\r\x1B[K';

/** Does a run. On a terminal, a long one shows its progress on a line that is cleared at the end. */
export async function runWithProgress(options: Options, medium: Medium, signal?: AbortSignal): Promise<RunResult> {
  const start = Date.now();
  let isShown = false;
  const onProgress = ({ visited, matched, replaced }: RunProgress): void => {
    const elapsed = Date.now() - start;
    if (elapsed < QUIET_MS || !isOnTerminal()) return;
    isShown = true;
    const done = `${visited} of ${count(matched, 'file')}, ${count(replaced, 'value')}`;
    process.stderr.write(`${CLEAR_LINE}${done}, ${Math.floor(elapsed / 1000)} s`);
  };
  try {
    return await run(options, medium, { environment: process.env, signal, onProgress });
  } finally {
    if (isShown) process.stderr.write(CLEAR_LINE);
  }
}
