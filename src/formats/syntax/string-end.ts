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

/** What opens code inside a string, such as `$(`, and the character that closes it. That code has strings of its own. */
export type Interpolations = Readonly<Record<string, string>>;

/** So many characters are searched for the end of an interpolation. */
const MAX_INTERPOLATION = 1024;
const PARTNERS: Interpolations = { '(': ')', '{': '}', '"': '"', "'": "'", '`': '`' };

/** The offset of the character that closes the code which starts at an offset, if its line has one. */
function codeEnd(text: string, from: number, closer: string, interpolations: Interpolations): number | undefined {
  const closers = [closer];
  for (let at = from; at < Math.min(from + MAX_INTERPOLATION, text.length); at++) {
    const character = text.charAt(at);
    const innermost = closers.at(-1) ?? '';
    if (character === '\n' || character === '\r') break;
    if (character === innermost) closers.pop();
    else if (innermost === "'") continue;
    else if (character === '\\') at++;
    else if (innermost === ')' || innermost === '}') closers.push(...(PARTNERS[character] ?? ''));
    else if (text.slice(at, at + 2) in interpolations) closers.push(interpolations[text.slice(at, ++at + 1)] ?? '');
    if (closers.length === 0) return at;
  }
  return undefined;
}

export function readQuoted(
  text: string,
  open: number,
  escape: QuoteEscape,
  interpolations?: Interpolations,
): QuotedString | undefined {
  const quote = text.charAt(open);
  const quotes = escape !== 'doubled' && text.startsWith(quote.repeat(3), open) ? quote.repeat(3) : quote;
  const start = open + quotes.length;
  for (let at = start; at < text.length && text[at] !== '\n' && text[at] !== '\r'; at++) {
    const isDoubled = escape === 'doubled' && text[at] === quote && text[at + 1] === quote;
    if (isDoubled || (text[at] === escape && !/[\r\n]/.test(text.charAt(at + 1)))) at++;
    else if (text.startsWith(quotes, at)) return { start, end: at, after: at + quotes.length };
    else if (interpolations !== undefined && /[$%]/.test(text.charAt(at))) {
      const closer = interpolations[text.slice(at, at + 2)];
      if (closer !== undefined) at = codeEnd(text, at + 2, closer, interpolations) ?? at;
    }
  }
  return undefined;
}

/** The reader for a format, by its kinds of quotes. Any other string has backslash escapes, and no interpolation. */
export function stringReader(
  escapes: Readonly<Record<string, QuoteEscape>> = {},
  interpolations: Readonly<Record<string, Interpolations>> = {},
): StringReader {
  return (text, open) => readQuoted(text, open, escapes[text.charAt(open)] ?? '\\', interpolations[text.charAt(open)]);
}
