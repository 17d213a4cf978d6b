import { InfillError } from '../values/error.js';
import { checkValueSize } from '../values/limits.js';
import { tryJson } from '../values/parse-json.js';
import { serialize, textOf } from '../values/serialize.js';
import { Decimal, JSON_NUMBER, type Value } from '../values/value.js';

export interface Filtered {
  readonly value: Value;
  /** A filter fixed the type, so text stays text in a bare position even if it spells a number. */
  readonly isCast: boolean;
  /** If the last filter put the value in quotes: what a reader gets from those. */
  readonly unquoted?: Value;
}

function refuse(filter: string, needs: string): never {
  throw new InfillError(`The ${filter} filter needs ${needs}. Correct the value, or remove the filter.`);
}

function toNumber(value: Value): Value {
  const text = textOf(value).trim();
  return JSON_NUMBER.test(text) ? new Decimal(text) : refuse('number', 'a decimal number with no leading zeros');
}

function toBoolean(value: Value): Value {
  const text = textOf(value).trim().toLowerCase();
  return text === 'true' || text === 'false' ? text === 'true' : refuse('boolean', 'true or false');
}

function fromJson(value: Value): Value {
  const parsed = typeof value === 'string' ? tryJson(value) : value;
  return parsed === undefined ? refuse('fromjson', 'valid JSON') : parsed;
}

function wellFormed(filter: string, value: Value): string {
  const text = textOf(value);
  return text.isWellFormed() ? text : refuse(filter, 'text with no unpaired surrogate');
}

/** Leaves only RFC 3986's unreserved characters, so the result is safe in any part of a URL. */
function urlEncode(value: Value): Value {
  return encodeURIComponent(wellFormed('urlencode', value)).replace(
    /[!'()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

type Filter = (input: Filtered) => Filtered;

const cast =
  (convert: (value: Value) => Value): Filter =>
  (input) => ({ value: convert(input.value), isCast: true });
const edit =
  (change: (text: string) => string): Filter =>
  (input) => ({ value: change(textOf(input.value)), isCast: input.isCast });

const FILTERS = {
  string: cast(textOf),
  number: cast(toNumber),
  boolean: cast(toBoolean),
  fromjson: cast(fromJson),
  tojson: ({ value }): Filtered => ({ value: serialize(value), isCast: true, unquoted: value }),
  base64: cast((value) => Buffer.from(wellFormed('base64', value)).toString('base64')),
  urlencode: cast(urlEncode),
  shellquote: ({ value }): Filtered => {
    const text = textOf(value);
    return { value: `'${text.replaceAll("'", "'\\''")}'`, isCast: true, unquoted: text };
  },
  upper: edit((text) => text.toUpperCase()),
  lower: edit((text) => text.toLowerCase()),
  trim: edit((text) => text.trim()),
  // These change how the result is written, not the result.
  raw: (input): Filtered => input,
  indent: (input): Filtered => input,
} satisfies Record<string, Filter>;

export type FilterName = keyof typeof FILTERS;

export const FILTER_NAMES: readonly string[] = Object.keys(FILTERS);

export function isFilter(name: string): name is FilterName {
  return Object.hasOwn(FILTERS, name);
}

/** Whether a filter turns escaping off. */
export function isVerbatim(filter: FilterName): boolean {
  return filter === 'raw' || filter === 'indent';
}

export function applyFilters(value: Value, filters: readonly FilterName[]): Filtered {
  let result: Filtered = { value, isCast: false };
  for (const name of filters) {
    result = FILTERS[name](result);
    if (typeof result.value === 'string') checkValueSize(result.value.length);
  }
  return result;
}
