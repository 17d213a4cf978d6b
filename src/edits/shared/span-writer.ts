import { escapedTo, fillsAnywhere } from '../../formats/escaping.js';
import { canBeSplit, type KnownFile, scannerOf, writtenFormat } from '../../formats/identify.js';
import { entryOf, type FormatEntry } from '../../formats/index.js';
import type { Slot } from '../../formats/slot.js';
import type { Span } from '../../values/span.js';
import { checkPasted, writesRisk } from '../checks/place/pasted.js';
import { checkText } from '../checks/place/plain-text.js';
import { checkBumps } from '../checks/place/versions.js';
import type { RulesFor } from './fill-rules.js';
import { fillPassage } from './filler.js';
import { type FindingAt, NOTHING } from './outcome.js';
import type { Edited, Pass, Piece } from './pass.js';
import type { Passage, TaggedSpan } from './passage.js';

/** The spans of a text, which may be the front of a large file. */
export interface FoundSpans {
  readonly spans: readonly TaggedSpan[];
  /** No later text can change what precedes this offset. */
  readonly settled: number;
  /** The stretches inside which a piece must not end, if those are more than the spans. They are in order of their ends. */
  readonly wholes?: readonly Span[];
}

/** Finds the spans of a text. It must have no effect but its result, since a text may be scanned more than once. */
export type SpanScan<Found extends FoundSpans = FoundSpans> = (text: string, final: boolean) => Found;

/** Gives the slots of any spans in a piece, without moving on to the next piece. */
export type SlotFinder = (spans: readonly Span[]) => Iterable<Slot>;

const NO_SPANS: SpanScan = (text) => ({ spans: [], settled: text.length });

/** Where a piece that is not the last can end: where its format allows, and inside no span. */
function cutOf(text: string, found: FoundSpans, { split }: FormatEntry): number {
  const { settled, wholes: spans = found.spans } = found;
  let cut = split?.(text.slice(0, settled)) ?? 0;
  for (let index = spans.length - 1; index >= 0 && (spans[index]?.end ?? 0) > cut; index--) {
    const start = spans[index]?.start ?? 0;
    if (start < cut) cut = split?.(text.slice(0, start)) ?? 0;
  }
  return cut;
}

/** Finds the slots of one file, a piece at a time. */
export class PieceReader {
  readonly #entry: FormatEntry;
  /** The format's state at the start of the next piece. */
  #state: unknown;

  constructor(protected readonly file: KnownFile) {
    this.#entry = entryOf(scannerOf(file));
  }

  /** Cuts a piece down to the part that can be edited without what follows. */
  cut({ text, final, offset, canEncode, unpadded = (at): number => at }: Piece, found: FoundSpans): Passage {
    const cut = final ? text.length : cutOf(text, found, this.#entry);
    const spans = final ? found.spans : found.spans.filter(({ end }) => end <= cut);
    const offsetInFile = (at: number): number => offset + unpadded(at);
    return {
      file: this.file,
      text: text.slice(0, cut),
      spans,
      isWhole: final && offset === 0,
      canEncode,
      offsetInFile,
    };
  }

  slotFinder({ text }: Passage, isLast: boolean): SlotFinder {
    return (spans) => this.#entry.scanner(text, spans, this.file, { state: this.#state, isLast });
  }

  /** Gives the slots of a passage's spans, and moves on to the next piece. */
  advance(passage: Passage, isLast: boolean): Iterable<Slot> {
    const needsState = this.#entry.startState !== undefined && !passage.isWhole;
    if (passage.spans.length === 0 && !needsState) return [];
    const slots = this.slotFinder(passage, isLast)(passage.spans);
    if (!needsState) return slots;

    const all: Slot[] = [];
    const iterator = slots[Symbol.iterator]();
    let next = iterator.next();
    for (; !next.done; next = iterator.next()) all.push(next.value);
    this.#state = next.value;
    return all;
  }

  /** The pass that reads to the file's end, to learn in which state the first piece must be read. */
  preview(scan: SpanScan = NO_SPANS): Pass | undefined {
    const { startState } = this.#entry;
    if (startState === undefined) return undefined;
    const ahead = new PieceReader(this.file);
    return ahead.looking(scan, ({ isWhole }, _slots, isLast) => {
      if (isLast && !isWhole) this.#state = startState(ahead.#state);
      return [];
    });
  }

  /** A pass that edits nothing. It shows each passage and its slots to `look`. */
  looking(
    scan: SpanScan,
    look: (passage: Passage, slots: Iterable<Slot>, isLast: boolean) => readonly FindingAt[],
  ): Pass {
    return {
      preview: () => undefined,
      takesPieces: () => canBeSplit(this.file),
      edit: (piece) => {
        const passage = this.cut(piece, scan(piece.text, piece.final));
        const findings = look(passage, this.advance(passage, piece.final), piece.final);
        return { ...NOTHING, findings, handled: passage.text.length };
      },
    };
  }
}

/** Replaces spans in one file, a piece at a time. */
export class SpanWriter extends PieceReader {
  /** Set once a value has been pasted that the file's reader may get wrong. */
  #hasPastedRisk = false;

  constructor(
    file: KnownFile,
    private readonly rulesFor: RulesFor,
  ) {
    super(file);
  }

  /** `passage` is what `cut` has made of the piece. */
  fill({ final, checkBackslashes }: Piece, passage: Passage): Edited {
    const { file } = this;
    const isChecked = file.escaping.depth === 'checked';
    const isOtherText = isChecked && file.format === 'text';
    const hasScanned = passage.spans.length > 0 && writtenFormat(file) !== 'text';
    if (hasScanned && !fillsAnywhere(file)) checkBackslashes?.(passage.text);
    const { edits, changes, findings, matches, uses, seen, replaced } = fillPassage(
      passage,
      this.advance(passage, final),
      this.rulesFor,
    );
    const isRisky =
      ((isChecked && !isOtherText) || fillsAnywhere(file)) && writesRisk(edits, entryOf(file.format).risky);
    // In a file that is filled anywhere, only a value that needs escaping depends on the scanner.
    if (hasScanned && isRisky) checkBackslashes?.(passage.text);
    this.#hasPastedRisk ||= isRisky && isChecked;
    const all = findings.concat(isOtherText ? checkText(passage, edits) : checkBumps(passage, edits));
    return { edits, changes, findings: all, matches, uses, seen, replaced, handled: passage.text.length };
  }

  /** The pass that reads the file in its own format, if values were pasted that need a check. */
  pasteChecks(scan: SpanScan): Pass[] {
    if (!this.#hasPastedRisk) return [];
    const checker = new PieceReader(escapedTo('embedded', this.file));
    const pass = checker.looking(scan, (passage, slots) =>
      checkPasted(passage, slots, this.rulesFor(this.file).decider),
    );
    return [{ ...pass, preview: () => checker.preview(scan) }];
  }
}
