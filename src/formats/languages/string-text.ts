import type { Span } from '../../values/span.js';
import type { StringSyntax } from './language.js';

/** What ends a stretch of a string's text. A `break` is the end of a line or file inside the string. */
export interface TextEnd extends Span {
  readonly type: 'close' | 'interpolation' | 'break';
}

/** Reads the text inside one kind of string. */
export class StringText {
  readonly #special: RegExp;

  constructor(readonly syntax: StringSyntax) {
    const { skips, close, interpolation, nests, isMultiline } = syntax;
    const patterns = [skips, close, interpolation, nests, isMultiline ? undefined : '[\\r\\n]'];
    this.#special = new RegExp(patterns.map((pattern) => `(${pattern ?? '(?!)'})`).join('|'), 'g');
  }

  /** Finds where the text from an offset ends. `nesting.depth` counts the string's own open brackets. */
  endFrom(text: string, from: number, nesting = { depth: 0 }): TextEnd {
    this.#special.lastIndex = from;
    for (let found; (found = this.#special.exec(text)) !== null;) {
      const [whole, skipped, close, interpolation, nested] = found;
      if (nested !== undefined) nesting.depth++;
      else if (close !== undefined && nesting.depth > 0) nesting.depth--;
      else if (skipped === undefined) {
        const type = close !== undefined ? 'close' : interpolation !== undefined ? 'interpolation' : 'break';
        return { type, start: found.index, end: found.index + whole.length };
      }
    }
    return { type: 'break', start: text.length, end: text.length };
  }
}
