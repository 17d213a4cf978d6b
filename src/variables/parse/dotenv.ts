import { InfillError } from '../../values/error.js';
import { countItem } from '../../values/memory.js';
import { placeOf } from '../../values/places.js';
import { replaceMatches } from '../../values/span.js';
import type { ValueMap } from '../../values/value.js';
import { readEscapes } from '../../formats/syntax/escapes.js';
import { find, findUnescaped, lineEnd, skip, skipSpace } from '../../formats/syntax/lexing.js';

const ASSIGNMENT = /(?:export[ \t]+)?([^\s=]+)[ \t]*=/y;
const GAP = /[ \t]*/y;

/** Reads a dotenv file. Nothing is expanded, and `#` starts a comment only after a space. */
export function parseDotenv(source: string): ValueMap {
  const text = replaceMatches(source, /\r\n?/g, () => '\n');
  const values = new Map<string, string>();
  const fail = (offset: number, message: string): never => {
    throw new InfillError(message, placeOf(text, offset));
  };
  for (let at = skipSpace(text, 0); at < text.length; at = skipSpace(text, lineEnd(text, at))) {
    if (text[at] === '#') continue;
    countItem(values.size);
    ASSIGNMENT.lastIndex = at;
    const name =
      ASSIGNMENT.exec(text)?.[1] ?? fail(at, 'This line is not NAME=value. Put a value of several lines in quotes.');
    at = ASSIGNMENT.lastIndex;
    const start = skip(text, GAP, at);
    const quote = text.charAt(start);
    if (!/["'`]/.test(quote)) {
      const rest = text.slice(at, lineEnd(text, at));
      values.set(name, rest.split(/[ \t]#/, 1)[0]?.trim() ?? '');
      continue;
    }
    const close = (quote === '"' ? findUnescaped : find)(text, quote, start + 1);
    if (close === text.length) fail(start, 'This quote is never closed. Close it.');
    at = skip(text, GAP, close + 1);
    if (!/^[\n#]?$/.test(text.charAt(at)))
      fail(at, 'Text follows the closing quote. Put the whole value in one pair of quotes.');
    const inner = text.slice(start + 1, close);
    values.set(name, quote === '"' ? inner.replace(/\\[nrt"\\$`]/g, readEscapes) : inner);
  }
  return values;
}
