import { isMap, type ValueMap } from '../values/value.js';
import type { Layer } from './layer.js';

const MAX_CANDIDATES = 20_000;
/** Comparisons for a whole run. Once they are spent, further names get no suggestion. */
const BUDGET = 1_000_000;

/** Letter case and punctuation are ignored, as environment-style names ignore them. */
function simplify(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '.');
}

/** Edits between two texts, with a swap of neighbours as one. Gives up with Infinity above `limit`. */
function distance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return Infinity;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [x, y] = [a.slice(same), b.slice(same)];
  if (x === '' || y === '') return x.length + y.length;
  if (limit === 0) return Infinity;
  const swapped = x[0] === y[1] && x[1] === y[0] ? distance(x.slice(2), y.slice(2), limit - 1) : Infinity;
  const [restX, restY] = [x.slice(1), y.slice(1)];
  return (
    1 +
    Math.min(swapped, distance(restX, restY, limit - 1), distance(restX, y, limit - 1), distance(x, restY, limit - 1))
  );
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
    let limit = simple.length < 3 ? 0 : simple.length < 6 ? 1 : simple.length < 12 ? 2 : 3;
    let best: Candidate | undefined;
    for (const candidate of candidates) {
      const edits = distance(simple, candidate.simple, limit);
      if (edits > limit) continue;
      best = candidate;
      limit = edits - 1;
    }
    best ??= candidates.find((candidate) => candidate.simple.endsWith(`.${simple}`));
    return best?.keys.join(separator);
  };
}
