import type { Edit, Span } from '../../values/span.js';

/** Finds where an offset of a text lies after some edits. It is quick where each question lies near the one before. */
export class OffsetMap {
  #index = 0;
  /** How much longer the edits before `#index` make the text. */
  #growth = 0;

  constructor(private readonly edits: readonly Edit[]) {}

  /** Where a span lies afterwards. What is inserted at either of its ends counts as part of it. */
  spanAfter({ start, end }: Span): Span {
    return {
      start: start + this.#growthOf((edit) => edit.start < start && edit.end <= start),
      end: end + this.#growthOf((edit) => edit.start < end || edit.end === end),
    };
  }

  /** Where the character at an offset lies afterwards. No edit may replace it. */
  characterAfter(offset: number): number {
    return offset + this.#growthOf((edit) => edit.end <= offset);
  }

  #growthOf(isBefore: (edit: Edit) => boolean): number {
    const { edits } = this;
    const growth = ({ start, end, content }: Edit): number => content.length - (end - start);
    while (this.#index > 0 && !isBefore(edits[this.#index - 1] as Edit))
      this.#growth -= growth(edits[--this.#index] as Edit);
    while (this.#index < edits.length && isBefore(edits[this.#index] as Edit))
      this.#growth += growth(edits[this.#index++] as Edit);
    return this.#growth;
  }
}

/** Each edit, and where its content lies in the edited text. */
export function withResultSpans<Each extends Edit>(edits: readonly Each[]): { edit: Each; result: Span }[] {
  let growth = 0;
  return edits.map((edit) => {
    const start = edit.start + growth;
    growth += edit.content.length - (edit.end - edit.start);
    return { edit, result: { start, end: start + edit.content.length } };
  });
}
