import { lineEnd } from '../../formats/syntax/lexing.js';
import type { Span } from '../../values/span.js';

export function isQuote(character: string | undefined): boolean {
  return character === '"' || character === "'" || character === '`';
}

/** An escaped character, a quote, or a line's end. */
const MARK = /\\.|["'`\r\n]/g;
/** As in "it's". */
const APOSTROPHE = /^[A-Za-z]'(?:[stdm]|re|ve|ll)(?![\w'])/;

/** Tells an opening quote from a closing one, by how many of its kind precede it on its line. */
export class OpeningQuotes {
  /** The line that was last asked about, and a 1 for each of its characters that opens quotes. */
  #line: Span = { start: 0, end: 0 };
  #openers = new Uint8Array(0);

  constructor(private readonly text: string) {}

  has(at: number): boolean {
    if (!isQuote(this.text[at])) return false;
    if (at < this.#line.start || at >= this.#line.end) this.#read(at);
    return this.#openers[at - this.#line.start] === 1;
  }

  #read(at: number): void {
    const { text } = this;
    let start = at;
    while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
    const open = new Set<string>();
    this.#line = { start, end: lineEnd(text, at) };
    this.#openers = new Uint8Array(this.#line.end - start);
    MARK.lastIndex = start;
    let found = MARK.exec(text);
    for (; found !== null && !/^[\r\n]/.test(found[0]); found = MARK.exec(text)) {
      const isApostrophe =
        found[0] === "'" && !open.has("'") && APOSTROPHE.test(text.slice(found.index - 1, found.index + 4));
      if (!isQuote(found[0]) || isApostrophe || open.delete(found[0])) continue;
      open.add(found[0]);
      this.#openers[found.index - start] = 1;
    }
  }
}
