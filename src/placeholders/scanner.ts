import { countItem } from '../values/heap.js';
import { MAX_PLACEHOLDER_LENGTH } from '../values/limits.js';
import { countCharacters } from '../values/places.js';
import { detached, NEVER, type Span } from '../values/span.js';
import { type Delimiters, ENVSUBST } from './delimiters.js';

/** What the scanner needs to know of the text between two delimiters. */
export interface Reading {
  /** Set if it names something that exists, which settles an overlap in its favour. */
  readonly known: boolean;
  /** After this character it belongs to another language. */
  readonly notAfter?: string;
}

export interface Placeholder<Tag> extends Span {
  readonly tag: Tag;
}

export interface Scan<Tag> {
  readonly placeholders: readonly Placeholder<Tag>[];
  /** No later text can change what precedes this offset. A stream scans again from here. */
  readonly settled: number;
  /** Set if a START opened no placeholder. */
  readonly hasStrays: boolean;
}

/** The longest placeholder, in UTF-16 units. */
const REACH = 2 * MAX_PLACEHOLDER_LENGTH;
/** Only this many STARTs before one END are tried, which keeps a flood of them cheap. */
const MAX_STARTS = 16;
const MAX_REMEMBERED = 20_000;
const UNDECIDED = Symbol('the text ends too soon to tell');
/** What follows envsubst's `$`: `NAME` or `{NAME}`, or as much of one as is there. */
const SHELL_NAME = /\{\w{0,1024}\}?|\w{0,1024}/y;

/** A brace, a line's end, or a quoted text that is followed by the rest of a default. An apostrophe in a word opens none. */
const BRACE_OR_QUOTED = /(?<![\w\\])(?:'[^'\r\n]*'|"(?:[^"\\\r\n]|\\.)*")(?=[^\r\n$]*\})|[{}\r\n]/g;

type Match<Tag> = Placeholder<Tag> | undefined | typeof UNDECIDED;

/** The search for one pair of delimiters. Its offsets only move forward, so a scan is linear. */
class Search<Tag extends Reading> {
  /** The next START, or NEVER. */
  at = -1;
  #text = '';
  #final = true;
  #close = -1;
  #firstTried = 0;
  readonly #tags = new Map<string, Tag | null>();

  constructor(
    readonly pair: Delimiters,
    private readonly read: (inner: string, pair: Delimiters) => Tag | undefined,
  ) {}

  begin(text: string, final: boolean): void {
    this.#text = text;
    this.#final = final;
    this.#close = -1;
    this.seek(0);
  }

  seek(from: number): void {
    this.at = this.#find(this.pair.start, from);
  }

