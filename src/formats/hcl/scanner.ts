import { countItem } from '../../values/heap.js';
import type { Span } from '../../values/span.js';
import type { Position, Slot } from '../slot.js';
import { find, findEnd, lineEnd, mask, skip, skipGap } from '../syntax/lexing.js';
import { BLOCK_COMMENT, LINE_COMMENT } from '../syntax/positions.js';
import { BARE, heredocText, NAME, REFERENCE, STRING, STRING_TEXT } from './positions.js';

/**
 * A `string` has no template in it. Any other, and a heredoc, comes as `open`, `text` and the tokens of its templates,
 * and `close`. So do brackets.
 */
export interface HclToken extends Span {
  readonly type: 'word' | 'string' | 'text' | 'open' | 'close' | 'punctuation' | 'newline' | 'comment' | 'unclosed';
  /** Where a value can stand in it. */
  readonly position?: Position;
}

/** What the scanner is inside. In a bracket or template it reads code. */
type Frame = 'code' | 'string' | { readonly delimiter: string; readonly position: Position };

const WORD = /[\p{ID_Continue}][\p{ID_Continue}.-]*/uy;
const HEREDOC = /<<(-?)([\p{ID_Start}_][\p{ID_Continue}-]*)\r?\n/uy;
const KEY_GOES_ON = /[ \t]*=(?![=>])/y;
const ORDINARY = { string: /[^"\\$%\r\n]*/y, heredoc: /[^$%\r\n]*/y };

/** Literal text ends at a line's end, a quote if it is in quotes, or a template whose character is not doubled. */
function textEnd(text: string, from: number, kind: keyof typeof ORDINARY): number {
  for (let at = skip(text, ORDINARY[kind], from); ; at = skip(text, ORDINARY[kind], at + 1)) {
    const character = text.charAt(at);
    if (character === '\\') at += /[\r\n]/.test(text.charAt(at + 1)) || at + 1 === text.length ? 0 : 1;
    else if (character !== '$' && character !== '%') return at;
    else if (text[at + 1] === '{' && (at === from || text[at - 1] !== character)) return at;
  }
}

/** The least indentation of a heredoc's lines, which `<<-` takes from each. */
function marginOf(text: string, from: number, delimiter: string): string {
  let margin: string | undefined;
  for (let start = from; start < text.length; start = findEnd(text, '\n', start)) {
    const line = text.slice(start, lineEnd(text, start));
    if (line.trim() === delimiter) break;
    const own = text.slice(start, skipGap(text, start));
    if (own !== line && own.length < (margin?.length ?? Infinity)) margin = own;
  }
  return margin ?? '';
}

/** Reads HCL, valid or not. */
export class HclScanner {
  #at = 0;
  readonly #frames: Frame[] = [];

  constructor(private readonly text: string) {}

  next(): HclToken | undefined {
    const frame = this.#frames.at(-1) ?? 'code';
    if (frame === 'code') this.#at = skip(this.text, /[ \t\r]*/y, this.#at);
    if (this.#at >= this.text.length) return undefined;
    if (frame === 'code') return this.#code();
    return frame === 'string' ? this.#inString() : this.#inHeredoc(frame.delimiter, frame.position);
  }

  #token(type: HclToken['type'], end: number, position?: Position): HclToken {
    const start = this.#at;
    this.#at = end;
    return { type, start, end, position };
  }

  #open(frame: Frame, end: number): HclToken {
    countItem(this.#frames.push(frame));
    return this.#token('open', end);
  }

  #close(type: 'close' | 'unclosed', end: number): HclToken {
    this.#frames.pop();
    return this.#token(type, end);
  }

  #code(): HclToken {
    const { text } = this;
    const start = this.#at;
    const first = text.charAt(start);
    if (first === '\n') return this.#token('newline', start + 1);
    if (first === '#' || text.startsWith('//', start))
      return this.#token('comment', lineEnd(text, start), LINE_COMMENT);
    if (text.startsWith('/*', start)) return this.#token('comment', findEnd(text, '*/', start + 2), BLOCK_COMMENT);
    if ('([{'.includes(first)) return this.#open('code', start + 1);
    if (')]}'.includes(first)) return this.#close('close', start + 1);
    if (first === '"') return this.#string();
    if (first === '<' && skip(text, HEREDOC, start) > start) return this.#heredoc();
    const end = skip(text, WORD, first === '-' && /\d/.test(text.charAt(start + 1)) ? start + 1 : start);
    return end > start ? this.#word(end) : this.#token('punctuation', start + 1);
  }

  #word(end: number): HclToken {
    const { text } = this;
    const isReference = text[this.#at - 1] === '.';
    return this.#token('word', end, skip(text, KEY_GOES_ON, end) > end ? NAME.key : isReference ? REFERENCE : BARE);
  }

  #string(): HclToken {
    const { text } = this;
    const end = textEnd(text, this.#at + 1, 'string') + 1;
    if (text[end - 1] !== '"') return this.#open('string', this.#at + 1);
    return this.#token('string', end, skip(text, KEY_GOES_ON, end) > end ? STRING.key : STRING.value);
  }

  #inString(): HclToken {
    const { text } = this;
    const start = this.#at;
    const end = textEnd(text, start, 'string');
    if (!/["$%]/.test(text.charAt(end))) return this.#close('unclosed', end);
    if (end > start) return this.#token('text', end, STRING_TEXT);
    return text[start] === '"' ? this.#close('close', start + 1) : this.#open('code', start + 2);
  }

  #heredoc(): HclToken {
    const { text } = this;
    HEREDOC.lastIndex = this.#at;
    const [opener = '', dash, delimiter = ''] = HEREDOC.exec(text) ?? [];
    const end = this.#at + opener.length;
    const newLine = dash === '' ? undefined : `\n${marginOf(text, end, delimiter)}`;
    return this.#open({ delimiter, position: heredocText({ delimiter, newLine }) }, end);
  }

  #inHeredoc(delimiter: string, position: Position): HclToken {
    const { text } = this;
    const start = this.#at;
    const end = textEnd(text, start, 'heredoc');
    const endsLine = end === text.length || /[\r\n]/.test(text.charAt(end));
    if (endsLine && text[start - 1] === '\n' && text.slice(start, end).trim() === delimiter)
      return this.#close('close', end);
    if (endsLine) return this.#token('text', Math.min(find(text, '\n', end) + 1, text.length), position);
    return end > start ? this.#token('text', end, position) : this.#open('code', start + 2);
  }
}

export function* hcl(source: string, placeholders: readonly Span[]): Generator<Slot> {
  const scanner = new HclScanner(mask(source, placeholders));
  for (let token = scanner.next(); token !== undefined; token = scanner.next()) {
    if (token.position !== undefined) yield { start: token.start, end: token.end, position: token.position };
  }
}
