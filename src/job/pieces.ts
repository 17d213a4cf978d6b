import { isUtf8 } from 'node:buffer';
import type { Edited, FirstPass, Pass } from '../edits/shared/pass.js';
import { Failure } from '../values/failure.js';
import { MAX_STRUCTURED_BYTES } from '../values/limits.js';
import { type ByteReader, tooLarge } from '../workspace/byte-reader.js';
import { UTF8 } from '../workspace/codec.js';
import type { Encoding } from '../workspace/detect.js';
import { byteLengthIn, TextFile, type Window } from '../workspace/text-file.js';
import type { RunState } from './run-state.js';

/** A text whose format and encoding are known, and which may need edits. */
export interface Work<Walk extends Pass = FirstPass> {
  readonly reader: ByteReader;
  readonly encoding: Encoding;
  readonly pass: Walk;
}

/** In Shift-JIS, GBK and Big5 a backslash's byte may be the second half of a character, and so escape nothing. */
const UNSURE_BACKSLASH = /[\x81-\xFE]\\(?![\w\x80-\xFF ])/;
/** A piece in which the format finds no place to end is read again, this many times as long. */
const GROWTH = 16;

export function checkSize(size: number): void {
  if (size <= MAX_STRUCTURED_BYTES) return;
  throw tooLarge(
    MAX_STRUCTURED_BYTES,
    'a file in a structured format',
    'Split it, or set format to text, which has no limit',
  );
}

export function hasNeedle({ reader, encoding, pass: { needles } }: Work, run: RunState): boolean {
  if (needles === undefined) return true;
  // Decoding can fail. Do not risk that only to look for a warning.
  const isReadable = run.codec !== UTF8 || (reader.isSmall && isUtf8(reader.head));
  const wanted = isReadable ? [...needles.forEdits, ...needles.forWarnings] : needles.forEdits;
  const { wide, encode } = encoding.codec;
  return reader.includesAny(wanted.map((needle) => (wide || /[^\0-\x7F]/.test(needle) ? encode(needle) : needle)));
}

/** Takes what has come of a window. It may return how many bytes were handled, to spare counting them again. */
type Receiver = (edited: Edited, window: Window) => number | void;

/** Shows a text to a pass, a piece at a time. */
export async function editPieces(work: Work<Pass>, run: RunState, receive?: Receiver): Promise<void> {
  const { reader, encoding, pass } = work;
  const { pacer, pieceSize } = run;
  const firstSize = pass.takesPieces() ? pieceSize : reader.size;
  const preview = reader.size - encoding.bom > firstSize ? pass.preview() : undefined;
  if (preview !== undefined) await editPieces({ ...work, pass: preview }, run);

  const file = new TextFile(reader, encoding);
  const { canEncode } = encoding.codec;
  const checkBackslashes = (text: string): void => {
    if (!encoding.isUnknown() || !UNSURE_BACKSLASH.test(text)) return;
    throw new Failure(
      'encoding',
      'This file is not UTF-8, and what its backslashes mean depends on its encoding. Name that with the encoding input.',
    );
  };

  for (let offset = 0, size = firstSize; ;) {
    checkSize(Math.min(size, reader.size));
    const window = file.window(size);
    const { text, final } = window;
    const edited = pass.edit({ text, final, offset, canEncode, checkBackslashes });
    const { handled } = edited;
    const bytes = final || handled > 0 ? receive?.(edited, window) : 0;
    if (final) return;
    file.advance(bytes ?? byteLengthIn(window, 0, handled, encoding.codec));
    offset += handled;
    size = handled > 0 ? pieceSize : size * GROWTH;
    if (pacer.isDue) await pacer.pause();
  }
}
