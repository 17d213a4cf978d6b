import { Decimal, PLAIN_DECIMAL, type Value } from '../../values/value.js';

const SYNTAX = /^(?:$|[ ?:,[\]{}#&*!|>'"%@`]|(?:-|---|\.\.\.)(?: |$))|[: ]$|: | #|\t/;
/** PyYAML ends a plain scalar in a flow collection at `?` too. */
const FLOW_SYNTAX = /[,?[\]{}]/;

/** Whether one line of printable text can stand without quotes. */
export function isPlain(text: string, inFlow: boolean): boolean {
  return !SYNTAX.test(text) && !(inFlow && FLOW_SYNTAX.test(text));
}

const WORD = /^(?:~|null|true|false|y|n|yes|no|on|off|=|<<)$/i;
const NUMBER =
  /^[-+]?(?:0[box][\da-f_]+|[\d_]*(?:\.[\d_]*)?(?:e[-+]?\d+)?|\d[\d_]*:[\d:]*\d(?:\.[\d_]*)?|\.inf|\.nan)$/i;
const BASE_60 = /^[^:]*(?::[0-5]?\d)*(?:\.|$)/;
/** Ruby allows commas among the digits of a number's whole part. */
const RUBY_NUMBER = /^[-+]?(?:0b[01_,]+|0[0-7_,]+|[1-9][\d_,]*|0x[\da-fA-F_,]+|\d[\d_,]*\.\d*(?:[eE][-+]\d+)?)$/;
/** Go drops every underscore first, and allows a sign after the base. */
const GO_NUMBER =
  /^(?:[-+]?(?:0[bB][01]+|0[oO][0-7]+|0[xX][\da-fA-F]+|(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?)|0b[-+][01]+|0o[-+][0-7]+)$/;
const TIMESTAMP = /^\d{4}-\d\d?-\d\d?(?:$|[Tt ]+\d\d?:\d\d?:\d)/;

/** Whether every common reader, of YAML 1.1 or 1.2, takes a plain scalar for a string. */
export function readsAsString(text: string): boolean {
  if (WORD.test(text) || (NUMBER.test(text) && BASE_60.test(text))) return false;
  if (!/^[-+.\d]/.test(text)) return true;
  return !TIMESTAMP.test(text) && !RUBY_NUMBER.test(text) && !GO_NUMBER.test(text.replaceAll('_', ''));
}

/** The null, boolean or plain decimal that a plain scalar spells, or else undefined. */
export function typedPlain(text: string): Value | undefined {
  if (/^(?:|~|null|Null|NULL)$/.test(text)) return null;
  if (/^(?:true|True|TRUE|false|False|FALSE)$/.test(text)) return text.toLowerCase() === 'true';
  return PLAIN_DECIMAL.test(text) ? new Decimal(text) : undefined;
}

/** A plain scalar as data. What is no decimal, boolean or null is text. */
export function plainAsData(text: string): Value {
  const value = typedPlain(text);
  return value === undefined ? text : value;
}
