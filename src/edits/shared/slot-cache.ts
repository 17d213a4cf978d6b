import type { Position, Slot } from '../../formats/slot.js';
import { detached } from '../../values/span.js';
import type { TaggedSpan } from './passage.js';
import { shifted, type SlotEdit } from './write-slot.js';

const MAX_LENGTH = 200;
const MAX_SLOTS = 2000;

/** What came of a slot. Its offsets count from the slot's start. */
export interface CachedSlot {
  readonly spans: readonly TaggedSpan[];
  readonly edits: readonly SlotEdit[];
}

/** What was written for slots. A writer is pure, so the same text with the same spans in the same position gives the same. */
export class SlotCache {
  /** By position, and by the slot's text. */
  readonly #slots = new Map<Position, Map<string, CachedSlot>>();
  #size = 0;

  find(text: string, { start, end, position }: Slot, spans: readonly TaggedSpan[]): CachedSlot | undefined {
    const known = end - start > MAX_LENGTH ? undefined : this.#slots.get(position)?.get(text.slice(start, end));
    if (known?.spans.length !== spans.length) return undefined;
    // The text around a slot can make a placeholder in it another tool's.
    for (let index = 0; index < spans.length; index++) {
      const kept = known.spans[index] as TaggedSpan;
      const span = spans[index] as TaggedSpan;
      if (kept.tag !== span.tag || span.parts !== undefined) return undefined;
      if (kept.start !== span.start - start || kept.end !== span.end - start) return undefined;
    }
    return known;
  }

  /** Keeps what came of a slot, unless that depends on the file's encoding, as text outside ASCII does. */
  keep(text: string, { start, end, position }: Slot, { spans, edits }: CachedSlot): void {
    if (this.#size >= MAX_SLOTS || end - start > MAX_LENGTH) return;
    if (edits.some(({ writes, content }) => /[^\0-\x7F]/.test(writes?.text ?? content))) return;
    const kept: CachedSlot = {
      spans: spans.map((span) => ({ start: span.start - start, end: span.end - start, tag: span.tag })),
      edits: edits.map((edit) => shifted(edit.writes ? edit : { ...edit, content: detached(edit.content) }, -start)),
    };
    const byText = this.#slots.get(position) ?? new Map<string, CachedSlot>();
    this.#slots.set(position, byText.set(detached(text.slice(start, end)), kept));
    this.#size++;
  }
}
