// One scanner for all the languages in `languages.ts`. It finds strings and comments, and takes all else for code.

import { countItem } from '../../values/heap.js';
import { checkNesting } from '../../values/limits.js';
import { once } from '../../values/once.js';
import { type Span, SpanCursor } from '../../values/span.js';
import type { Format, Position, Slot } from '../slot.js';
import { find, findEnd, lineEnd, lineStart, mask, search, skip } from '../syntax/lexing.js';
import { readQuoted, type StringReader } from '../syntax/string-end.js';
import { type Language, literally, type TokenRule } from './language.js';
import { type LanguageName, LANGUAGES } from './languages.js';
import { withMarkupSlots } from './markup.js';
import { CODE, commentPosition, stringPosition, UNSURE, UNSURE_CODE } from './positions.js';
import { StringText, type TextEnd } from './string-text.js';

/** A language's rules, made ready to scan with. */
class Grammar {
  /** Finds the next token or bracket. */
  readonly next: RegExp;
  /** As `next`, but it stops at brackets too. */
  readonly nextInInterpolation: RegExp;
  readonly #rules: readonly (readonly [RegExp, TokenRule])[];
  readonly #strings = new Map<string, StringText>();
  readonly #positions = new Map<object, Map<string, Position>>();

  constructor(readonly language: Language) {
    const openers = language.tokens.map(({ open }) => `(?:${open.source})`).join('|');
    this.next = new RegExp(openers, 'gm');
    this.nextInInterpolation = new RegExp(`${openers}|[(){}]`, 'gm');
    this.#rules = language.tokens.map((rule) => [new RegExp(rule.open.source, 'my'), rule]);
  }

  /** The rule that applies at an offset, and the text that opens its token. */
  tokenAt(text: string, at: number): { readonly rule: TokenRule; readonly opener: string } | undefined {
    for (const [sticky, rule] of this.#rules) {
      const end = skip(text, sticky, at);
      if (end > at) return { rule, opener: text.slice(at, end) };
    }
    return undefined;
  }

  stringOf(rule: StringRule, opener: string): StringText {
    const key = `${this.language.tokens.indexOf(rule)} ${opener}`;
    const string = this.#strings.get(key) ?? new StringText(rule.syntax(opener));
    this.#strings.set(key, string);
    return string;
  }

  /** Makes each position once, so that what it writes can be remembered. */
  positionOf(owner: object, key: string, make: () => Position): Position {
    const known = this.#positions.get(owner) ?? new Map<string, Position>();
    const position = known.get(key) ?? make();
    this.#positions.set(owner, known.set(key, position));
    return position;
  }
}

type StringRule = Extract<TokenRule, { type: 'string' }>;
type CommentRule = Extract<TokenRule, { type: 'comment' }>;

class LanguageScanner {
  /** In order. Only those that hold a span are kept. */
  readonly slots: Slot[] = [];
  /** The stretches of HTML outside the code. */
  readonly markup: Span[] = [];
  /** Set if a string or comment is open at the file's end. It may have been misread from any earlier point on. */
  isLost = false;
  #at = 0;
  /** Where the latest slot ended. What lies between two slots is code. */
  #passed = 0;
  #unsureEnd = 0;
  /** How many interpolations are open. */
  #depth = 0;
  /** The here-documents that start on the next line. */
  #waiting: StringText[] = [];

  constructor(
    private readonly grammar: Grammar,
    private readonly text: string,
    private readonly spans: SpanCursor,
  ) {}

