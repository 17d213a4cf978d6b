import { countItem } from '../../values/heap.js';
import { MAX_NESTING } from '../../values/limits.js';

const [LF, CR, DOUBLE_QUOTE, SINGLE_QUOTE, BACKSLASH] = [0x0a, 0x0d, 0x22, 0x27, 0x5c];

const [ORDINARY, OPENER, CLOSER, QUOTE, OTHER] = [0, 1, 2, 3, 4];
const KINDS = new Uint8Array(128);
for (const [kind, characters] of ['', '({', ')}', '"\'', '`/<'].entries()) {
  for (const character of characters) KINDS[character.charCodeAt(0)] = kind;
}

/** The brackets of one stretch of code: the file, or the inside of a template's `${ }` or JSX's `{ }`. */
export interface Brackets {
  /** The offsets of those that are open. */
  readonly open: number[];
  /** The offsets of the latest pair. */
  opener: number;
  closer: number;
}

/** The offset of a string's closing quote or, if it has none, of its line's end. */
export function stringClose(text: string, start: number): number {
  const quote = text.charCodeAt(start) === DOUBLE_QUOTE ? DOUBLE_QUOTE : SINGLE_QUOTE;
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote || code === LF || code === CR) return at;
    if (code === BACKSLASH) at += text.startsWith('\r\n', at + 1) ? 2 : 1;
  }
  return text.length;
}

/**
 * Passes over code, its brackets and its strings, which is most of a script. It stops at a backtick, `/` or `<`, at a
 * bracket that closes none, at a string that holds `limit`, and at `limit`.
 */
export function skipPlainCode(text: string, from: number, limit: number, brackets: Brackets): number {
  for (let at = from; at < limit; at++) {
    const code = text.charCodeAt(at);
    const kind = code < KINDS.length ? KINDS[code] : ORDINARY;
    if (kind === ORDINARY) continue;
    if (kind === OTHER || (kind === CLOSER && brackets.open.length === 0)) return at;
    if (kind === QUOTE) {
      const close = stringClose(text, at);
      if (close >= limit) return at;
      at = close;
    } else if (kind === OPENER) {
      if (brackets.open.push(at) > MAX_NESTING) countItem(brackets.open.length);
    } else {
      brackets.opener = brackets.open.pop() as number;
      brackets.closer = at;
    }
  }
  return limit;
}
