import type { Name } from '../placeholders/name.js';
import { Failure } from '../values/failure.js';
import { countItem } from '../values/heap.js';
import { textOf } from '../values/serialize.js';
import { isList, isMap, isMapOrList, mapLeaves, type Value } from '../values/value.js';
import type { Hit, Layer, Matching, Probe } from './layer.js';
import { type Found, isMiss, type Lookup, type Miss } from './lookup.js';
import { simplify } from './nearest.js';
import type { Variables } from './variables.js';

export interface LookupRules {
  readonly emptyAsMissing: boolean;
  readonly matchNames: Matching;
  /** Set if a secret answers only to its exact name. */
  readonly exactSecrets: boolean;
}

interface LayerHit extends Hit {
  readonly layer: Layer;
}

type Cause = Pick<Miss, 'cause' | 'culprit'>;

/** One lookup, and what has gone into its answer. */
interface Query {
  readonly wanted: Name;
  readonly expand: ((text: string) => Value) | undefined;
  readonly origins: Set<string>;
  readonly secrets: Set<string>;
  withheld?: string;
}

/** Keys that could speak of the same variable, such as `db`, `db.port` and `DB_PORT`, have the same stem. */
function stemOf(key: string): string {
  return /^[\p{L}\p{N}]*/u.exec(key)?.[0].toUpperCase() ?? '';
}

function grouped<Key>(entries: readonly (readonly [Key, LayerHit])[]): Map<Key, LayerHit[]> {
  const groups = new Map<Key, LayerHit[]>();
  for (const [key, candidate] of entries) {
    const group = groups.get(key);
    if (group === undefined) groups.set(key, [candidate]);
    else group.push(candidate);
  }
  return groups;
}

function membersOf(parent: LayerHit): [string, LayerHit][] {
  const members = isMapOrList(parent.value) ? [...parent.value.entries()] : [];
  return members.map(([key, value]) => {
    countItem();
    return [String(key), { ...parent, value }];
  });
}

function tie(paths: readonly string[]): Failure {
  const [first, second] = new Set(paths);
  const keys = second === undefined ? 'two keys inside a value' : `both "${first}" and "${second}"`;
  return new Failure(
    'bad-value',
    `When letter case is ignored, it matches ${keys}. Spell it exactly as one of them, or remove the other.`,
  );
}

/** Looks names up in a stack of layers. */
export class LayerStack implements Lookup {
  #stems: Map<string, number> | undefined;

  constructor(
    private readonly variables: Variables,
    private readonly rules: LookupRules,
  ) {}

  readonly peek = (name: Name): Value | undefined => {
    for (const layer of this.variables.index.layersFor(name)) {
      const hit = this.#probe(layer, name).hits[0];
      if (hit !== undefined) return hit.value;
    }
    return undefined;
  };

  slipOf(name: Name): string | undefined {
    return this.variables.suggester.slipOf(name);
  }

  find(wanted: Name, expand?: (text: string) => Value): Found | Miss {
    const { name, separator } = wanted;
    const candidates = this.#candidates(wanted);
    if (!isMiss(candidates) || candidates.cause !== 'unset') this.variables.usage.add(name.replaceAll(separator, '.'));
    if (isMiss(candidates)) return { name, separator, ...this.#explain(candidates, wanted) };
    const query: Query = { wanted, expand, origins: new Set(), secrets: new Set() };
    const value = this.#isContested(name, candidates)
      ? this.#merge(name, candidates, query)
      : this.#take(candidates[0], query);
    if (query.withheld !== undefined) return { name, separator, cause: 'empty-secret', culprit: query.withheld };
    const [{ layer, root }] = candidates;
    const isBlank = value === '' && layer.blanks.some((blank) => blank === root || simplify(blank) === simplify(name));
    return { value, origins: [...query.origins], secrets: [...query.secrets], isBlank };
  }

  #probe(layer: Layer, name: Name): Probe {
    return layer.probe(this.#isExact(layer) ? { ...name, match: 'exact' } : name, this.rules.matchNames);
  }

  #isExact(layer: Layer): boolean {
    return layer.secret && this.rules.exactSecrets;
  }

