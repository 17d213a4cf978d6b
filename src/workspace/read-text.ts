import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { Failure } from '../values/failure.js';
import { MAX_VALUE_SIZE } from '../values/limits.js';
import { placeOf } from '../values/places.js';
import { CHUNK, tooLarge } from './byte-reader.js';
import type { Codec } from './codec.js';
import { detectEncoding } from './detect.js';
import { attempt } from './faults.js';
import { needHeapToDecode } from './text-file.js';

/** A pipe, such as a shell's `<(…)`, passes secrets without a file. No glob finds one. */
export function isPipe(file: string): boolean {
  try {
    return statSync(file).isFIFO();
  } catch {
    return false;
  }
}

export function readBytes(file: string, limit: number = MAX_VALUE_SIZE, what = 'a variable file'): Buffer {
  return attempt('read', undefined, () => {
    const descriptor = openSync(file, 'r');
    try {
      const chunks: Buffer[] = [];
      const { size } = fstatSync(descriptor);
      for (let total = 0; Math.max(size, total) <= limit;) {
        const chunk = Buffer.allocUnsafe(size > 0 ? size - Math.min(total, size - 1) : CHUNK);
        const count = readSync(descriptor, chunk);
        if (count === 0) return Buffer.concat(chunks);
        chunks.push(chunk.subarray(0, count));
        total += count;
      }
      throw tooLarge(limit, what, 'Split it');
    } finally {
      closeSync(descriptor);
    }
  });
}

/** The text of a variable file. Its values are written elsewhere, so unlike a template's its encoding must be known. */
export async function decodeText(bytes: Buffer, named?: Codec): Promise<string> {
  // The `encoding` input describes the templates, and a variable file beside them is often UTF-8 all the same.
  const encoding = await detectEncoding({ head: bytes, chunks: () => [bytes] }, isUtf8(bytes) ? undefined : named);
  if (encoding === undefined)
    throw new Failure('encoding', 'This is a binary file, not text. Check the path, and that the file is decrypted.');
  needHeapToDecode(bytes);
  const text = encoding.codec.decode(bytes.subarray(encoding.bom));
  const unreadable = encoding.isUnknown() ? /[^\0-\x7F]/ : encoding.codec.lossy ? /\uFFFD/ : undefined;
  const offset = unreadable === undefined ? -1 : text.search(unreadable);
  if (offset < 0) return text;
  throw new Failure(
    'encoding',
    'This file is not UTF-8 or UTF-16, nor in the named encoding. Name its encoding with the encoding input, or save it as UTF-8.',
    placeOf(text, offset),
  );
}
