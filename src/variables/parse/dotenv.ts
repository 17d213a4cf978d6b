import { readDotenvValue } from '../../formats/dotenv/outline.js';
import { closedQuotesEnd, scanDotenv } from '../../formats/dotenv/scanner.js';
import { skipGap } from '../../formats/syntax/lexing.js';
import { Failure } from '../../values/failure.js';
import { countItem } from '../../values/heap.js';
import { placeOf } from '../../values/places.js';
import { replaceMatches } from '../../values/span.js';
import type { ValueMap } from '../../values/value.js';
import { endsWrappedBase64 } from './wrapped-base64.js';

const NAME = /^(?:export[ \t]+)?(\S+)$/;

/** Reads a dotenv file. Nothing is expanded, and `#` starts a comment only after a space. */
export function parseDotenv(source: string, secret: boolean): ValueMap {
  const text = replaceMatches(source, /\r\n?/g, () => '\n');
  const values = new Map<string, string>();
  const fail = (offset: number, message: string): never => {
    throw new Failure('malformed', message, placeOf(text, offset));
  };

  let previous = '';
  for (const { key, value } of scanDotenv(text)) {
    if (key.position.role === 'comment') continue;
    countItem(values.size);
    const name = NAME.exec(text.slice(key.start, key.end))?.[1];
    if (name === undefined || value === undefined)
      return fail(key.start, 'This line is not NAME=value. Put a value of several lines in quotes.');

    if (secret && endsWrappedBase64(text.slice(key.start, value.end), previous))
      fail(key.start, 'This line looks like the end of the base64 above it. Put that value in quotes, or on one line.');
    previous = text.slice(value.start, value.end);

    const end = closedQuotesEnd(text, value.start);
    if (end !== undefined && end > text.length) fail(value.start, 'This quote is never closed. Close it.');
    if (end !== undefined && end !== value.end)
      fail(skipGap(text, end), 'Text follows the closing quote. Put the whole value in one pair of quotes.');
    values.set(name, readDotenvValue(previous, value.position));
  }
  return values;
}
