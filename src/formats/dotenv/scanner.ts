import type { Span } from '../../values/span.js';
import type { Position, Slot } from '../slot.js';
import { type Entry, slotsOfEntries } from '../syntax/entries.js';
import { find, findUnescaped, lineEnd, mask, matchesAt, skip, skipGap, skipSpace } from '../syntax/lexing.js';
import { LINE_COMMENT } from '../syntax/positions.js';
import { BARE, DOUBLE, NAME, SINGLE } from './positions.js';

const UP_TO_EQUALS = /[^=\r\n]*/y;
const LINE_IS_OVER = /[ \t]*(?:[\r\n#]|$)/y;

/** The text from `start` to a comment or the line's end, without the space after it. */
function bareEnd(text: string, start: number, limit: number): number {
  const comment = text.slice(start - 1, limit).search(/[ \t]#/);
  return start + text.slice(start, comment < 0 ? limit : start + comment).trimEnd().length;
}

/** The offset after the quotes that open at `start`, if any do. It lies past the text if they are never closed. */
export function closedQuotesEnd(text: string, start: number): number | undefined {
  const quote = text.charAt(start);
  return /["'`]/.test(quote) ? (quote === '"' ? findUnescaped : find)(text, quote, start + 1) + 1 : undefined;
}

/** Backticks are quotes to dotenv and a command to a shell, so no value is written inside them as in quotes. */
const QUOTED: Readonly<Record<string, Position>> = { '"': DOUBLE, "'": SINGLE, '`': BARE };

function valueAt(text: string, start: number): Slot {
  const end = closedQuotesEnd(text, start);
  if (end !== undefined && end <= text.length && matchesAt(text, LINE_IS_OVER, end))
    return { start, end, position: QUOTED[text.charAt(start)] ?? BARE };
  return { start, end: bareEnd(text, start, lineEnd(text, start)), position: BARE };
}

/** Reads a dotenv file, valid or not. */
export function* scanDotenv(text: string): Generator<Entry> {
  for (let start = skipSpace(text, 0), end; start < text.length; start = skipSpace(text, end)) {
    const separator = skip(text, UP_TO_EQUALS, start);
    if (text[start] === '#' || text[separator] !== '=') {
      end = lineEnd(text, start);
      yield { key: { start, end, position: text[start] === '#' ? LINE_COMMENT : NAME.markup } };
      continue;
    }
    const key = { start, end: start + text.slice(start, separator).trimEnd().length, position: NAME.key };
    const value = valueAt(text, skipGap(text, separator + 1));
    yield { key, value };
    end = value.end;
  }
}

export function dotenv(source: string, placeholders: readonly Span[]): Iterable<Slot> {
  return slotsOfEntries(scanDotenv(mask(source, placeholders)));
}
