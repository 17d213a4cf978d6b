import { decodeBase64, utf8Text } from '../values/base64.js';
import { expected, Failure } from '../values/failure.js';
import { checkValueSize } from '../values/limits.js';
import { tryJson } from '../values/parse-json.js';
import { isVariableReference, isWorkspaceReference } from '../values/references.js';
import { serialize, textOf } from '../values/serialize.js';
import { Decimal, JSON_NUMBER, type Value } from '../values/value.js';
import { CONVERSION_NAMES, formatTime, readTime } from './dates.js';
import { sectionOf } from './section.js';
import { add, bump, partOf } from './versions.js';

export interface Filtered {
  readonly value: Value;
  /** Set if a filter fixed the type, so text stays text in a bare position even if it spells a number. */
  readonly isCast: boolean;
  /** If the last filter put the value in quotes: what a reader gets from those. */
  readonly unquoted?: Value;
}

function refuse(filter: string, needs: string): never {
  throw new Failure('bad-value', `The ${filter} filter needs ${needs}. Correct the value, or remove the filter.`);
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

function replaceAll(text: string, [old = '', replacement = '']: readonly string[]): string {
  const parts = text.split(old);
  checkValueSize(text.length + (parts.length - 1) * (replacement.length - old.length));
  return parts.join(replacement);
}

/** Throws unless the text is base64. */
export function decodeBytes(text: string): Buffer {
  return decodeBase64(text) ?? refuse('frombase64', 'base64');
}

function decodeText(text: string): string {
  return utf8Text(decodeBytes(text)) ?? refuse('frombase64', 'base64 of UTF-8 text, unless it makes a whole file');
}

function splitPart(text: string, [separator = '', index]: readonly string[]): string {
  return text.split(separator).at(Number(index)) ?? refuse('split', `a text with a part ${index}, counted from 0`);
}

function formatDate(text: string, [format = '']: readonly string[]): string {
  const time = readTime(text) ?? refuse('date', 'a time such as 2030-01-31 or 2030-01-31T12:00:00Z, or Unix seconds');
  const formatted = formatTime(time, format);
  if (formatted !== undefined) return formatted;
  throw new Failure('bad-value', `The format of the date filter has an unknown %. Use ${CONVERSION_NAMES.join(' ')}.`);
}

const A_VERSION = 'a version, such as 1.2.3 or v1.2-rc.1';

const BUMP_NEEDS: Readonly<Record<string, string>> = {
  release: 'a pre-release, such as 1.4.0-SNAPSHOT',
  build: 'a version with a build number, such as 1.2.3+4 or 1.2.3.4',
};

/** What the rest of infill needs to know of a filter. */
interface Traits {
  /** Set if it turns escaping off. */
  readonly isVerbatim?: boolean;
  /** Set if it starts each later line of the value at the placeholder's column. */
  readonly indents?: boolean;
  /** Set if it may turn one text into a map or list, whose leaves are then written one by one. */
  readonly parses?: boolean;
  /** Set if, as the last filter of a whole file, it gives bytes that need not be text. */
  readonly decodesBase64?: boolean;
  readonly encodesBase64?: boolean;
  /** Set if its result no longer shows the text that it was made of. */
  readonly encodes?: boolean;
  readonly bumps?: boolean;
  /** Set if other template languages use its name too, so that it is ours only with arguments that fit. */
  readonly hasCommonName?: boolean;
}

/** A filter's arguments, and how to say them in a message. */
interface Parameters {
  /** The lists of arguments that it takes, each with a pattern for every argument. */
  readonly forms: readonly (readonly RegExp[])[];
  readonly usage: string;
}

interface FilterRow extends Traits {
  /** The filter's arguments. After a default such a filter needs a space before its bar, so `{{align:right|left}}` is no filter. */
  readonly takes?: Parameters;
  readonly apply: (input: Filtered, args: readonly string[]) => Filtered;
}

/** A filter that settles the value's type. */
const cast = (convert: (value: Value) => Value): FilterRow => ({
  apply: ({ value }) => ({ value: convert(value), isCast: true }),
});

/** A filter from text to text. A result that spells a number is still one in a bare position. */
const edit = (change: (text: string, args: readonly string[]) => string): FilterRow => ({
  apply: ({ value, isCast }, args) => ({ value: change(textOf(value), args), isCast }),
});

const FILTERS = {
  string: cast(textOf),
  number: cast(toNumber),
  boolean: cast(toBoolean),
  fromjson: { ...cast(fromJson), parses: true },
  tojson: { apply: ({ value }) => ({ value: serialize(value), isCast: true, unquoted: value }) },
  base64: {
    ...cast((value) => Buffer.from(wellFormed('base64', value)).toString('base64')),
    encodesBase64: true,
    encodes: true,
  },
  urlencode: { ...cast(urlEncode), encodes: true },
  shellquote: {
    apply: ({ value }) => {
      const text = textOf(value);
      return { value: `'${text.replaceAll("'", "'\\''")}'`, isCast: true, unquoted: text };
    },
  },
  upper: edit((text) => text.toUpperCase()),
  lower: edit((text) => text.toLowerCase()),
  trim: edit((text) => text.trim()),
  trimprefix: {
    ...edit((text, [prefix = '']) => (text.startsWith(prefix) ? text.slice(prefix.length) : text)),
    takes: { forms: [[/^/]], usage: 'one text, as in trimprefix v' },
  },
  trimsuffix: {
    ...edit((text, [suffix = '']) => (text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text)),
    takes: { forms: [[/^/]], usage: 'one text, as in trimsuffix -dev' },
  },
  left: {
    ...edit((text, [count]) => [...text.slice(0, 2 * Number(count))].slice(0, Number(count)).join('')),
    takes: { forms: [[/^\d{1,9}$/]], usage: 'one whole number, as in left 7' },
  },
  replaceall: {
    ...edit(replaceAll),
    takes: { forms: [[/[^]/, /^/]], usage: 'a text that is not empty and its replacement, as in replaceall / -' },
  },
  split: {
    ...edit(splitPart),
    takes: { forms: [[/[^]/, /^-?\d{1,9}$/]], usage: 'a separator and an index, as in split / 0' },
    hasCommonName: true,
  },
  bump: {
    ...edit((text, [part = '', label]) => bump(text, part, label) ?? refuse('bump', BUMP_NEEDS[part] ?? A_VERSION)),
    takes: {
      forms: [
        [/^(?:(?:pre)?(?:major|minor|patch|release)|build)$/],
        [/^pre(?:major|minor|patch|release)$/, /^[\da-zA-Z-]+(?:\.[\da-zA-Z-]+)*$/],
      ],
      usage:
        'major, minor, patch, release or build, or else prerelease, premajor, preminor or prepatch and a label such as rc',
    },
    bumps: true,
    hasCommonName: true,
  },
  part: {
    ...edit((text, [part = '']) => partOf(text, part) ?? refuse('part', A_VERSION)),
    takes: { forms: [[/^(?:major|minor|patch)$/]], usage: 'major, minor or patch' },
    hasCommonName: true,
  },
  add: {
    ...edit((text, [addend = '']) => add(text, addend) ?? refuse('add', 'an integer')),
    takes: { forms: [[/^[-+]?\d+$/]], usage: 'one integer, as in add 1' },
    hasCommonName: true,
  },
  date: {
    ...edit(formatDate),
    takes: { forms: [[/%/]], usage: 'a format with %, as in date %F' },
    hasCommonName: true,
  },
  section: {
    ...edit(
      (text, [word]) =>
        sectionOf(text, word) ??
        refuse('section', `Markdown with a heading for ${word === undefined ? 'a version' : 'its argument'}`),
    ),
    takes: { forms: [[], [/^\S+$/]], usage: 'one word or none, as in section 1.4.0' },
    hasCommonName: true,
  },
  frombase64: { ...edit(decodeText), takes: { forms: [[]], usage: 'no argument' }, decodesBase64: true },
  raw: { apply: (input) => input, isVerbatim: true },
  indent: { apply: (input) => input, isVerbatim: true, indents: true },
} satisfies Record<string, FilterRow>;

export type FilterName = keyof typeof FILTERS;

/** A filter as a placeholder uses it. */
export interface Filter {
  readonly name: FilterName;
  readonly args: readonly string[];
}

export const FILTER_NAMES: readonly string[] = Object.keys(FILTERS);

export function isFilter(name: string): name is FilterName {
  return Object.hasOwn(FILTERS, name);
}

/** Whether a word with no arguments can only mean one of our filters. */
export function isOwnFilterName(name: string): boolean {
  return isFilter(name) && !hasTrait({ name, args: [] }, 'hasCommonName');
}

/** An argument: a JSON string, or a word. */
export const ARGUMENT = /"(?:[^"\\]|\\.)*"(?![^\s|])|[^\s|]+/g;

