// Where a string ends, for a source that comes to it by its opening quote and not through the format's scanner.

import type { Span } from '../../values/span.js';

/** The inside of a string, and the offset after its closing quotes. */
export interface QuotedString extends Span {
  readonly after: number;
}

/** Reads the string whose opening quote is at `open`. Undefined means that it does not end on that line. */
export type StringReader = (text: string, open: number) => QuotedString | undefined;

/** How a string holds its own quote: after a backslash or a backtick, doubled, or not at all. */
export type QuoteEscape = '\\' | '`' | 'doubled' | 'none';

export function readQuoted(text: string, open: number, escape: QuoteEscape): QuotedString | undefined {
  const quote = text.charAt(open);
  const quotes = escape !== 'doubled' && text.startsWith(quote.repeat(3), open) ? quote.repeat(3) : quote;
  const start = open + quotes.length;
  for (let at = start; at < text.length && text[at] !== '\n' && text[at] !== '\r'; at++) {
    const isDoubled = escape === 'doubled' && text[at] === quote && text[at + 1] === quote;
    if (isDoubled || (text[at] === escape && !/[\r\n]/.test(text.charAt(at + 1)))) at++;
    else if (text.startsWith(quotes, at)) return { start, end: at, after: at + quotes.length };
  }
  return undefined;
}

/** The reader for a format, by its kinds of quotes. Any other string has backslash escapes. */
export function stringReader(escapes: Readonly<Record<string, QuoteEscape>> = {}): StringReader {
  return (text, open) => readQuoted(text, open, escapes[text.charAt(open)] ?? '\\');
}
