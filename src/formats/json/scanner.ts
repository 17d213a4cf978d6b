import type { Content } from '../parts.js';
import type { Position, Slot } from '../slot.js';
import { tryJson } from '../../values/parse-json.js';
import type { Span } from '../../placeholders/scanner.js';
import { afterBackslash, escapeUnits, readEscapes } from '../syntax/escapes.js';
import { find, nextSignificant, skip, skipComment } from '../syntax/lexing.js';
import { BLOCK_COMMENT, LINE_COMMENT, notationOf, quoteWhole, writeBare, type Literals } from '../syntax/positions.js';

export function escapeJson(text: string, ascii: boolean): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return ascii ? escapeUnits(escaped) : escaped;
}

const LITERALS: Literals = { escape: escapeJson, isLiteral: (source) => tryJson(source) !== undefined };

interface Roles {
  readonly key: Position;
  readonly value: Position;
}

/** `quote` is empty for a string that its line leaves open. */
function quoted(quote: string): Roles {
  const writeText = (content: Content): string => {
    const escape = (text: string): string => {
      const escaped = escapeJson(text, content.ascii);
      return quote === "'" ? escaped.replaceAll("'", "\\'") : escaped;
    };
    return quote + content.render(afterBackslash(escape)) + quote;
  };
  const writeValue = (content: Content): string => {
    const whole = content.isDefault ? tryJson(readEscapes(content.template)) : content.only;
    const staysText = whole === undefined || (typeof whole === 'string' && !content.isDefault);
    return staysText ? writeText(content) : content.typed(whole, notationOf(LITERALS, content));
  };
  const common = { quotes: quote.length, unescape: readEscapes };
  return { key: { ...common, role: 'key', write: writeText }, value: { ...common, role: 'value', write: writeValue } };
}

const DOUBLE = quoted('"');
const SINGLE = quoted("'");
const UNCLOSED = quoted('');
const BARE: Roles = {
  key: { role: 'key', write: (content) => quoteWhole(content, escapeJson) },
  value: { role: 'value', write: (content) => writeBare(content, LITERALS) },
};

const [LF, CR, SPACE, DOUBLE_QUOTE, SINGLE_QUOTE, SLASH, BACKSLASH] = [0x0a, 0x0d, 0x20, 0x22, 0x27, 0x2f, 0x5c];
const ENDS_WORD = new Set([...',:[]{}"\''].map((character) => character.charCodeAt(0)));

/** A lexer that reads only the lines that matter, and steps over placeholders as if they were letters. */
class Lexer {
  #at = 0;
  #index = 0;
  #newline = -1;
  #blockComment = -1;

  constructor(
    private readonly text: string,
    private readonly placeholders: readonly Span[],
  ) {}

  /** The token that holds the next placeholder. */
  next(): Slot | undefined {
    const { text } = this;
    const target = this.#placeholderFrom(this.#at)?.start;
    if (target === undefined) return undefined;
    for (;;) {
      if (this.#newline < target) this.#skipLines(target);
      const start = this.#at;
      const code = start === target ? NaN : text.charCodeAt(start);
      if (code <= SPACE || (code !== DOUBLE_QUOTE && code !== SINGLE_QUOTE && ENDS_WORD.has(code))) {
        this.#at++;
        continue;
      }
      let roles = BARE;
      if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE) {
        roles = this.#string(code);
      } else if (code === SLASH && start + 1 < target && (this.#at = skipComment(text, start)) > start) {
        if (this.#at <= target) continue;
        return { start, end: this.#at, position: text[start + 1] === '*' ? BLOCK_COMMENT : LINE_COMMENT };
      } else {
        this.#word();
      }
      const end = this.#at;
      if (end > target)
        return { start, end, position: text[nextSignificant(text, end)] === ':' ? roles.key : roles.value };
    }
  }

  #placeholderFrom(offset: number): Span | undefined {
    while ((this.placeholders[this.#index]?.start ?? Infinity) < offset) this.#index++;
    return this.placeholders[this.#index];
  }

  /** Only a block comment or JSON5's line continuation carries over to the next line. */
  #skipLines(target: number): void {
    const { text } = this;
    if (this.#newline < this.#at) this.#newline = find(text, '\n', this.#at);
    if (this.#blockComment < this.#at) this.#blockComment = find(text, '/*', this.#at);
    const limit = Math.min(target, this.#blockComment);
    if (this.#newline >= limit) return;
    let newline = text.lastIndexOf('\n', limit - 1);
    while (newline > this.#newline && text[newline - (text[newline - 1] === '\r' ? 2 : 1)] === '\\') {
      newline = text.lastIndexOf('\n', newline - 1);
    }
    if (newline > this.#newline) this.#at = newline + 1;
    // Up to the limit there is no further line to skip to.
    this.#newline = find(text, '\n', limit);
  }

  #string(quote: number): Roles {
    const { text } = this;
    let at = this.#at + 1;
    let placeholder = this.#placeholderFrom(at);
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (at === placeholder?.start) {
        at = placeholder.end - 1;
        placeholder = this.#placeholderFrom(placeholder.end);
      } else if (code === quote) {
        this.#at = at + 1;
        return quote === DOUBLE_QUOTE ? DOUBLE : SINGLE;
      } else if (code === LF || code === CR) {
        break;
      } else if (code === BACKSLASH && at + 1 !== placeholder?.start) {
        at += text.startsWith('\r\n', at + 1) ? 2 : 1;
      }
    }
    this.#at = Math.min(at, text.length);
    return UNCLOSED;
  }

  #word(): void {
    const { text } = this;
    const start = this.#at;
    let at = start;
    while (at < text.length) {
      const placeholder = this.#placeholderFrom(at);
      const code = text.charCodeAt(at);
      if (at === placeholder?.start) at = placeholder.end;
      else if (at > start && (code <= SPACE || ENDS_WORD.has(code) || skipComment(text, at) > at)) break;
      else at++;
    }
    this.#at = at;
  }
}

export function* json(text: string, placeholders: readonly Span[]): Generator<Slot> {
  const lexer = new Lexer(text, placeholders);
  for (let slot = lexer.next(); slot !== undefined; slot = lexer.next()) yield slot;
}

const FRESH_LINE = /(?<!\\\r?)\n[ \t]*["[\]{}]/y;

/** Before a line that starts with a quote or bracket, no string goes on and no key waits for its colon. */
export function splitJson(front: string): number {
  for (let at = find(front, '/*', 0); at > 0 && (at = front.lastIndexOf('\n', at - 1)) >= 0;) {
    if (skip(front, FRESH_LINE, at) > at) return at + 1;
  }
  return 0;
}
