// New entries between braces and new items between brackets, laid out as the file's usual formatter would.

import { serialize } from '../../values/serialize.js';
import type { Span } from '../../values/span.js';
import {
  type Added,
  type Insertion,
  insertionAt,
  isEntries,
  isNewList,
  isNewValue,
  keyPiece,
  type NewEntries,
  type NewList,
  type NewPiece,
  opened,
} from '../outline.js';
import type { Position } from '../slot.js';
import { indentUnitOf, lineBreakOf, marginAt, SAMPLE, startsLine } from './layout.js';
import { lineEnd, matchesAt, skipGap } from './lexing.js';

/** How a format spells maps and lists. */
export interface BraceStyle {
  readonly key: Position;
  /** The position of the outermost new keys, if those have other rules than the keys inside them. */
  readonly ownKey?: Position;
  readonly value: Position;
  readonly colon: string;
  /** Set if new maps get a line for each entry, and do not stand on one line. */
  readonly opensUp: boolean;
  /** Set if new lists of scalars get a line for each item, however short they are. */
  readonly opensUpLists?: boolean;
  /** Set if a map on one line has a space inside each brace. */
  readonly padsBraces?: boolean;
  /** As in HCL: a line break alone parts two entries, their `=` line up, and the last item of a long list has a comma. */
  readonly isHcl?: boolean;
}

type Members = NewEntries | NewList;

