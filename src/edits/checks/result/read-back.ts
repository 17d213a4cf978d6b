// Reads a file again as the step leaves it. A file that was well formed must still be, and hold what was meant.

import type { KnownFile } from '../../../formats/identify.js';
import { entryOf } from '../../../formats/index.js';
import type { Outline, TextBlock } from '../../../formats/outline.js';
import type { WarningCode } from '../../../values/codes.js';
import { unlessFailing } from '../../../values/failure.js';
import { countItem } from '../../../values/heap.js';
import { detached, type Edit } from '../../../values/span.js';
import { Document, hasPaths, type OutlinedText, outlineEdited } from '../../shared/document.js';
import { forReaderOf } from '../../shared/inner-file.js';
import type { Match, StepLine } from '../../shared/match.js';
import { warningAt, type NodeChange, NOTHING, type Outcome } from '../../shared/outcome.js';
import { inOnePiece, type Pass, type Piece } from '../../shared/pass.js';
import { isAsMeant } from './compare-nodes.js';
import { firstRiskyEdit } from './plain-edits.js';

/** All that a step has done to one text. */
export interface EditedText extends Omit<OutlinedText, 'outline'> {
  readonly edits: readonly Edit[];
  /** Set if it is the text of a block. */
  readonly block?: TextBlock;
  /** Gives the outline of the text as it was. Throws a Failure if it has none. */
  readonly outline: () => Outline;
  /** What was meant for its nodes. It is undefined if some edits have not come by a path. */
  readonly changes: readonly NodeChange[] | undefined;
}

function isValid({ text, outline, file }: OutlinedText): boolean {
  const validated = (): true => (entryOf(file.format).validate?.(text, outline, file), true);
  return unlessFailing(validated) ?? false;
}

/** What is wrong with the result, if anything is. */
export function faultInResult(edited: EditedText): WarningCode | undefined {
  const { edits, changes, block } = edited;
  const before = (): OutlinedText | undefined => unlessFailing(() => ({ ...edited, outline: edited.outline() }));
  const result = unlessFailing(() => outlineEdited(edited, edits));
  const after = result && block ? forReaderOf(block, result) : result;
  const isRaw = changes?.some((change) => change.isRaw) === true;
  if (after === undefined || !isValid(after)) {
    const old = before();
    if (old !== undefined && (after === undefined || isValid(old))) return isRaw ? 'broken-by-raw' : 'broken-result';
  }
  const old = changes === undefined || isRaw ? undefined : before();
  return old && after && changes && !isAsMeant(old, after, changes) ? 'misread-result' : undefined;
}

/** Notes the edits of one file, a piece at a time, and reads the result back if any could change its structure. */
export class ReadBack {
  /** By their offsets in the file. The pieces with only plain edits are left out. */
  readonly #edits: Edit[] = [];
  #changes: readonly NodeChange[] | undefined;
  /** The file as a source with paths has read it, if one has. */
  #file: KnownFile | undefined;
  /** The first of those edits, and the line of the step that has made it. */
  #suspect: { readonly offset: number; readonly line: StepLine | undefined } | undefined;

  constructor(private readonly document: Document) {}

  /** `outcome` is what `bySource` have come to. */
  note({ text, offset }: Piece, outcome: Outcome, bySource: readonly Outcome[]): void {
    const canBeRead = outcome.changes.length > 0 || hasPaths(this.document.forPaths(true));
    const risky = canBeRead ? firstRiskyEdit(text, outcome) : undefined;
    if (risky === undefined || outcome.findings.some(({ finding }) => finding.kind === 'error')) return;
    for (const { start, end, content } of outcome.edits)
      countItem(this.#edits.push({ start: offset + start, end: offset + end, content: detached(content) }));
    this.#file = outcome.changes[0]?.within.file;
    if (bySource.every(({ edits, changes }) => edits.length === 0 || changes.length > 0))
      this.#changes = outcome.changes;
    this.#suspect ??= { offset: offset + risky.start, line: lineAt(offset + risky.end, outcome.matches) };
  }

  passes(): Pass[] {
    const { document } = this;
    const suspect = this.#suspect;
    if (suspect === undefined) return [];
    const read = ({ text }: Piece): Outcome => {
      const file = this.#file ?? document.forPaths(true);
      const code = faultInResult({
        text,
        file,
        placeholders: document.placeholdersIn(text),
        outline: () => document.outlined(file, text).outline,
        edits: this.#edits,
        changes: this.#changes,
      });
      const { offset, line } = suspect;
      return { ...NOTHING, findings: code === undefined ? [] : [warningAt(offset, line?.typed ?? '', { code }, line)] };
    };
    return [inOnePiece(read)];
  }
}

/** The line of the step whose match is the last before an offset. */
function lineAt(offset: number, matches: readonly Match[]): StepLine | undefined {
  let nearest: Match | undefined;
  for (const match of matches)
    if (!match.isIdle && match.offset <= offset && match.offset >= (nearest?.offset ?? 0)) nearest = match;
  return (nearest ?? matches[0])?.line;
}
