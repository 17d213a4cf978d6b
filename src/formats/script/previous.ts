import { matchesAt } from '../syntax/lexing.js';
import type { Brackets } from './plain-code.js';

const WORD_CHARACTER = /[\w$#\\\u00AA-\uFFFF]/.source;

/** The source of a pattern for any of some keywords. After a dot, such a word is a property. */
function keyword(words: string): string {
  return `(?<!${WORD_CHARACTER}|(?<!\\.)\\.)(?:${words.replaceAll(' ', '|')})`;
}

/** A pattern that matches at the end of any of some tokens. */
function after(...tokens: readonly string[]): RegExp {
  return new RegExp(`(?<=${tokens.join('|')})`, 'y');
}

const OPERAND_KEYWORDS =
  'break case continue debugger default delete do else in instanceof new return throw typeof void yield';
/** The end of a name, a number, a string, a bracket or `i++`. */
const AFTER_OPERAND = after(
  `${WORD_CHARACTER}(?<!${keyword(OPERAND_KEYWORDS)})`,
  /["'`)\]]/.source,
  /\.(?<!\.\.\.)/.source,
  /[\w$)\]]\s{0,7}(?:\+\+|--)/.source,
);
/** A statement follows the parentheses after one of these. */
const AFTER_HEADER_KEYWORD = after(keyword('if for while with'));
const AFTER_AWAIT = after(keyword('await'));
const AFTER_OF = after(keyword('of'));
const AFTER_STATEMENT = after('^', '[;){}]', '=>', keyword('else'));
const SPACE = /\s/;

/** What a token is, where its last character does not tell. */
type Marked = 'operand' | 'operator';

/**
 * Looks back from an offset in code. JavaScript's grammar needs the token before a `/` or `<` and hardly any other,
 * so the scanner only notes what looking back could not tell.
 */
export class PreviousToken {
  /** The end of the latest token that was marked, and what it is. */
  #markedEnd = -1;
  #marked: Marked = 'operand';
  /** The end of the latest comment, and of the token before it. */
  #commentEnd = -1;
  #beforeComment = 0;

  constructor(private readonly text: string) {}

  mark(end: number, marked: Marked): void {
    this.#markedEnd = end;
    this.#marked = marked;
  }

  passComment(start: number, end: number): void {
    this.#beforeComment = this.endBefore(start);
    this.#commentEnd = end;
  }

  /** Where the last token before an offset ends, or 0. */
  endBefore(offset: number): number {
    const { text } = this;
    for (let at = offset; at > 0; at--) {
      if (at === this.#commentEnd) return this.#beforeComment;
      const code = text.charCodeAt(at - 1);
      if (code > 0x20 && (code < 0xa0 || !SPACE.test(text.charAt(at - 1)))) return at;
    }
    return 0;
  }

  /** The operator or bracket before an offset. It is empty at the start, and `?` for anything else. */
  punctuationBefore(offset: number): string {
    const end = this.endBefore(offset);
    if (end === this.#markedEnd) return '?';
    const tail = this.text.slice(Math.max(end - 24, 0), end);
    if (/(?<![\w$.])\d+\.$/.test(tail)) return '?';
    return end === 0 ? '' : (/(?:\.\.\.|=>|--|[.{,;-])$/.exec(tail)?.[0] ?? '?');
  }

  /** Whether an operand can start at an offset. There a slash opens a regular expression, and `<` an element. */
  expectsOperand(offset: number, brackets: Brackets): boolean {
    const { text } = this;
    let end = this.endBefore(offset);
    // TypeScript's `total!` ends an operand if `total` does. After a line break, `!` can only negate.
    while (text[end - 1] === '!' && end !== this.#markedEnd) {
      const before = this.endBefore(end - 1);
      if (this.#hasLineBreak(before, end)) return true;
      end = before;
    }
    if (end === this.#markedEnd) return this.#marked !== 'operand';
    if (end === 0 || end - 1 !== brackets.closer) return this.#precedesOperand(end) || this.#endsForOf(end, brackets);
    return text[end - 1] === ')'
      ? this.#opensHeader(brackets.opener)
      : this.#precedesBlock(this.endBefore(brackets.opener));
  }

  /**
   * Whether only a full parser could tell a division from a regular expression at an offset (ECMA-262, 12). That is so
   * after `>`, which may end type arguments, and at a line's start, where a type or a declaration may just have ended.
   */
  isSlashAmbiguous(offset: number, expectsOperand: boolean): boolean {
    const { text } = this;
    const end = this.endBefore(offset);
    if (expectsOperand) return text[end - 1] === '>' && text[end - 2] !== '=';
    return this.#hasLineBreak(end, offset) && !SPACE.test(text.charAt(offset + 1));
  }

  #hasLineBreak(start: number, end: number): boolean {
    return /[\r\n]/.test(this.text.slice(start, end));
  }

  /** Whether a parenthesis is that of `if (…)`, `for (…)` or the like. */
  #opensHeader(opener: number): boolean {
    const end = this.endBefore(opener);
    const isAwait = matchesAt(this.text, AFTER_AWAIT, end);
    return matchesAt(this.text, AFTER_HEADER_KEYWORD, isAwait ? this.endBefore(end - 'await'.length) : end);
  }

  /** `of` is a keyword only after the variable of a `for` loop. Anywhere else it is a name. */
  #endsForOf(end: number, { open }: Brackets): boolean {
    const opener = open.at(-1);
    if (opener === undefined || !matchesAt(this.text, AFTER_OF, end) || !this.#opensHeader(opener)) return false;
    const before = this.endBefore(end - 2);
    return this.text[before - 1] === '}' || !this.#precedesOperand(before);
  }

  #precedesOperand(end: number): boolean {
    return !matchesAt(this.text, AFTER_OPERAND, end);
  }

  /** Whether a `{` after this token opens a block, and not an object. */
  #precedesBlock(end: number): boolean {
    return matchesAt(this.text, AFTER_STATEMENT, end) || !this.#precedesOperand(end);
  }
}
