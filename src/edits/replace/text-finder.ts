import { literally } from '../../formats/languages/language.js';
import { search } from '../../formats/syntax/lexing.js';
import { countItem } from '../../values/heap.js';
import { withLineBreak } from '../../values/indentation.js';
import type { Span } from '../../values/span.js';
import { BackwardAutomaton } from './automaton.js';

/** A place at which one of the texts stands. */
export interface Occurrence extends Span {
  /** That text, with an LF for each line break. */
  readonly wanted: string;
}

const [CR, LF] = [0x0d, 0x0a];

/** The quick search compares only so many characters of each text, which keeps it linear. */
const FRONT = 12;

/** Finds some texts, the leftmost first and then the longest. An LF in them matches a CRLF too. */
export class TextFinder {
  /** No occurrence is longer than this. */
  readonly reach: number;
  readonly #fronts: RegExp;
  readonly #automaton: BackwardAutomaton;
  /** Set if a text has a line break. A CRLF is then one character, and otherwise its CR can be found. */
  readonly #joinsCrlf: boolean;

  constructor(private readonly texts: readonly string[]) {
    this.reach = texts.reduce((most, text) => Math.max(most, withLineBreak(text, '\r\n').length), 0);
    const fronts = new Set(texts.map((text) => literally(text.slice(0, FRONT)).replaceAll('\n', '\r?\n')));
    this.#fronts = new RegExp([...fronts].join('|'), 'g');
    this.#joinsCrlf = texts.some((text) => text.includes('\n'));
    this.#automaton = new BackwardAutomaton(texts);
  }

  /** The occurrences that start before `limit`. They do not overlap. */
  find(text: string, limit: number): Occurrence[] {
    const found: Occurrence[] = [];
    // Most of a file is passed over by the quick search. The automaton reads a window from each place where that stops.
    for (let from = search(text, this.#fronts, 0); from < limit; from = search(text, this.#fronts, from)) {
      const to = Math.min(from + this.reach, limit);
      for (const [start, index] of this.#startsIn(text, from, to)) {
        if (start < from) continue;
        const wanted = this.texts[index] ?? '';
        from = wanted.includes('\n') ? endOf(text, start, wanted) : start + wanted.length;
        countItem(found.push({ start, end: from, wanted }));
      }
      from = Math.max(from, this.#joinsCrlf && isInsideCrlf(text, to) ? to + 1 : to);
    }
    return found;
  }

  /** Each offset in a window at which a text starts, with the index of the longest. */
  #startsIn(text: string, from: number, to: number): [start: number, index: number][] {
    const starts: [number, number][] = [];
    let state = this.#automaton.start;
    for (let at = Math.min(to + this.reach, text.length - 1); at >= from; at--) {
      state = this.#automaton.step(state, text.charCodeAt(at));
      if (this.#joinsCrlf && isInsideCrlf(text, at)) at--;
      if (state.longest !== undefined && at < to) starts.push([at, state.longest]);
    }
    return starts.reverse();
  }
}

function isInsideCrlf(text: string, offset: number): boolean {
  return text.charCodeAt(offset) === LF && text.charCodeAt(offset - 1) === CR;
}

/** Where an occurrence ends, with each CRLF as one character. */
function endOf(text: string, start: number, { length }: string): number {
  let end = start;
  for (let count = 0; count < length; count++) end += isInsideCrlf(text, end + 1) ? 2 : 1;
  return end;
}
