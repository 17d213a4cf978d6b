import type { Slot } from '../formats/slot.js';
import { countItem } from '../values/memory.js';
import type { Span } from '../values/span.js';

/** A slot, and the placeholders in it. */
export interface Occupied<Each extends Span> {
  /** There is none if the format knows no place for a value there. */
  readonly slot: Slot | undefined;
  readonly placeholders: readonly Each[];
}

/** Pairs placeholders with a format's slots. Those that are the language's own syntax are left out. */
export function* occupiedSlots<Each extends Span>(
  placeholders: readonly Each[],
  slots: Iterable<Slot>,
): Generator<Occupied<Each>> {
  let index = 0;
  for (const slot of slots) {
    const { position } = slot;
    while (index < placeholders.length && (placeholders[index] as Each).start < slot.end) {
      countItem();
      const from = index++;
      const first = placeholders[from] as Each;
      if (position.role === 'foreign' || first.end > slot.end) continue;
      if (first.start < slot.start) {
        yield { slot: undefined, placeholders: [first] };
      } else if (position.separate) {
        yield { slot: { start: first.start, end: first.end, position }, placeholders: [first] };
      } else {
        while (index < placeholders.length && (placeholders[index] as Each).end <= slot.end) index++;
        yield { slot, placeholders: placeholders.slice(from, index) };
      }
    }
    if (index === placeholders.length) return;
  }
  for (const placeholder of placeholders.slice(index)) yield { slot: undefined, placeholders: [placeholder] };
}
