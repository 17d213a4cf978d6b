import { closeSync, fstatSync, openSync, readSync, type Stats } from 'node:fs';
import { Failure } from '../values/failure.js';
import { MIB } from '../values/limits.js';
import { attempt } from './faults.js';

/** How much of a file is handled at a time. V8 takes fresh pages for each larger string, which doubles the time. */
export const CHUNK = 60 * 1024;

const STANDARD_INPUT = 0;

/** A regular file that is open for reading, or bytes that came through a pipe. */
export class ByteReader {
  /** The file's first bytes, or all of them. */
  readonly head: Buffer;

  readonly #descriptor: number;
  readonly #piped: Buffer | undefined;
  readonly #stats: Stats | undefined;

  constructor(
    file: string | Buffer,
    private readonly shown: string,
    /** Takes the head. A caller that reads many files in turn saves time by lending each the same buffer. */
    buffer: Buffer = Buffer.allocUnsafeSlow(CHUNK),
  ) {
    this.#piped = typeof file === 'string' ? undefined : file;
    this.#descriptor = typeof file === 'string' ? attempt('read', shown, () => openSync(file, 'r')) : STANDARD_INPUT;

    try {
      this.#stats = this.#piped === undefined ? attempt('read', shown, () => fstatSync(this.#descriptor)) : undefined;
      this.head = this.read(0, buffer);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Those of a file are from before its first byte was read, so that any later change shows against them. */
  get stats(): Stats {
    return this.#stats ?? fstatSync(this.#descriptor);
  }

  get isSmall(): boolean {
    return this.head.length < CHUNK;
  }

  get size(): number {
    return this.isSmall ? this.head.length : (this.#piped?.length ?? this.stats.size);
  }

  /** Fills `into` from a position, and gives the part that was filled. Only the file's end leaves it short. */
  read(position: number, into: Buffer): Buffer {
    if (this.#piped !== undefined) return into.subarray(0, this.#piped.subarray(position).copy(into));
    let filled = 0;
    // A file of the system's, as in /proc, may have content though its size is 0.
    const end = this.stats.size || Infinity;
    while (filled < into.length && position + filled < end) {
      const count = attempt('read', this.shown, () =>
        readSync(this.#descriptor, into, filled, into.length - filled, position + filled),
      );
      if (count === 0) break;
      filled += count;
    }
    return into.subarray(0, filled);
  }

  /** The whole file, in pieces that are each valid until the next. */
  *chunks(): Generator<Buffer> {
    yield this.head;
    const buffer = this.isSmall ? undefined : Buffer.allocUnsafeSlow(CHUNK);
    for (let position = CHUNK; buffer !== undefined && position < this.size; position += CHUNK)
      yield this.read(position, buffer);
  }

  /** A needle that is a string must be ASCII. */
  includesAny(needles: readonly (Buffer | string)[]): boolean {
    const isIn = (bytes: Buffer): boolean => needles.some((needle) => bytes.includes(needle));
    if (isIn(this.head)) return true;
    if (this.isSmall) return false;
    // The chunks overlap, so that no needle falls between two.
    const overlap = Math.min(Math.max(...needles.map(({ length }) => length)), CHUNK / 2);
    const buffer = Buffer.allocUnsafeSlow(CHUNK);
    for (let position = CHUNK - overlap; position < this.size; position += CHUNK - overlap) {
      if (isIn(this.read(position, buffer))) return true;
    }
    return false;
  }

  /** In UTF-8 or UTF-16, before the encoding is known. */
  includesText(text: string): boolean {
    const wide = Buffer.from(text, 'utf16le');
    return this.includesAny([Buffer.from(text), wide, Buffer.from(wide).swap16()]);
  }

  close(): void {
    if (this.#piped === undefined) closeSync(this.#descriptor);
  }
}

export function tooLarge(limit: number, what: string, remedy: string): Failure {
  return new Failure('limit', `This exceeds the limit of ${limit / MIB} MiB for ${what}. ${remedy}.`);
}
