import {
  anyValueHas,
  enclose,
  type Escape,
  type Parts,
  paste,
  preview,
  render,
  type Writer,
  type Written,
} from '../parts.js';
import type { Position } from '../slot.js';
import { afterBackslash, backslashEscape, escapeCodePoints, readEscapes } from '../syntax/escapes.js';
import { inRoles, type Literals, needsFilter, quoteWhole, type Roles, writeBare } from '../syntax/positions.js';

const LITERALS: Literals = {
  escape: escapeCodePoints,
  notation: {
    colon: ' = ',
    comma: ', ',
    null: () => {
      throw needsFilter(
        'TOML has no null',
        'Give the variable a value. To mean the text "null", add the string filter',
      );
    },
  },
  isLiteral: (source) => /^["'[{]/.test(source) || isTomlWord(source),
};

/** Whether a text is a number or starts as a date or time does. */
export function isTomlWord(source: string): boolean {
  return (
    /^(?:\d{4}-\d\d-\d\d(?:$|[Tt ]\d)|\d\d:\d\d:\d\d)/.test(source) ||
    /^(?:0[xob][\da-fA-F_]+|[-+]?(?:inf|nan|(?:0|[1-9][\d_]*)(?:\.\d[\d_]*)?(?:[eE][-+]?\d+)?))$/.test(source)
  );
}

const writeBasic: Writer = (parts) =>
  enclose(
    render(
      parts,
      afterBackslash((text) => escapeCodePoints(text, parts.asciiOnly)),
    ),
    '"',
  );

/** Readers drop all space after a backslash at a line's end. An empty value there would expose the space after it. */
function guardSpace(own: readonly string[]): string[] {
  let isExposed = false;
  return own.map((text) => {
    const guarded = isExposed ? text.replace(/^\r?\n|^[ \t]/, (space) => backslashEscape(space.slice(-1))) : text;
    if (text !== '') isExposed = /\\[ \t]*\r?\n\s*$/.test(text);
    return guarded;
  });
}

/** Readers also drop a line break after the opening quotes. */
function writeLongBasic(parts: Parts, own: readonly string[] = parts.own): Written {
  const escapeLong: Escape = (text, before, after) => {
    if (text !== '')
      return escapeCodePoints(text, parts.asciiOnly).replace(/^ /, /(?:\\|^)\s+$/.test(before) ? '\\u0020' : ' ');
    if (before === '') return /^\r?\n/.exec(after)?.[0] ?? '';
    return before.endsWith('"') && after.startsWith('"') ? '\\' : '';
  };
  return enclose(render(parts, afterBackslash(escapeLong), anyValueHas(parts, /^$/) ? guardSpace(own) : own), '"""');
}

const writeLiteral: Writer = (parts) =>
  parts.asciiOnly || anyValueHas(parts, /[\0-\x08\n-\x1F\x7F']/)
    ? quoteWhole(parts, escapeCodePoints)
    : enclose(paste(parts), "'");

const writeLongLiteral: Writer = (parts) => {
  const { own } = parts;
  const whole = preview(parts);
  const unfit = own.some((text) => text.includes('\r')) ? /[\0-\x08\n-\x1F\x7F]/ : /[\0-\x08\v-\x1F\x7F]/;
  const fits =
    !parts.asciiOnly &&
    !anyValueHas(parts, unfit) &&
    !whole.includes("'''") &&
    !whole.endsWith("'") &&
    /^\r?\n/.test(whole) === /^\r?\n/.test(own[0] ?? '');
  return fits
    ? enclose(paste(parts), "'''")
    : writeLongBasic(
        parts,
        own.map((text) => text.replace(/["\\]/g, '\\$&')),
      );
};

const writeBareKey: Writer = (parts) =>
  /^[\w-]+$/.test(preview(parts)) ? paste(parts) : quoteWhole(parts, escapeCodePoints);

/** Reads the inside of a basic string. TOML 1.1 adds `\e`, and a backslash at a line's end joins lines. */
export function readBasicString(source: string): string {
  return readEscapes(
    source.replace(
      /\\[ \t]*\r?\n\s*|\\e|(\\.)/g,
      (escape, other?: string) => other ?? (escape === '\\e' ? '\x1B' : ''),
    ),
  );
}

/** The positions of strings, by their quotes. */
export const STRINGS: ReadonlyMap<string, Roles> = new Map([
  ['"', inRoles({ role: 'value', quotes: 1, write: writeBasic, unescape: readBasicString })],
  ['"""', inRoles({ role: 'value', quotes: 3, write: writeLongBasic, unescape: readBasicString })],
  ["'", inRoles({ role: 'value', quotes: 1, write: writeLiteral })],
  ["'''", inRoles({ role: 'value', quotes: 3, write: writeLongLiteral })],
]);
export const BARE_KEY: Roles = inRoles({ role: 'value', write: writeBareKey });
export const BARE_VALUE: Position = { role: 'value', write: (parts) => writeBare(parts, LITERALS) };

const DATE = /\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])/.source;
const TIME = /(?:[01]\d|2[0-3]):[0-5]\d(?::[0-6]\d(?:\.\d+)?)?/.source;
const DATE_OR_TIME = new RegExp(`^(?:${DATE}(?:[Tt ]${TIME}(?:[Zz]|[-+]\\d\\d:\\d\\d)?)?|${TIME})$`);

export function isTomlDate(source: string): boolean {
  return DATE_OR_TIME.test(source);
}
