import type { Escape } from '../parts.js';
import type { Position, Slot } from '../slot.js';
import type { Span } from '../../placeholders/scanner.js';
import { afterBackslash, backslashEscape, readEscapes } from '../syntax/escapes.js';
import { isEscaped, lineEnd, mask, skip } from '../syntax/lexing.js';
import { inRoles, LINE_COMMENT } from '../syntax/positions.js';

/** Java reads the file as Latin-1 or as UTF-8, by its version and API. `\uXXXX` is right in both. */
function escape(text: string): string {
  return text.replace(/[^ -~]|\\/g, backslashEscape);
}

/** Space is dropped at the start of a value and of a continued line, and so is one `=` or `:` after a key. */
const escapeValue: Escape = (text, before, after) => {
  const dropped = before === '' ? /^[ \t\f=:]/ : /(?:^|[\r\n])[ \t\f]*$/.test(before) ? /^[ \t\f]/ : undefined;
  const escaped = escape(text);
  return dropped?.test(escaped || after) ? `\\${escaped}` : escaped;
};

function position(escapeText: Escape): Position {
  return { role: 'value', write: (content) => content.render(afterBackslash(escapeText)), unescape: readEscapes };
}

const VALUE = position(escapeValue);
const KEY = inRoles(position((text) => escape(text).replace(/[ =:#!]/g, '\\$&')));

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

export function* properties(source: string, placeholders: readonly Span[]): Generator<Slot> {
  const text = mask(source, placeholders);
  for (let start = skip(text, BLANK, 0), end; start < text.length; start = skip(text, BLANK, end)) {
    if (text[start] === '#' || text[start] === '!') {
      end = lineEnd(text, start);
      yield { start, end, position: LINE_COMMENT };
      continue;
    }
    const afterKey = keyEnd(text, start);
    let value = skipGap(text, afterKey);
    const hasSign = text[value] === '=' || text[value] === ':';
    if (hasSign) value = skipGap(text, value + 1);
    end = valueEnd(text, value);
    yield { start, end: afterKey, position: hasSign || end > value ? KEY.key : KEY.markup };
    yield { start: value, end, position: VALUE };
  }
}
