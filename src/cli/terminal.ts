import type { Message } from '../report/report.js';
import { prefixOf, printable } from '../report/wording.js';
import { fault } from '../workspace/faults.js';

/** Messages go to standard error, one a line. */
export function say(lines: readonly string[]): void {
  if (lines.length > 0) process.stderr.write(`${lines.map(printable).join('\n')}\n`);
}

export function lineOf({ level, place, text }: Omit<Message, 'subject'>): string {
  return `${prefixOf(place) || 'infill: '}${level}: ${text}`;
}

/** Writes to standard output. Gives false once the reader has gone, as `head` does when it has seen enough. */
export function print(output: string | Buffer): Promise<boolean> {
  return new Promise((resolve, reject) => {
    process.stdout.write(output, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve(true);
      else if (error.code === 'EPIPE' || error.code === 'ECONNRESET') resolve(false);
      else reject(fault('written', error.code ?? 'EIO', 'standard output'));
    });
  });
}

/** `print` deals with a stream's errors. Without a listener they would also end the process with a stack trace. */
export function quietStreams(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
}
