import { needHeap } from './heap.js';

/** A stretch of a text, from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** An offset beyond every text. With Infinity in its place, V8 would keep all offsets beside it as slow fractions. */
export const NEVER = 2 ** 30 - 1;

/** New content for a stretch of a text. */
export interface Edit extends Span {
  readonly content: string;
  /** Set if the new content is no text. `content` then only describes these bytes, for a diff. */
  readonly bytes?: Buffer;
}

/** Millions of small strings would take many times the memory of their text, so they are joined this many at a time. */
const BATCH = 8192;

/** `spans` are in order, and do not overlap. */
export function replaceSpans<Each extends Span>(
  text: string,
  spans: Iterable<Each>,
  contentOf: (span: Each) => string,
): string {
  const batches: string[] = [];
  const pieces: string[] = [];
  let copied = 0;
  for (const span of spans) {
    pieces.push(text.slice(copied, span.start), contentOf(span));
    copied = span.end;
    if (pieces.length < BATCH) continue;
    if (batches.length === 0) needHeap(2 * text.length);
    batches.push(pieces.splice(0).join(''));
  }
  return batches.concat(pieces, text.slice(copied)).join('');
}

export function applyEdits(text: string, edits: Iterable<Edit>): string {
  return replaceSpans(text, edits, ({ content }) => content);
}

/** A text with spaces in place of a stretch, so that nothing is found there and every offset holds. */
export function blanked(text: string, span: Span | undefined): string {
  return span === undefined ? text : replaceSpans(text, [span], ({ start, end }) => ' '.repeat(end - start));
}

function* matchesIn(text: string, pattern: RegExp): Generator<Edit> {
  for (const { 0: content, index: start } of text.matchAll(pattern))
    yield { start, end: start + content.length, content };
}

/** `String.replace` for a text that may be a whole file. V8's own holds every match at once, which can fill the heap. */
export function replaceMatches(
  text: string,
  pattern: RegExp,
  contentOf: (match: string, at: number) => string,
): string {
  if (text.length <= BATCH) return text.replace(pattern, contentOf);
  return replaceSpans(text, matchesIn(text, pattern), ({ content, start }) => contentOf(content, start));
}

/** Sorts spans, and makes one of those that touch or overlap. `reach` says how far past its end a span counts as touching. */
export function joinedSpans(spans: readonly Span[], reach = (end: number): number => end): Span[] {
  const joined: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last === undefined || span.start > reach(last.end)) joined.push(span);
    else joined[joined.length - 1] = { start: last.start, end: Math.max(last.end, span.end) };
  }
  return joined;
}

/** How often a mark stands in a text. */
export function occurrences(text: string, mark: string): number {
  return text.split(mark).length - 1;
}

/** The part of an offset's line that precedes it, or the last `reach` characters of that. */
export function lineBefore(text: string, offset: number, reach: number): string {
  return (
    text
      .slice(Math.max(offset - reach, 0), offset)
      .split(/[\r\n]/)
      .at(-1) ?? ''
  );
}

/** The part of an offset's line that follows it, or the first `reach` characters of that. */
export function lineAfter(text: string, offset: number, reach: number): string {
  return text.slice(offset, offset + reach).split(/[\r\n]/, 1)[0] ?? '';
}

/** A copy of a slice. The slice itself would keep the whole text that it was cut from in memory. */
export function detached(slice: string): string {
  return ` ${slice}`.slice(1);
}

/** Answers questions about ordered spans. It is quick where each question lies near the one before. */
export class SpanCursor<Each extends Span = Span> {
  #index = 0;

  constructor(private readonly spans: readonly Each[]) {}

  /** The index of the first span that starts at or after an offset. */
  indexFrom(offset: number): number {
    const { spans } = this;
    while (this.#index > 0 && (spans[this.#index - 1] as Each).start >= offset) this.#index--;
    while (this.#index < spans.length && (spans[this.#index] as Each).start < offset) this.#index++;
    return this.#index;
  }

  /** Where that span starts, or NEVER. */
  nextStart(offset: number): number {
    const index = this.indexFrom(offset);
    return index < this.spans.length ? (this.spans[index] as Each).start : NEVER;
  }

  /** Whether any span reaches into a stretch. */
  overlaps({ start, end }: Span): boolean {
    return (this.spans[this.indexFrom(end) - 1]?.end ?? 0) > start;
  }

  /** Whether any span reaches into a stretch, or to one of its ends. */
  touches({ start, end }: Span): boolean {
    return (this.spans[this.indexFrom(end + 1) - 1]?.end ?? -1) >= start;
  }

  /** The spans that start in a stretch. */
  within({ start, end }: Span): Each[] {
    return this.spans.slice(this.indexFrom(start), this.indexFrom(end));
  }
}