  /**
   * The value that wins and, if it is a map, the weaker maps that it merges with.
   * `inherited` are the hits that the parent's own candidates give, whose keys a path may not be able to spell.
   */
  #candidates(wanted: Name, inherited: readonly LayerHit[] = []): [LayerHit, ...LayerHit[]] | Cause {
    const found: LayerHit[] = [];
    let blank: LayerHit | undefined;
    const inheritedBy = grouped(inherited.map((candidate) => [candidate.layer, candidate]));
    for (const layer of this.variables.index.layersFor(wanted)) {
      const { hits, inList, withheld, ties } = this.#probe(layer, wanted);
      const own = layer.values.has(wanted.name) ? [] : (inheritedBy.get(layer) ?? []);
      if (ties.length > 0 && own.length === 0) throw tie(ties);
      for (const hit of [...own, ...hits]) {
        if (found.length > 0) {
          if (isMap(hit.value)) found.push({ ...hit, layer });
        } else if (layer.withholds(hit)) {
          return { cause: 'empty-secret', culprit: hit.root };
        } else if (hit.value === null || (hit.value === '' && this.rules.emptyAsMissing)) {
          blank ??= { ...hit, layer };
        } else if (isMap(hit.value)) {
          found.push({ ...hit, layer });
        } else {
          return [{ ...hit, layer }];
        }
      }
      if (withheld !== undefined && found.length === 0) return { cause: 'empty-secret', culprit: withheld };
      if (inList || withheld !== undefined) break;
    }
    const [first, ...weaker] = found;
    if (first !== undefined) return [first, ...weaker];
    if (blank === undefined) return { cause: 'unset' };
    return this.rules.emptyAsMissing && inherited.length === 0 ? { cause: 'empty' } : [blank];
  }

  #explain(cause: Cause, wanted: Name): Cause {
    if (cause.cause !== 'unset') return cause;
    const layers = this.variables.index.layersFor(wanted).filter((layer) => this.#isExact(layer));
    const [loose] = layers.flatMap((layer) => layer.probe(wanted, this.rules.matchNames).hits);
    return loose === undefined ? cause : { cause: 'inexact-secret', culprit: loose.root };
  }

  /** Whether any other key could add to an object or array, or override a leaf of it. */
  #isContested(name: string, [{ value }]: readonly [LayerHit, ...LayerHit[]]): boolean {
    if (!isMapOrList(value)) return false;
    if (this.#stems === undefined) {
      this.#stems = new Map();
      for (const key of this.variables.layers.flatMap((layer) => [...layer.values.keys()])) {
        this.#stems.set(stemOf(key), (this.#stems.get(stemOf(key)) ?? 0) + 1);
      }
    }
    return this.#stems.get(stemOf(name)) !== 1;
  }

  /** Builds an object or array from lookups of its members, so that it agrees with each of them. */
  #merge(name: string, candidates: readonly [LayerHit, ...LayerHit[]], query: Query): Value {
    const [winner] = candidates;
    const membersByKey = grouped(candidates.flatMap(membersOf));
    const member = (key: string): Value => {
      countItem();
      const inherited = membersByKey.get(key) ?? [];
      const { separator, match } = query.wanted;
      const path = name + separator + key;
      const found = this.#candidates({ name: path, separator, match }, inherited);
      if (!isMiss(found)) return this.#merge(path, found, query);
      if (found.cause !== 'empty-secret' && inherited[0] !== undefined) return this.#take(inherited[0], query);
      query.withheld ??= found.culprit;
      return null;
    };
    if (isList(winner.value) && winner.value.length > 0) return winner.value.map((_, index) => member(String(index)));
    const keys = this.#keysOf(candidates);
    return keys.size === 0 ? this.#take(winner, query) : new Map([...keys].map((key) => [key, member(key)]));
  }

  /** The keys of maps that merge, weakest first. Where letter case does not count, the first map to have a key spells it. */
  #keysOf(candidates: readonly LayerHit[]): Set<string> {
    const keys = new Set<string>();
    const taken = new Set<string>();
    for (const { value } of candidates.toReversed()) {
      const own = isMap(value) ? [...value.keys()] : [];
      for (const key of own) if (!taken.has(key.toUpperCase())) keys.add(key);
      if (this.rules.matchNames === 'any-case') for (const key of own) taken.add(key.toUpperCase());
    }
    return keys;
  }

  /** A value as one layer has it. */
  #take(candidate: LayerHit, query: Query): Value {
    const { layer, value } = candidate;
    const { expand } = query;
    query.origins.add(layer.label);
    if (!layer.secret) {
      return expand === undefined
        ? value
        : mapLeaves(value, (leaf) => (typeof leaf === 'string' ? expand(leaf) : leaf));
    }
    return mapLeaves(value, (leaf) => {
      if (layer.withholds({ ...candidate, value: leaf })) query.withheld ??= candidate.root;
      query.secrets.add(textOf(leaf));
      return leaf;
    });
  }
}
