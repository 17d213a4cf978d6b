import { escapes } from '../escaping.js';
import type { Escape } from '../parts.js';
import type { FileContext, Position } from '../slot.js';
import { afterBackslash, backslashEscape, readEscapes } from '../syntax/escapes.js';
import { secondReader } from '../syntax/second-reader.js';

const SPACE = '\\u0020';

/** Android drops quotes, folds each run of white space, and takes a leading `@` or `?` for a reference. */
const escape: Escape = (text, before, after) => {
  const escaped = text
    .replace(/[\0-\x1F"\\]/g, (character) => (character === '\r' ? '\\u000d' : backslashEscape(character)))
    .replaceAll("'", "\\'")
    .replace(/(?<= ) /g, SPACE)
    .replace(/^[@?]/, before.trim() === '' ? '\\$&' : '$&');
  return escaped.replace(/^ /, /\S$/.test(before) ? ' ' : SPACE).replace(/ $/, /^\S/.test(after) ? ' ' : SPACE);
};

const forAndroid = secondReader('Android', afterBackslash(escape), readEscapes);

/** Whether the start tag of a child of `<resources>` opens text. A colour, a size or a style holds none. */
export function opensStrings(tag: string): boolean {
  return /^<(?:(?:string|string-array|plurals)[\s>]|item\s[^>]*type=["']string["'])/.test(tag);
}

/** The position of text inside such an element. */
export function inAndroidString(position: Position, file: FileContext): Position {
  return forAndroid(position, escapes(file, 'reader'));
}
