import type { KnownFile } from './templates.js';
import { entryOf, loadOnce, type FormatEntry } from '../formats/index.js';
import type { Slot } from '../formats/slot.js';
import type { Placeholder, Scan, Scanner } from '../placeholders/scanner.js';
import type { Tag } from '../placeholders/tag.js';
import type { Span } from '../values/span.js';
import type { Piece } from './source.js';

/** As much of a piece as can be filled without what follows. */
export interface ReadPiece {
  readonly text: string;
  readonly placeholders: readonly Placeholder<Tag>[];
  readonly hasStrays: boolean;
  readonly isLast: boolean;
}

/** Where a piece that is not the last can end: where its format allows, and inside no placeholder. */
function cutOf(text: string, { placeholders, settled }: Scan<unknown>, { split }: FormatEntry): number {
  let cut = split?.(text.slice(0, settled)) ?? 0;
  for (let index = placeholders.length - 1; index >= 0 && (placeholders[index]?.end ?? 0) > cut; index--) {
    const start = placeholders[index]?.start ?? 0;
    if (start < cut) cut = split?.(text.slice(0, start)) ?? 0;
  }
  return cut;
}

/** Finds the placeholders and slots of one file, a piece at a time. */
export class PieceReader {
  readonly #entry: FormatEntry;
  #state: unknown;

  constructor(
    private readonly file: KnownFile,
    private readonly scanner: Scanner<Tag>,
  ) {
    this.#entry = entryOf(file.format);
  }

  read({ text, final }: Piece): ReadPiece {
    const scan = this.scanner.scan(text, final);
    const { hasStrays } = scan;
    if (final) return { text, placeholders: scan.placeholders, hasStrays, isLast: true };
    const cut = cutOf(text, scan, this.#entry);
    const placeholders = scan.placeholders.filter(({ end }) => end <= cut);
    return { text: text.slice(0, cut), placeholders, hasStrays, isLast: false };
  }

  /** Gives a way to find the slots of any spans in the piece. */
  async slotsIn({ text, isLast }: ReadPiece): Promise<(spans: readonly Span[]) => Iterable<Slot, unknown>> {
    const format = await loadOnce(this.#entry.load);
    return (spans) => format(text, spans, this.file, { state: this.#state, isLast });
  }

  /** Gives the slots of a piece's placeholders, and moves on to the next piece. */
  async advance(piece: ReadPiece, placeholders: readonly Span[]): Promise<Iterable<Slot>> {
    const needsState = this.#entry.keepsState === true && !piece.isLast;
    if (placeholders.length === 0 && !needsState) return [];
    const slots = (await this.slotsIn(piece))(placeholders);
    if (!needsState) return slots;
    const all: Slot[] = [];
    const iterator = slots[Symbol.iterator]();
    let next = iterator.next();
    for (; !next.done; next = iterator.next()) all.push(next.value);
    this.#state = next.value;
    return all;
  }
}