  scan(): void {
    this.#at = this.grammar.language.codeStart?.(this.text) ?? 0;
    if (this.#at > 0) this.markup.push({ start: 0, end: this.#at });
    this.#code();
    this.#pass(this.text.length, () => CODE);
  }

  /** Reads the string whose text starts at an offset. Returns what closes it, if anything does. */
  string(string: StringText, from: number): TextEnd | undefined {
    const nesting = { depth: 0 };
    for (this.#at = from; ;) {
      this.#pass(this.#at, () => CODE);
      const end = string.endFrom(this.text, this.#at, nesting);
      if (end.type === 'break') return this.#giveUp(from, end.start);
      const follower = this.text.slice(end.start, end.end + (end.type === 'close' ? 0 : 1));
      this.#pass(end.start, () => this.grammar.positionOf(string, follower, () => stringPosition(string, follower)));
      this.#at = end.end;
      if (end.type === 'close') return end;
      checkNesting(++this.#depth);
      this.#code();
      this.#pass(this.#at, () => CODE);
      this.#depth--;
    }
  }

  /** Reads code to the file's end or, in an interpolation, past the bracket that closes that. */
  #code(): void {
    const { text, grammar } = this;
    const next = this.#depth > 0 ? grammar.nextInInterpolation : grammar.next;
    for (let brackets = 0; this.#at < text.length;) {
      const start = search(text, next, this.#at);
      if (this.#waiting.length > 0 && this.#readHeredocsBefore(start)) continue;
      const token = grammar.tokenAt(text, start);
      this.#at = Math.min(start + (token?.opener.length ?? 1), text.length);
      if (token !== undefined) this.#token(token.rule, token.opener, start);
      else if ((brackets += '({'.includes(text.charAt(start)) ? 1 : -1) < 0) return;
    }
  }

  #token(rule: TokenRule, opener: string, start: number): void {
    if (rule.type === 'string') {
      const string = this.grammar.stringOf(rule, opener);
      if (rule.isGuess) this.#unsureEnd = lineEnd(this.text, start);
      if (string.syntax.startsBelow) countItem(this.#waiting.push(string));
      else this.string(string, this.#at);
    } else if (rule.type === 'markup') {
      const length = opener.replace(/<\?(?:php|=|\s)$/i, '').length;
      countItem(this.markup.push({ start: start + '?>'.length, end: start + length }));
    } else if (rule.type === 'comment' && (rule.close !== undefined || this.#depth === 0)) {
      // In an interpolation, `#` and `//` are more often part of a format, as in `{n:#x}`.
      this.#comment(rule, opener);
    }
  }

  #readHeredocsBefore(nextToken: number): boolean {
    const lineFeed = find(this.text, '\n', this.#at);
    if (lineFeed > nextToken) return false;
    this.#at = lineFeed;
    for (const heredoc of this.#waiting.splice(0)) this.string(heredoc, find(this.text, '\n', this.#at));
    return true;
  }

  #comment(rule: CommentRule, opener: string): void {
    const { close, nests, endings = [] } = rule;
    this.#pass(this.#at, () => CODE);
    const end =
      close === undefined ? this.#lineCommentEnd(endings) : this.#blockCommentEnd(close, nests ? opener : undefined);
    const breaks = [...endings, ...(close === undefined ? [] : [close]), ...(nests ? [opener] : [])];
    this.#pass(end, () => this.grammar.positionOf(rule, '', () => commentPosition(breaks, close === undefined)));
    this.isLost ||= close !== undefined && end === this.text.length;
    this.#at = Math.min(end + (close?.length ?? 0), this.text.length);
  }

  #lineCommentEnd(endings: readonly string[]): number {
    const { text } = this;
    let end = lineEnd(text, this.#at);
    while (endings.includes('\\\n') && text[end - 1] === '\\' && end < text.length)
      end = lineEnd(text, findEnd(text, '\n', end));
    const tagEnd = endings.includes('?>') ? text.slice(this.#at, end).indexOf('?>') : -1;
    return tagEnd < 0 ? end : this.#at + tagEnd;
  }

  #blockCommentEnd(close: string, nestedOpener: string | undefined): number {
    if (nestedOpener === undefined) return find(this.text, close, this.#at);
    const marks = new RegExp(`${literally(close)}|${literally(nestedOpener)}`, 'g');
    marks.lastIndex = this.#at;
    for (let open = 1, found; (found = marks.exec(this.text)) !== null;)
      if ((open += found[0] === close ? -1 : 1) === 0) return found.index;
    return this.text.length;
  }

  /** For a string that is never closed. Nothing on its line is certain, or nothing at all if it runs to the file's end. */
  #giveUp(from: number, end: number): undefined {
    const start = lineStart(this.text, from);
    for (let index = this.slots.length - 1; index >= 0 && (this.slots[index] as Slot).end > start; index--)
      this.slots[index] = unsure(this.slots[index] as Slot);
    this.isLost ||= end === this.text.length && this.text.includes('\n', from);
    this.#unsureEnd = this.#at = end;
    this.#pass(end, () => UNSURE);
    return undefined;
  }

  /** Ends the current slot at an offset. */
  #pass(end: number, positionOf: () => Position): void {
    const start = this.#passed;
    this.#passed = end;
    const first = this.spans.nextStart(start);
    if (first >= end) return;
    const slot = { start, end, position: positionOf() };
    this.slots.push(this.#depth > 0 || first < this.#unsureEnd ? unsure(slot) : slot);
  }
}

function unsure(slot: Slot): Slot {
  return { ...slot, position: slot.position.isCode ? UNSURE_CODE : UNSURE };
}

export function languageFormat(name: LanguageName): Format {
  const grammar = once(() => new Grammar(LANGUAGES[name]));
  return (source, spans) => {
    const scanner = new LanguageScanner(grammar(), mask(source, spans), new SpanCursor(spans));
    scanner.scan();
    return scanner.isLost ? scanner.slots.map(unsure) : withMarkupSlots(source, spans, scanner);
  };
}

/** A string's prefix, such as `rb` or `$@`, is at most this long. */
const MAX_PREFIX = 4;
/** No longer string is read as one old value. */
const MAX_STRING = 65_536;

export function languageStringReader(name: LanguageName): StringReader {
  const grammarOf = once(() => new Grammar(LANGUAGES[name]));
  return (whole, open) => {
    const grammar = grammarOf();
    const base = Math.max(open - MAX_PREFIX - 1, 0);
    const text = whole.slice(base, open + MAX_STRING);
    for (let at = Math.max(open - base - MAX_PREFIX, 0); at <= open - base; at++) {
      const { rule, opener = '' } = grammar.tokenAt(text, at) ?? {};
      if (rule?.type !== 'string' || at + opener.length <= open - base) continue;
      const start = at + opener.length;
      const close = new LanguageScanner(grammar, text, new SpanCursor([])).string(
        grammar.stringOf(rule, opener),
        start,
      );
      if (close === undefined || /[\r\n]/.test(text.slice(start, close.end))) return undefined;
      // The line's own closing quote is matched next, so any `#` after it is left to the line too.
      return {
        start: base + start,
        end: base + close.start,
        after: base + text.slice(0, close.end).replace(/#+$/, '').length,
      };
    }
    return readQuoted(whole, open, '\\');
  };
}
