import type { Edit } from '../values/span.js';
import { wrongEncoding } from './codec.js';
import type { Encoding } from './detect.js';
import type { Draft } from './draft.js';
import { CHUNK, type Source } from './source.js';

/** A stretch of a file, decoded. */
export interface Window {
  readonly text: string;
  readonly bytes: Buffer;
  /** It reaches the end of the file. */
  readonly final: boolean;
  /** Each character is one byte, so offsets in the text are offsets in the bytes. */
  readonly narrow: boolean;
}

/** A window may end inside a character, which then decodes as at most this many wrong ones. */
const UNSURE = 4;

let output: Buffer | undefined;

/** A file read as text, from front to back. */
export class TextFile {
  #position: number;
  #buffer: Buffer | undefined;

  constructor(
    private readonly source: Source,
    private readonly encoding: Encoding,
  ) {
    this.#position = encoding.bom;
  }

  /** The text of the next `size` bytes, from where the last window was settled. */
  window(size: number): Window {
    const { source } = this;
    const left = source.size - this.#position;
    const buffer = (): Buffer =>
      size === CHUNK ? (this.#buffer ??= Buffer.allocUnsafeSlow(CHUNK)) : Buffer.allocUnsafeSlow(Math.min(size, left));
    const bytes = source.isSmall ? source.head.subarray(this.#position) : source.read(this.#position, buffer());
    const text = this.encoding.codec.decode(bytes);
    const narrow = text.length === bytes.length;
    if (size >= left || bytes.length < size) return { text, bytes, final: true, narrow };
    const end = text.length - UNSURE;
    return {
      text: text.slice(0, (text.codePointAt(end - 1) ?? 0) > 0xffff ? end - 1 : end),
      bytes,
      final: false,
      narrow,
    };
  }

  /** The whole text, piece by piece. */
  *pieces(): Generator<string> {
    for (let final = false; !final;) {
      const window = this.window(CHUNK);
      yield window.text;
      final = window.final;
      if (!final) this.#position += this.#byteLength(window, 0, window.text.length);
    }
  }

  /** Writes a window up to `settled`, with the edits made. All other bytes are copied, never encoded anew. */
  settle(window: Window, edits: readonly Edit[], settled: number, draft: Pick<Draft, 'write'>): void {
    const { codec, bom } = this.encoding;
    const { text, bytes } = window;
    if (this.#position === bom && bom > 0) draft.write(this.source.head.subarray(0, bom), false);
    const buffer = (output ??= Buffer.allocUnsafeSlow(2 * CHUNK));
    let filled = 0;
    const put = (from: Buffer, start: number, end: number): void => {
      if (filled + end - start > buffer.length) {
        draft.write(buffer.subarray(0, filled), true);
        filled = 0;
      }
      if (end - start > buffer.length) draft.write(from.subarray(start, end), true);
      else filled += from.copy(buffer, filled, start, end);
    };

    let [offset, byte] = [0, 0];
    for (const { start, end, content } of edits) {
      const startByte = byte + this.#byteLength(window, offset, start);
      const endByte = startByte + this.#byteLength(window, start, end);
      const replaced = codec.lossy ? text.slice(start, end) : undefined;
      if (
        replaced !== undefined &&
        (replaced.includes('\uFFFD') || codec.decode(bytes.subarray(startByte, endByte)) !== replaced)
      ) {
        throw wrongEncoding();
      }
      put(bytes, byte, startByte);
      const encoded = codec.encode(content);
      put(encoded, 0, encoded.length);
      [offset, byte] = [end, endByte];
    }
    const last = window.final ? bytes.length : byte + this.#byteLength(window, offset, settled);
    if (edits.length === 0) {
      draft.write(bytes.subarray(0, last), false);
    } else {
      put(bytes, byte, last);
      draft.write(buffer.subarray(0, filled), true);
    }
    this.#position += last;
  }

  #byteLength({ text, narrow }: Window, start: number, end: number): number {
    return narrow ? end - start : this.encoding.codec.byteLength(text.slice(start, end));
  }
}
