import type { Escape } from '../parts.js';
import { isEscaped } from './lexing.js';

const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\\': '\\\\',
  '"': '\\"',
};
const SHORT_MEANINGS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };

/** A character as `\n`, `\u00e9` or, beyond 16 bits, as the `\U0001f680` of YAML and TOML. */
export function backslashEscape(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16);
  return SHORT_ESCAPES[character] ?? (hex.length > 4 ? `\\U${hex.padStart(8, '0')}` : `\\u${hex.padStart(4, '0')}`);
}

/** Escapes what is not ASCII unit by unit, as JSON, JavaScript and Java do. */
function escapeUnits(text: string): string {
  return text.replace(/[^\0-\x7F]/g, backslashEscape);
}

/** What TOML and HCL escape in double quotes. */
const CONTROL_OR_QUOTING = /[\0-\x1F\x7F"\\]/g;

/**
 * Escapes what `special` matches and, if asked, what is not ASCII, by code point. An unpaired surrogate is none: it
 * stays, for the encoding to refuse.
 */
export function escapeCodePoints(text: string, asciiOnly: boolean, special: RegExp = CONTROL_OR_QUOTING): string {
  const escaped = text.replace(special, backslashEscape);
  return asciiOnly ? escaped.replace(/[^\0-\x7F\p{Cs}]/gu, backslashEscape) : escaped;
}

export function escapeJson(text: string, asciiOnly: boolean): string {
  const escaped = /[^ !#-[\]-~]/.test(text) ? JSON.stringify(text).slice(1, -1) : text;
  return asciiOnly ? escapeUnits(escaped) : escaped;
}

/** Reads the backslash escapes that the formats have in common. */
export function readEscapes(source: string): string {
  return source.replace(/\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|.)/g, (escape) =>
    escape.length > 2
      ? String.fromCodePoint(parseInt(escape.slice(2), 16))
      : (SHORT_MEANINGS[escape.charAt(1)] ?? escape.charAt(1)),
  );
}

const SCRIPT_MEANINGS: Readonly<Record<string, string>> = { v: '\v', 0: '\0', '\r': '', '\n': '' };

/** Reads the inside of a string of JavaScript (ECMA-262, 12.9.4), and so of JSON5 and JSON. */
export function readScriptEscapes(source: string): string {
  const escapes = /\\(?:u\{((?:10|[\da-fA-F])?[\da-fA-F]{1,4})\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|\r\n|[^])/g;
  return source.replace(escapes, (escape, codePoint?: string) =>
    codePoint === undefined
      ? (SCRIPT_MEANINGS[escape.charAt(1)] ?? readEscapes(escape))
      : String.fromCodePoint(parseInt(codePoint, 16)),
  );
}

/** In `"C:\{{dir}}"` the backslash would escape the value's first character, so it gets a second one. */
export function afterBackslash(escape: Escape): Escape {
  return (text, before, after) => (isEscaped(before, before.length) ? '\\' : '') + escape(text, before, after);
}

/** Puts `wedge` into every `sequence` that a text holds, or would form with its neighbours. */
export function breakUp(sequence: string, wedge: string, text: string, before: string, after: string): string {
  const reach = sequence.length - 1;
  const lead = before.slice(-reach);
  const whole = lead + text + after.slice(0, reach);
  const end = lead.length + text.length;
  let result = '';
  let copied = lead.length;
  for (let at = whole.indexOf(sequence); at >= 0; at = whole.indexOf(sequence, at + 1)) {
    const cut = Math.min(at + reach, end);
    result += whole.slice(copied, cut) + wedge;
    copied = cut;
  }
  return result + whole.slice(copied, end);
}
