// Without `strict`, some formats get their values pasted. This finds the values that the file's reader then gets wrong.

import { insertOf } from '../../../formats/parts.js';
import type { Slot } from '../../../formats/slot.js';
import type { Warning } from '../../../values/codes.js';
import { recoverable } from '../../../values/failure.js';
import { countItem } from '../../../values/heap.js';
import type { Decider } from '../../shared/decide.js';
import { occupiedSlots } from '../../shared/occupied-slots.js';
import { warningAt, type FindingAt } from '../../shared/outcome.js';
import type { Passage } from '../../shared/passage.js';
import { type Filling, type SlotEdit, writeSlot } from '../../shared/write-slot.js';

/** A value with none of these is read as it is in the quotes of every format. */
const RISKY = /["'`$\\&<\0-\x1F]|%\{|\]\]>/;

/** For a file whose format is not known yet: a value with none of these is read as it is in every format. */
export const ANY_RISK = /[^\w.:/-]/;

/** Whether any of some edits writes a risky value. Most values are harmless, and need no check. */
export function writesRisk(edits: readonly SlotEdit[], risky: RegExp = RISKY): boolean {
  return edits.some(({ writes }) => writes !== undefined && !writes.isVerbatim && risky.test(writes.text));
}

/** A warning for each slot with a value that `strict` would have had to escape, refuse or warn of. */
export function checkPasted(passage: Passage, slots: Iterable<Slot>, decider: Decider): FindingAt[] {
  const findings: FindingAt[] = [];
  for (const { slot, spans } of occupiedSlots(passage.spans, slots)) {
    // A bare position has no pattern, since a value there may be meant as code.
    const misreads = slot?.position.misreads ?? (slot?.position.quotes ? RISKY : undefined);
    if (slot === undefined || misreads === undefined) continue;
    const fillings = spans.map(({ start, end, tag }): Filling => {
      countItem();
      const { content, unquoted } = decider.decide(tag, { ...slot.position, role: 'value' });
      const isSuspect = content?.kind === 'value' && !content.isVerbatim && misreads.test(content.text);
      const asText = isSuspect && {
        ...content,
        value: content.text,
        isCast: true,
        unquoted: slot.position.readsOwnQuotes ? unquoted : undefined,
      };
      return { start, end, content: asText || HARMLESS };
    });
    const first = spans[fillings.findIndex(({ content }) => content !== HARMLESS)];
    const warning = first && warningAboutPasting(passage, slot, fillings);
    if (first && warning)
      findings.push(warningAt(passage.offsetInFile(first.start), first.tag.name, warning, first.line));
  }
  return findings;
}

/** Stands in for a value that cannot be misread. */
const HARMLESS = insertOf('x', true, true);

function warningAboutPasting({ text, file }: Passage, slot: Slot, fillings: readonly Filling[]): Warning | undefined {
  try {
    const { edits, warning } = writeSlot(text, slot, fillings, () => true);
    return edits.every(({ content, writes }) => writes?.text === content)
      ? warning
      : { code: 'not-escaped', detail: file.format };
  } catch (error) {
    const { code, message } = recoverable(error);
    return { code: 'cannot-be-escaped', detail: message, cause: code };
  }
}
