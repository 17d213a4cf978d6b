import { SpanCursor, type Span } from '../../values/span.js';
import { find, findEnd, skip, skipSpace } from '../syntax/lexing.js';
import { skipPlainCode, stringClose, type Brackets } from './plain-code.js';
import { PreviousToken } from './previous.js';

export type ScriptTokenType =
  | 'string'
  | 'template'
  | 'regex'
  | 'lineComment'
  | 'blockComment'
  | 'word'
  | 'jsxText'
  | 'jsxString'
  | 'member'
  | 'jsxObject';

/**
 * The span of a string has its quotes. That of a template, regular expression or JSX string is its inside.
 * A `member` is a private name or a name in a JSX tag, and a `jsxObject` the start of `={{ … }}`.
 */
export interface ScriptToken extends Span {
  readonly type: ScriptTokenType;
  /** The punctuation before a word or string, as `PreviousToken.punctuationBefore` gives it. */
  readonly previous: string;
  /** Set if the token's type depends on a slash that may or may not divide. */
  readonly isUnsure: boolean;
}

type Mode = 'code' | 'template' | 'tag' | 'closing-tag' | 'children';

const WORD = /[$\p{ID_Continue}\u200C\u200D]*/uy;
const WORD_CHARACTER = /[$\p{ID_Continue}\u200C\u200D]/u;
const LINE = /.*/y;

