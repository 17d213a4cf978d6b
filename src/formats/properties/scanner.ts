import type { Span } from '../../values/span.js';
import type { Slot } from '../slot.js';
import { type Entry, slotsOfEntries } from '../syntax/entries.js';
import { isEscaped, lineEnd, mask, skip } from '../syntax/lexing.js';
import { LINE_COMMENT } from '../syntax/positions.js';
import { KEY, VALUE } from './positions.js';

const BLANK = /[ \t\f\r\n]*/y;
const CONTINUATION = /\\(?:\r\n?|\n)[ \t\f]*/y;
const GAP = /[ \t\f]*/y;

function skipGap(text: string, from: number): number {
  for (let at = from; ;) {
    const next = skip(text, CONTINUATION, skip(text, GAP, at));
    if (next === at) return at;
    at = next;
  }
}

function keyEnd(text: string, from: number): number {
  let at = from;
  while (at < text.length && !' \t\f\r\n=:'.includes(text.charAt(at))) {
    at = text[at] === '\\' ? Math.max(at + 2, skip(text, CONTINUATION, at)) : at + 1;
  }
  return Math.min(at, text.length);
}

function valueEnd(text: string, from: number): number {
  let end = lineEnd(text, from);
  while (end < text.length && isEscaped(text, end)) end = lineEnd(text, skip(text, CONTINUATION, end - 1));
  return end;
}

/** Reads a file as `java.util.Properties` does. */
export function* scanProperties(text: string): Generator<Entry> {
  for (let start = skip(text, BLANK, 0), end; start < text.length; start = skip(text, BLANK, end)) {
    if (text[start] === '#' || text[start] === '!') {
      end = lineEnd(text, start);
      yield { key: { start, end, position: LINE_COMMENT } };
      continue;
    }
    const afterKey = keyEnd(text, start);
    let value = skipGap(text, afterKey);
    const hasSeparator = text[value] === '=' || text[value] === ':';
    if (hasSeparator) value = skipGap(text, value + 1);
    end = valueEnd(text, value);
    const key = { start, end: afterKey, position: hasSeparator || end > value ? KEY.key : KEY.markup };
    yield { key, value: { start: value, end, position: VALUE } };
  }
}

export function properties(source: string, placeholders: readonly Span[]): Iterable<Slot> {
  return slotsOfEntries(scanProperties(mask(source, placeholders)));
}
