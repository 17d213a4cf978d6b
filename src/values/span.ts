/** A stretch of a text, from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** New content for a stretch of a text. */
export interface Edit extends Span {
  readonly content: string;
}

/** `edits` are in order, and do not overlap. */
export function applyEdits(text: string, edits: Iterable<Edit>): string {
  let result = '';
  let copied = 0;
  for (const { start, end, content } of edits) {
    result += text.slice(copied, start) + content;
    copied = end;
  }
  return result + text.slice(copied);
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

  /** Where that span starts, or Infinity. */
  nextStart(offset: number): number {
    const index = this.indexFrom(offset);
    return index < this.spans.length ? (this.spans[index] as Each).start : Infinity;
  }

  /** The spans that start in a stretch. */
  within({ start, end }: Span): Each[] {
    return this.spans.slice(this.indexFrom(start), this.indexFrom(end));
  }
}
