import { isAscii } from 'node:buffer';
import { needHeap } from '../values/heap.js';
import { type ByteReader, CHUNK } from './byte-reader.js';
import type { Codec } from './codec.js';
import type { Encoding } from './detect.js';

/** A stretch of a file, decoded. */
export interface Window {
  readonly text: string;
  readonly bytes: Buffer;
  /** Set if it reaches the end of the file. */
  readonly final: boolean;
  /** Set if each character is one byte, so offsets in the text are offsets in the bytes. */
  readonly narrow: boolean;
}

/** A window may end inside a character, which then decodes as at most this many wrong ones. */
const UNSURE = 4;

export function byteLengthIn({ text, narrow }: Window, start: number, end: number, codec: Codec): number {
  return narrow ? end - start : codec.byteLength(text.slice(start, end));
}

/** A scanner works on a copy of the text, and one character outside Latin-1 doubles the size of both. */
export function needHeapToDecode(bytes: Buffer): void {
  needHeap(bytes.length * (isAscii(bytes) ? 2 : 4));
}

/** A file read as text, from front to back. */
export class TextFile {
  #position: number;
  #buffer: Buffer | undefined;

  constructor(
    private readonly reader: ByteReader,
    private readonly encoding: Encoding,
  ) {
    this.#position = encoding.bom;
  }

  /** The text of the next `size` bytes, from where the last window was settled. */
  window(size: number): Window {
    const { reader } = this;
    const left = reader.size - this.#position;
    const buffer = (): Buffer =>
      size === CHUNK ? (this.#buffer ??= Buffer.allocUnsafeSlow(CHUNK)) : Buffer.allocUnsafeSlow(Math.min(size, left));
    const bytes = reader.isSmall
      ? reader.head.subarray(this.#position, this.#position + size)
      : reader.read(this.#position, buffer());
    if (size > CHUNK) needHeapToDecode(bytes);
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
      if (!final) this.advance(byteLengthIn(window, 0, window.text.length, this.encoding.codec));
    }
  }

  /** Makes the next window start so many bytes further on. */
  advance(bytes: number): void {
    this.#position += bytes;
  }
}
