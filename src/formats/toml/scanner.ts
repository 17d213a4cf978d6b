import { countItem } from '../../values/heap.js';
import type { Span } from '../../values/span.js';
import type { Position, Slot } from '../slot.js';
import { find, findUnescaped, isEscaped, lineEnd, mask, skip, skipGap } from '../syntax/lexing.js';
import { LINE_COMMENT } from '../syntax/positions.js';
import { BARE_KEY, BARE_VALUE, STRINGS } from './positions.js';

const KEY_WORD = /[^\s#"'=.,[\]{}]+/y;
const VALUE_WORDS = /[^\s#"',[\]{}](?:[^\r\n#"',[\]{}]*[^\s#"',[\]{}])?/y;
const KEY_GOES_ON = /[ \t]*[=.\]]/y;

/** The offset after the string that `quotes` opens, or undefined if it is never closed. */
function stringEnd(text: string, start: number, quotes: string): number | undefined {
  const from = start + quotes.length;
  if (quotes.length === 1) {
    for (let at = from; at < text.length && text[at] !== '\n'; at++) {
      if (text[at] === quotes && (quotes === "'" || !isEscaped(text, at))) return at + 1;
    }
    return undefined;
  }
  let end = (quotes === '"""' ? findUnescaped : find)(text, quotes, from) + 3;
  // Up to two quotes before the closing three belong to the string.
  for (let extra = 0; extra < 2 && text[end] === quotes[0]; extra++) end++;
  return end <= text.length ? end : undefined;
}

/** A line's end counts as punctuation. */
export interface TomlToken extends Span {
  readonly type: 'string' | 'word' | 'comment' | 'punctuation' | 'unclosed';
  /** Where a value can stand in it. */
  readonly position?: Position;
}

/** Reads TOML, valid or not. It follows just enough of the grammar to tell keys from values. */
export function* scanToml(text: string): Generator<TomlToken> {
  const open: string[] = [];
  let inKey = true;
  for (let start = skipGap(text, 0), end; start < text.length; start = skipGap(text, end)) {
    const token = tokenAt(text, start, inKey);
    yield token;
    end = token.end;
    if (token.type !== 'punctuation') continue;
    const character = text.charAt(start);
    if (character === '\n' || character === '\r') {
      inKey ||= open.length === 0;
    } else if (character === '=') {
      inKey = false;
    } else if (character === ',') {
      inKey = open.at(-1) === '{';
    } else if ((character === '[' || character === '{') && !inKey) {
      countItem(open.push(character));
      inKey = character === '{';
    } else if ((character === ']' || character === '}') && open.pop() !== undefined) {
      inKey = false;
    }
  }
}

function tokenAt(text: string, start: number, inKey: boolean): TomlToken {
  const first = text.charAt(start);
  if (first === '#') return { type: 'comment', start, end: lineEnd(text, start), position: LINE_COMMENT };
  const quotes = text.startsWith(first.repeat(3), start) ? first.repeat(3) : first;
  const string = STRINGS.get(quotes);
  if (string !== undefined) {
    const end = stringEnd(text, start, quotes);
    if (end !== undefined) return { type: 'string', start, end, position: inKey ? string.key : string.value };
    return { type: 'unclosed', start, end: quotes.length === 1 ? lineEnd(text, start) : text.length };
  }
  const end = skip(text, inKey ? KEY_WORD : VALUE_WORDS, start);
  if (end === start) return { type: 'punctuation', start, end: start + 1 };
  const key = skip(text, KEY_GOES_ON, end) > end ? BARE_KEY.key : BARE_KEY.markup;
  return { type: 'word', start, end, position: inKey ? key : BARE_VALUE };
}

export function* toml(source: string, placeholders: readonly Span[]): Generator<Slot> {
  for (const { start, end, position } of scanToml(mask(source, placeholders))) {
    if (position !== undefined) yield { start, end, position };
  }
}
