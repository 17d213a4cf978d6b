import { tryJson } from '../values/parse-json.js';
import { looksLikeName, type Name } from '../placeholders/name.js';
import { childOf, isList, type Value, type ValueMap } from '../values/value.js';
import { keysLike } from './any-case.js';
import { cutsOf, walk, walkOn, type Child } from './walk.js';

/** Which other spellings a name finds: none, environment-style names, or those and then any letter case. */
export type Matching = 'exact' | 'auto' | 'any-case';

/** What one layer has at a path. */
export interface Hit {
  readonly value: Value;
  /** The layer's own key that the path started with. */
  readonly root?: string;
  /** Set if the path went into text that holds JSON. */
  readonly inText?: boolean;
}

/** The outcome of looking for a name in one layer. */
export interface Probe {
  /** At the nested path, then at the environment-style names. */
  readonly hits: readonly Hit[];
  /** Set if the path went into an array. Arrays do not merge, so weaker layers have no say. */
  readonly inList: boolean;
  /** The name of an empty secret that the path would have gone through. */
  readonly withheld: string | undefined;
  /** The paths, as the layer spells them, of several values that match in any letter case. */
  readonly ties: readonly string[];
}

/** A hit in any letter case, with the keys that led to it. Keys inside a text are part of a value, and are left out. */
interface SpeltHit extends Hit {
  readonly keys: readonly string[];
}

/** `gcp.key.email` may mean the JSON in `GCP_KEY`. This many leading parts of a path are tried so. */
const MAX_ENVIRONMENT_CUTS = 4;

/** The names under which an environment holds a path: `DB_HOST` and `DB__HOST` for `db.host`. */
export function environmentNames(name: string, separator: string): string[] {
  const steps = name
    .replace(/\[(\d+)\]/g, (_, index: string) => separator + index)
    .split(separator)
    .map((step) => step.toUpperCase().replace(/[-./~@[\]]/g, '_'));
  return steps.length === 1 ? steps : [steps.join('_'), steps.join('__')];
}

function environmentHits(top: Hit, { name, separator }: Name, child: Child<Hit>): Hit[] {
  const hits: Hit[] = [];
  for (const cut of [name.length, ...cutsOf(name, separator, MAX_ENVIRONMENT_CUTS).reverse()]) {
    const start = name.slice(0, cut);
    for (const key of environmentNames(start, separator)) {
      const hit = key === start ? undefined : walkOn(child(top, key), name.slice(cut), separator, child);
      if (hit !== undefined) hits.push(hit);
    }
  }
  return hits;
}

/** One map of variables. */
export class Layer {
  readonly #parsedTexts = new Map<string, Value | undefined>();

  constructor(
    /** Names the layer in reports: an input, or a file's path. */
    readonly label: string,
    readonly values: ValueMap,
    readonly secret: boolean,
    /** Set if it was typed into the step itself. */
    readonly isInline = false,
    /** The dotted names that were typed with nothing after their `=` or `:`. */
    readonly blanks: readonly string[] = [],
  ) {}

  /** GitHub gives empty text or null for a secret that is misspelt or withheld. Inside its JSON they are data. */
  withholds({ value, inText }: Hit): boolean {
    return this.secret && !inText && (value === '' || value === null);
  }

  probe(wanted: Name, matching: Matching): Probe {
    const { name, separator, match } = wanted;
    const probe = { hits: [] as Hit[], inList: false, withheld: undefined as string | undefined, ties: [] as string[] };
    const child = (parent: Hit, key: string): Hit | undefined => {
      if (this.withholds(parent)) probe.withheld = parent.root;
      const isText = typeof parent.value === 'string';
      const container = isText ? this.#parse(parent.value) : parent.value;
      probe.inList ||= isList(container);
      const value = childOf(container, key);
      return value === undefined ? undefined : { value, root: parent.root ?? key, inText: parent.inText || isText };
    };
    const top: Hit = { value: this.values };
    const nested = walk(top, name, separator, child);
    if (nested !== undefined) probe.hits.push(nested);
    const asSpelt = match === 'sections' ? child(top, name.replaceAll(separator, '__')) : undefined;
    if (asSpelt !== undefined) probe.hits.push(asSpelt);
    if (match === 'exact' || matching === 'exact') return probe;
    if (looksLikeName(name, separator)) probe.hits.push(...environmentHits(top, wanted, child));
    if (matching === 'auto' || probe.hits.length > 0) return probe;

    const inAnyCase = this.#inAnyCase(wanted, child);
    probe.hits = inAnyCase.slice(0, 1);
    if (inAnyCase.length > 1) probe.ties = inAnyCase.map(({ keys }) => keys.join(separator));
    return probe;
  }

  /** Follows all spellings of a path at once. */
  #inAnyCase({ name, separator, match }: Name, child: Child<Hit>): readonly SpeltHit[] {
    const childrenOf = (parent: SpeltHit, key: string): SpeltHit[] =>
      keysLike(key, typeof parent.value === 'string' ? this.#parse(parent.value) : parent.value).flatMap((spelt) => {
        const hit = child(parent, spelt);
        return hit === undefined ? [] : { ...hit, keys: [...parent.keys, hit.inText ? key : spelt] };
      });
    const step: Child<readonly SpeltHit[]> = (parents, key) => {
      const children = parents.flatMap((parent) => childrenOf(parent, key));
      return children.length === 0 ? undefined : children;
    };
    const top: readonly SpeltHit[] = [{ value: this.values, keys: [] }];
    const nested = walk(top, name, separator, step);
    return nested ?? (match === 'sections' ? step(top, name.replaceAll(separator, '__')) : undefined) ?? [];
  }

  #parse(text: string): Value | undefined {
    if (!/^\s*[[{]/.test(text)) return undefined;
    if (!this.#parsedTexts.has(text)) this.#parsedTexts.set(text, tryJson(text));
    return this.#parsedTexts.get(text);
  }
}
