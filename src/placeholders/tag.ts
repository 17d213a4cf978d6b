import type { Delimiters } from './delimiters.js';
import { isFilter, type FilterName } from './filters.js';
import type { Reading } from './scanner.js';

/** The meaning of `name[:default][ | filter]…`. */
export interface Tag extends Reading {
  readonly name: string;
  readonly separator: string;
  readonly fallback: string | undefined;
  readonly filters: readonly FilterName[];
  readonly unknownFilter: string | undefined;
  readonly ignored: boolean;
}

export interface Syntax {
  readonly delimiters: readonly Delimiters[];
  /** Undefined turns defaults off. */
  readonly defaultSeparator: string | undefined;
  readonly ignores: (name: string) => boolean;
}

const NAME = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_\-./~@[\]]*$/u;
/** Spares most runs the time that it takes to compile the Unicode classes. */
const ASCII_NAME = /^\w[\w.-]*$/;
const GITHUB_CONTEXT = /^(?:github|env|vars|jobs?|steps|runner|secrets|strategy|matrix|needs|inputs)(?:$|[.[\s])/;

export function looksLikeName(name: string, separator: string): boolean {
  const path = name.replaceAll(separator, '.');
  return ASCII_NAME.test(path) || NAME.test(path);
}

/** Words of Go templates and shell here-documents that would pass for names. */
function isKeyword(inner: string, { start }: Delimiters): boolean {
  if (start === '<<') return /^\s*(?:EO[A-Z]{1,3}|END)\s*$|^[A-Z_]+\s+$/.test(inner);
  return /^\s*(?:end|else)\s*$/.test(inner);
}

/** The START of this one is a stray if another begins inside it. `<<` is also an operator, so any pair counts there. */
function enclosesAnother(inner: string, pair: Delimiters, syntax: Syntax): boolean {
  if (inner.includes(pair.start)) return true;
  return (
    pair.start === '<<' && syntax.delimiters.some(({ start, end }) => inner.includes(start) && inner.includes(end))
  );
}

/** Where the name ends and the default begins, if there is one. */
function findDefault(text: string, pair: Delimiters, syntax: Syntax): readonly [number, number] | undefined {
  const separator = syntax.defaultSeparator;
  if (separator === undefined) return undefined;
  const own = separator === pair.separator ? -1 : text.indexOf(separator);
  const shell = pair.start === '${' ? text.indexOf(':-') : -1;
  if (shell >= 0 && (own < 0 || shell <= own)) return [shell, shell + 2];
  return own < 0 ? undefined : [own, own + separator.length];
}

/** Splits at the `|` that starts the filters. A default keeps a `|` that no filter's name follows. */
function splitFilters(text: string, defaultAt: number): readonly [string, string[]] {
  const parts = text.split('|');
  const inName = text.indexOf('|') < defaultAt;
  const first = inName ? 1 : parts.findIndex((part, index) => index > 0 && isFilter(part.trim()));
  if (first < 0) return [text, []];
  return [parts.slice(0, first).join('|').trim(), parts.slice(first).map((part) => part.trim())];
}

/** Reads the text between two delimiters. Undefined means that it is another language's. */
export function readTag(
  inner: string,
  pair: Delimiters,
  syntax: Syntax,
  exists: (name: string, separator: string) => boolean,
): Tag | undefined {
  const text = inner.trim();
  if (text === '' || /[\r\n]/.test(inner)) return undefined;
  const { separator } = pair;
  let name = text;
  let fallback: string | undefined;
  let chain: string[] = [];
  let known = exists(name, separator);

  if (!known) {
    if (enclosesAnother(inner, pair, syntax) || isKeyword(inner, pair)) return undefined;
    if (pair.start === '{{' && text.startsWith('resolve:')) return undefined;
    [name, chain] = splitFilters(text, findDefault(text, pair, syntax)?.[0] ?? Infinity);
    known = chain.length > 0 && exists(name, separator);
  }
  const cut = known ? undefined : findDefault(name, pair, syntax);
  if (cut !== undefined) {
    fallback = name.slice(cut[1]).trim();
    name = name.slice(0, cut[0]).trim();
    known = exists(name, separator);
  }

  const unknownFilter = chain.find((filter) => !isFilter(filter));
  if (!known && (!looksLikeName(name, separator) || (unknownFilter !== undefined && fallback === undefined)))
    return undefined;
  const ignored = syntax.ignores(name);
  return {
    name,
    separator,
    fallback,
    filters: chain.filter(isFilter),
    unknownFilter,
    ignored,
    known: known || ignored,
    notAfter: pair.start === '{{' && GITHUB_CONTEXT.test(text) ? '$' : undefined,
  };
}
