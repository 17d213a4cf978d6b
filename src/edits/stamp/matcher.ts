// Finds a line of `stamp` in a text. The time is linear in the text, since no stretch is tried twice for one hole.

import type { FormatEntry } from '../../formats/index.js';
import {
  find,
  findEnd,
  gapStart,
  isEscaped,
  lineEnd,
  lineStart,
  matchesAt,
  search,
  skip,
  skipGap,
} from '../../formats/syntax/lexing.js';
import { stringReader } from '../../formats/syntax/string-end.js';
import { countItem } from '../../values/heap.js';
import { NEVER, type Span } from '../../values/span.js';
import { isWordAt } from '../../values/words.js';
import { type Hole, isHole, type Space, type StampLine } from './line.js';
import { isQuote, OpeningQuotes } from './quotes.js';
import { endOfVersion, isNoValue, trimmedEnd } from './word.js';

/** The old value of a hole. */
export interface OldValue extends Span {
  readonly hole: Hole;
  readonly isQuoted: boolean;
  /** Set if it is empty, and the file lacks the space that the line has before it. */
  readonly needsSpace?: boolean;
  /** Set if it is only the start of something else, as `get_version` is of `get_version()`. */
  readonly isCode?: boolean;
  /** Set if it is whole lines, which are in no one place of the format and so have no escaping. */
  readonly isVerbatim?: boolean;
  /** Set if it is the lines between two markers, with its last line break: the indentation of the first marker. */
  readonly margin?: string;
}

export interface LineMatch extends Span {
  readonly values: readonly OldValue[];
}

/** How far the old value of a hole that touches other text may reach, beyond letters, digits and `. _ - +`. */
export interface Reach {
  /** Set if it takes an element's whole text. */
  readonly elementText: boolean;
  readonly characters: string;
}

