// What all formats share in removing an entry: its own lines, and its comma.

import { type Edit, joinedSpans, type Span } from '../../values/span.js';
import type { OutlineNode } from '../outline.js';
import { startsLine } from './layout.js';
import { gapStart, skip, skipComment, skipGap, skipSpace } from './lexing.js';

/** Sticky patterns for what may follow an entry on its line, and goes with it. */
export const COMMENTS = {
  hash: /#.*/y,
  slashes: /\/\/.*|\/\*(?:(?!\*\/).)*\*\//y,
  hashOrSlashes: /(?:#|\/\/).*|\/\*(?:(?!\*\/).)*\*\//y,
  markup: /<!--(?:(?!-->).)*-->/y,
  anything: /.*/y,
} as const;

const LINE_BREAK = /\r\n?|\n/y;

export function deletion({ start, end }: Span): Edit {
  return { start, end, content: '' };
}

/** The lines of a span, with a comment at their end and their last line break. Undefined if it shares one of them. */
export function ownLines(text: string, span: Span, comment: RegExp): Span | undefined {
  const start = gapStart(text, span.start);
  if (start > 0 && !/[\r\n]/.test(text.charAt(start - 1))) return undefined;
  const lastEnd = skipGap(text, skip(text, comment, skipGap(text, span.end)));
  const end = skip(text, LINE_BREAK, lastEnd);
  return end > lastEnd || end === text.length ? { start, end } : undefined;
}

/** Sorts spans, and makes one of those that have only spaces between them. */
function joinedOverGaps(spans: readonly Span[], text: string): Span[] {
  return joinedSpans(spans, (end) => skipGap(text, end));
}

const BLANK_LINES = /(?:[ \t]*(?:\r\n?|\n))*/y;

function isLineStart(text: string, offset: number): boolean {
  return offset === 0 || /[\r\n]/.test(text.charAt(offset - 1));
}

/** The blank lines that end at the start of a line. */
function blankLinesAbove(text: string, end: number): Span {
  let lastText = end;
  while (lastText > 0 && /[ \t\r\n]/.test(text.charAt(lastText - 1))) lastText--;
  return { start: lastText === 0 ? 0 : Math.min(skip(text, LINE_BREAK, skipGap(text, lastText)), end), end };
}

/**
 * The blank lines that must go with some deleted lines. Of the gaps that would join, the largest stays. At an end of the
 * file, only the one that was there does. A gap that starts at one of `kept` is part of a value, and is the one to stay.
 */
export function leftoverBlankLines(
  text: string,
  spans: readonly Span[],
  kept: ReadonlySet<number> = new Set(),
): Span[] {
  const lines = joinedSpans(spans).filter(
    ({ start, end }) => isLineStart(text, start) && (isLineStart(text, end) || end === text.length),
  );
  const runs: Span[][] = [];
  for (const { start, end } of lines) {
    if (runs.at(-1)?.at(-1)?.end !== start) runs.push([blankLinesAbove(text, start)]);
    runs.at(-1)?.push({ start: end, end: skip(text, BLANK_LINES, end) });
  }
  return runs.flatMap((gaps) => {
    const [first, last] = [gaps[0] as Span, gaps.at(-1) as Span];
    const height = ({ start, end }: Span): number => text.slice(start, end).split(/\r\n?|\n/).length;
    const largest = gaps.reduce((best, gap) => (height(gap) > height(best) ? gap : best));
    const staying = first.start === 0 || kept.has(first.start) ? first : last.end === text.length ? last : largest;
    return gaps.filter((gap) => gap !== staying && gap.start < gap.end);
  });
}

/** Deletes spans, and the blank lines that they would leave over. A file that does not end in a line break still does not. */
export function deletions(text: string, spans: readonly Span[]): Edit[] {
  return joinedSpans([...spans, ...leftoverBlankLines(text, spans)]).map(({ start, end }) => {
    const isLastLine = end === text.length && !/[\r\n]/.test(text.charAt(end - 1));
    const lineBreak = isLastLine ? /\r?\n$|\r$/.exec(text.slice(Math.max(start - 2, 0), start))?.[0] : undefined;
    return deletion({ start: start - (lineBreak?.length ?? 0), end });
  });
}

/** Each entry's own lines or, where it shares a line, just the entry. */
export function linesOfEntries(text: string, entries: readonly Span[], comment: RegExp): Span[] {
  return joinedOverGaps(entries, text).map((span) => ownLines(text, span, comment) ?? span);
}

/** The comma after a member, past any space and comments. */
function commaAfter(text: string, { end }: Span, comment: RegExp): Span | undefined {
  let at = skipSpace(text, end);
  for (let from = -1; from < at;) {
    from = at;
    const isBlockComment = text.startsWith('/*', at) && comment !== COMMENTS.hash;
    at = skipSpace(text, isBlockComment ? skipComment(text, at) : skip(text, comment, at));
  }
  return text[at] === ',' ? { start: at, end: at + 1 } : undefined;
}

/** A stretch that shares its line, with the space that would be left over on one side of it. */
function withLeftoverGap(text: string, { start, end }: Span): Span {
  if (text[start] === ',' && text[end - 1] !== ',') return { start, end };
  if (end - start === 1 && text[start] === ',' && !startsLine(text, start)) return { start, end };
  const after = skipGap(text, end);
  return /[\r\n#/]/.test(text.charAt(after)) ? { start: gapStart(text, start), end } : { start, end: after };
}

/**
 * What goes with some of the members between two brackets. Each takes one comma with it: the one beside it on its line if
 * there is one, so that this works for commas at the ends of lines, at their starts, and after the last member.
 */
export function membersInBrackets(
  text: string,
  members: readonly Span[],
  isRemoved: (index: number) => boolean,
  comment: RegExp,
): Span[] {
  const gone: Span[] = [];
  /** The comma after the latest member, or an earlier one's if that has been taken. */
  let spare: Span | undefined;
  members.forEach((member, index) => {
    const following = commaAfter(text, member, comment);
    if (!isRemoved(index)) return void (spare = following);
    const isBeside = following?.start === skipGap(text, member.end);
    const takesSpare = following === undefined || (!isBeside && spare?.end === gapStart(text, member.start));
    const comma = takesSpare ? spare : following;
    gone.push(member, ...(comma === undefined ? [] : [comma]));
    if (takesSpare) spare = following;
  });
  return joinedOverGaps(gone, text).map((span) => ownLines(text, span, comment) ?? withLeftoverGap(text, span));
}

/** The maps and lists that hold some nodes. */
export function parentsOf<Node extends OutlineNode>(nodes: Iterable<Node>): Node[] {
  return [...new Set([...nodes].flatMap(({ parent }) => parent ?? []))];
}
