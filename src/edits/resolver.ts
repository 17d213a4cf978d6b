import { InfillError } from '../values/error.js';
import { applyFilters, type Filtered } from '../placeholders/filters.js';
import { checkValueSize, MAX_EXPANSION } from '../values/limits.js';
import { isMiss, type Found, type Lookup, type Miss } from './lookup.js';
import { Scanner } from '../placeholders/scanner.js';
import { textOf } from '../values/serialize.js';
import { readTag, type Syntax, type Tag } from '../placeholders/tag.js';
import { checkExtent, mapLeaves, type Value } from '../values/value.js';

export interface Rules extends Syntax {
  readonly expandVariables: boolean;
  readonly replaceKeys: boolean;
  /** An unresolved placeholder becomes empty text. */
  readonly emptyUnresolved: boolean;
}

interface Expanded extends Found {
  /** Placeholders inside the value that could not be filled. */
  readonly misses: readonly Miss[];
  readonly levels: number;
}

export interface Resolved extends Expanded, Filtered {
  /** The value is the default as it was typed, still in the file's own escaping. */
  readonly asTyped: boolean;
}

/** The origin of a value that no layer supplied. */
const DEFAULT_ORIGIN = 'its default';

/** Gives tags their values: lookup, expansion, defaults and filters. Each name is looked up once. */
export class Resolver {
  readonly scanner: Scanner<Tag>;
  readonly #found = new Map<string, Expanded>();
  readonly #expanding: string[] = [];

  constructor(
    readonly rules: Rules,
    private readonly lookup: Lookup,
  ) {
    const exists = (name: string, separator: string): boolean => lookup.has(name, separator);
    this.scanner = new Scanner(rules.delimiters, (inner, pair) => readTag(inner, pair, rules, exists));
  }

  /** `unescape` reads a default out of the file's escaping, for the filters to work on. */
  resolve(tag: Tag, unescape?: (source: string) => string): Resolved | Miss {
    const { name, separator, fallback, filters, unknownFilter } = tag;
    if (unknownFilter !== undefined) return { name, separator, cause: 'filter', culprit: unknownFilter };
    const found = this.find(tag);
    if (!isMiss(found)) {
      const filtered = applyFilters(found.value, filters);
      const secrets = [...found.secrets];
      // `fromjson` turns one secret text into leaves, each of which is written on its own.
      if (secrets.length > 0 && typeof found.value === 'string' && filters.includes('fromjson')) {
        mapLeaves(filtered.value, (leaf) => (secrets.push(textOf(leaf)), leaf));
      }
      // Spreading two objects is slow in code that is not yet warm.
      const { origins, misses, levels } = found;
      return { value: filtered.value, isCast: filtered.isCast, asTyped: false, origins, secrets, misses, levels };
    }
    if (fallback === undefined) return found;
    const asTyped = filters.every((filter) => filter === 'raw');
    const filtered = applyFilters(asTyped ? fallback : (unescape?.(fallback) ?? fallback), filters);
    return { ...filtered, asTyped, origins: [DEFAULT_ORIGIN], secrets: [], misses: [], levels: 0 };
  }

  /** A name's value, with no default and no filter. */
  find({ name, separator }: Pick<Tag, 'name' | 'separator'>): Expanded | Miss {
    const key = `${separator} ${name}`;
    const known = this.#found.get(key);
    if (known !== undefined) return known;
    const found = this.rules.expandVariables ? this.#findExpanded(name, separator) : this.lookup.find(name, separator);
    if (isMiss(found)) return found;
    const expanded = { misses: [], levels: 0, ...found };
    this.#found.set(key, expanded);
    return expanded;
  }

  #findExpanded(name: string, separator: string): Expanded | Miss {
    const chain = this.#expanding;
    if (chain.includes(name)) {
      const cycle = [...chain.slice(chain.indexOf(name)), name].join(' -> ');
      throw new InfillError(`Variables refer to each other in a cycle: ${cycle}. Remove one of the references.`);
    }
    checkLevels(chain.length);
    const used = new Set<Resolved>();
    const misses = new Map<string, Miss>();
    chain.push(name);
    try {
      const found = this.lookup.find(name, separator, (text) => this.#expand(text, name, used, misses));
      if (isMiss(found)) return found;
      checkExtent(found.value);
      const parts = [...used];
      const levels = parts.reduce((most, part) => Math.max(most, part.levels + 1), 0);
      checkLevels(levels);
      for (const miss of parts.flatMap((part) => part.misses)) misses.set(miss.name, miss);
      const all = (list: (part: Found) => readonly string[]): string[] => [...new Set([found, ...parts].flatMap(list))];
      return {
        value: found.value,
        origins: all((part) => part.origins),
        secrets: all((part) => part.secrets),
        misses: [...misses.values()],
        levels,
      };
    } finally {
      chain.pop();
    }
  }

  /** Fills one text of a variable. A placeholder that is the whole text keeps its value's type. */
  #expand(text: string, within: string, used: Set<Resolved>, misses: Map<string, Miss>): Value {
    let result = '';
    let copied = 0;
    for (const { start, end, tag } of this.scanner.scan(text).placeholders) {
      if (tag.ignored) continue;
      const resolved = this.resolve(tag);
      if (isMiss(resolved)) {
        misses.set(tag.name, { ...resolved, within });
        if (!this.rules.emptyUnresolved) continue;
      } else {
        used.add(resolved);
        if (end - start === text.length) return resolved.value;
      }
      result += text.slice(copied, start) + (isMiss(resolved) ? '' : textOf(resolved.value));
      checkValueSize(result.length);
      copied = end;
    }
    return result + text.slice(copied);
  }
}

function checkLevels(levels: number): void {
  if (levels <= MAX_EXPANSION) return;
  throw new InfillError(`Variables exceed the limit of ${MAX_EXPANSION} levels of expansion. Shorten the chain.`);
}
