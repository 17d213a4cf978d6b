import { tryJson } from '../../values/parse-json.js';
import { Decimal, JSON_NUMBER, type Value } from '../../values/value.js';
import { malformed } from '../outline.js';
import type { Slot } from '../slot.js';
import { isTomlDate, readBasicString } from './positions.js';

const DIGITS = /\d+(?:_\d+)*/.source;

/** The numbers of TOML. The outline is more lenient, since `set` reads no value that it leaves alone. */
const VALID_NUMBER = new RegExp(
  [
    `[-+]?(?:inf|nan|(?!0[\\d_])${DIGITS}(?:\\.${DIGITS})?(?:[eE][-+]?${DIGITS})?)`,
    /0x[\da-fA-F]+(?:_[\da-fA-F]+)*|0o[0-7]+(?:_[0-7]+)*|0b[01]+(?:_[01]+)*/.source,
  ]
    .map((pattern) => `^(?:${pattern})$`)
    .join('|'),
);
const VALID_ESCAPE = /\\(?:[btnfre"\\]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[ \t]*\r?\n)/g;

/** A string's text, or a word that JSON has too. */
export function plainValueOf(text: string, { start, end, position: { quotes } }: Slot): Value | undefined {
  if (quotes === undefined) return tryJson(text.slice(start, end));
  const inside = text.slice(start + quotes, end - quotes).replace(/^\r?\n/, '');
  return text[start] === "'" ? inside : readBasicString(inside);
}

/** A number keeps its spelling, so `1.10` stays that. A date is text. */
function readWord(source: string): Value | undefined {
  if (source === 'true' || source === 'false') return source === 'true';
  if (!VALID_NUMBER.test(source)) return isTomlDate(source) ? source : undefined;
  const digits = source.replace(/^\+|_/g, '');
  if (/^0[xob]/.test(digits)) return new Decimal(String(BigInt(digits)));
  return JSON_NUMBER.test(digits) ? new Decimal(digits) : source;
}

export function readTomlScalar(text: string, scalar: Slot): Value {
  const spelling = text.slice(scalar.start, scalar.end).replaceAll('\r\n', '\n');
  if (spelling.startsWith('"') && spelling.replace(VALID_ESCAPE, '').includes('\\'))
    throw malformed('TOML', 'a backslash starts no escape', text, scalar.start);
  const whole = { start: 0, end: spelling.length, position: scalar.position };
  const value = /^["']/.test(spelling) ? plainValueOf(spelling, whole) : readWord(spelling);
  if (value === undefined) throw malformed('TOML', 'expected a value', text, scalar.start);
  return value;
}
