import type { KnownFile } from '../../formats/identify.js';
import { entryOf } from '../../formats/index.js';
import { lineStart } from '../../formats/syntax/lexing.js';
import { type StringReader, stringReader } from '../../formats/syntax/string-end.js';
import type { Tag } from '../../placeholders/tag.js';
import type { DoubtCode } from '../../values/codes.js';
import { Failure } from '../../values/failure.js';
import { countItem, needHeap } from '../../values/heap.js';
import { Cursor } from '../../values/places.js';
import { textOf } from '../../values/serialize.js';
import { applyEdits, type Span, SpanCursor } from '../../values/span.js';
import type { Resolver } from '../../variables/resolver.js';
import { isSecret, quietlyResolved } from '../shared/decide.js';
import type { RulesFor } from '../shared/fill-rules.js';
import type { Match } from '../shared/match.js';
import { occupiedSlots } from '../shared/occupied-slots.js';
import { OffsetMap } from '../shared/offsets.js';
import { doubtAt, errorAt, type FindingAt } from '../shared/outcome.js';
import type { Passage } from '../shared/passage.js';
import type { Edited, FileEditor, Piece, SourceContext } from '../shared/source.js';
import { type FoundSpans, type Reviewed, type SlotFinder, spanEditor, type SpanFinder } from '../shared/span-editor.js';
import type { SlotEdit } from '../shared/write-slot.js';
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
  readonly rulesFor: RulesFor;
  readonly context: SourceContext;
  /** For each tag, the one that writes its value as text. */
  readonly textTags: Map<Tag, Tag>;
}

const CLASH =
  'Two lines of stamp change this place to different values. Add text to one, so that it does not match here.';

/** Stamps one file. */
export class FileStamper {
  readonly #editor: FileEditor;
  readonly #resolver: Resolver;
  /** What the span editor is to find in the piece at hand. */
  #spans: FoundSpans | undefined;
  /** The old values that stay, because they are in a comment and the new value is a secret. */
  readonly #kept = new Set<number>();
  readonly #cursor = new Cursor((text) => text.length);
  readonly #readString: StringReader;

  constructor(
    private readonly stamping: Stamping,
    private readonly file: KnownFile,
    private readonly shown: string,
  ) {
    this.#readString = entryOf(file.format).stringReader ?? stringReader();
    this.#resolver = stamping.context.resolverFor(file);
    const finder: SpanFinder<FoundSpans> = {
      scan: (text) => this.#spans ?? { spans: [], settled: text.length },
      review: (passage, _, slotsOf) => this.#noteSecretsInComments(passage, slotsOf),
    };
    this.#editor = spanEditor(file, finder, stamping.rulesFor);
  }

  preview(): FileEditor | undefined {
    return this.#editor.preview?.();
  }

  edit(piece: Piece): Edited {
    const { text, final } = piece;
    const { lines } = this.stamping;
    const matches = lines.map((line) =>
      matchesOf(line, text, this.#readString).filter(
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
      spans: distinct.map((value) => ({ ...padding.paddedValue(value), tag: this.#tagOf(value), line: value.line })),
      settled: padding.padded({ start: settled, end: settled }).start,
      wholes: final ? [] : wholeLines(text, matches.flat()).map((span) => padding.padded(span)),
    };
    const filled = this.#editor.edit({ ...piece, text: padding.text, unpadded: padding.unpadded });
    const handled = padding.unpadded(filled.handled);
    const edits = padding.unpaddedEdits(filled.edits);

    const isHandled = ({ start }: Span): boolean => final || start < handled;
    const counted = found.filter((value) => isHandled(value) && !this.#kept.has(piece.offset + value.start));
    const lost =
      edits.length === 0 ? [] : this.#notFoundAgain(text.slice(0, handled), distinct.filter(isHandled), edits);
    const doubtAbout =
      (code: DoubtCode) =>
      ({ start, hole, line }: Found): FindingAt =>
        doubtAt(piece.offset + start, hole.tag.name, { code }, line);
    const findings = [
      ...filled.findings,
      ...clashes
        .filter(isHandled)
        .map(({ start, hole, line }) =>
          errorAt(piece.offset + start, hole.tag.name, new Failure('conflict', CLASH), line),
        ),
      ...counted.filter(({ isCode }) => isCode).map(doubtAbout('old-value-is-code')),
      ...lost.map(doubtAbout('not-found-again')),
    ];
    return { ...filled, edits, findings, matches: this.#matchesOf(text.slice(0, handled), counted, final), handled };
  }

  /** In quotes a value is text, whatever its type. */
  #tagOf({ hole: { tag }, isQuoted }: OldValue): Tag {
    const { textTags } = this.stamping;
    if (isQuoted && !textTags.has(tag)) textTags.set(tag, textTagOf(tag, this.#resolver));
    return isQuoted ? (textTags.get(tag) as Tag) : tag;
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

  #noteSecretsInComments(passage: Passage, slotsOf: SlotFinder): Reviewed {
    const { spans } = passage;
    const secrets = new Set([...new Set(spans.map(({ tag }) => tag))].filter((tag) => isSecret(tag, this.#resolver)));
    for (const { slot, spans: inside } of secrets.size === 0 ? [] : occupiedSlots(spans, slotsOf(spans))) {
      if (slot?.position.role !== 'comment') continue;
      for (const { start, tag } of inside) if (secrets.has(tag)) this.#kept.add(passage.offsetInFile(start));
    }
    return { spans };
  }

  /** The values that their lines would not find, whole, in the edited text. */
  #notFoundAgain(text: string, values: readonly Found[], edits: readonly SlotEdit[]): Found[] {
    needHeap(2 * text.length);
    const edited = applyEdits(text, edits);
    const map = new OffsetMap(edits);
    const foundAgain = new Map<StampLine, SpanCursor>();
    return values.filter((value) => {
      const { line } = value;
      const cursor =
        foundAgain.get(line) ??
        new SpanCursor(
          matchesOf(line, edited, this.#readString).flatMap((match) => match.values.filter(({ isCode }) => !isCode)),
        );
      foundAgain.set(line, cursor);
      const { start, end } = map.spanAfter(value);
      // The writer may have added quotes, and the line a space.
      const isWhole = (again: Span): boolean =>
        /^ ?["']?$/.test(edited.slice(start, again.start)) &&
        again.end <= end &&
        /^["']?$/.test(edited.slice(again.end, end));
      return !cursor.within({ start, end: end + 1 }).some(isWhole);
    });
  }

  #matchesOf(text: string, values: readonly Found[], isLast: boolean): Match[] {
    let passed = 0;
    const matches = values.map(({ start, end, line }): Match => {
      countItem();
      this.#cursor.pass(text.slice(passed, start));
      passed = start;
      return { line, file: this.shown, place: this.#cursor.place, old: text.slice(start, end) };
    });
    if (!isLast) this.#cursor.pass(text.slice(passed));
    return matches;
  }
}

/** The same tag with the `string` filter last. A null would then pass in silence, so it gets its doubt here. */
function textTagOf(tag: Tag, resolver: Resolver): Tag {
  const doubt = quietlyResolved(tag, resolver)?.value === null ? ({ code: 'null-in-text' } as const) : tag.doubt;
  return { ...tag, doubt, filters: [...tag.filters, { name: 'string', args: [] }] };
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
