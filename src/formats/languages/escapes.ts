// The escapes that many languages share.

import { backslashEscape, readEscapes, readScriptEscapes } from '../syntax/escapes.js';
import { type Escapes, literally } from './language.js';

const hex = (character: string): string => (character.codePointAt(0) ?? 0).toString(16);

/** The ways in which languages write a character by its number. */
export const NUMERIC = {
  /** `\u00e9`, and a surrogate pair beyond 16 bits. */
  units: (character: string): string => character.replace(/[^]/g, (unit) => `\\u${hex(unit).padStart(4, '0')}`),
  /** `\u00e9` and `\U0001f680`. */
  codePoint: backslashEscape,
  /** `\u{e9}`. */
  braces: (character: string): string => `\\u{${hex(character)}}`,
  /** `\303\251`, the bytes of UTF-8. */
  octal: (character: string): string =>
    [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join(''),
  /** `\xc3\xa9`. */
  bytes: (character: string): string =>
    [...Buffer.from(character)].map((byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join(''),
} as const;

/** Control characters other than a tab and a line feed, and what some compilers take for a line's end or a file's start. */
export const CONTROL = '[\\0-\\x08\\v-\\x1F\\x7F\\x85\\u2028\\u2029\\uFEFF]';
const CONTROL_CHARACTER = new RegExp(CONTROL);

interface BackslashRule {
  readonly numeric: (character: string) => string;
  /** The characters beside the backslash that take one before them, such as the string's quote. */
  readonly quoted: string;
  /** Matches where one of those is misread. By default that is everywhere. */
  readonly misread?: string;
  /** Matches after a backslash that the language reads as an escape. By default every backslash is one. */
  readonly afterBackslash?: string;
  /** Set if a line feed reads back as it is. */
  readonly keepsLineFeeds?: boolean;
  /** Further characters to escape, and how. */
  readonly others?: { readonly pattern: string; readonly escape?: (character: string) => string };
}

const NUMBERED = /\\(?:[0-7]{1,3}|x[\da-fA-F]{2})/g;

/** A run of escapes such as `\303\251`. Where a language means bytes by them, they are UTF-8. */
function readNumbered(run: string, areBytes: boolean): string {
  const numbers = (run.match(NUMBERED) ?? []).map((each) =>
    each[1] === 'x' ? parseInt(each.slice(2), 16) : parseInt(each.slice(1), 8),
  );
  return Buffer.from(numbers).toString(areBytes ? 'utf8' : 'latin1');
}

/** `afterBackslash` matches what makes a backslash an escape. */
function backslashReader(afterBackslash: string, areBytes: boolean): (source: string) => string {
  const escapes = new RegExp(
    `((?:${NUMBERED.source})+)|\\\\(?=${afterBackslash})(?:u\\{[\\da-fA-F]+\\}|u[\\da-fA-F]{4}|U[\\da-fA-F]{8}|[^])`,
    'g',
  );
  return (source) =>
    source.replace(escapes, (escape, run?: string) => {
      if (run !== undefined) return readNumbered(run, areBytes);
      return escape[1] === 'U' ? readEscapes(escape) : readScriptEscapes(escape);
    });
}

/** The escapes of a string in the manner of C. */
export function backslashes({
  numeric,
  quoted,
  misread,
  afterBackslash = '',
  keepsLineFeeds,
  others,
}: BackslashRule): Escapes {
  const quotedClass = quoted === '' ? '(?!)' : `[${literally(quoted)}]`;
  const always = [CONTROL, ...(keepsLineFeeds ? [] : ['\\n']), ...(others ? [others.pattern] : [])];
  const escape = (character: string): string => {
    if (character === '\\' || quoted.includes(character)) return `\\${character}`;
    if (character === '\n' || character === '\r') return backslashEscape(character);
    return others?.escape !== undefined && !CONTROL_CHARACTER.test(character)
      ? others.escape(character)
      : numeric(character);
  };
  return {
    misread: new RegExp([...always, misread ?? quotedClass, `\\\\${afterBackslash}`].join('|')),
    special: new RegExp([...always, quotedClass, '\\\\'].join('|'), 'g'),
    escape,
    read: backslashReader(afterBackslash, numeric !== NUMERIC.units && numeric !== NUMERIC.codePoint),
    numeric,
  };
}

/** For a string in which only its quotes and a backslash have an escape, as in PHP's and Ruby's single quotes. */
export function quoteAndBackslash(quotes: string, alsoMisread = '(?!)'): Escapes {
  const quoteClass = `[${literally(quotes)}]`;
  return {
    misread: new RegExp(`${quoteClass}|\\\\(?:\\\\|${quoteClass})|${alsoMisread}`),
    special: new RegExp(`${quoteClass}|\\\\`, 'g'),
    escape: (character) => `\\${character}`,
    read: (source) => source.replace(new RegExp(`\\\\(${quoteClass}|\\\\)`, 'g'), '$1'),
  };
}

/** For a string in which the characters of a class are written twice. */
export function doubled(characterClass: string, alsoMisread = '(?!)'): Escapes {
  return {
    misread: new RegExp(`${characterClass}|${alsoMisread}`),
    special: new RegExp(characterClass, 'g'),
    escape: (character) => character + character,
    read: (source) => source.replace(new RegExp(`(${characterClass})\\1`, 'g'), '$1'),
  };
}

/** For a string with no escapes. It cannot hold what `lost` matches, nor anything that would close it. */
export function noEscapes(lost = '[\\0\\r]'): Escapes {
  return { misread: new RegExp(lost) };
}