/** What a filter's arguments must be, if the name is that of a filter with rules for them. */
export function parametersOf(name: string): Parameters | undefined {
  return isFilter(name) ? rowOf({ name, args: [] }).takes : undefined;
}

/** Other languages' quotes, or quotes that are escaped for the file. As a word, they would be looked for in the value. */
const MISQUOTED = /^'.*'$|^\\".*\\"$/;

function readArgument(word: string): Value | undefined {
  if (word.startsWith('"')) return tryJson(word);
  return MISQUOTED.test(word) ? undefined : word;
}

/** Reads the text between two bars. Undefined means that it is none of our filters, or has the wrong arguments. */
export function readFilter(text: string): Filter | undefined {
  const [name = '', ...typed] = text.match(ARGUMENT) ?? [];
  const args = typed.map(readArgument).filter((arg) => typeof arg === 'string');
  const fits = (patterns: readonly RegExp[]): boolean =>
    typed.length === patterns.length &&
    patterns.every((pattern, index) => index < args.length && pattern.test(args[index] ?? ''));
  return isFilter(name) && (parametersOf(name)?.forms ?? [[]]).some(fits) ? { name, args } : undefined;
}

function rowOf({ name }: Filter): FilterRow {
  return FILTERS[name];
}

export function hasTrait(filter: Filter, trait: keyof Traits): boolean {
  return rowOf(filter)[trait] === true;
}

export function anyHasTrait(filters: readonly Filter[], trait: keyof Traits): boolean {
  return filters.some((filter) => hasTrait(filter, trait));
}

function applyFilter(filter: Filter, input: Filtered): Filtered {
  try {
    return rowOf(filter).apply(input, filter.args);
  } catch (error) {
    if (!isVariableReference(input.value) && !isWorkspaceReference(input.value)) throw error;
    throw new Failure(
      expected(error).code,
      `The ${filter.name} filter cannot take this value, because it is a reference to another. Use the place where that one is defined.`,
    );
  }
}

export function applyFilters(value: Value, filters: readonly Filter[]): Filtered {
  let result: Filtered = { value, isCast: false };
  for (const filter of filters) {
    result = applyFilter(filter, result);
    if (typeof result.value === 'string') checkValueSize(result.value.length);
  }
  return result;
}