/** Prettier's width. A list of scalars that would pass it gets a line for each item. */
const LINE_WIDTH = 80;
const ONLY_COMMENT_FOLLOWS = /(?:\/\*(?:(?!\*\/).)*\*\/[ \t]*)?(?:(?:\/\/|#).*)?(?![^\r\n])/y;

/** `lead` is the width of what precedes the value on its line, after the margin. */
function spansLines(added: Added, style: BraceStyle, newLine: string, lead: number): boolean {
  if (isNewValue(added) || newLine === '' || !style.opensUp) return false;
  if (isEntries(added) || style.opensUpLists || !added.every(isNewValue)) return true;
  const width = added.reduce((sum, { value }) => sum + serialize(value).length + 2, 0);
  return newLine.replace(/[\r\n]/g, '').length + lead + width > LINE_WIDTH;
}

const keyWidth = (key: string): number => key.length + (/^[\w-]+$/.test(key) ? 0 : 2);
const leadOf = (key: string, { colon }: BraceStyle): number => key.length + 2 + colon.length;

/** For each entry, the width to which HCL pads its key. `terraform fmt` lines up each run of entries of one line. */
function keyWidths(entries: NewEntries, style: BraceStyle, newLine: string): number[] {
  const runs: number[][] = [[]];
  for (const [key, added] of entries) {
    if (spansLines(added, style, newLine, leadOf(key, style))) runs.push([0], []);
    else runs.at(-1)?.push(keyWidth(key));
  }
  return runs.flatMap((run) => run.map(() => run.reduce((a, b) => Math.max(a, b))));
}

/** `newLine` is the line break and margin of the line that the value starts on, or empty if all stands on one line. */
export function valuePieces(text: string, added: Added, style: BraceStyle, newLine: string, lead = 0): NewPiece[] {
  if (isNewValue(added)) return [{ position: style.value, what: added }];
  const [open, close] = isNewList(added) ? '[]' : '{}';
  if (!spansLines(added, style, newLine, lead)) {
    const pad = style.padsBraces && isEntries(added) ? ' ' : '';
    return [open + pad, ...memberPieces(text, added, style, ''), pad + close];
  }
  const inner = newLine + indentUnitOf(text);
  return [
    open + inner,
    ...memberPieces(text, added, style, inner),
    (style.isHcl && isNewList(added) ? ',' : '') + newLine + close,
  ];
}

function separatorOf(members: Members, { colon, isHcl }: BraceStyle, newLine: string): string {
  if (newLine === '') return colon.endsWith(' ') ? ', ' : ',';
  return isHcl && isEntries(members) ? newLine : `,${newLine}`;
}

/** `firstWidth` is the width of the keys above, with which the first run of entries lines up. */
function memberPieces(text: string, members: Members, style: BraceStyle, newLine: string, firstWidth = 0): NewPiece[] {
  let groups: NewPiece[][];
  if (isNewList(members)) {
    groups = members.map((item) => valuePieces(text, item, style, newLine));
  } else {
    const widths = style.isHcl && newLine !== '' ? keyWidths(members, style, newLine) : [];
    let least = firstWidth;
    groups = [...members].map(([key, added], index) => {
      const width = widths[index] ?? 0;
      if (width === 0) least = 0;
      const padding = ' '.repeat(Math.max(Math.max(width, least) - keyWidth(key), 0));
      return [
        keyPiece(style.ownKey ?? style.key, key),
        padding + style.colon,
        ...valuePieces(text, added, { ...style, ownKey: undefined }, newLine, leadOf(key, style)),
      ];
    });
  }
  return groups.flatMap((group, index) => (index === 0 ? group : [separatorOf(members, style, newLine), ...group]));
}

/**
 * New members after `last`, with the line break before the first. In HCL, a key that is too long to line up with that
 * entry starts a new run after a blank line, so that no other line has to change.
 */
export function piecesAfter(
  text: string,
  last: Span | undefined,
  members: Members,
  style: BraceStyle,
  newLine: string,
): NewPiece[] {
  const source = style.isHcl && last !== undefined ? text.slice(last.start, last.end) : '';
  const width = /^((?:"[^"\n]*"|[\w-]+) *) = (?:<<[^]*|.*)$/.exec(source)?.[1]?.length;
  if (width === undefined || isNewList(members) || newLine === '')
    return [newLine, ...memberPieces(text, members, style, newLine)];
  const fits = (keyWidths(members, style, newLine)[0] ?? 0) <= width;
  return [
    fits ? newLine : lineBreakOf(text) + newLine,
    ...memberPieces(text, members, style, newLine, fits ? width : 0),
  ];
}

/** The line break and margin of the line that holds an offset, if new maps are to open up. */
function newLineLike(text: string, offset: number, { opensUp }: BraceStyle): string {
  return opensUp ? lineBreakOf(text) + marginAt(text, offset) : '';
}

/** Puts a new map or list in the place of a span, such as `null`. */
export function replacedBy(text: string, { start, end }: Span, members: Members, style: BraceStyle): Insertion[] {
  return [{ start, end, pieces: valuePieces(text, opened(members), style, newLineLike(text, start, style)) }];
}

/** Adds to a map in braces or a list in brackets. `last` is its last member, from the key on. */
export function extendBrackets(
  text: string,
  holder: Span,
  last: Span | undefined,
  given: Members,
  style: BraceStyle,
): Insertion[] {
  const members = opened(given);
  if (last === undefined) {
    if (text.slice(holder.start + 1, holder.end - 1).trim() === '') return replacedBy(text, holder, members, style);
    // The new members go before a comment, and the bracket after it stays.
    const pieces = valuePieces(text, members, style, newLineLike(text, holder.start, style));
    return [{ start: holder.start, end: holder.start + 1, pieces: pieces.slice(0, -1) }];
  }
  const newLine = startsLine(text, last.start) ? lineBreakOf(text) + marginAt(text, last.start) : '';
  const hasComma = text[skipGap(text, last.end)] === ',';
  const rest = skipGap(text, skipGap(text, last.end) + (hasComma ? 1 : 0));
  if (newLine === '' || !matchesAt(text, ONLY_COMMENT_FOLLOWS, rest))
    return [
      insertionAt(last.end, [separatorOf(members, style, newLine), ...memberPieces(text, members, style, newLine)]),
    ];
  const lines = insertionAt(lineEnd(text, rest), [
    ...piecesAfter(text, last, members, style, newLine),
    hasComma ? ',' : '',
  ]);
  return hasComma || (style.isHcl && isEntries(members)) ? [lines] : [insertionAt(last.end, [',']), lines];
}

/** Whether a text's maps on one line have a space inside their braces. With none to go by, they do, as Prettier wants. */
export function padsBraces(text: string): boolean {
  return /\{( ?)["'\w]/.exec(text.slice(0, SAMPLE).replace(/\{\{|\$\{/g, ''))?.[1] !== '';
}
