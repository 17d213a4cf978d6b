// Writes a value into a slot that an outline has given, for the sources that work with paths and not with spans.

import type { Insertion, NewValue } from '../formats/outline.js';
import type { Insert } from '../formats/parts.js';
import type { Slot } from '../formats/slot.js';
import type { EditRecord } from './record.js';
import { type CanEncode, type SlotEdit, writeSlot } from './write-slot.js';

/** Makes `pieces` all that a slot holds. A doubt is noted under `name`. */
export function writeValue(
  text: string,
  slot: Slot,
  pieces: readonly Insert[],
  canEncode: CanEncode,
  record: EditRecord,
  name: string,
): readonly SlotEdit[] {
  const quotes = slot.position.quotes ?? 0;
  const [start, end] = [slot.start + quotes, slot.end - quotes];
  // One piece takes the old value's place. If any is a secret, it is that one, so that a diff hides the old value.
  const replacing = Math.max(
    pieces.findIndex(({ secrets }) => secrets.length > 0),
    0,
  );
  const fillings = pieces.map((content, index) => ({
    start: index <= replacing ? start : end,
    end: index < replacing ? start : end,
    content,
  }));
  const { edits, doubt, secretForms } = writeSlot(text, slot, fillings, canEncode);
  record.addSecretForms(secretForms);
  if (doubt !== undefined) record.note(slot.start, { kind: 'doubt', name, doubt });
  return edits;
}

/** The edits that make an insertion. `write` writes each of its keys and values. */
export function insertionEdits(
  { start, end, pieces }: Insertion,
  write: (slot: Slot, what: NewValue) => readonly SlotEdit[],
): SlotEdit[] {
  const edits: SlotEdit[] = start < end ? [{ start, end, content: '', writes: undefined }] : [];
  for (const piece of pieces) {
    if (typeof piece !== 'string') edits.push(...write({ start: end, end, position: piece.position }, piece.what));
    else if (piece !== '') edits.push({ start: end, end, content: piece, writes: undefined });
  }
  return edits;
}
