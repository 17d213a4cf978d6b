import { joinedSpans, type Span, SpanCursor } from '../../values/span.js';
import { HIDDEN } from '../secret-names.js';
import type { Side } from './hunks.js';

/** A longer line is cut around its changes, and a longer change in its middle. */
const LONG = 160;
/** How many characters are kept on each side of a cut. */
const MARGIN = 40;
/** A line with very many changes ends after about so many characters. */
const MAX_LENGTH = 1000;
const CUT = '\u2026';

/** Whether the line goes on before and after the text, in another piece of a large file. */
export interface OpenEnds {
  readonly start: boolean;
  readonly end: boolean;
}

/** Finds the parts of merged spans that lie in a stretch. */
function clipper(spans: readonly Span[]): (stretch: Span) => Span[] {
  const cursor = new SpanCursor(spans);
  return ({ start, end }) =>
    spans
      .slice(Math.max(cursor.indexFrom(start) - 1, 0), cursor.indexFrom(end + 1))
      .filter((span) => span.end >= start)
      .map((span) => ({ start: Math.max(span.start, start), end: Math.min(span.end, end) }));
}

/** An open end may cut through a secret, which then cannot be found. So nothing is shown between it and the changes. */
function partsToShow(line: Span, changes: readonly Span[], open: OpenEnds): Span[] {
  const start = open.start ? (changes[0]?.start ?? line.end) : line.start;
  const end = open.end ? (changes.at(-1)?.end ?? start) : line.end;
  if (end - start <= LONG) return [{ start, end }];
  const around = (from: number, to: number): Span => ({
    start: Math.max(from - MARGIN, start),
    end: Math.min(to + MARGIN, end),
  });
  return joinedSpans(
    (changes.length > 0 ? changes : [line]).flatMap((change) =>
      change.end - change.start <= LONG
        ? around(change.start, change.end)
        : [around(change.start, change.start), around(change.end, change.end)],
    ),
  );
}

/** Gives the lines of one side of a hunk as a diff shows them. `found` are the secrets that its text holds. */
export function lineShower(side: Side, found: readonly Span[]): (line: Span, open: OpenEnds) => string {
  const { text } = side;
  const changesIn = clipper(joinedSpans(side.changed));
  const secretsIn = clipper(joinedSpans([...side.secret, ...found]));
  const withoutSecrets = (part: Span): string => {
    let shown = '';
    let copied = part.start;
    for (const { start, end } of secretsIn(part)) {
      shown += text.slice(copied, start) + HIDDEN;
      copied = end;
    }
    return shown + text.slice(copied, part.end);
  };
  return (line, open) => {
    let shown = '';
    let end = open.start ? -1 : line.start;
    for (const part of partsToShow(line, changesIn(line), open)) {
      shown += (part.start > end ? CUT : '') + withoutSecrets(part);
      end = part.end;
      if (shown.length > MAX_LENGTH) break;
    }
    const isCut = open.end || end < line.end || shown.length > MAX_LENGTH;
    // A long secret looks like a short one.
    return (shown.slice(0, MAX_LENGTH) + (isCut ? CUT : '')).replaceAll(HIDDEN + CUT + HIDDEN, HIDDEN).toWellFormed();
  };
}
