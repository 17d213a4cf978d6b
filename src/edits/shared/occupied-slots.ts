import type { Slot } from '../../formats/slot.js';
import type { Span } from '../../values/span.js';

/** A slot, and the spans in it. */
export interface Occupied<Each extends Span> {
  /** There is none if the span lies in no slot, or crosses the end of one. */
  readonly slot: Slot | undefined;
  readonly spans: readonly Each[];
}

/** Pairs spans with a format's slots. Spans that are the language's own syntax are left out. */
export function* occupiedSlots<Each extends Span>(
  spans: readonly Each[],
  slots: Iterable<Slot>,
): Generator<Occupied<Each>> {
  let index = 0;
  for (const slot of slots) {
    const { position } = slot;
    while (index < spans.length && (spans[index] as Each).start < slot.end) {
      const from = index++;
      const first = spans[from] as Each;
      if (position.role === 'foreign') continue;
      if (first.start < slot.start || first.end > slot.end) {
        yield { slot: undefined, spans: [first] };
      } else if (position.separate) {
        yield { slot: { start: first.start, end: first.end, position }, spans: [first] };
      } else {
        while (index < spans.length && (spans[index] as Each).end <= slot.end) index++;
        yield { slot, spans: spans.slice(from, index) };
      }
    }
    if (index === spans.length) return;
  }
  for (const span of spans.slice(index)) yield { slot: undefined, spans: [span] };
}
