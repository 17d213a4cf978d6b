import type { KnownFile } from '../../formats/identify.js';
import { lineStart } from '../../formats/syntax/lexing.js';
import type { StringReader } from '../../formats/syntax/string-end.js';
import type { Tag } from '../../placeholders/tag.js';
import { countItem } from '../../values/heap.js';
import { Cursor } from '../../values/places.js';
import { textOf } from '../../values/serialize.js';
import { applyEdits, type Span, SpanCursor } from '../../values/span.js';
import type { Resolver } from '../../variables/resolver.js';
import { isSecret, quietlyResolved } from '../shared/decide.js';
import type { FillerFor, SlotFinding } from '../shared/filler.js';
import { occupiedSlots } from '../shared/occupied-slots.js';
import { OffsetMap } from '../shared/offsets.js';
import type { Passage, TaggedSpan } from '../shared/passage.js';
import type { FileEditor, Piece, SourceContext } from '../shared/source.js';
import { type FoundSpans, type SlotFinder, spanEditor, type SpanFinder } from '../shared/span-editor.js';
import type { EditSink, SlotEdit } from '../shared/write-slot.js';
import type { StampLine } from './line.js';
import { matchesOf, type OldValue } from './matcher.js';
import { startsBelow } from './nesting.js';
import { PaddedText } from './padding.js';

/** An old value, and the line that found it. */
interface Found extends OldValue {
  readonly line: StampLine;
}

/** What the stamping of all files shares. */
export interface Stamping {
  readonly lines: readonly StampLine[];
  readonly fillerFor: FillerFor;
  readonly context: SourceContext;
  /** The lines that have matched. */
  readonly matched: Set<StampLine>;
}

const CLASH =
  'Two lines of stamp change this place to different values. Add text to one, so that it does not match here.';

/** Stamps one file. */
export class FileStamper {
  readonly #editor: FileEditor;
  readonly #resolver: Resolver;
  /** What the span editor is to find in the piece at hand. */
  #spans: FoundSpans = { spans: [], settled: 0 };
  /** The old values that stay, because they are in a comment and the new value is a secret. */
  readonly #kept = new Set<number>();
  readonly #cursor = new Cursor((text) => text.length);
  readonly #lineNumbers = new Map<StampLine, number[]>();

  constructor(
    private readonly stamping: Stamping,
    private readonly file: KnownFile,
    private readonly shown: string,
    private readonly readString: StringReader,
  ) {
    this.#resolver = stamping.context.resolverFor(file);
    const finder: SpanFinder<FoundSpans> = {
      scan: () => this.#spans,
      review: (passage, _, slotsOf) => this.#noteSecretsInComments(passage, slotsOf),
    };
    this.#editor = spanEditor(file, finder, stamping.fillerFor);
  }

