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
const TIMESTAMP = /^\d{4}-\d\d?-\d\d?(?:$|[Tt ]+\d\d?:\d\d?:\d)/;

/** Whether readers of YAML 1.1 and 1.2 alike take a plain scalar for a string. */
export function readsAsString(text: string): boolean {
  return !WORD.test(text) && !(NUMBER.test(text) && BASE_60.test(text)) && !TIMESTAMP.test(text);
}

/** The null, boolean or plain decimal that a plain scalar spells, or else undefined. */
export function typedPlain(text: string): Value | undefined {
  if (/^(?:|~|null|Null|NULL)$/.test(text)) return null;
  if (/^(?:true|True|TRUE|false|False|FALSE)$/.test(text)) return text.toLowerCase() === 'true';
  return PLAIN_DECIMAL.test(text) ? new Decimal(text) : undefined;
}
