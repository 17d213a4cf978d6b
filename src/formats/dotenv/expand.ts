// dotenv as Vite and Next.js read it. They first take a value out of its quotes, and then expand `$NAME` whatever those were.

import type { Span } from '../../values/span.js';
import type { Outline } from '../outline.js';
import { anyValueHas, enclose, type Parts, preview, render, unquoted, type Written } from '../parts.js';
import { closeVariable } from '../shell/words.js';
import type { Position, Slot } from '../slot.js';
import { type Entry, outlineEntries, slotsOfEntries } from '../syntax/entries.js';
import { readEscapes } from '../syntax/escapes.js';
import { mask } from '../syntax/lexing.js';
import { needsFilter } from '../syntax/positions.js';
import { checkedEntries, DOTENV_STYLE } from './outline.js';
import { closedQuotesEnd, scanDotenv } from './scanner.js';

type Quote = '' | "'" | '`' | '"';

/** What dotenv does not read literally, for each kind of quotes. A last backslash would escape the closing quote. */
const MISREAD: Readonly<Record<Quote, RegExp>> = {
  "'": /'|\\$/,
  '`': /`|\\$/,
  '"': /"|\\[nr]|\\$/,
  '': /[#\n]|^[\s"'`]|\s$/,
};
const NOT_PLAIN = /[^\p{L}\p{M}\p{N}_@%+=:,./-]/u;

function writeIn(ownQuote: Quote, given: Parts): Written {
  const parts = ownQuote === '' ? unquoted(given) : given;
  const own = parts.own.map((text, index) => (parts.inserts[index]?.isVerbatim === false ? closeVariable(text) : text));
  const written = render(parts, (text) => text.replaceAll('$', '\\$'), own);
  // The template's own `\n` is a line break only in its double quotes, so those must stay.
  const hasEscapes = ownQuote === '"' && /\\[nr]/.test(own.join(' '));
  const whole = preview(
    parts,
    hasEscapes ? { ...written, own: own.map((text) => text.replace(/\\[nr]/g, ' ')) } : written,
  );
  const preferred = ownQuote !== '' || !anyValueHas(parts, NOT_PLAIN) ? [ownQuote] : [];
  const quotes: readonly Quote[] = hasEscapes ? ['"'] : [...preferred, "'", '`', '"', ''];
  const quote = quotes.find((kind) => !MISREAD[kind].test(whole));
  const escapesReference = written.forms.some((form, index) => form.endsWith('\\') && own[index + 1]?.startsWith('$'));
  if (quote !== undefined && !escapesReference && !anyValueHas(parts, /[\0\r]/)) return enclose(written, quote);
  throw needsFilter(
    'dotenv has no quotes that can hold this value',
    'Add the base64 filter, and decode the value in the program',
  );
}

const POSITIONS = new Map(
  (Object.keys(MISREAD) as Quote[]).map((quote): [string, Position] => {
    const unescape = (source: string): string => source.replace(quote === '"' ? /\\[nr$]/g : /\\\$/g, readEscapes);
    return [quote, { role: 'value', quotes: quote.length, write: (parts) => writeIn(quote, parts), unescape }];
  }),
);
const UNQUOTED = POSITIONS.get('') as Position;

function* withPositions(text: string, entries: Iterable<Entry>): Generator<Entry> {
  for (const { key, value } of entries) {
    const quote = value && closedQuotesEnd(text, value.start) === value.end ? text.charAt(value.start) : '';
    yield { key, value: value && { ...value, position: POSITIONS.get(quote) ?? UNQUOTED } };
  }
}

export function dotenvExpand(source: string, placeholders: readonly Span[]): Iterable<Slot> {
  const text = mask(source, placeholders);
  return slotsOfEntries(withPositions(text, scanDotenv(text)));
}

export function outlineDotenvExpand(source: string, placeholders: readonly Span[]): Outline {
  const text = mask(source, placeholders);
  return outlineEntries(source, withPositions(text, checkedEntries(text)), {
    ...DOTENV_STYLE,
    value: UNQUOTED,
    readValue: (value, { quotes = 0, unescape = String }) => unescape(value.slice(quotes, value.length - quotes)),
    readersAgree: (value) => !/(?<!\\)\$/.test(value),
  });
}
