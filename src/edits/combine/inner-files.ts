// Turns what the sources do to the files inside blocks into edits of the file around them.

import { insertOf } from '../../formats/parts.js';
import { applyEdits } from '../../values/span.js';
import { firstRiskyEdit } from '../checks/result/plain-edits.js';
import { faultInResult } from '../checks/result/read-back.js';
import { withinBlock } from '../paths/outlined-file.js';
import type { InnerFile } from '../shared/inner-file.js';
import { combined, warningAt, type InnerOutcome, NOTHING, type Outcome, usesOf } from '../shared/outcome.js';
import type { SlotEdit } from '../shared/write-slot.js';
import { setValueOf, writeValue } from '../shared/write-value.js';

/** Combines the outcomes of several sources for one text. */
type Combine = (text: string, outcomes: readonly Outcome[]) => Outcome;

/** Writes the whole block anew, with the header that its text now needs. */
function rewritten({ text, block, outer, canEncode }: InnerFile, edits: readonly SlotEdit[]): Partial<Outcome> {
  const secrets = edits.flatMap(({ writes }) => writes?.secrets ?? []);
  const value = setValueOf([insertOf(applyEdits(text, edits), true, false, secrets)]);
  const written = writeValue(outer.text, block.slot(), value, canEncode);
  return { edits: written.edits, uses: usesOf(written) };
}

/** `parts` has what each source does to one block. */
function outcomeOfBlock(parts: readonly [InnerOutcome, ...InnerOutcome[]], combine: Combine): Outcome {
  const [{ file, line }] = parts;
  const { text, block, node, outer } = file;
  const outcomes = parts.map(({ edits, changes, inner }) => ({ ...NOTHING, edits, changes, inner }));
  const outcome = withinBlock(block, outer.text, () => combine(text, outcomes));
  const { edits, changes } = outcome;

  const risky = firstRiskyEdit(text, outcome);
  const code = risky && faultInResult({ ...file, edits, changes, outline: () => file.outline });
  const findings = [
    ...outcome.findings,
    ...(risky && code ? [warningAt(risky.start, line?.typed ?? '', { code }, line)] : []),
  ];
  const outerEdits = block.outerEdits(edits);
  return combined([
    outerEdits === undefined ? rewritten(file, edits) : { edits: outerEdits },
    {
      changes: [{ action: 'set', node, within: outer, values: [] }],
      findings: findings.map((finding) => ({ ...finding, offset: block.outerOffset(finding.offset) })),
      uses: outcome.uses,
    },
  ]);
}

/** Each block's outcome counts as that of one more source. Each is read back as a file of its own. */
export function outcomesOfBlocks(inner: readonly InnerOutcome[], combine: Combine): Outcome[] {
  const byStart = new Map<number, [InnerOutcome, ...InnerOutcome[]]>();
  for (const part of inner) {
    const earlier = byStart.get(part.file.node.start);
    byStart.set(part.file.node.start, earlier === undefined ? [part] : [...earlier, part]);
  }
  return [...byStart.values()].map((parts) => outcomeOfBlock(parts, combine));
}
