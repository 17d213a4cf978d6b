import { asEscaped, canBeSplit, type KnownFile, scannerOf, writtenFormat } from '../../formats/identify.js';
import { entryOf, type FormatEntry, type FormatName } from '../../formats/index.js';
import type { Slot } from '../../formats/slot.js';
import type { Span } from '../../values/span.js';
import { checkPasted, RiskWatcher } from './check-pasted.js';
import { checkText } from './check-text.js';
import { editSpans } from './edit-spans.js';
import type { Filler, FillerFor } from './filler.js';
import type { Passage, TaggedSpan } from './passage.js';
import type { FileEditor, Piece } from './source.js';
import type { EditSink, SlotEdit } from './write-slot.js';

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
  /** Is given the part of a piece that will be edited. Returns the spans to edit, and may note findings. */
  review?(passage: Passage, found: Found, slotsOf: () => SlotFinder): readonly TaggedSpan[];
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
    private readonly finder: SpanFinder<Found>,
  ) {
    this.format = writtenFormat(file);
    this.#entry = entryOf(scannerOf(file));
  }

  /** Cuts a piece down to the part that can be edited without what follows. */
  read({ text, final, offset, canEncode, unpadded = (at): number => at }: Piece): readonly [Passage, Found] {
    const found = this.finder.scan(text, final);
    const cut = final ? text.length : cutOf(text, found, this.#entry);
    const spans = final ? found.spans : found.spans.filter(({ end }) => end <= cut);
    return [
      { file: this.file, text: text.slice(0, cut), spans, canEncode, offsetInFile: (at) => offset + unpadded(at) },
      found,
    ];
  }

  slotFinder({ text }: Passage, isLast: boolean): SlotFinder {
    const { scanner } = this.#entry;
    return (spans) => scanner(text, spans, this.file, { state: this.#state, isLast });
  }

  /** Gives the slots of a passage's spans, and moves on to the next piece. */
  advance(passage: Passage, isLast: boolean): Iterable<Slot> {
    const needsState = this.#entry.keepsState === true && !isLast;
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
}

/** Passes edits on, and keeps those that `checkText` could doubt. */
function keepingSuspects(edits: EditSink, suspects: SlotEdit[]): EditSink {
  return {
    push(edit) {
      const { writes } = edit;
      if (writes?.isVerbatim === false && (writes.secrets.length > 0 || /["'\r\n]/.test(writes.text)))
        suspects.push(edit);
      edits.push(edit);
    },
  };
}

/** The editor that replaces a source's spans in one file. */
export function spanEditor<Found extends FoundSpans>(
  file: KnownFile,
  finder: SpanFinder<Found>,
  fillerFor: FillerFor,
): FileEditor {
  const reader = new PieceReader(file, finder);
  const isOtherText = file.format === 'text' && file.escaping === 'checked';
  let sawRisk = false;
  return {
    format: reader.format,
    takesPieces: () => canBeSplit(file),
    edit(piece, edits) {
      const [read, found] = reader.read(piece);
      const spans = finder.review?.(read, found, () => reader.slotFinder(read, piece.final)) ?? read.spans;
      const passage = { ...read, spans };
      const slots = reader.advance(passage, piece.final);
      const suspects: SlotEdit[] = [];
      const watcher = new RiskWatcher(edits, entryOf(file.format).risky);
      const sink = isOtherText
        ? keepingSuspects(edits, suspects)
        : file.escaping === 'checked' || file.fillsAnywhere
          ? watcher
          : edits;
      const hasScanned = spans.length > 0 && reader.format !== 'text';
      if (hasScanned && !file.fillsAnywhere) piece.checkBackslashes?.(passage.text);
      editSpans(passage, slots, fillerFor, sink);
      // In a file that is filled anywhere, only a value that needs escaping depends on the scanner.
      if (hasScanned && watcher.sawRisk) piece.checkBackslashes?.(passage.text);
      if (suspects.length > 0) checkText(passage, suspects, fillerFor(file).record);
      sawRisk ||= watcher.sawRisk && file.escaping === 'checked';
      return passage.text.length;
    },
    recheck: () => (sawRisk ? pasteChecker(asEscaped(file), finder, fillerFor(file)) : undefined),
  };
}

/** The editor that reads a file in its own format after its values were pasted. It notes doubts, and edits nothing. */
function pasteChecker<Found extends FoundSpans>(
  file: KnownFile,
  finder: SpanFinder<Found>,
  filler: Filler,
): FileEditor {
  const reader = new PieceReader(file, finder);
  return {
    format: reader.format,
    takesPieces: () => canBeSplit(file),
    edit(piece) {
      const [passage] = reader.read(piece);
      checkPasted(passage, reader.advance(passage, piece.final), filler);
      return passage.text.length;
    },
  };
}
