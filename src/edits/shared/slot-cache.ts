import type { Position, Slot } from '../../formats/slot.js';
import { detached } from '../../values/span.js';
import type { EditSink, SlotEdit } from './write-slot.js';

const MAX_LENGTH = 200;
const MAX_SLOTS = 2000;

/** Remembers what was written for a slot. A writer is pure, so the same text in the same position gives the same. */
export class SlotCache {
  /** The edits by position and by the slot's text. Their offsets count from the slot's start. */
  readonly #edits = new Map<Position, Map<string, readonly SlotEdit[]>>();
  #size = 0;

  /** Adds the slot's edits to `edits`, if they are known. */
  replay(text: string, { start, end, position }: Slot, edits: EditSink): boolean {
    const known = end - start > MAX_LENGTH ? undefined : this.#edits.get(position)?.get(text.slice(start, end));
    if (known === undefined) return false;
    for (const edit of known) edits.push(shifted(edit, start));
    return true;
  }

  /** Keeps a slot's edits, unless they depend on the file: as text outside ASCII does, and the doubt about a null. */
  keep(text: string, { start, end, position }: Slot, edits: readonly SlotEdit[]): void {
    if (this.#size >= MAX_SLOTS || end - start > MAX_LENGTH) return;
    const dependsOnFile = ({ writes, content }: SlotEdit): boolean =>
      writes?.value === null || /[^\0-\x7F]/.test(writes?.text ?? content);
    if (edits.some(dependsOnFile)) return;
    const bySource = this.#edits.get(position) ?? new Map<string, readonly SlotEdit[]>();
    const kept = edits.map((edit) =>
      shifted(edit.writes ? edit : { ...edit, content: detached(edit.content) }, -start),
    );
    this.#edits.set(position, bySource.set(detached(text.slice(start, end)), kept));
    this.#size++;
  }
}

export function shifted({ start, end, content, writes }: SlotEdit, by: number): SlotEdit {
  return { start: start + by, end: end + by, content, writes };
}
