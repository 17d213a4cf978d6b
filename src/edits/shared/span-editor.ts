import { canBeSplit, type KnownFile, writtenFormat } from '../../formats/identify.js';
import type { RulesFor } from './fill-rules.js';
import type { Outcome } from './outcome.js';
import type { FileEditor } from './pass.js';
import type { Passage, TaggedSpan } from './passage.js';
import { type FoundSpans, type SlotFinder, type SpanScan, SpanWriter } from './span-writer.js';

/** How a source finds its spans in one file. */
export interface SpanFinder<Found extends FoundSpans> {
  readonly scan: SpanScan<Found>;
  /** Is given the part of a piece that will be edited. Returns the spans to edit, and what it has found amiss. */
  readonly review: (passage: Passage, found: Found, slotsOf: SlotFinder) => Reviewed;
}

export interface Reviewed extends Pick<Outcome, 'findings'> {
  readonly spans: readonly TaggedSpan[];
}

/** The editor for a source that only finds spans. */
export function spanEditor<Found extends FoundSpans>(
  file: KnownFile,
  { scan, review }: SpanFinder<Found>,
  rulesFor: RulesFor,
): FileEditor {
  const writer = new SpanWriter(file, rulesFor);
  return {
    format: writtenFormat(file),
    needles: undefined,
    isReadBack: false,
    takesPieces: () => canBeSplit(file),
    edit(piece) {
      const found = scan(piece.text, piece.final);
      const passage = writer.cut(piece, found);
      const { spans, findings } = review(passage, found, writer.slotFinder(passage, piece.final));
      const filled = writer.fill(piece, spans === passage.spans ? passage : { ...passage, spans });
      if (findings.length === 0) return filled;
      return { ...filled, findings: [...findings, ...filled.findings], seen: findings.length + filled.seen };
    },
    preview: () => writer.preview(scan),
    rechecks: () => writer.pasteChecks(scan),
  };
}
