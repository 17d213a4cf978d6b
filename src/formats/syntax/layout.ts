// How a file is laid out, and new entries in the same layout.
import type { Span } from '../../values/span.js';
import { type Insertion, insertionAt, isEntries, keyPiece, type NewEntries, type NewPiece } from '../outline.js';
import type { Position } from '../slot.js';
import { lineEnd, lineStart, matchesAt, skipGap } from './lexing.js';

/** A file's layout is looked for in so many characters, so that a file of one long line is not searched for each entry. */
const SAMPLE = 16_384;

export function lineBreakOf(text: string): string {
  const lineBreakIn = (part: string): string | undefined => /\r\n|\n|\r(?!$)/.exec(part)?.[0];
  return lineBreakIn(text.slice(0, SAMPLE)) ?? /\r\n?|\n/.exec(text.slice(-SAMPLE))?.[0] ?? '\n';
}

/** The indentation of the line that holds an offset. */
export function marginAt(text: string, offset: number): string {
  const from = Math.max(offset - SAMPLE, 0);
  const start = from + lineStart(text.slice(from, offset), offset - from);
  return start === from && from > 0 ? '' : text.slice(start, skipGap(text, start));
}

export function startsLine(text: string, offset: number): boolean {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || text[start - 1] === '\n';
}

/** One level of indentation: that of the first indented line which starts with a quote, a tag or a word. */
export function indentUnitOf(text: string): string {
  return /^[ \t]+(?=["'<\w])/m.exec(text.slice(0, SAMPLE))?.[0] ?? '  ';
}

/** Adds lines below the one that holds `offset`. With no offset they go to the end of the file. */
export function linesAfter(
  text: string,
  offset: number | undefined,
  lines: readonly (readonly NewPiece[])[],
): Insertion {
  const lineBreak = lineBreakOf(text);
  if (offset === undefined && /^$|[\r\n]/.test(text.slice(-1))) return linesAt(text, text.length, lines);
  return insertionAt(
    lineEnd(text, offset ?? text.length),
    lines.flatMap((line) => [lineBreak, ...line]),
  );
}

/** Adds lines at the start of one. */
export function linesAt(text: string, offset: number, lines: readonly (readonly NewPiece[])[]): Insertion {
  const lineBreak = lineBreakOf(text);
  return insertionAt(
    offset,
    lines.flatMap((line) => [...line, lineBreak]),
  );
}

/** How a format spells the entries between braces. */
export interface BraceStyle {
  readonly key: Position;
  readonly value: Position;
  readonly colon: string;
  /** New maps get a line for each entry, and do not stand on one line. */
  readonly opensUp: boolean;
  /** A line break alone parts two entries. */
  readonly omitsCommas?: boolean;
}

const ONLY_COMMENT_FOLLOWS = /(?:\/\*(?:(?!\*\/).)*\*\/[ \t]*)?(?:(?:\/\/|#).*)?(?![^\r\n])/y;

function separated(groups: readonly (readonly NewPiece[])[], separator: string): NewPiece[] {
  return groups.flatMap((group, index) => (index === 0 ? group : [separator, ...group]));
}

/** `newLine` is the line break and margin before each entry, or empty if all stand on one line. */
function entryPieces(text: string, entries: NewEntries, style: BraceStyle, newLine: string): NewPiece[] {
  const groups = [...entries].map(([key, added]) => [
    keyPiece(style.key, key),
    style.colon,
    ...(isEntries(added) ? bracedPieces(text, added, style, newLine) : [{ position: style.value, what: added }]),
  ]);
  return separated(groups, separatorOf(style, newLine));
}

function separatorOf({ colon, omitsCommas }: BraceStyle, newLine: string): string {
  if (newLine === '') return colon.endsWith(' ') ? ', ' : ',';
  return omitsCommas ? newLine : `,${newLine}`;
}

export function bracedPieces(text: string, entries: NewEntries, style: BraceStyle, newLine: string): NewPiece[] {
  const inner = newLine !== '' && style.opensUp ? newLine + indentUnitOf(text) : '';
  return [`{${inner}`, ...entryPieces(text, entries, style, inner), `${inner && newLine}}`];
}

/** The line break and margin of the line that holds an offset, if new maps are to open up. */
export function newLineLike(text: string, offset: number, { opensUp }: BraceStyle): string {
  return opensUp ? lineBreakOf(text) + marginAt(text, offset) : '';
}

/** Adds entries to a map in braces. `last` runs from the key of its last entry to the end of that value. */
export function extendBraces(
  text: string,
  map: Span,
  last: Span | undefined,
  entries: NewEntries,
  style: BraceStyle,
): Insertion[] {
  if (last === undefined) {
    const pieces = bracedPieces(text, entries, style, newLineLike(text, map.start, style));
    if (text.slice(map.start + 1, map.end - 1).trim() === '') return [{ start: map.start, end: map.end, pieces }];
    // The new entries go before a comment, and the brace after it stays.
    return [{ start: map.start, end: map.start + 1, pieces: pieces.slice(0, -1) }];
  }
  const newLine = startsLine(text, last.start) ? lineBreakOf(text) + marginAt(text, last.start) : '';
  const pieces = entryPieces(text, entries, style, newLine);
  const hasComma = text[skipGap(text, last.end)] === ',';
  const rest = skipGap(text, skipGap(text, last.end) + (hasComma ? 1 : 0));
  if (newLine === '' || !matchesAt(text, ONLY_COMMENT_FOLLOWS, rest))
    return [insertionAt(last.end, [separatorOf(style, newLine), ...pieces])];
  const lines = insertionAt(lineEnd(text, rest), [newLine, ...pieces, hasComma ? ',' : '']);
  return hasComma || style.omitsCommas ? [lines] : [insertionAt(last.end, [',']), lines];
}
