// How a file is laid out, and new lines in the same layout.

import { type Insertion, insertionAt, type NewPiece } from '../outline.js';
import { gapStart, lineEnd, lineStart, skipGap } from './lexing.js';

/** A file's layout is looked for in so many characters, so that a file of one long line is not searched for each entry. */
export const SAMPLE = 16_384;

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
  const start = gapStart(text, offset);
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
