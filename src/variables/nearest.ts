import { nearestOf } from '../values/distance.js';
import { isMap, type ValueMap } from '../values/value.js';
import type { Layer } from './layer.js';

const MAX_CANDIDATES = 20_000;
/** Comparisons for a whole run. Once they are spent, further names get no suggestion. */
const BUDGET = 1_000_000;

/** Letter case and punctuation are ignored, as environment-style names ignore them. */
function simplify(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '.');
}

interface Candidate {
  readonly keys: readonly string[];
  readonly simple: string;
}

/** Shallow names first. Text that holds JSON is not entered: its keys are part of a value. */
function candidatesOf(layers: readonly Layer[]): Candidate[] {
  const candidates: Candidate[] = [];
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

/** Makes a function that gives the variable most likely meant by a name that is not set. */
export function suggester(layers: readonly Layer[]): (name: string, separator: string) => string | undefined {
  let candidates: readonly Candidate[] | undefined;
  let budget = BUDGET;
  return (name, separator) => {
    if (budget <= 0) return undefined;
    candidates ??= candidatesOf(layers);
    budget -= candidates.length * Math.ceil(name.length / 8);
    const simple = simplify(name);
    const best =
      nearestOf(simple, candidates, (candidate) => candidate.simple) ??
      candidates.find((candidate) => candidate.simple.endsWith(`.${simple}`));
    return best?.keys.join(separator);
  };
}
