import { replaceSpans, type Span } from '../../values/span.js';

/** Overwrites spans with letters. A lexer then sees a word in place of each, and every offset holds. */
export function mask(text: string, spans: Iterable<Span>): string {
  return replaceSpans(text, spans, ({ start, end }) => 'x'.repeat(end - start));
}

/** The offset of the next `token`, or the end of the text. */
export function find(text: string, token: string, from: number): number {
  const found = text.indexOf(token, from);
  return found < 0 ? text.length : found;
}

/** The offset after the next `token`, or the end of the text. */
export function findEnd(text: string, token: string, from: number): number {
  return Math.min(find(text, token, from) + token.length, text.length);
}

/** The offset of a pattern's next match, or the end of the text. */
export function search(text: string, global: RegExp, from: number): number {
  global.lastIndex = from;
  return global.exec(text)?.index ?? text.length;
}

/** Whether a sticky pattern matches at an offset, if only empty text. */
export function matchesAt(text: string, sticky: RegExp, at: number): boolean {
  sticky.lastIndex = at;
  return sticky.test(text);
}

/** The offset after what a sticky pattern matches at `from`, or `from` itself. */
export function skip(text: string, sticky: RegExp, from: number): number {
  sticky.lastIndex = from;
  return sticky.test(text) ? sticky.lastIndex : from;
}

const REST_OF_LINE = /[^\r\n]*/y;
const SPACE = /\s*/y;
const GAP = /[ \t]*/y;

/** Skips spaces and tabs. */
export function skipGap(text: string, from: number): number {
  return skip(text, GAP, from);
}

/** Where the spaces and tabs before an offset start. */
export function gapStart(text: string, offset: number): number {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start;
}

/** The offset at which the line that holds `at` starts. */
export function lineStart(text: string, at: number): number {
  return at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1;
}

export function lineEnd(text: string, from: number): number {
  return skip(text, REST_OF_LINE, from);
}

export function skipSpace(text: string, from: number): number {
  return skip(text, SPACE, from);
}

/** The offset after the `//` or block comment at `from`, or `from` itself. */
export function skipComment(text: string, from: number): number {
  if (text[from] !== '/') return from;
  if (text[from + 1] === '*') return findEnd(text, '*/', from + 2);
  return text[from + 1] === '/' ? lineEnd(text, from) : from;
}

/** The offset of the next character of JSON or JavaScript that is neither space nor comment. */
export function nextSignificant(text: string, from: number): number {
  for (let at = from; ;) {
    const next = text.charCodeAt(at);
    if (next > 0x2f && next < 0x80) return at;
    const after = skipComment(text, skipSpace(text, at));
    if (after === at) return at;
    at = after;
  }
}

/** The offset of the next `quote` that no backslash escapes, or the end of the text. */
export function findUnescaped(text: string, quote: string, from: number): number {
  for (let at = find(text, quote, from); ; at = find(text, quote, at + 1)) {
    if (at === text.length || !isEscaped(text, at)) return at;
  }
}

/** Whether an odd number of backslashes stands before an offset. */
export function isEscaped(text: string, at: number): boolean {
  let first = at;
  while (text[first - 1] === '\\') first--;
  return (at - first) % 2 === 1;
}