const NO_MATCH = -1;
const USUAL_STRINGS = stringReader();
const WHITE_SPACE = /\s*/y;
const GAP = /[^\S\r\n]*/y;
const LINE_IS_OVER = /[^\S\r\n]*(?![^\r\n])/y;
const WORD_BREAK = /[\s"'`()[\]{}<>,;]/;
const WORD_START = /(?<![^\s"'`()[\]{}<>,;=])[^\s()[\]{}<>,;=]/g;

class LineMatcher {
  /** For each token that is a hole: the latest stretch in which none of its ends led to a match. */
  readonly #failed: (Span | undefined)[] = [];
  readonly #openingQuotes: OpeningQuotes;
  /** The old values of the match that is being tried, from its last hole backwards. */
  #values: OldValue[] = [];

  constructor(
    private readonly line: StampLine,
    private readonly text: string,
    private readonly format: FormatEntry,
    private readonly reach: Reach,
  ) {
    this.#openingQuotes = new OpeningQuotes(text);
  }

  all(): LineMatch[] {
    const matches: LineMatch[] = [];
    for (let start = this.#nextStart(0); start < this.text.length;) {
      const end = this.#mayStartAt(start) ? this.#match(0, start) : NO_MATCH;
      if (end !== NO_MATCH) countItem(matches.push({ start, end, values: this.#values.splice(0).reverse() }));
      start = this.#nextStart(Math.max(end, start + 1));
    }
    return matches;
  }

  #nextStart(from: number): number {
    const [first] = this.line.tokens;
    return first?.type === 'text' ? find(this.text, first.text, from) : search(this.text, WORD_START, from);
  }

  #mayStartAt(start: number): boolean {
    const { text, line } = this;
    if (isWordAt(text, start) && (isWordAt(text, start - 1) || text[start - 1] === '-')) return false;
    if (!line.startsLine) return true;
    let at = start;
    while (text[at - 1] === ' ' || text[at - 1] === '\t') at--;
    return at === 0 || text[at - 1] === '\n' || text[at - 1] === '\r';
  }

  /** Matches the tokens from `index` on at an offset. Returns where the match ends. */
  #match(index: number, at: number): number {
    const { text, line } = this;
    const token = line.tokens[index];
    if (token === undefined) return this.#mayEndAt(at) ? at : NO_MATCH;
    if (isHole(token) && token.takesLines) return this.#upToMarker(index, token, at);
    switch (token.type) {
      case 'text':
        return text.startsWith(token.text, at) ? this.#match(index + 1, at + token.text.length) : NO_MATCH;
      case 'space':
        return this.#space(index, at, token);
      case 'quoted':
        return this.#string(index, token, at - 1, true);
      default:
        return token.isElementText && this.reach.elementText
          ? this.#elementText(index, token, at)
          : this.#unquoted(index, token, at);
    }
  }

  #mayEndAt(end: number): boolean {
    const { text, line } = this;
    if (line.endsLine) return matchesAt(text, LINE_IS_OVER, end);
    return isHole(line.tokens.at(-1)) || !isWordAt(text, end - 1) || !isWordAt(text, end);
  }

  #space(index: number, at: number, { wraps }: Space): number {
    const { text, line } = this;
    const end = skip(text, wraps ? WHITE_SPACE : GAP, at);
    const [before, after] = [line.tokens[index - 1], line.tokens[index + 1]];
    // A placeholder counts as a word, unless the file has a string there or nothing at all.
    const followsWord = isHole(before) ? !isQuote(text[at - 1]) : isWordAt(text, at - 1);
    const precedesWord = isHole(after) ? !isQuote(text[at]) && !matchesAt(text, LINE_IS_OVER, at) : isWordAt(text, at);
    return end === at && followsWord && precedesWord ? NO_MATCH : this.#match(index + 1, end);
  }

  /** `hasOwnQuotes` means that the line has the quotes as its own text, so its next token starts with the closing one. */
  #string(index: number, hole: Hole, open: number, hasOwnQuotes: boolean): number {
    if (isEscaped(this.text, open) && this.#hasFailed(index, open)) return NO_MATCH;
    const string = (this.format.stringReader ?? USUAL_STRINGS)(this.text, open);
    const end = string === undefined ? NO_MATCH : this.#match(index + 1, string.after - (hasOwnQuotes ? 1 : 0));
    if (string !== undefined && end !== NO_MATCH)
      this.#values.push({ start: string.start, end: string.end, hole, isQuoted: true });
    else if (hasOwnQuotes) this.#failed[index] = { start: open, end: string?.end ?? lineEnd(this.text, open) };
    return end;
  }

  /** For `lines`: all up to the first place at which the rest of the line matches. */
  #upToMarker(index: number, hole: Hole, start: number): number {
    const { text, line } = this;
    if (this.#hasFailed(index, start)) return NO_MATCH;
    const marker = line.tokens.slice(index).find((token) => token.type === 'text')?.text ?? '';
    const isSpaced = line.tokens[index + 1]?.type === 'space';
    for (let at = text.indexOf(marker, start); at >= 0; at = text.indexOf(marker, at + 1)) {
      const matchEnd = this.#match(index + (isSpaced ? 2 : 1), at);
      if (matchEnd === NO_MATCH) continue;
      const end = isSpaced ? Math.max(gapStart(text, at), start) : at;
      const isOnOneLine = !text.slice(start, end).includes('\n');
      this.#values.push({
        start,
        end,
        hole,
        isQuoted: hole.type === 'quoted',
        ...(!isOnOneLine && linesBetween(text, start, end)),
      });
      return matchEnd;
    }
    this.#failed[index] = { start, end: NEVER };
    return NO_MATCH;
  }

  #elementText(index: number, hole: Hole, start: number): number {
    if (this.#hasFailed(index, start)) return NO_MATCH;
    const end = find(this.text, '<', start);
    const matchEnd = this.#goOn(index, { start, end, hole, isQuoted: false });
    if (matchEnd === NO_MATCH) this.#failed[index] = { start, end };
    return matchEnd;
  }

  #unquoted(index: number, hole: Hole, start: number): number {
    const { text, line } = this;
    const isLast = index === line.tokens.length - 1;
    if (hole.type === 'word' && this.#openingQuotes.has(start)) {
      const end = this.#string(index, hole, start, false);
      if (end !== NO_MATCH) return end;
    }
    if (text[start] === '=' || text[start] === '>') return NO_MATCH;
    if (index > 0 && matchesAt(text, LINE_IS_OVER, start)) {
      const needsSpace = line.tokens[index - 1]?.type === 'space' && !/\s/.test(text.charAt(start - 1));
      return this.#goOn(index, { start, end: start, hole, isQuoted: false, needsSpace });
    }
    if (isLast && line.endsLine && hole.type === 'word') {
      const end = start + text.slice(start, lineEnd(text, start)).trimEnd().length;
      return this.#goOn(index, { start, end, hole, isQuoted: false });
    }
    return isLast && !line.endsLine ? this.#longest(index, hole, start) : this.#shortest(index, hole, start);
  }

  #longest(index: number, hole: Hole, start: number): number {
    const { text } = this;
    let end = start;
    const limit = endOfVersion(text, start, this.format) ?? text.length;
    while (end < limit && this.#mayHold(hole, end)) end++;
    const isCode = /[([{]/.test(text.charAt(end)) || this.#openingQuotes.has(end) || isNoValue(text, { start, end });
    end = trimmedEnd(text, { start, end });
    return end === start ? NO_MATCH : this.#goOn(index, { start, end, hole, isQuoted: false, isCode });
  }

  #shortest(index: number, hole: Hole, start: number): number {
    if (this.#hasFailed(index, start)) return NO_MATCH;
    let end = start;
    while (this.#mayHold(hole, end)) {
      const matchEnd = this.#goOn(index, { start, end: ++end, hole, isQuoted: false });
      if (matchEnd !== NO_MATCH) return matchEnd;
    }
    this.#failed[index] = { start, end };
    return NO_MATCH;
  }

  /** Matches the tokens after a hole, and keeps its old value if they do. */
  #goOn(index: number, value: OldValue): number {
    const end = this.#match(index + 1, value.end);
    if (end !== NO_MATCH) this.#values.push(value);
    return end;
  }

  #hasFailed(index: number, at: number): boolean {
    const failed = this.#failed[index];
    return failed !== undefined && at >= failed.start && at < failed.end;
  }

  /** Whether the character at an offset can be part of a hole's old value. */
  #mayHold({ type, isParameter }: Hole, at: number): boolean {
    const character = this.text.charAt(at);
    if (isWordAt(this.text, at)) return true;
    if (isParameter && (character === '&' || character === '#')) return false;
    if (character === '') return false;
    return type === 'word'
      ? !WORD_BREAK.test(character)
      : '.-+'.includes(character) || this.reach.characters.includes(character);
  }
}

/** The whole lines between two offsets that are on different lines. */
function linesBetween(
  text: string,
  from: number,
  to: number,
): Pick<OldValue, 'start' | 'end' | 'isVerbatim' | 'margin'> {
  const first = lineStart(text, from);
  return {
    start: findEnd(text, '\n', from),
    end: lineStart(text, to),
    isVerbatim: true,
    margin: text.slice(first, skipGap(text, first)),
  };
}

/** The matches of a line, from left to right. They do not overlap. */
export function matchesOf(line: StampLine, text: string, format: FormatEntry, reach: Reach): LineMatch[] {
  const [hole] = line.tokens;
  if (hole?.type !== 'file') return new LineMatcher(line, text, format, reach).all();
  const whole = { start: 0, end: text.trimEnd().length };
  const isVerbatim = lineEnd(text, 0) < whole.end;
  return isVerbatim && !hole.takesLines
    ? []
    : [{ ...whole, values: [{ ...whole, hole, isQuoted: false, isVerbatim }] }];
}
