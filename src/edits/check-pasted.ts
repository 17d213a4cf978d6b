// Without `strict`, some formats get their values pasted. This finds those that the file's reader then gets wrong.
import { insertOf } from '../formats/parts.js';
import type { Slot } from '../formats/slot.js';
import type { Placeholder } from '../placeholders/scanner.js';
import type { Tag } from '../placeholders/tag.js';
import { recoverable } from '../values/error.js';
import { countItem } from '../values/memory.js';
import type { Decider } from './decide.js';
import { writeSlot, type EditSink, type Filling, type SlotEdit } from './write-slot.js';

/** A value with none of these is read as it is in the quotes of every format. */
const RISKY = /["'`$\\&<\0-\x1F]|%\{|\]\]>/;

/** Passes edits on, and notes whether any writes a risky value. Most values are harmless, and need no second look. */
export class RiskWatcher implements EditSink {
  sawRisk = false;

  constructor(private readonly edits: EditSink) {}

  push(edit: SlotEdit): void {
    const insert = edit.writes?.insert;
    this.sawRisk ||= typeof insert === 'object' && !insert.isVerbatim && RISKY.test(insert.text);
    this.edits.push(edit);
  }
}

/** The first placeholder of a slot whose value needs escaping there. A bare position has none. */
export function firstMisread(
  text: string,
  slot: Slot,
  placeholders: readonly Placeholder<Tag>[],
  decider: Decider,
): Placeholder<Tag> | undefined {
  const { position } = slot;
  const misreads = position.misreads ?? (position.quotes ? RISKY : undefined);
  if (misreads === undefined) return undefined;
  let first: Placeholder<Tag> | undefined;
  const fillings = placeholders.map((placeholder): Filling => {
    countItem();
    const { start, end, tag } = placeholder;
    const insert = decider.decide(tag, { ...position, role: 'value' }).content?.insert;
    const value =
      typeof insert === 'object' && !insert.isVerbatim && misreads.test(insert.text) ? insert.text : undefined;
    if (value !== undefined) first ??= placeholder;
    return { start, end, content: { insert: insertOf(value ?? 'x', true, value === undefined), secrets: [] } };
  });
  return first !== undefined && !isWrittenAsItIs(text, slot, fillings) ? first : undefined;
}

function isWrittenAsItIs(text: string, slot: Slot, fillings: readonly Filling[]): boolean {
  try {
    const { edits } = writeSlot(text, slot, fillings, () => true);
    return edits.every(({ content, writes }) => typeof writes?.insert === 'object' && writes.insert.text === content);
  } catch (error) {
    recoverable(error);
    return false;
  }
}
