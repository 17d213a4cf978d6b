import { diffText } from '../report/diff-text.js';
import { outputText, type RunResult } from '../report/result.js';
import { tablesOf } from '../report/tables.js';
import { prefixOf, printable } from '../report/wording.js';
import type { Message } from '../values/messages.js';
import { fault } from '../workspace/faults.js';

/** Messages go to standard error, one a line. */
export function say(lines: readonly string[]): void {
  if (lines.length > 0) process.stderr.write(`${lines.map(printable).join('\n')}\n`);
}

/** Whether standard error is a terminal that obeys escape sequences. */
export function isOnTerminal(): boolean {
  return process.stderr.isTTY && process.env.TERM !== 'dumb';
}

const [BOLD, RED, GREEN] = [1, 31, 32];

function coloured(line: string): string {
  const style = /^(?:---|\+\+\+)/.test(line) ? BOLD : line.startsWith('-') ? RED : GREEN;
  return `\x1B[${style}m${line}\x1B[0m`;
}

export function sayDiff(result: RunResult): void {
  const { lines, note } = diffText(result);
  const shown = isOnTerminal() && !process.env.NO_COLOR ? lines.map(coloured) : lines;
  if (lines.length > 0) process.stderr.write(`${[...shown, ...note].join('\n')}\n`);
}

export function summaryOf(result: RunResult): string[] {
  return tablesOf(result).flatMap(({ title, rows, total }) => [
    `${title}:`,
    ...rows.map((cells) => `  ${cells.join(': ')}`),
    ...(total > rows.length ? [`  ${total - rows.length} more are not listed.`] : []),
  ]);
}

export function lineOf({ level, place, text }: Pick<Message, 'level' | 'place' | 'text'>): string {
  return `${prefixOf(place) || 'infill: '}${level}: ${text}`;
}

/** Writes to standard output. Returns false once the reader has gone, as `head` does when it has seen enough. */
export function print(output: string | Buffer): Promise<boolean> {
  return new Promise((resolve, reject) => {
    process.stdout.write(output, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve(true);
      else if (error.code === 'EPIPE' || error.code === 'ECONNRESET') resolve(false);
      else reject(fault('written', error.code ?? 'EIO', 'standard output'));
    });
  });
}

/** Prints each value of `get` on a line of its own or, in a step without it, the parts of the result. `json` takes the values' place. */
export async function printResult(
  { values, failed, dryRun }: RunResult,
  parts: readonly Buffer[],
  json?: string,
): Promise<void> {
  for (const part of dryRun || failed || values !== undefined ? [] : parts) if (!(await print(part))) return;
  const lines = json ?? (values ?? []).map(({ value }) => `${outputText(value)}\n`).join('');
  if (lines !== '') await print(lines);
}

/** `print` deals with a stream's errors. Without a listener they would also end the process with a stack trace. */
export function quietStreams(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
}
