import type { Warning } from '../values/codes.js';
import { isList, isMap, isMapOrList } from '../values/value.js';
import { type Delimiters, ENVSUBST } from './delimiters.js';
import { ARGUMENT, type Filter, parametersOf, readFilter } from './filters.js';
import { looksLikeName, type Name, type Peek } from './name.js';
import { GITHUB_CONTEXT, isOtherToolsText } from './other-tools.js';
import type { Reading } from './scanner.js';

/** The shell's `:-` (and `:=`), `:+` and `:?`. For them, empty text counts as not set. */
export type Operator = 'default' | 'alternative' | 'required';

interface Subject extends Name {
  readonly known: boolean;
  /** The default, or the text after an operator. */
  readonly fallback?: string;
  readonly operator?: Operator;
}

/** The meaning of `name[:default][ | filter]…`. */
export interface Tag extends Subject, Reading {
  readonly filters: readonly Filter[];
  readonly unknownFilter: string | undefined;
  readonly ignored: boolean;
  /** Set for envsubst's `$NAME`, which can have no filter. */
  readonly isShellName?: boolean;
  /** For `{{old}}` at one place: the text that stands there, in the file's own escaping. */
  readonly old?: string;
  /** What is suspect about its default, whether that is used or not. */
  readonly warning: Warning | undefined;
}

export interface Syntax {
  readonly delimiters: readonly Delimiters[];
  /** Undefined turns defaults off. */
  readonly defaultSeparator: string | undefined;
  /** Whether `ignore-names` lists a name, or the whole text between the delimiters. */
  readonly ignores: (name: string, whole: string) => boolean;
}

interface Default {
  /** Where the name ends, and where the default begins. */
  readonly start: number;
  readonly end: number;
  readonly operator?: Operator;
}

const OPERATORS: Readonly<Record<string, Operator>> = {
  '-': 'default',
  '=': 'default',
  '+': 'alternative',
  '?': 'required',
};
const MAX_SECTIONS = 16;

/** The START of this one is a stray if another begins inside it. `<<` is also an operator, so any pair counts there. */
function enclosesAnother(inner: string, pair: Delimiters, syntax: Syntax): boolean {
  if (inner.includes(pair.start)) return true;
  const isInside = ({ start, end }: Delimiters): boolean => end !== '' && inner.includes(start) && inner.includes(end);
  return pair.start === '<<' && syntax.delimiters.some(isInside);
}

function findDefault(text: string, pair: Delimiters, { defaultSeparator }: Syntax): Default | undefined {
  if (defaultSeparator === undefined) return undefined;
  const own = defaultSeparator === pair.separator ? -1 : text.indexOf(defaultSeparator);
  const shell = pair.start === '${' ? text.search(/:[-=?+]/) : -1;
  if (shell >= 0 && (own < 0 || shell <= own))
    return { start: shell, end: shell + 2, operator: OPERATORS[text.charAt(shell + 1)] };
  return own < 0 ? undefined : { start: own, end: own + defaultSeparator.length };
}

/** Splits a text at each `|`, except those in a filter's quoted arguments. */
export function splitAtBars(text: string): string[] {
  const parts: string[] = [];
  for (let start = 0; start <= text.length;) {
    const name = start === 0 ? undefined : /^\s*(\w+)\s/.exec(text.slice(start))?.[1];
    const rest = text.slice(start);
    const searched = parametersOf(name ?? '')
      ? rest.replace(ARGUMENT, (argument) => 'x'.repeat(argument.length))
      : rest;
    const length = `${searched}|`.indexOf('|');
    parts.push(rest.slice(0, length));
    start += length + 1;
  }
  return parts;
}

/** Splits at the `|` that starts the filters. A default keeps a `|` that no filter follows. */
function splitFilters(text: string, defaultAt: number): readonly [string, string[]] {
  if (!text.includes('|')) return [text, []];
  const parts = splitAtBars(text);
  const endsDefault = (part: string, index: number): boolean => {
    const filter = index === 0 ? undefined : readFilter(part);
    return filter !== undefined && (parametersOf(filter.name) === undefined || /\s$/.test(parts[index - 1] ?? ''));
  };
  const first = text.indexOf('|') < defaultAt ? 1 : parts.findIndex(endsDefault);
  if (first < 0) return [text, []];
  return [parts.slice(0, first).join('|').trim(), parts.slice(first).map((part) => part.trim())];
}

/** How much of a text's front is a key of .NET. `A:B` is one where the map `A` has `B`, or where `A__B` is set. */
function sectionsLength(text: string, peek: Peek): number {
  const steps = text.split(':', MAX_SECTIONS);
  const odd = steps.findIndex((step) => !looksLikeName(step, '.'));
  const names = odd < 0 ? steps : steps.slice(0, odd);
  for (let count = names.length; count >= 2; count--) {
    const path = names.slice(0, count);
    const isItem = /^\d+$/.test(path[1] ?? '') && isList(peek({ name: path[0] ?? '', separator: '.' }));
    const nested = isItem ? undefined : peek({ name: path.join(':'), separator: ':', match: 'exact' });
    const value = nested === undefined ? peek({ name: path.join('__'), separator: '.' }) : nested;
    // What follows a map is a key that it lacks, and no default.
    if (value !== undefined) return (isMap(value) ? names : path).join(':').length;
  }
  return 0;
}

