import { withResultSpans } from '../edits/shared/offsets.js';
import type { SlotEdit } from '../edits/shared/write-slot.js';
import { countItem } from '../values/heap.js';
import type { Span } from '../values/span.js';
import { ByteReader } from '../workspace/byte-reader.js';
import type { Sink } from '../workspace/window-writer.js';

/** A value that the step has written, and where it lies in the result's text. */
export interface WrittenValue extends Span {
  readonly edit: SlotEdit;
}

/** Keeps the result of one file in memory, for `get` and `check`. */
export class Capture {
  readonly written: WrittenValue[] = [];
  /** Undefined until the file is written, which one that needs no edit never is. */
  #parts: Buffer[] | undefined;
  /** The length of the result's text so far. */
  #length = 0;

  /** A sink that passes all on to another. */
  before(output: Sink): Sink {
    const parts: Buffer[] = (this.#parts = []);
    return {
      write(bytes, edited) {
        parts.push(Buffer.from(bytes));
        output.write(bytes, edited);
      },
    };
  }

  add(text: string, edits: readonly SlotEdit[]): void {
    const base = this.#length;
    this.#length += text.length;
    for (const { edit, result } of withResultSpans(edits)) {
      this.#length += edit.content.length - (edit.end - edit.start);
      if (edit.writes === undefined) continue;
      countItem(this.written.push({ start: base + result.start, end: base + result.end, edit }));
    }
  }

  get bytes(): Buffer {
    return Buffer.concat(this.#parts ?? []);
  }

  /** Each secret that was written, and what its filters have made of it. */
  get secrets(): string[] {
    const texts = this.written.flatMap(({ edit: { writes } }) =>
      writes?.secrets.length ? [...writes.secrets, writes.text] : [],
    );
    return [...new Set(texts)].filter((text) => text !== '');
  }

  /** Whether a secret was written as bytes, which no search for its text would find. */
  get hasSecretBytes(): boolean {
    return this.written.some(
      ({ edit: { bytes, writes } }) => bytes !== undefined && writes !== undefined && writes.secrets.length > 0,
    );
  }

  reader(shown: string): ByteReader | undefined {
    return this.#parts && new ByteReader(this.bytes, shown);
  }
}
