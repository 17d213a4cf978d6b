// Most entries of a large file hold no placeholder. Their indentation shows where they end, so they need not be read.
import { matchesAt, search, skip } from '../syntax/lexing.js';
import type { Collection } from './node.js';

/** Two quotes on one line. By the character before it, the second cannot be the start of a scalar. */
const QUOTED = /"[^"'[\]{}\\\n]*(?<![\s:,>])"|'[^"'[\]{}\n]*(?<![\s:,>])'/.source;
const IN_BRACKETS = /[^"'[\]{}#!\n]*/.source;
/** Two brackets on one line, with no comment or tag that could hide the second. */
const BRACKETED = `[[{]${IN_BRACKETS}(?:(?:${QUOTED})${IN_BRACKETS}){0,100}[\\]}]`;
const APOSTROPHE = /(?<=\w)["']/.source;
const ORDINARY = /[^"'[{]*/.source;
/** Text that leaves no quote or bracket open at the end of a line. Only those can make a line's indentation mislead. */
const CLOSED_LINES = new RegExp(`${ORDINARY}(?:(?:${APOSTROPHE}|${QUOTED}|${BRACKETED})${ORDINARY}){0,1000}`, 'y');

const DASH = /-[ \t\r\n]/y;
/** A word, a URL's path such as `/items/{id}`, or either in quotes. */
const KEY = /(?:[\w/$][\w./{}-]*|'[\w./{} -]*'|"[\w./{} -]*"):[ \t\r\n]/y;

/** Each level of nesting searches an entry once more, so this bound keeps the time linear. */
const MAX_INDENT = 32;
/** For each indentation: the line feed before a line that is indented no further, and is neither blank nor a comment. */
const OUTDENTED_LINE = Array.from(
  { length: MAX_INDENT + 1 },
  (_, indent) => new RegExp(`\\n {0,${indent}}[^ #\\r\\n]`, 'g'),
);

export interface SkippedEntries {
  readonly count: number;
  /** The start of the line that follows them. */
  readonly end: number;
}

/** Finds the entries of block collections that a scanner may pass over, and still read what follows them alike. */
export class EntrySkipper {
  /** Where the latest run of closed lines ends. */
  #closedEnd = 0;

  constructor(
    private readonly text: string,
    /** The first offset, from a given one on, that must be read. */
    private readonly nextWanted: (from: number) => number,
  ) {}

  /** `start` is the first token of a line that is indented as the collection's entries are. */
  entriesFrom(start: number, { kind, indent }: Collection): SkippedEntries | undefined {
    const outdentedLine = OUTDENTED_LINE[indent];
    if (outdentedLine === undefined) return undefined;
    if (start >= this.#closedEnd) this.#closedEnd = skip(this.text, CLOSED_LINES, start);
    const lines = this.text.slice(0, Math.min(this.#closedEnd, this.nextWanted(start)));

    let skipped: SkippedEntries | undefined;
    for (let end = start, count = 1; (end = search(lines, outdentedLine, end) + 1) < lines.length;) {
      const first = skip(this.text, / */y, end);
      if (this.text[first] === '\t') break;
      const isDash = matchesAt(this.text, DASH, first);
      if (first - end < indent || (kind === 'list' && !isDash)) return { count, end };
      // A list may be indented no further than its key.
      if (kind === 'map' && isDash) continue;
      if (kind === 'map' && !matchesAt(this.text, KEY, first)) break;
      skipped = { count: count++, end };
    }
    return skipped;
  }
}