/** Reads `name[:default]`. */
function readSubject(text: string, pair: Delimiters, syntax: Syntax, peek: Peek): Subject {
  const first = findDefault(text, pair, syntax);
  const front =
    first === undefined || (syntax.defaultSeparator === ':' && !first.operator) ? text : text.slice(0, first.start);
  const sections = pair.separator === ':' || !front.includes(':') ? 0 : sectionsLength(front, peek);
  const cut = sections === 0 ? first : findDefault(text.slice(sections), pair, syntax);
  const name = (cut === undefined ? text : text.slice(0, sections + cut.start)).trim();
  const fallback = cut && text.slice(sections + cut.end).trim();
  if (sections > 0 && name.length === sections)
    return { name, separator: ':', match: 'sections', known: true, fallback, operator: cut?.operator };
  const { separator } = pair;
  return {
    name,
    separator,
    known: cut !== undefined && peek({ name, separator }) !== undefined,
    fallback,
    operator: cut?.operator,
  };
}

function warningAbout({ fallback, operator }: Subject, text: string, pair: Delimiters): Warning | undefined {
  if (fallback === undefined || operator === 'required') return undefined;
  if (pair.start === '${' && /^[^:]*:(?:\d*:-?\d+| -\d+(?::-?\d+)?)$/.test(text)) return { code: 'substring' };
  const filter = /(?:^|\s)\|\s*([A-Za-z_]\w*)(?:\(.*\))?$/.exec(fallback)?.[1];
  return filter !== undefined && /\s\|/.test(text) ? { code: 'filter-in-default', culprit: filter } : undefined;
}

function tagOf(subject: Subject, chain: readonly string[], text: string, pair: Delimiters, syntax: Syntax): Tag {
  const { name, separator, match, known, fallback, operator } = subject;
  const ignored =
    syntax.ignores(name, text) || (match === 'sections' && syntax.ignores(name.slice(0, name.indexOf(':')), text));
  return {
    name,
    separator,
    match,
    fallback,
    operator,
    ignored,
    filters: chain.flatMap((filter) => readFilter(filter) ?? []),
    unknownFilter: chain.find((filter) => readFilter(filter) === undefined),
    warning: warningAbout(subject, text, pair),
    known: known || ignored,
    isShellName: pair === ENVSUBST,
    notAfter: pair.start === '{{' && GITHUB_CONTEXT.test(text) ? '$' : undefined,
  };
}

/** `NAME` or `{NAME}`. One that is not set counts only in upper case, so that nginx's `$host` passes. */
function readShellName(inner: string, syntax: Syntax, peek: Peek): Tag | undefined {
  const name = inner.replace(/^\{(.*)\}$/, '$1');
  if (!/^[A-Za-z_]\w*$/.test(name)) return undefined;
  const wanted: Name = { name, separator: ENVSUBST.separator, match: 'exact' };
  const known = peek(wanted) !== undefined;
  const isUpperCase = /[A-Z]/.test(name) && !/[a-z]/.test(name);
  return known || isUpperCase ? tagOf({ ...wanted, known }, [], name, ENVSUBST, syntax) : undefined;
}

/** Reads the text between two delimiters. Undefined means that it is another language's. */
export function readTag(inner: string, pair: Delimiters, syntax: Syntax, peek: Peek): Tag | undefined {
  if (pair === ENVSUBST) return readShellName(inner, syntax, peek);
  const text = inner.trim();
  if (text === '' || /[\r\n]/.test(inner)) return undefined;
  const { separator } = pair;
  const ifSet = (name: string): Subject | undefined =>
    peek({ name, separator }) === undefined ? undefined : { name, separator, known: true };
  const whole = ifSet(text);
  if (whole !== undefined) return tagOf(whole, [], text, pair, syntax);

  const hasScalar = (name: string): boolean => {
    const value = peek({ name, separator });
    return value !== undefined && !isMapOrList(value);
  };
  if (isOtherToolsText({ inner, text, pair, hasScalar })) return undefined;
  const [front, chain] = splitFilters(text, findDefault(text, pair, syntax)?.start ?? Infinity);
  const subject = (chain.length > 0 ? ifSet(front) : undefined) ?? readSubject(front, pair, syntax, peek);
  if (!subject.known && !looksLikeName(subject.name, separator)) return undefined;
  const tag = tagOf(subject, chain, text, pair, syntax);
  if (!subject.known && tag.unknownFilter !== undefined && tag.fallback === undefined) return undefined;
  // After one of the shell's operators, a whole placeholder may stand inside this one.
  const mayEnclose =
    tag.operator !== undefined && !tag.ignored && text.split(pair.start).length <= text.split(pair.end).length;
  return !mayEnclose && enclosesAnother(inner, pair, syntax) ? undefined : tag;
}

/** The tag that asks for a variable by its name alone. */
export function tagFor({ name, separator, match }: Name, ignored = false): Tag {
  return { name, separator, match, known: true, ignored, filters: [], unknownFilter: undefined, warning: undefined };
}
