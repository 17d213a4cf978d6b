import type { Edit } from '../values/span.js';
import { type Codec, wrongEncoding } from './codec.js';
import type { Draft } from './draft.js';
import { byteLengthIn, type Window } from './text-file.js';

/** Where the edited bytes go. */
export type Sink = Pick<Draft, 'write'>;

/** Writes a window as its edits come. All other bytes are copied, never encoded anew. */
export class WindowWriter {
  #isEdited = false;
  #filled = 0;
  /** How far the window has been written: in its text, and in its bytes. */
  #offset = 0;
  #byte = 0;

  constructor(
    private readonly window: Window,
    private readonly codec: Codec,
    private readonly sink: Sink,
    /** Gathers the bytes, so that the sink gets few writes. */
    private readonly buffer: Buffer,
  ) {}

  push({ start, end, content, bytes: given }: Edit): void {
    const { window, codec } = this;
    const { text, bytes } = window;
    if (given === undefined && content.length === end - start && text.startsWith(content, start)) return;
    const startByte = this.#byte + byteLengthIn(window, this.#offset, start, codec);
    const endByte = startByte + byteLengthIn(window, start, end, codec);
    if (codec.lossy) {
      const replaced = text.slice(start, end);
      if (replaced.includes('\uFFFD') || codec.decode(bytes.subarray(startByte, endByte)) !== replaced)
        throw wrongEncoding();
    }
    this.#isEdited = true;
    this.#put(bytes, this.#byte, startByte);
    if (given !== undefined || !this.#putAscii(content)) {
      const encoded = given ?? codec.encode(content);
      this.#put(encoded, 0, encoded.length);
    }
    this.#offset = end;
    this.#byte = endByte;
  }

  /** Writes the rest up to the offset `handled`. Returns how many of the window's bytes that makes. */
  finish(handled: number): number {
    const { window, codec, sink } = this;
    const { bytes, final } = window;
    const last = final ? bytes.length : this.#byte + byteLengthIn(window, this.#offset, handled, codec);
    if (this.#isEdited) {
      this.#put(bytes, this.#byte, last);
      sink.write(this.buffer.subarray(0, this.#filled), true);
    } else {
      sink.write(bytes.subarray(0, last), false);
    }
    return last;
  }

  /** Writes a text with no call to the codec, if it is ASCII and fits. Returns whether it did. */
  #putAscii(text: string): boolean {
    const { buffer, codec } = this;
    const filled = this.#filled;
    if (codec.wide || codec.lossy || filled + text.length > buffer.length) return false;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 0x7f) return false;
      buffer[filled + at] = code;
    }
    this.#filled += text.length;
    return true;
  }

  #put(from: Buffer, start: number, end: number): void {
    const { buffer } = this;
    if (this.#filled + end - start > buffer.length) {
      this.sink.write(buffer.subarray(0, this.#filled), true);
      this.#filled = 0;
    }
    if (end - start > buffer.length) this.sink.write(from.subarray(start, end), true);
    else this.#filled += from.copy(buffer, this.#filled, start, end);
  }
}