  /** Tries the START at `at`. If it opens nothing, the search moves on. */
  match(previousEnd: number): Match<Tag> {
    const { at } = this;
    if (this.pair === ENVSUBST) return this.#shellName(at);
    if (this.#close < at + this.pair.start.length) this.#findClose();
    if (at < this.#firstTried) {
      this.seek(this.#firstTried);
      return undefined;
    }
    let found = this.#between(at, this.#close);
    if (typeof found === 'object') {
      if (found.tag.notAfter !== undefined && at > previousEnd && this.#text[at - 1] === found.tag.notAfter)
        found = undefined;
      else if (!found.tag.known) found = this.#unlessOverlapped(found);
    }
    if (found === undefined) this.seek(at + 1);
    return found;
  }

  #shellName(at: number): Match<Tag> {
    SHELL_NAME.lastIndex = at + 1;
    const inner = SHELL_NAME.exec(this.#text)?.[0] ?? '';
    const end = at + 1 + inner.length;
    if (!this.#final && end === this.#text.length) return UNDECIDED;
    const tag = end - at > MAX_PLACEHOLDER_LENGTH ? null : this.#tagOf(inner);
    if (tag !== null) return { start: at, end, tag };
    this.seek(at + 1);
    return undefined;
  }

  #find(token: string, from: number): number {
    const found = this.#text.indexOf(token, from);
    return found < 0 ? NEVER : found;
  }

  #findClose(): void {
    const { start, end } = this.pair;
    const close = (this.#close = this.#find(end, this.at + start.length));
    const unclosed = this.#final ? this.#text.length : this.#text.length - end.length - REACH;
    this.#firstTried = close === NEVER ? unclosed : close - REACH;
    const from = Math.max(this.at, this.#firstTried);
    if (close === NEVER || close - from <= MAX_STARTS * start.length) return;
    const window = this.#text.slice(from, close);
    let last = window.length;
    for (let count = 0; count < MAX_STARTS && last > 0; count++) last = window.lastIndexOf(start, last - 1);
    if (last > 0) this.#firstTried = from + last;
  }

  #between(at: number, firstClose: number): Match<Tag> {
    if (firstClose === NEVER) return this.#final ? undefined : UNDECIDED;
    if (firstClose - at > REACH) return undefined;
    const text = this.#text;
    const from = at + this.pair.start.length;
    const close = this.#afterNested(from, firstClose) ?? this.#afterBraces(from, firstClose);
    if (close === UNDECIDED) return close;
    const end = close + this.pair.end.length;
    if (!this.#final && end === text.length && this.pair.end.startsWith('}')) return UNDECIDED;
    if (end - at > MAX_PLACEHOLDER_LENGTH && countCharacters(text.slice(at, end)) > MAX_PLACEHOLDER_LENGTH)
      return undefined;
    const tag = this.#tagOf(text.slice(from, close));
    return tag === null ? undefined : { start: at, end, tag };
  }

  /** In `${A:-x${B}y}` and `${A:-'{}'}` the first brace belongs to the default. */
  #afterNested(from: number, firstClose: number): number | undefined | typeof UNDECIDED {
    const { start, end } = this.pair;
    if (start !== '${' || end !== '}' || !/^[^$:]*:[-=?+].*(?:\$\{|["'])/.test(this.#text.slice(from, firstClose)))
      return undefined;
    const rest = this.#text.slice(from, from + REACH);
    let open = 1;
    for (const { 0: character, index } of rest.matchAll(BRACE_OR_QUOTED)) {
      if (character.length > 1) continue;
      if (character !== '{' && character !== '}') return undefined;
      open += character === '{' ? 1 : -1;
      if (open === 0) return from + index;
    }
    return this.#final || rest.length === REACH ? undefined : UNDECIDED;
  }

  /** In `{{limits:{}}}` the first brace of the run closes the default, not the placeholder. */
  #afterBraces(from: number, firstClose: number): number {
    const text = this.#text;
    const { end } = this.pair;
    if (text[firstClose] !== '}' || !text.startsWith(end, firstClose + 1) || text[from] === '{') return firstClose;
    let open = 0;
    for (let at = from; at < firstClose; at++) open += text[at] === '{' ? 1 : text[at] === '}' ? -1 : 0;
    let close = firstClose;
    for (; open > 0 && text.startsWith(end, close + 1); open--) close++;
    return close;
  }

  /** In `a.__b + __NAME__` the first `__` is a stray, though `b +` or the like may pass for a name. */
  #unlessOverlapped(found: Placeholder<Tag>): Match<Tag> {
    const { start, end } = this.pair;
    const text = this.#text;
    if (!this.#final && found.end + start.length > text.length) return UNDECIDED;
    for (let at = this.#find(start, found.start + 1); at < found.end; at = this.#find(start, at + 1)) {
      const from = at + start.length;
      const close = this.#find(end, from);
      if (close === NEVER && text.length - at > REACH + end.length) continue;
      const rival = this.#between(at, close);
      if (rival === UNDECIDED) return rival;
      // Padding marks the words between two placeholders, as in `@@host@@ port @@port@@`.
      const padded = close > found.end && /^\s|\s$/.test(text.slice(from, Math.min(close, from + REACH)));
      // One that ends inside this one is part of its default.
      if (rival?.tag.known && rival.end >= found.end && !padded) return undefined;
    }
    return found;
  }

  #tagOf(inner: string): Tag | null {
    let tag = this.#tags.get(inner);
    if (tag === undefined) {
      if (this.#tags.size >= MAX_REMEMBERED) this.#tags.clear();
      const copy = detached(inner);
      tag = this.read(copy, this.pair) ?? null;
      this.#tags.set(copy, tag);
    }
    return tag;
  }
}

/** Finds placeholders from left to right. `read` judges each distinct text between two delimiters once. */
export class Scanner<Tag extends Reading> {
  readonly #searches: readonly Search<Tag>[];
  readonly #longestStart: number;

  constructor(pairs: readonly Delimiters[], read: (inner: string, pair: Delimiters) => Tag | undefined) {
    // Where two STARTs begin at one offset, the longer is tried first.
    const ordered = [...pairs].sort((a, b) => b.start.length - a.start.length);
    this.#searches = ordered.map((pair) => new Search(pair, read));
    this.#longestStart = ordered[0]?.start.length ?? 1;
  }

  /** With `final` false the text is the front of a stream, and is scanned as far as is certain. */
  scan(text: string, final = true): Scan<Tag> {
    const placeholders: Placeholder<Tag>[] = [];
    let horizon = final ? text.length : text.length - this.#longestStart + 1;
    let end = 0;
    let hasStrays = false;
    for (const search of this.#searches) search.begin(text, final);
    for (;;) {
      let first: Search<Tag> | undefined;
      for (const search of this.#searches) {
        if (search.at < end) search.seek(end);
        if (search.at < (first?.at ?? horizon)) first = search;
      }
      if (first === undefined) break;
      const found = first.match(end);
      if (found === UNDECIDED) {
        horizon = first.at;
      } else if (found !== undefined) {
        countItem();
        placeholders.push(found);
        end = found.end;
      } else {
        hasStrays = true;
      }
    }
    if (final) return { placeholders, settled: text.length, hasStrays };
    // The next scan sees one character before its first START, and never half of a surrogate pair.
    const back = (text.codePointAt(horizon - 2) ?? 0) > 0xffff ? 2 : 1;
    return { placeholders, settled: Math.max(end, horizon - back), hasStrays };
  }
}
