import { NEVER, type Span } from '../../values/span.js';
import type { Slot } from '../slot.js';
import { find, lineStart, nextSignificant, skip, skipComment } from '../syntax/lexing.js';
import { BLOCK_COMMENT, LINE_COMMENT } from '../syntax/positions.js';
import { JSON_POSITIONS } from './positions.js';

/** Punctuation is a bracket, a brace, a comma or a colon. */
export type JsonToken = keyof typeof JSON_POSITIONS | 'punctuation' | 'comment' | 'end';

const [LF, CR, SPACE, DOUBLE_QUOTE, SINGLE_QUOTE, SLASH, BACKSLASH] = [0x0a, 0x0d, 0x20, 0x22, 0x27, 0x2f, 0x5c];
const PUNCTUATION = new Set([...',:[]{}'].map((character) => character.charCodeAt(0)));
const NOWHERE: Span = { start: NEVER, end: NEVER };

/** Reads the tokens of JSON, JSONC and JSON5, valid or not. It steps over placeholders as if they were letters. */
export class JsonScanner {
  /** Where the latest token starts and ends. */
  start = 0;
  end = 0;
  /** The first placeholder that no token has held yet. */
  placeholder: Span;
  #passed = 0;
  #nextNewline = -1;
  #nextBlockComment = -1;

  constructor(
    private readonly text: string,
    private readonly placeholders: readonly Span[],
  ) {
    this.placeholder = placeholders[0] ?? NOWHERE;
  }

  next(): JsonToken {
    const { text } = this;
    let start = this.end;
    while (start < text.length && text.charCodeAt(start) <= SPACE) start++;
    this.start = this.end = start;
    if (start === text.length) return 'end';
    if (start === this.placeholder.start) return this.#word();
    const code = text.charCodeAt(start);
    if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE) return this.#string(code);
    if (PUNCTUATION.has(code)) {
      this.end++;
      return 'punctuation';
    }
    if (code !== SLASH || start + 1 === this.placeholder.start) return this.#word();
    this.end = skipComment(text, start);
    while (this.placeholder.start < this.end) this.end = Math.max(this.end, this.#passPlaceholder());
    return this.end > start ? 'comment' : this.#word();
  }

  /** Moves on to the next placeholder's line, as far as no block comment or JSON5 line continuation is in the way. */
  skipLines(): void {
    const { text } = this;
    if (this.#nextNewline >= this.placeholder.start) return;
    if (this.#nextNewline < this.end) this.#nextNewline = find(text, '\n', this.end);
    if (this.#nextBlockComment < this.end) this.#nextBlockComment = find(text, '/*', this.end);
    const limit = Math.min(this.placeholder.start, this.#nextBlockComment);
    if (this.#nextNewline >= limit) return;
    let line = lineStart(text, limit);
    while (line > this.#nextNewline + 1 && isContinuation(text, line)) line = lineStart(text, line - 1);
    if (line > this.#nextNewline + 1) this.end = line;
    // Up to the limit there is no further line to skip to.
    this.#nextNewline = find(text, '\n', limit);
  }

  /** Returns the offset after the placeholder. */
  #passPlaceholder(): number {
    const { end } = this.placeholder;
    this.#passed++;
    this.placeholder = this.#passed < this.placeholders.length ? (this.placeholders[this.#passed] as Span) : NOWHERE;
    return end;
  }

  #string(quote: number): JsonToken {
    const { text } = this;
    let at = this.start + 1;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (at === this.placeholder.start) {
        at = this.#passPlaceholder();
      } else if (code === quote) {
        this.end = at + 1;
        return quote === DOUBLE_QUOTE ? 'double' : 'single';
      } else if (code === LF || code === CR) {
        break;
      } else if (code === BACKSLASH && at + 1 !== this.placeholder.start) {
        at += text.startsWith('\r\n', at + 1) ? 3 : 2;
      } else {
        at++;
      }
    }
    this.end = Math.min(at, text.length);
    return 'unclosed';
  }

  #word(): JsonToken {
    const { text, start } = this;
    let at = start;
    while (at < text.length) {
      if (at === this.placeholder.start) at = this.#passPlaceholder();
      else if (at > start && endsWord(text, at)) break;
      else at++;
    }
    this.end = at;
    return 'word';
  }
}

function endsWord(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return (
    code <= SPACE ||
    code === DOUBLE_QUOTE ||
    code === SINGLE_QUOTE ||
    PUNCTUATION.has(code) ||
    skipComment(text, at) > at
  );
}

function isContinuation(text: string, line: number): boolean {
  return text[line - (text[line - 2] === '\r' ? 3 : 2)] === '\\';
}

export function* json(text: string, placeholders: readonly Span[]): Generator<Slot> {
  const scanner = new JsonScanner(text, placeholders);
  for (let sought = scanner.placeholder; sought !== NOWHERE; sought = scanner.placeholder) {
    scanner.skipLines();
    const token = scanner.next();
    if (token === 'end') return;
    if (token !== 'punctuation' && scanner.end > sought.start) yield slotOfToken(text, token, scanner);
  }
}

export function slotOfToken(
  text: string,
  token: Exclude<JsonToken, 'punctuation' | 'end'>,
  { start, end }: Span,
): Slot {
  if (token === 'comment') return { start, end, position: text[start + 1] === '*' ? BLOCK_COMMENT : LINE_COMMENT };
  const { key, value } = JSON_POSITIONS[token];
  return { start, end, position: text[nextSignificant(text, end)] === ':' ? key : value };
}

const FRESH_LINE = /(?<!\\\r?)\n[ \t]*["[\]{}]/y;

/** Before a line that starts with a quote or bracket, no string goes on and no key waits for its colon. */
export function splitJson(front: string): number {
  for (let at = find(front, '/*', 0); at > 0 && (at = front.lastIndexOf('\n', at - 1)) >= 0;) {
    if (skip(front, FRESH_LINE, at) > at) return at + 1;
  }
  return 0;
}
