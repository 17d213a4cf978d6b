import { escapedTo, fillsAnywhere } from '../../formats/escaping.js';
import { canBeSplit, type KnownFile, scannerOf, writtenFormat } from '../../formats/identify.js';
import { entryOf, type FormatEntry, type FormatName } from '../../formats/index.js';
import type { Slot } from '../../formats/slot.js';
import type { Span } from '../../values/span.js';
import { checkPasted, writesRisk } from './check-pasted.js';
import { checkText } from './check-text.js';
import type { RulesFor } from './fill-rules.js';
import { fillPassage } from './filler.js';
import { type FindingAt, NOTHING, type Outcome } from './outcome.js';
import type { Passage, TaggedSpan } from './passage.js';
import type { Edited, FileEditor, Piece } from './source.js';

/** The spans of a text, which may be the front of a large file. */
export interface FoundSpans {
  readonly spans: readonly TaggedSpan[];
  /** No later text can change what precedes this offset. */
  readonly settled: number;
  /** The stretches inside which a piece must not end, if those are more than the spans. They are in order of their ends. */
  readonly wholes?: readonly Span[];
}

/** Gives the slots of any spans in a piece, without moving on to the next piece. */
export type SlotFinder = (spans: readonly Span[]) => Iterable<Slot>;

/** How a source finds its spans in one file. */
export interface SpanFinder<Found extends FoundSpans> {
  /** Must have no effect but its result, since a text may be scanned more than once. */
  scan(text: string, final: boolean): Found;
  /** Is given the part of a piece that will be edited. Returns the spans to edit, and what it has found amiss. */
  review?(passage: Passage, found: Found, slotsOf: SlotFinder): Reviewed;
}

export interface Reviewed extends Partial<Pick<Outcome, 'findings' | 'seen'>> {
  readonly spans: readonly TaggedSpan[];
}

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

/** Finds the spans and slots of one file, a piece at a time. */
class PieceReader<Found extends FoundSpans> {
  readonly format: FormatName;
  readonly #entry: FormatEntry;
  /** The format's state at the start of the next piece. */
  #state: unknown;

  constructor(
    private readonly file: KnownFile,
    private readonly scan: SpanFinder<Found>['scan'],
  ) {
    this.format = writtenFormat(file);
    this.#entry = entryOf(scannerOf(file));
  }

  /** Cuts a piece down to the part that can be edited without what follows. */
  read({ text, final, offset, canEncode, unpadded = (at): number => at }: Piece): readonly [Passage, Found] {
    const found = this.scan(text, final);
    const cut = final ? text.length : cutOf(text, found, this.#entry);
    const spans = final ? found.spans : found.spans.filter(({ end }) => end <= cut);
    const offsetInFile = (at: number): number => offset + unpadded(at);
    const isWhole = final && offset === 0;
    return [{ file: this.file, text: text.slice(0, cut), spans, isWhole, canEncode, offsetInFile }, found];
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

  /** The editor that reads to the file's end, to learn in which state the first piece must be read. */
  preview(): FileEditor | undefined {
    const { startState } = this.#entry;
    if (startState === undefined) return undefined;
    const ahead = new PieceReader(this.file, this.scan);
    return ahead.looking(({ isWhole }, _slots, isLast) => {
      if (isLast && !isWhole) this.#state = startState(ahead.#state);
      return [];
    });
  }

  /** An editor that edits nothing. It shows each passage and its slots to `look`. */
  looking(look: (passage: Passage, slots: Iterable<Slot>, isLast: boolean) => readonly FindingAt[]): FileEditor {
    return {
      format: this.format,
      takesPieces: () => canBeSplit(this.file),
      edit: (piece) => {
        const [passage] = this.read(piece);
        const findings = look(passage, this.advance(passage, piece.final), piece.final);
        return { ...NOTHING, findings, handled: passage.text.length };
      },
    };
  }
}

/** The editor that replaces a source's spans in one file. */
export function spanEditor<Found extends FoundSpans>(
  file: KnownFile,
  finder: SpanFinder<Found>,
  rulesFor: RulesFor,
): FileEditor {
  const scan: SpanFinder<Found>['scan'] = (text, final) => finder.scan(text, final);
  const reader = new PieceReader(file, scan);
  const isChecked = file.escaping.depth === 'checked';
  const isOtherText = isChecked && file.format === 'text';
  const isPastedFormat = isChecked && !isOtherText;
  let sawRisk = false;

  const edit = (piece: Piece): Edited => {
    const [read, found] = reader.read(piece);
    const {
      spans,
      findings = [],
      seen = 0,
    } = finder.review?.(read, found, reader.slotFinder(read, piece.final)) ?? { spans: read.spans };
    const passage = { ...read, spans };
    const hasScanned = spans.length > 0 && reader.format !== 'text';
    if (hasScanned && !fillsAnywhere(file)) piece.checkBackslashes?.(passage.text);
    const filled = fillPassage(passage, reader.advance(passage, piece.final), rulesFor);
    const isRisky = (isPastedFormat || fillsAnywhere(file)) && writesRisk(filled.edits, entryOf(file.format).risky);
    // In a file that is filled anywhere, only a value that needs escaping depends on the scanner.
    if (hasScanned && isRisky) piece.checkBackslashes?.(passage.text);
    sawRisk ||= isRisky && isChecked;
    return {
      ...filled,
      findings: [...findings, ...filled.findings, ...(isOtherText ? checkText(passage, filled.edits) : [])],
      seen: seen + filled.seen,
      handled: passage.text.length,
    };
  };

  /** Reads the file in its own format, after its values were pasted. */
  const pasteChecker = (): FileEditor => {
    const checker = new PieceReader(escapedTo('embedded', file), scan);
    const editor = checker.looking((passage, slots) => checkPasted(passage, slots, rulesFor(file).decider));
    return { ...editor, preview: () => checker.preview() };
  };
  return {
    format: reader.format,
    takesPieces: () => canBeSplit(file),
    edit,
    preview: () => reader.preview(),
    recheck: () => (sawRisk ? pasteChecker() : undefined),
  };
}
