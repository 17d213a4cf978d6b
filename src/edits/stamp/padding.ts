import type { Slot } from '../../formats/slot.js';
import { countItem } from '../../values/heap.js';
import { applyEdits, type Edit, type Span, SpanCursor } from '../../values/span.js';
import { occupiedSlots } from '../shared/occupied-slots.js';
import { OffsetMap } from '../shared/offsets.js';
import type { SlotFinder } from '../shared/span-writer.js';
import type { SlotEdit } from '../shared/write-slot.js';
import type { OldValue } from './matcher.js';

/** Stands in for an empty old value. It is no character, so no value equals it. */
const PAD = '\uFFFF';

/** A text in which each empty old value is one character long, since a format cannot place an empty span. */
export class PaddedText {
  readonly text: string;
  readonly #map: OffsetMap;
  /** Where each pad lies in the padded text. It includes the space that its line may add. */
  readonly #pads: (Span & { readonly at: number })[];
  readonly #cursor: SpanCursor<Span & { readonly at: number }>;

  constructor(original: string, values: readonly OldValue[]) {
    const insertions = values
      .filter(({ start, end }) => start === end)
      .map(({ start, needsSpace }): Edit => ({ start, end: start, content: needsSpace ? ` ${PAD}` : PAD }));
    this.text = insertions.length === 0 ? original : applyEdits(original, insertions);
    this.#map = new OffsetMap(insertions);
    this.#pads = insertions.map((insertion) => ({ ...this.#map.spanAfter(insertion), at: insertion.start }));
    this.#cursor = new SpanCursor(this.#pads);
  }

  padded(span: Span): Span {
    return this.#pads.length === 0 ? span : this.#map.spanAfter(span);
  }

  /** The span that takes a value's place. */
  paddedValue(value: OldValue): Span {
    const { start, end } = this.padded(value);
    return { start: value.needsSpace ? start + 1 : start, end };
  }

  readonly unpadded = (offset: number): number => {
    const pad = this.#pads[this.#cursor.indexFrom(offset) - 1];
    return pad === undefined ? offset : pad.at + Math.max(offset - pad.end, 0);
  };

  /** The slot of each of some spans of the padded text, with its offsets in the original. */
  slotsOf(spans: readonly Span[], slotsOf: SlotFinder): (Slot | undefined)[] {
    const bySpan = new Map<Span, Slot>();
    for (const { slot, spans: inside } of occupiedSlots(spans, slotsOf(spans))) {
      if (slot === undefined) continue;
      const own = { ...slot, start: this.unpadded(slot.start), end: this.unpadded(slot.end) };
      for (const span of inside) countItem(bySpan.set(span, own).size);
    }
    return spans.map((span) => bySpan.get(span));
  }

  /** Turns edits of the padded text into edits of the original. A pad's space is written if its value is. */
  unpaddedEdits(edits: readonly SlotEdit[]): readonly SlotEdit[] {
    if (this.#pads.length === 0) return edits;
    let spaced: Span | undefined;
    return edits.flatMap((edit) => {
      const own = { ...edit, start: this.unpadded(edit.start), end: this.unpadded(edit.end) };
      const pad = this.#pads[this.#cursor.indexFrom(edit.start) - 1];
      if (pad === undefined || pad === spaced || edit.start >= pad.end) return own;
      spaced = pad;
      return [{ start: pad.at, end: pad.at, content: ' ', writes: undefined }, own];
    });
  }
}
