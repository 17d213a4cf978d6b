// What in a word of a file is the old value, and what is syntax that only touches it.

import type { FormatEntry } from '../../formats/index.js';
import { isEscaped } from '../../formats/syntax/lexing.js';
import { lineAfter, type Span } from '../../values/span.js';
import { isQuote } from './quotes.js';

const NUMBER = /^v?\d{1,20}/;
const DOTTED_VERSION = /^v?\d{1,20}\.\d[\w.+-]{0,100}?/;
/** Any of these could be part of another value, such as a glob or a password, but hardly right after a number. */
const AFTER_NUMBER = [
  /\*\*/, // Markdown's bold
  /\|(?![|\w])|\|\|\D|&&/, // a table's cell, or a shell's operator
  /\/\*|\*\/|-->/, // the start or end of a comment
  /\\[nrt]|\\$/, // an escape in a string, or a line that goes on
  /%\{/, // RPM's macro
];
/** A token or a password may have these after its digits, so only a version with dots ends at them. */
const AFTER_DOTTED_VERSION = [
  /\|[A-Za-z]/, // a pipe
  /[!?:](?:\s|$)/, // a sentence's punctuation
];

function followedBy(front: RegExp, endings: readonly RegExp[]): RegExp {
  return new RegExp(`${front.source}(?=${endings.map(({ source }) => source).join('|')})`);
}

const NUMBER_BEFORE_SYNTAX = followedBy(NUMBER, AFTER_NUMBER);
const VERSION_BEFORE_SYNTAX = followedBy(DOTTED_VERSION, [...AFTER_NUMBER, ...AFTER_DOTTED_VERSION]);
const VERSION_BEFORE_COMMENT = /^v?\d{1,20}(?:\.\d[\w.+-]{0,100})?(?=#[ \t])/;

/** The start of a comment or of a YAML block, which passes for a word. */
const NO_VALUE = /^(?:#+|\/\/|\/\*|\|[-+]?)$/;
/** A YAML anchor or tag, and the start of the value that it belongs to. */
const YAML_PROPERTY = /^[&!]\S*[ \t]+[^\s#]/;
/** So many characters from a word's start are looked at. */
const REACH = 160;

/** Where a number or version that starts at an offset ends, if syntax touches it. */
export function endOfVersion(text: string, start: number, { hasHashesInValues }: FormatEntry): number | undefined {
  const rest = lineAfter(text, start, REACH);
  const beforeComment = hasHashesInValues ? null : VERSION_BEFORE_COMMENT.exec(rest);
  const version = (NUMBER_BEFORE_SYNTAX.exec(rest) ?? VERSION_BEFORE_SYNTAX.exec(rest) ?? beforeComment)?.[0];
  return version === undefined ? undefined : start + version.length;
}

/** Where a word ends without what only closes its sentence or string. */
export function trimmedEnd(text: string, word: Span): number {
  let { end } = word;
  // A string may end in line breaks, as "version dev\n" does.
  if (isQuote(text[word.end]))
    while (end - 2 > word.start && /[nrt]/.test(text.charAt(end - 1)) && isEscaped(text, end - 1)) end -= 2;
  while (end > word.start && text[end - 1] === '.') end--;
  return end;
}

/** Whether a word only leads up to a value or a comment. */
export function isNoValue(text: string, { start, end }: Span): boolean {
  return NO_VALUE.test(text.slice(start, end)) || YAML_PROPERTY.test(lineAfter(text, start, REACH));
}
