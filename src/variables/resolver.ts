import { anyHasTrait, applyFilters, type Filtered, hasTrait } from '../placeholders/filters.js';
import type { Name } from '../placeholders/name.js';
import { Scanner } from '../placeholders/scanner.js';
import { readTag, type Syntax, type Tag } from '../placeholders/tag.js';
import type { Warning } from '../values/codes.js';
import { Failure } from '../values/failure.js';
import { checkValueSize, MAX_EXPANSION } from '../values/limits.js';
import { leafTexts, textOf } from '../values/serialize.js';
import { checkExtent, type Value } from '../values/value.js';
import { type Found, isMiss, type Lookup, type Miss } from './lookup.js';

export interface Rules extends Syntax {
  readonly expandVariables: boolean;
  readonly replaceKeys: boolean;
  /** Set if an unresolved placeholder becomes empty text. */
  readonly emptyUnresolved: boolean;
  /** Set if whatever looks like a placeholder in a secret is reported, even inside a word. */
  readonly strict: boolean;
  /** Set if a variable with nothing after its `=` is reported, where its placeholder has no default. */
  readonly warnsOfBlanks: boolean;
  /** Gives the instant of the run, for `now`. */
  readonly now: () => string;
}

export interface Expanded extends Found {
  /** Placeholders inside the value that could not be filled. */
  readonly misses: readonly Miss[];
  readonly warnings: readonly Warning[];
  readonly levels: number;
}

export interface Resolved extends Expanded, Filtered {
  /** Set if the value is the default as it was typed, still in the file's own escaping. */
  readonly asTyped: boolean;
  /** The value before its filters, if it has any. */
  readonly unfiltered?: Value;
}

/** The origin of a value that no layer supplied. */
export const DEFAULT_ORIGIN = 'its default';

const FROM_FILE = { origins: ['the file'], secrets: [], misses: [], warnings: [], levels: 0 };

/** Gathers what the placeholders inside a text come to. */
class Expansion {
  readonly parts = new Set<Expanded>();
  readonly misses = new Map<string, Miss>();
  readonly warnings: Warning[] = [];

  around(found: Found): Expanded {
    const parts = [...this.parts];
    const levels = parts.reduce((most, part) => Math.max(most, part.levels + 1), 0);
    checkLevels(levels);
    for (const miss of parts.flatMap((part) => part.misses)) this.misses.set(miss.name, miss);
    const all = (list: (part: Found) => readonly string[]): string[] => [...new Set([found, ...parts].flatMap(list))];
    const warnings = new Map(
      [...this.warnings, ...parts.flatMap((part) => part.warnings)].map((warning) => [
        warning.code + warning.culprit,
        warning,
      ]),
    );
    const [origins, secrets] = [all((part) => part.origins), all((part) => part.secrets)];
    return {
      value: found.value,
      isBlank: found.isBlank,
      origins,
      secrets,
      misses: [...this.misses.values()],
      warnings: [...warnings.values()],
      levels,
    };
  }
}

/** Gives tags their values: lookup, expansion, defaults and filters. Each name is looked up once. */
export class Resolver {
  readonly scanner: Scanner<Tag>;
  readonly #found = new Map<string, Expanded>();
  readonly #expanding: string[] = [];

  constructor(
    readonly rules: Rules,
    readonly lookup: Lookup,
  ) {
    this.scanner = new Scanner(rules.delimiters, (inner, pair) => readTag(inner, pair, rules, lookup.peek));
  }

  /** `unescape` reads a default out of the file's escaping, for filters and placeholders to work on. */
  resolve(tag: Tag, unescape: (source: string) => string = String): Resolved | Miss {
    const { name, separator, fallback, operator, unknownFilter } = tag;
    if (unknownFilter !== undefined) return { name, separator, cause: 'filter', culprit: unknownFilter };
    if (tag.old !== undefined) return ownText({ ...FROM_FILE, value: tag.old }, tag, unescape);
    const found = this.find(tag);
    if (name === 'now' && tag.filters[0]?.name === 'date' && isMiss(found) && found.cause === 'unset')
      return filtered({ ...FROM_FILE, origins: ['the clock'], value: this.rules.now() }, tag);
    const isEmpty = !isMiss(found) && operator !== undefined && (found.value === '' || found.value === null);
    const answer: Expanded | Miss = isEmpty ? { name, separator, cause: 'empty' } : found;
    if (operator === 'alternative') return this.#fallBack(tag, isMiss(answer) ? '' : (fallback ?? ''), [], unescape);
    if (!isMiss(answer)) {
      const isSuspect = answer.isBlank === true && fallback === undefined && this.rules.warnsOfBlanks;
      return filtered(isSuspect ? { ...answer, warnings: [{ code: 'blank-variable' }] } : answer, tag);
    }
    if (operator === 'required') return { ...answer, isRequired: true };
    return fallback === undefined ? answer : this.#fallBack(tag, fallback, this.#hiddenBy(fallback, answer), unescape);
  }

  /** A name's value, with no default and no filter. */
  find(name: Name): Expanded | Miss {
    const key = `${name.separator} ${name.match} ${name.name}`;
    const known = this.#found.get(key);
    if (known !== undefined) return known;
    const found = this.rules.expandVariables ? this.#findExpanded(name) : this.lookup.find(name);
    if (isMiss(found)) return found;
    const expanded = { misses: [], warnings: [], levels: 0, ...found };
    this.#found.set(key, expanded);
    return expanded;
  }

