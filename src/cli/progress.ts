import type { Report } from '../report/result.js';
import { count } from '../report/wording.js';
import { isOnTerminal } from './terminal.js';

const QUIET_MS = 1000;
const INTERVAL_MS = 100;
const CLEAR_LINE = '\r\x1B[K';

/** Keeps a line on the terminal up to date while a long run goes on, and clears it at the end. */
export async function withProgress<Result>(report: Report, run: () => Promise<Result>): Promise<Result> {
  if (!isOnTerminal()) return run();
  const start = Date.now();
  let isShown = false;
  const timer = setInterval(() => {
    const elapsed = Date.now() - start;
    if (elapsed < QUIET_MS) return;
    isShown = true;
    const done = `${report.visited} of ${count(report.matched, 'file')}, ${count(report.record.replaced, 'value')}`;
    process.stderr.write(`${CLEAR_LINE}${done}, ${Math.floor(elapsed / 1000)} s`);
  }, INTERVAL_MS);
  try {
    return await run();
  } finally {
    clearInterval(timer);
    if (isShown) process.stderr.write(CLEAR_LINE);
  }
}
