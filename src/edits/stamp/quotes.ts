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
  /** The line that was last asked about, and its opening quotes. */
  #line: Span = { start: 0, end: 0 };
  readonly #openers = new Set<number>();

  constructor(private readonly text: string) {}

  has(at: number): boolean {
    if (!isQuote(this.text[at])) return false;
    if (at < this.#line.start || at >= this.#line.end) this.#read(at);
    return this.#openers.has(at);
  }

  #read(at: number): void {
    const { text } = this;
    let start = at;
    while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
    const open = new Set<string>();
    this.#openers.clear();
    MARK.lastIndex = start;
    let found = MARK.exec(text);
    for (; found !== null && !/^[\r\n]/.test(found[0]); found = MARK.exec(text)) {
      const isApostrophe =
        found[0] === "'" && !open.has("'") && APOSTROPHE.test(text.slice(found.index - 1, found.index + 4));
      if (!isQuote(found[0]) || isApostrophe || open.delete(found[0])) continue;
      open.add(found[0]);
      this.#openers.add(found.index);
    }
    this.#line = { start, end: found?.index ?? text.length };
  }
}