  /** What a default may keep from being noticed. */
  #hiddenBy(fallback: string, miss: Miss): Warning[] {
    const { cause, culprit } = miss;
    if (cause === 'empty-secret' || cause === 'inexact-secret')
      return fallback === '' ? [] : [{ code: cause, culprit }];
    const meant = cause === 'unset' ? this.lookup.slipOf(miss) : undefined;
    return meant === undefined ? [] : [{ code: 'near-name', culprit: meant }];
  }

  #fallBack(
    tag: Tag,
    fallback: string,
    warnings: readonly Warning[],
    unescape: (source: string) => string,
  ): Resolved | Miss {
    const own: Expanded = { value: fallback, origins: [DEFAULT_ORIGIN], secrets: [], misses: [], warnings, levels: 0 };
    if (tag.operator === undefined || this.scanner.scan(fallback).placeholders.length === 0)
      return ownText({ ...own, value: fallback }, tag, unescape);
    const expansion = new Expansion();
    expansion.warnings.push(...warnings);
    const value = this.#expand(unescape(fallback), undefined, expansion);
    const [miss] = expansion.misses.values();
    return miss !== undefined && !this.rules.emptyUnresolved
      ? miss
      : filtered(expansion.around({ ...own, value }), tag);
  }

  #findExpanded(wanted: Name): Expanded | Miss {
    const { name } = wanted;
    const chain = this.#expanding;
    if (chain.includes(name)) {
      const cycle = [...chain.slice(chain.indexOf(name)), name].join(' -> ');
      throw new Failure(
        'bad-value',
        `Variables refer to each other in a cycle: ${cycle}. Remove one of the references.`,
      );
    }
    checkLevels(chain.length);
    const expansion = new Expansion();
    chain.push(name);
    try {
      const found = this.lookup.find(wanted, (text) => this.#expand(text, name, expansion));
      if (isMiss(found)) return found;
      checkExtent(found.value);
      if (found.secrets.some((secret) => this.#holdsPlaceholder(secret)))
        expansion.warnings.push({ code: 'placeholder-in-secret' });
      return expansion.around(found);
    } finally {
      chain.pop();
    }
  }

  /** Whether a secret holds a placeholder. One inside a word is likely part of a random password, and counts only under `strict`. */
  #holdsPlaceholder(secret: string): boolean {
    return this.scanner.scan(secret).placeholders.some(({ start, end, tag }) => {
      const isInsideWord = /^[A-Za-z\d]{2}$/.test(secret.charAt(start - 1) + secret.charAt(end));
      return !tag.ignored && (this.rules.strict || !isInsideWord);
    });
  }

  /** Fills one text of a variable or default. A placeholder that is the whole text keeps its value's type. */
  #expand(text: string, within: string | undefined, { parts, misses, warnings }: Expansion): Value {
    let result = '';
    let copied = 0;
    for (const { start, end, tag } of this.scanner.scan(text).placeholders) {
      if (tag.ignored) continue;
      const resolved = this.resolve(tag);
      if (tag.warning !== undefined) warnings.push(tag.warning);
      if (isMiss(resolved)) {
        misses.set(tag.name, { ...resolved, within });
        if (!this.rules.emptyUnresolved) continue;
      } else {
        const isMadeOfSecret = resolved.secrets.length > 0 && tag.filters.length > 0;
        parts.add(isMadeOfSecret ? { ...resolved, secrets: [...resolved.secrets, textOf(resolved.value)] } : resolved);
        if (end - start === text.length) return resolved.value;
        if (resolved.value === null) warnings.push({ code: 'null-in-text' });
      }
      result += text.slice(copied, start) + (isMiss(resolved) ? '' : textOf(resolved.value));
      checkValueSize(result.length);
      copied = end;
    }
    return result + text.slice(copied);
  }
}

/** For a text in the file's own escaping. It stays in that, unless a filter is to work on it. */
function ownText(
  found: Expanded & { readonly value: string },
  tag: Tag,
  unescape: (source: string) => string,
): Resolved {
  return tag.filters.every((filter) => hasTrait(filter, 'isVerbatim'))
    ? { ...found, isCast: false, asTyped: true }
    : filtered({ ...found, value: unescape(found.value) }, tag);
}

function filtered(found: Expanded, { filters }: Tag): Resolved {
  const { value, isCast, unquoted } = applyFilters(found.value, filters);

  // `fromjson` turns one secret text into leaves, each of which is written on its own.
  const isSplit = found.secrets.length > 0 && typeof found.value === 'string' && anyHasTrait(filters, 'parses');
  const secrets = isSplit ? [...found.secrets, ...leafTexts(value)] : found.secrets;
  // Spreading two objects is slow in code that is not yet warm.
  const { origins, misses, warnings, levels } = found;
  const unfiltered = filters.length > 0 ? found.value : undefined;
  return { value, isCast, unquoted, unfiltered, asTyped: false, origins, secrets, misses, warnings, levels };
}

function checkLevels(levels: number): void {
  if (levels <= MAX_EXPANSION) return;
  throw new Failure(
    'bad-value',
    `Variables exceed the limit of ${MAX_EXPANSION} levels of expansion. Shorten the chain.`,
  );
}
