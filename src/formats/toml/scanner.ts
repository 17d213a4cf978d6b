import type { Span } from '../../values/span.js';
import type { Slot } from '../slot.js';
import { find, findUnescaped, isEscaped, lineEnd, mask, skip } from '../syntax/lexing.js';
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

export function* toml(source: string, placeholders: readonly Span[]): Generator<Slot> {
  const text = mask(source, placeholders);
  const open: string[] = [];
  let inKey = true;
  for (let start = 0, end = 0; start < text.length; start = Math.max(end, start + 1)) {
    const character = text.charAt(start);
    const quotes = text.startsWith(character.repeat(3), start) ? character.repeat(3) : character;
    const string = STRINGS.get(quotes);
    if (string !== undefined) {
      const closed = stringEnd(text, start, quotes);
      end = closed ?? (quotes.length === 1 ? lineEnd(text, start) : text.length);
      if (closed !== undefined) yield { start, end, position: inKey ? string.key : string.value };
    } else if (character === '#') {
      end = lineEnd(text, start);
      yield { start, end, position: LINE_COMMENT };
    } else if (character === '\n' || character === '\r') {
      inKey ||= open.length === 0;
    } else if (character === '=' && inKey) {
      inKey = false;
    } else if (character === ',') {
      inKey = open.at(-1) === '{';
    } else if ((character === '[' || character === '{') && !inKey) {
      open.push(character);
      inKey = character === '{';
    } else if (character === ']' || character === '}') {
      if (open.pop() !== undefined) inKey = false;
    } else if ((end = skip(text, inKey ? KEY_WORD : VALUE_WORDS, start)) > start) {
      const key = skip(text, KEY_GOES_ON, end) > end ? BARE_KEY.key : BARE_KEY.markup;
      yield { start, end, position: inKey ? key : BARE_VALUE };
    }
  }
}

/** Where the numbers, booleans and dates of a document are. */
export function bareValues(text: string): Span[] {
  return [...toml(text, [])].filter(({ position }) => position === BARE_VALUE);
}