const TEMPLATE_TEXT = /[^`\\$]*/y;
const REGEX_TEXT = /[^/[\]\\\r\n\u2028\u2029]*/y;
const MAX_REGEX_LENGTH = 4096;
const JSX_TEXT = /[^<{]*/y;
const JSX_NAME = /[^\s"'<>/{}=.:]*/y;
/** `<T,>`, `<T extends U>` and `<T>(` open type parameters, not an element. */
const TYPE_PARAMETERS = /<(?:\w+\s*(?:,|extends\s)|[A-Z]>\()/y;

/** Finds the tokens of JavaScript or TypeScript in which given spans start. It passes over plain code unread. */
export class ScriptScanner {
  #at = 0;
  #mode: Mode = 'code';
  #brackets: Brackets = { open: [], opener: -1, closer: -1 };
  /** What to return to. */
  readonly #stack: { readonly mode: Mode; readonly brackets: Brackets }[] = [];
  readonly #previous: PreviousToken;
  readonly #sought: SpanCursor;
  #nextSought: number;
  #found: ScriptToken | undefined;
  /** Up to this offset the text could also be read in another way. */
  #unsureEnd = 0;

  constructor(
    private readonly text: string,
    sought: readonly Span[],
    private readonly hasJsx: boolean,
  ) {
    this.#previous = new PreviousToken(text);
    this.#sought = new SpanCursor(sought);
    this.#nextSought = this.#sought.nextStart(0);
    if (text.startsWith('#!')) this.#comment('lineComment', skip(text, LINE, 0));
  }

  next(): ScriptToken | undefined {
    while (this.#found === undefined && this.#nextSought < this.text.length && this.#at < this.text.length) {
      if (this.#mode === 'code') this.#code();
      else if (this.#mode === 'template') this.#template();
      else if (this.#mode === 'children') this.#children();
      else this.#tag();
    }
    const found = this.#found;
    this.#found = undefined;
    return found;
  }

  /** Moves on to `next`. A sought span that is passed with no type has no token: its place is not known. */
  #pass(type: ScriptTokenType | undefined, start: number, end: number, next: number = end): void {
    this.#at = next;
    if (this.#nextSought >= next) return;
    this.#nextSought = this.#sought.nextStart(next);
    if (type !== undefined)
      this.#found = {
        type,
        start,
        end,
        previous: this.#previous.punctuationBefore(start),
        isUnsure: start < this.#unsureEnd,
      };
  }

  #enter(mode: Mode, next: number): void {
    this.#stack.push({ mode: this.#mode, brackets: this.#brackets });
    this.#mode = mode;
    this.#at = next;
  }

  #leave(): void {
    const outer = this.#stack.pop();
    this.#mode = outer?.mode ?? 'code';
    this.#brackets = outer?.brackets ?? this.#brackets;
    this.#previous.mark(this.#at, 'operand');
  }

  #code(): void {
    const { text } = this;
    const limit = this.#nextSought;
    const at = skipPlainCode(text, this.#at, limit, this.#brackets);
    const character = text[at];
    if (at === limit && character !== '{') return this.#word(at);
    this.#at = at;
    if (character === '{') {
      this.#brackets.open.push(at);
      this.#pass('jsxObject', at, at + 1);
    } else if (character === ')' || character === '}') {
      this.#at++;
      if (character === '}') this.#leave();
    } else if (character === '"' || character === "'") {
      const close = stringClose(text, at);
      this.#pass(text[close] === character ? 'string' : undefined, at, close + 1);
    } else if (character === '`') {
      this.#enter('template', at + 1);
    } else if (character === '/') {
      this.#slash();
    } else {
      this.#angle();
    }
  }

  /** The word around a sought span. Digits at its front are a number, and no part of it. */
  #word(sought: number): void {
    const { text } = this;
    let start = sought;
    while (start > this.#at && WORD_CHARACTER.test(text.charAt(start - 1))) start--;
    start = skip(text, /\d*/y, start);
    const isPrivate = text[start - 1] === '#';
    this.#pass(isPrivate ? 'member' : 'word', start, Math.max(skip(text, WORD, sought), sought + 1));
  }

  #template(): void {
    const { text } = this;
    const start = this.#at;
    let at = skip(text, TEMPLATE_TEXT, start);
    while (at < text.length && text[at] !== '`' && !text.startsWith('${', at)) {
      at = skip(text, TEMPLATE_TEXT, at + (text[at] === '\\' ? 2 : 1));
    }
    this.#pass(at < text.length ? 'template' : undefined, start, at, at + 1);
    if (text[at] === '$') this.#enterCode(at + 2);
    else this.#leave();
  }

  #enterCode(next: number): void {
    this.#enter('code', next);
    this.#brackets = { open: [], opener: -1, closer: -1 };
    this.#previous.mark(next, 'operator');
  }

  #slash(): void {
    if (this.#anyComment()) return;
    const expectsOperand = this.#previous.expectsOperand(this.#at, this.#brackets);
    if (this.#previous.isSlashAmbiguous(this.#at, expectsOperand)) this.#noteAmbiguousSlash();
    if (expectsOperand) this.#regex();
    else this.#at++;
  }

  /** The two readings differ if a quote stands between the slashes. They meet again at the line's end, or never. */
  #noteAmbiguousSlash(): void {
    const { text } = this;
    if (this.#at < this.#unsureEnd) return;
    const end = skip(text, LINE, this.#at);
    const between = /^\/(.*)\//.exec(text.slice(this.#at, Math.min(end, this.#at + MAX_REGEX_LENGTH)))?.[1] ?? '';
    if (/["'`]/.test(between)) this.#unsureEnd = between.includes('`') ? text.length : end;
  }

  #anyComment(): boolean {
    const { text } = this;
    const second = text[this.#at + 1];
    if (second === '/') this.#comment('lineComment', skip(text, LINE, this.#at));
    else if (second === '*') this.#comment('blockComment', findEnd(text, '*/', this.#at + 2));
    return second === '/' || second === '*';
  }

  #comment(type: ScriptTokenType, end: number): void {
    const start = this.#at;
    this.#pass(type, start, end);
    this.#previous.passComment(start, end);
  }

  #regex(): void {
    const { text } = this;
    const start = this.#at + 1;
    let isInClass = false;
    let at = skip(text, REGEX_TEXT, start);
    for (
      let character = text[at];
      character === '\\' || character === '[' || character === ']' || (character === '/' && isInClass);
      character = text[at]
    ) {
      if (character === '[' || character === ']') isInClass = character === '[';
      at = skip(text, REGEX_TEXT, at + (character === '\\' ? 2 : 1));
    }
    const isClosed = text[at] === '/';
    this.#pass(isClosed ? 'regex' : undefined, start, at, isClosed ? skip(text, /\w*/y, at + 1) : at);
    this.#previous.mark(this.#at, 'operand');
  }

  #angle(): void {
    const { text } = this;
    const at = this.#at;
    const isShift = text[at + 1] === '<';
    const opensElement =
      this.hasJsx &&
      !isShift &&
      this.#previous.expectsOperand(at, this.#brackets) &&
      skip(text, TYPE_PARAMETERS, at) === at;
    if (opensElement) this.#enter('tag', at + 1);
    else this.#at += isShift ? 2 : 1;
  }

  #tag(): void {
    const { text } = this;
    const start = (this.#at = skipSpace(text, this.#at));
    const character = text.charAt(start);
    if (character === '/' && this.#anyComment()) return;
    if (character === '>') {
      this.#endTag();
    } else if (character === '"' || character === "'") {
      const close = find(text, character, start + 1);
      this.#pass(close < text.length ? 'jsxString' : undefined, start + 1, close, close + 1);
    } else if (character === '{') {
      this.#pass('jsxObject', start, start + 1);
      this.#enterCode(start + 1);
    } else if (character === '<') {
      this.#enter('tag', start + 1);
    } else {
      const isValue = text[this.#previous.endBefore(start) - 1] === '=';
      this.#pass(isValue ? 'jsxObject' : 'member', start, Math.max(skip(text, JSX_NAME, start), start + 1));
    }
  }

  #endTag(): void {
    const isEmpty = this.text[this.#previous.endBefore(this.#at) - 1] === '/';
    this.#at++;
    if (this.#mode === 'closing-tag' || isEmpty) this.#leave();
    else this.#mode = 'children';
  }

  #children(): void {
    const { text } = this;
    const end = skip(text, JSX_TEXT, this.#at);
    this.#pass('jsxText', this.#at, end);
    if (text[end] === '{') {
      this.#enterCode(end + 1);
    } else if (text[skipSpace(text, end + 1)] === '/') {
      this.#mode = 'closing-tag';
      this.#at = end + 1;
    } else {
      this.#enter('tag', end + 1);
    }
  }
}
