// Turns what the sources do to the files inside blocks into edits of the file around them.

import type { OutlineNode } from '../../formats/outline.js';
import { insertOf } from '../../formats/parts.js';
import { once } from '../../values/once.js';
import { applyEdits } from '../../values/span.js';
import { firstRiskyEdit } from '../checks/result/plain-edits.js';
import { faultInResult } from '../checks/result/read-back.js';
import { withinBlock } from '../paths/outlined-file.js';
import type { InnerFile } from '../shared/inner-file.js';
import { combined, type InnerOutcome, NOTHING, type Outcome, usesOf, warningAt } from '../shared/outcome.js';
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

/** A removal inside a block is of no use if the step removes that block too. */
function staysBeside(bySource: readonly Outcome[]): (inner: InnerOutcome) => boolean {
  const removed = once(
    () =>
      new Set(
        bySource.flatMap(({ changes }) => changes.flatMap(({ action, node }) => (action === 'remove' ? node : []))),
      ),
  );
  const onlyRemoves = ({ edits, inner = [] }: InnerOutcome): boolean => edits.length === 0 && inner.every(onlyRemoves);
  const isRemoved = (node: OutlineNode | undefined): boolean =>
    node !== undefined && (removed().has(node) || isRemoved(node.parent));
  return (inner) => !onlyRemoves(inner) || !isRemoved(inner.file.node);
}

/** Each block's outcome counts as that of one more source. Each is read back as a file of its own. */
export function outcomesOfBlocks(bySource: readonly Outcome[], combine: Combine): Outcome[] {
  const inner = bySource.flatMap((outcome) => outcome.inner ?? []).filter(staysBeside(bySource));
  const byStart = new Map<number, [InnerOutcome, ...InnerOutcome[]]>();
  for (const part of inner) {
    const earlier = byStart.get(part.file.node.start);
    byStart.set(part.file.node.start, earlier === undefined ? [part] : [...earlier, part]);
  }
  return [...byStart.values()].map((parts) => outcomeOfBlock(parts, combine));
}
