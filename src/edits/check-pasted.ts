// Without `strict`, some formats get their values pasted. This finds the values that the file's reader then gets wrong.

import { insertOf } from '../formats/parts.js';
import type { Slot } from '../formats/slot.js';
import type { Doubt } from '../values/doubt.js';
import { recoverable } from '../values/error.js';
import { countItem } from '../values/memory.js';
import type { Decider } from './decide.js';
import type { Filler } from './filler.js';
import { occupiedSlots } from './occupied-slots.js';
import type { Passage, TaggedSpan } from './passage.js';
import { type EditSink, type Filling, type SlotEdit, writeSlot } from './write-slot.js';

/** A value with none of these is read as it is in the quotes of every format. */
const RISKY = /["'`$\\&<\0-\x1F]|%\{|\]\]>/;

/** Passes edits on, and notes whether any writes a risky value. Most values are harmless, and need no check. */
export class RiskWatcher implements EditSink {
  sawRisk = false;

  constructor(private readonly edits: EditSink) {}

  push(edit: SlotEdit): void {
    const { writes } = edit;
    this.sawRisk ||= writes !== undefined && !writes.isVerbatim && RISKY.test(writes.text);
    this.edits.push(edit);
  }
}

/** Notes a doubt for each slot with a value that `strict` would have had to escape. */
export function checkPasted(passage: Passage, slots: Iterable<Slot>, { decider, record }: Filler): void {
  for (const { slot, spans } of occupiedSlots(passage.spans, slots)) {
    const misread = slot && firstMisread(passage.text, slot, spans, decider);
    if (misread === undefined) continue;
    const doubt: Doubt = { kind: 'not-escaped', detail: passage.file.format };
    record.note(passage.offsetInFile(misread.start), { kind: 'doubt', name: misread.tag.name, doubt });
  }
}

/** The first span of a slot whose value needs escaping there. A bare position has none. */
function firstMisread(
  text: string,
  slot: Slot,
  spans: readonly TaggedSpan[],
  decider: Decider,
): TaggedSpan | undefined {
  const { position } = slot;
  const misreads = position.misreads ?? (position.quotes ? RISKY : undefined);
  if (misreads === undefined) return undefined;
  let first: TaggedSpan | undefined;
  const fillings = spans.map((span): Filling => {
    countItem();
    const { start, end, tag } = span;
    const { content } = decider.decide(tag, { ...position, role: 'value' });
    const isSuspect = content?.kind === 'value' && !content.isVerbatim && misreads.test(content.text);
    if (isSuspect) first ??= span;
    return { start, end, content: isSuspect ? insertOf(content.text, true, false, content.secrets) : HARMLESS };
  });
  return first !== undefined && !isWrittenAsItIs(text, slot, fillings) ? first : undefined;
}

/** Stands in for a value that cannot be misread. */
const HARMLESS = insertOf('x', true, true);

function isWrittenAsItIs(text: string, slot: Slot, fillings: readonly Filling[]): boolean {
  try {
    return writeSlot(text, slot, fillings, () => true).edits.every(({ content, writes }) => writes?.text === content);
  } catch (error) {
    recoverable(error);
    return false;
  }
}
