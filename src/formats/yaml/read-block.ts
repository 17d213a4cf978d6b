import { countItem } from '../../values/heap.js';
import { find, lineEnd, skip } from '../syntax/lexing.js';
import type { Scalar } from './node.js';
import { BLOCK_HEADER } from './scanner.js';

/** How a literal or folded scalar is laid out. */
export interface BlockLayout {
  /** The indicators, such as `|-` or `>2`. */
  readonly header: string;
  /** Where the header's line ends, and where the next starts. */
  readonly headerLineEnd: number;
  readonly bodyStart: number;
  /** The line break and blank lines after the last line of text. */
  readonly tail: string;
}

const BLANK_LINES = /[ \r\n]*/y;

export function layoutOf(text: string, { start, end }: Scalar): BlockLayout {
  const header = text.slice(start, skip(text, BLOCK_HEADER, start));
  const headerLineEnd = lineEnd(text, start);
  const bodyStart = Math.min(find(text, '\n', headerLineEnd) + 1, text.length);
  const tailStart = Math.max(end, bodyStart);
  const blanksEnd = skip(text, BLANK_LINES, tailStart);
  const blanks = text.slice(tailStart, blanksEnd);
  // Spaces before the next token are its indentation.
  const tail = blanksEnd === text.length ? blanks : blanks.slice(0, blanks.lastIndexOf('\n') + 1);
  return { header, headerLineEnd, bodyStart, tail };
}

/** The index of the last of ascending numbers that is at most `wanted`. */
export function lastUpTo(numbers: readonly number[], wanted: number): number {
  let [low, high] = [0, numbers.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if ((numbers[middle] as number) <= wanted) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The text that a reader gets from a block's lines, and the way between its offsets and theirs. */
export class BlockText {
  readonly text: string;
  /** Where each line starts after its indentation: in the source, and in the text. */
  readonly #inSource: number[] = [];
  readonly #inText: number[] = [];

  constructor(header: string, source: string, indent: number) {
    const isFolded = header.startsWith('>');
    const pieces: string[] = [];
    let length = 0;
    let breaks = 0;
    let previousFolds = false;
    for (let line = 0; line <= source.length; breaks++) {
      let start = line;
      while (start - line < indent && source[start] === ' ') start++;
      const end = lineEnd(source, start);
      line = end + (source.startsWith('\r\n', end) ? 2 : 1);
      // Between two lines that start with text, one line break is a space, and one of several is dropped.
      const folds: boolean = isFolded && end > start && source[start] !== ' ' && source[start] !== '\t';
      const separator = previousFolds && folds ? '\n'.repeat(breaks - 1) || ' ' : undefined;
      if (end === start && isFolded) continue;
      countItem(this.#inSource.push(start));
      this.#inText.push(length + (separator?.length ?? breaks));
      if (end === start) continue;
      pieces.push(separator ?? '\n'.repeat(breaks), source.slice(start, end));
      length += (separator?.length ?? breaks) + end - start;
      previousFolds = folds;
      breaks = 0;
    }
    const clipped = header.includes('-') || length === 0 ? 0 : Math.min(breaks - 1, 1);
    pieces.push('\n'.repeat(header.includes('+') ? breaks - 1 : clipped));
    this.text = pieces.join('');
  }

  textOffset(sourceOffset: number): number {
    const line = lastUpTo(this.#inSource, sourceOffset);
    return (this.#inText[line] ?? 0) + sourceOffset - (this.#inSource[line] ?? 0);
  }

  sourceOffset(textOffset: number): number {
    const line = lastUpTo(this.#inText, textOffset);
    return (this.#inSource[line] ?? 0) + textOffset - (this.#inText[line] ?? 0);
  }
}
