import type { Span } from '../../values/span.js';
import { malformed, type Outline } from '../outline.js';
import type { Position } from '../slot.js';
import { type Entry, type EntryStyle, outlineEntries } from '../syntax/entries.js';
import { mask } from '../syntax/lexing.js';
import { BARE, NAME, SINGLE } from './positions.js';
import { closedQuotesEnd, scanDotenv } from './scanner.js';

/** Nothing is expanded. Double quotes have escapes, and single quotes and backticks have none. */
export function readDotenvValue(source: string, { quotes, unescape = String }: Position): string {
  const text = source.replace(/\r\n?/g, '\n');
  if (quotes) return unescape(text.slice(1, -1));
  return closedQuotesEnd(text, 0) === text.length ? text.slice(1, -1) : text.trim();
}

export const DOTENV_STYLE: EntryStyle = {
  key: NAME.key,
  value: BARE,
  readKey: (source) => source.replace(/^export\s+/, ''),
  readValue: readDotenvValue,
  readersAgree: (source, position) =>
    position === SINGLE || !(position === BARE ? /[^\w@%+=:,./-]/ : /[$`\\\r]/).test(source),
};

/** An empty value goes right after its separator, before the space that starts a comment. */
export function* checkedEntries(text: string): Generator<Entry> {
  for (const { key, value } of scanDotenv(text)) {
    const quote = value?.position === BARE ? /^["']/.exec(text.slice(value.start, value.end))?.[0] : undefined;
    if (value !== undefined && quote !== undefined && !text.slice(value.start + 1, value.end).includes(quote)) {
      throw malformed('dotenv', 'a quote is never closed', text, value.start);
    }
    const afterEquals = value !== undefined && value.start === value.end ? text.indexOf('=', key.end) + 1 : undefined;
    yield { key, value: afterEquals === undefined ? value : { start: afterEquals, end: afterEquals, position: BARE } };
  }
}

export function outlineDotenv(source: string, placeholders: readonly Span[]): Outline {
  return outlineEntries(source, checkedEntries(mask(source, placeholders)), DOTENV_STYLE);
}
