import type { Span } from '../../values/span.js';
import { malformed, type Outline } from '../outline.js';
import { outlineEntries, type Entry, type EntryStyle } from '../syntax/entries.js';
import { mask } from '../syntax/lexing.js';
import { BARE, NAME, SINGLE } from './positions.js';
import { scanDotenv } from './scanner.js';

const STYLE: EntryStyle = {
  key: NAME.key,
  value: BARE,
  readKey: (source) => source.replace(/^export\s+/, ''),
  readValue(source, position) {
    const inside = position === BARE ? source : source.slice(1, -1);
    const readersAgree = position === SINGLE || !(position === BARE ? /[^\w@%+=:,./-]/ : /[$`\\]/).test(inside);
    return readersAgree ? inside : undefined;
  },
};

/** An empty value goes right after its separator, before the space that starts a comment. */
function* checked(text: string, entries: Iterable<Entry>): Generator<Entry> {
  for (const { key, value } of entries) {
    const quote = value?.position === BARE ? /^["']/.exec(text.slice(value.start, value.end))?.[0] : undefined;
    if (value !== undefined && quote !== undefined && !text.slice(value.start + 1, value.end).includes(quote)) {
      throw malformed('dotenv', 'a quote is never closed', text, value.start);
    }
    const afterEquals = value !== undefined && value.start === value.end ? text.indexOf('=', key.end) + 1 : undefined;
    yield { key, value: afterEquals === undefined ? value : { start: afterEquals, end: afterEquals, position: BARE } };
  }
}

export function outlineDotenv(source: string, placeholders: readonly Span[]): Outline {
  const text = mask(source, placeholders);
  return outlineEntries(source, checked(text, scanDotenv(text)), STYLE);
}
