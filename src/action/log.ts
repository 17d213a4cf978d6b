import { writeSync } from 'node:fs';
import { EOL } from 'node:os';

/**
 * Writes lines to the step's log, if nothing has been written before. The toolkit's `info` loads Node's streams,
 * which takes about as long as filling a few files.
 */
export function logFirst(text: string): void {
  const bytes = Buffer.from(text + EOL);
  let written = 0;
  try {
    written = writeSync(1, bytes);
  } catch {
    // A full pipe refuses a write that may not wait. The stream waits.
  }
  if (written < bytes.length) process.stdout.write(bytes.subarray(written));
}
