import type { Name } from '../placeholders/name.js';
import { nearestOf } from '../values/distance.js';
import { isMap, type ValueMap } from '../values/value.js';
import type { Layer } from './layer.js';

const MAX_CANDIDATES = 20_000;
/** Comparisons for a whole run. Once they are spent, further names get no suggestion. */
const BUDGET = 1_000_000;

/** Letter case and punctuation are ignored, as environment-style names ignore them. */
export function simplify(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^a-z\d\u00AA-\uFFFF]+/g, '.')
    .replace(/\.$/, '');
}

interface KnownName {
  readonly keys: readonly string[];
  readonly simple: string;
}

/** Shallow names first. Text that holds JSON is not entered: its keys are part of a value. */
function candidatesOf(layers: readonly Layer[]): KnownName[] {
  const candidates: KnownName[] = [];
  const queue: (readonly [readonly string[], ValueMap])[] = layers.toReversed().map((layer) => [[], layer.values]);
  for (const [parents, map] of queue) {
    for (const [key, value] of map) {
      if (candidates.length === MAX_CANDIDATES) return candidates;
      const keys = [...parents, key];
      candidates.push({ keys, simple: simplify(keys.join('.')) });
      if (isMap(value)) queue.push([keys, value]);
    }
  }
  return candidates;
}

/** Finds the variable most likely meant by a name that is not set. */
export class Suggester {
  #candidates: readonly KnownName[] | undefined;
  #budget = BUDGET;

  constructor(private readonly layers: readonly Layer[]) {}

  nearest({ name, separator }: Name): string | undefined {
    const simple = simplify(name);
    const candidates = this.#candidatesFor(name);
    const best =
      nearestOf(simple, candidates, (candidate) => candidate.simple) ??
      candidates.find((candidate) => candidate.simple.endsWith(`.${simple}`));
    return best?.keys.join(separator);
  }

  /** Stricter, for a name that may well be meant as it is: one edit at most, and not in a number, as in `host1` and `host2`. */
  slipOf({ name, separator }: Name): string | undefined {
    if (name.length < 4 || this.layers.length === 0) return undefined;
    const simple = simplify(name);
    const best = nearestOf(simple, this.#candidatesFor(name), (candidate) => candidate.simple, 1);
    const isNumbered =
      best !== undefined && best.simple !== simple && best.simple.replace(/\d/g, '') === simple.replace(/\d/g, '');
    return isNumbered ? undefined : best?.keys.join(separator);
  }

  #candidatesFor(name: string): readonly KnownName[] {
    if (this.#budget <= 0) return [];
    this.#candidates ??= candidatesOf(this.layers);
    this.#budget -= this.#candidates.length * Math.ceil(name.length / 8);
    return this.#candidates;
  }
}

/**
 * The name that is nearest to `wanted`, by the rule of the suggestions. A difference in digits alone is not near.
 * A name that `isNew` may well be meant, as `DB_PORT` beside `DB_HOST`. It is near only by one slip of the hand.
 */
export function nearName(wanted: string, names: readonly string[], isNew = false): string | undefined {
  const simple = simplify(wanted);
  const withoutDigits = (name: string): string => name.replace(/\d/g, '');
  const candidates = names
    .map((name) => ({ name, simple: simplify(name) }))
    .filter((each) => each.simple === simple || withoutDigits(each.simple) !== withoutDigits(simple));
  if (isNew) return nearestOf(simple, candidates, (each) => each.simple, simple.length < 3 ? 0 : 1)?.name;
  const best =
    nearestOf(simple, candidates, (each) => each.simple) ??
    candidates.find((each) => each.simple.endsWith(`.${simple}`));
  return best?.name;
}
