import type { Edit } from '../values/span.js';
import { wrongEncoding, type Codec } from './codec.js';
import type { Draft } from './draft.js';
import { CHUNK } from './byte-reader.js';
import { byteLengthIn, type Window } from './text-file.js';

/** Where the edited bytes go. */
export type Sink = Pick<Draft, 'write'>;

/** Edits that lie within so many characters of each other are encoded as one. */
const NEAR = 4096;

/** Writes a window as its edits come. All other bytes stay exactly as they are. */
export class WindowWriter {
  /** The latest edits, joined with the text between them. One call to encode them is faster than many. */
  #joined: { readonly start: number; end: number; content: string } | undefined;
  /** There is none before the first edit. */
  #buffer: Buffer | undefined;
  #filled = 0;
  /** How far the window has been written: in its text, and in its bytes. */
  #offset = 0;
  #byte = 0;

  constructor(
    private readonly window: Window,
    private readonly codec: Codec,
    private readonly sink: Sink,
  ) {}

  push(edit: Edit): void {
    const { start, end, content } = edit;
    if (edit.bytes !== undefined) {
      this.#flush();
      return this.#write(edit);
    }
    const { text } = this.window;
    if (content.length === end - start && text.startsWith(content, start)) return;
    const joined = this.#joined;
    // A lossy codec might not give the text between two edits its bytes back.
    if (joined !== undefined && !this.codec.lossy && start - joined.end < NEAR && joined.content.length < CHUNK) {
      joined.content += text.slice(joined.end, start) + content;
      joined.end = end;
      return;
    }
    this.#flush();
    this.#joined = { start, end, content };
  }

  #flush(): void {
    if (this.#joined !== undefined) this.#write(this.#joined);
    this.#joined = undefined;
  }

  #write({ start, end, content, bytes: given }: Edit): void {
    const { window, codec } = this;
    const { text, bytes } = window;
    const startByte = this.#byte + byteLengthIn(window, this.#offset, start, codec);
    const endByte = startByte + byteLengthIn(window, start, end, codec);
    if (codec.lossy) {
      const replaced = text.slice(start, end);
      if (replaced.includes('\uFFFD') || codec.decode(bytes.subarray(startByte, endByte)) !== replaced)
        throw wrongEncoding();
    }
    this.#put(bytes, this.#byte, startByte);
    const encoded = given ?? codec.encode(content);
    this.#put(encoded, 0, encoded.length);
    this.#offset = end;
    this.#byte = endByte;
  }

  /** Writes the rest up to the offset `settled`, and gives how many of the window's bytes that makes. */
  finish(settled: number): number {
    const { window, codec, sink } = this;
    const { bytes, final } = window;
    this.#flush();
    const last = final ? bytes.length : this.#byte + byteLengthIn(window, this.#offset, settled, codec);
    if (this.#buffer === undefined) {
      sink.write(bytes.subarray(0, last), false);
    } else {
      this.#put(bytes, this.#byte, last);
      sink.write(this.#buffer.subarray(0, this.#filled), true);
    }
    return last;
  }

  #put(from: Buffer, start: number, end: number): void {
    const buffer = (this.#buffer ??= Buffer.allocUnsafe(2 * Math.min(this.window.bytes.length, CHUNK)));
    if (this.#filled + end - start > buffer.length) {
      this.sink.write(buffer.subarray(0, this.#filled), true);
      this.#filled = 0;
    }
    if (end - start > buffer.length) this.sink.write(from.subarray(start, end), true);
    else this.#filled += from.copy(buffer, this.#filled, start, end);
  }
}