  edit(piece: Piece, sink: EditSink): number {
    const { text, final } = piece;
    const { lines } = this.stamping;
    const matches = lines.map((line) =>
      matchesOf(line, text, this.readString).filter(
        ({ values }) => !values.some((value) => startsBelow(text, value, this.file.format)),
      ),
    );
    const found = lines
      .flatMap((line, index) =>
        (matches[index] ?? []).flatMap(({ values }) => values.map((value) => ({ ...value, line }))),
      )
      .sort((a, b) => a.start - b.start);
    const { distinct, clashes } = this.#withoutOverlaps(found.filter(({ isCode }) => !isCode));

    const padding = new PaddedText(text, distinct);
    const settled = final ? text.length : settledIn(text, lines);
    this.#kept.clear();
    this.#spans = {
      spans: distinct.map((value) => ({ ...padding.paddedValue(value), tag: this.#tagOf(value) })),
      settled: padding.padded({ start: settled, end: settled }).start,
      wholes: final ? [] : wholeLines(text, matches.flat()).map((span) => padding.padded(span)),
    };
    const paddedEdits: SlotEdit[] = [];
    const handled = padding.unpadded(
      this.#editor.edit({ ...piece, text: padding.text, unpadded: padding.unpadded }, paddedEdits),
    );
    const edits = padding.unpaddedEdits(paddedEdits);
    for (const edit of edits) sink.push(edit);

    const isHandled = ({ start }: Span): boolean => final || start < handled;
    const counted = found.filter((value) => isHandled(value) && !this.#kept.has(piece.offset + value.start));
    for (const value of clashes.filter(isHandled)) this.#note(piece, value, { kind: 'error', message: CLASH });
    for (const value of counted.filter(({ isCode }) => isCode))
      this.#note(piece, value, { kind: 'doubt', doubt: { kind: 'old-value-is-code' } });
    if (edits.length > 0) this.#checkFoundAgain(piece, text.slice(0, handled), distinct.filter(isHandled), edits);
    this.#countMatches(text.slice(0, handled), counted, final);
    return handled;
  }

  #note({ offset }: Piece, { start, hole }: OldValue, finding: SlotFinding): void {
    this.stamping.context.record.note(offset + start, { ...finding, name: hole.tag.name });
  }

  /** In quotes a value is text, whatever its type. */
  #tagOf({ hole, isQuoted }: OldValue): Tag {
    return isQuoted ? textTagOf(hole.tag, this.#resolver) : hole.tag;
  }

  /** Keeps one of the old values that several lines find. Those lines must agree on the new value. */
  #withoutOverlaps(found: readonly Found[]): { readonly distinct: Found[]; readonly clashes: Found[] } {
    const distinct: Found[] = [];
    const clashes: Found[] = [];
    const newText = ({ hole }: Found): string => textOf(quietlyResolved(hole.tag, this.#resolver)?.value ?? null);
    for (const value of found) {
      const last = distinct.at(-1);
      if (last === undefined || (value.start >= last.end && value.start > last.start)) distinct.push(value);
      else if (value.start !== last.start || value.end !== last.end || newText(value) !== newText(last))
        clashes.push(value);
    }
    return { distinct, clashes };
  }

  #noteSecretsInComments(passage: Passage, slotsOf: () => SlotFinder): readonly TaggedSpan[] {
    const { spans } = passage;
    const secrets = new Set([...new Set(spans.map(({ tag }) => tag))].filter((tag) => isSecret(tag, this.#resolver)));
    for (const { slot, spans: inside } of secrets.size === 0 ? [] : occupiedSlots(spans, slotsOf()(spans))) {
      if (slot?.position.role !== 'comment') continue;
      for (const { start, tag } of inside) if (secrets.has(tag)) this.#kept.add(passage.offsetInFile(start));
    }
    return spans;
  }

  /** Notes each value that its line would not find, whole, in the edited text. */
  #checkFoundAgain(piece: Piece, text: string, values: readonly Found[], edits: readonly SlotEdit[]): void {
    const edited = applyEdits(text, edits);
    const map = new OffsetMap(edits);
    const foundAgain = new Map<StampLine, SpanCursor>();
    for (const value of values) {
      const { line } = value;
      const cursor =
        foundAgain.get(line) ??
        new SpanCursor(
          matchesOf(line, edited, this.readString).flatMap((match) => match.values.filter(({ isCode }) => !isCode)),
        );
      foundAgain.set(line, cursor);
      const { start, end } = map.spanAfter(value);
      // The writer may have added quotes, and the line a space.
      const isWhole = (again: Span): boolean =>
        /^ ?["']?$/.test(edited.slice(start, again.start)) &&
        again.end <= end &&
        /^["']?$/.test(edited.slice(again.end, end));
      if (!cursor.within({ start, end: end + 1 }).some(isWhole))
        this.#note(piece, value, { kind: 'doubt', doubt: { kind: 'not-found-again' } });
    }
  }

  #countMatches(text: string, values: readonly Found[], isLast: boolean): void {
    let passed = 0;
    for (const { start, line } of values) {
      this.#cursor.pass(text.slice(passed, start));
      passed = start;
      const numbers = this.#lineNumbers.get(line) ?? [];
      countItem(numbers.push(this.#cursor.place.line));
      this.#lineNumbers.set(line, numbers);
      this.stamping.matched.add(line);
    }
    if (!isLast) return this.#cursor.pass(text.slice(passed));
    for (const [{ typed }, numbers] of this.#lineNumbers)
      this.stamping.context.record.addMatches(typed, this.shown, numbers);
  }
}

const textTags = new WeakMap<Tag, Tag>();

/** The same tag with the `string` filter last. A null would then pass in silence, so it gets its doubt here. */
function textTagOf(tag: Tag, resolver: Resolver): Tag {
  let textTag = textTags.get(tag);
  if (textTag === undefined) {
    const doubt = quietlyResolved(tag, resolver)?.value === null ? ({ kind: 'null-in-text' } as const) : tag.doubt;
    textTag = { ...tag, doubt, filters: [...tag.filters, { name: 'string', args: [] }] };
    textTags.set(tag, textTag);
  }
  return textTag;
}

/** How much of a large file's front is safe to stamp. A match may go on for a line with each of its spaces. */
function settledIn(front: string, lines: readonly StampLine[]): number {
  const reach = Math.max(
    ...lines.map(({ tokens }) => tokens.filter((token) => token.type === 'space' && token.wraps).length),
  );
  let settled = lineStart(front, front.length);
  for (let passed = 0; passed < reach; passed++) settled = lineStart(front, front.slice(0, settled).trimEnd().length);
  return settled;
}

/** The matches that span lines, each from the start of its first line, in order of their ends. */
function wholeLines(text: string, matches: readonly Span[]): Span[] {
  const wrapped = matches.filter(({ start, end }) => text.slice(start, end).includes('\n'));
  return wrapped
    .map(({ start, end }) => ({ start: lineStart(text, start), end: end + 1 }))
    .sort((a, b) => a.end - b.end);
}
