import type { Span } from '../values/span.js';
import type { Delimiters } from './delimiters.js';

/** Beside the STARTs, what a near miss can be found by: the END of `{db.host}}`, and the `$` of `$NAME`. */
export function strayMarksOf(delimiters: readonly Delimiters[]): string[] {
  return delimiters.flatMap(({ start, end }) => [
    ...(end.length > 1 && end !== start ? [end] : []),
    ...(start === '${' ? ['$'] : []),
  ]);
}

/** Most files have no mark outside their placeholders, and need no closer look. */
export function occursOutside(text: string, mark: string, placeholders: readonly Span[]): boolean {
  let at = text.indexOf(mark);
  for (const { start, end } of placeholders) {
    if (at < 0 || at + mark.length <= start) break;
    if (at < end) at = text.indexOf(mark, end);
  }
  return at >= 0;
}
