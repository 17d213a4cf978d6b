// No format escapes an ASCII letter or digit. So a secret is found in any escaping by its runs of those alone.

import { countItem } from '../../values/heap.js';
import { replaceMatches, type Span } from '../../values/span.js';

interface Run {
  readonly text: string;
  /** How many other characters precede it in the secret. */
  readonly gap: number;
}

interface Skeleton {
  /** The length of the secret. */
  readonly length: number;
  readonly runs: readonly Run[];
  /** How many other characters follow the last run. */
  readonly trail: number;
}

/** The longest escape of one UTF-16 unit, as in `%E2%82%AC`, with room for a second layer of escaping. */
const MAX_ESCAPE = 12;
/** With fewer letters and digits, a skeleton would be found in most lines. */
const MIN_LETTERS = 5;
/** So many characters before a secret's first letter are hidden with it. The bound keeps the pattern fast. */
const MAX_EDGE = 4;
/** An escape of one character, in any format. */
const ESCAPE = /(?:\\+(?:u\{?[\da-f]+\}?|x[\da-f]{2}|\d{3}|[^])|(?:%[\da-f]{2})+|&#?\w+;|[^a-z\d\s]{1,4}| )/.source;

/** A longer line of a secret is looked for in parts of this length, so that no search reaches far. */
const MAX_LENGTH = 256;
/** Each skeleton is looked up by a few of its letters, at most so many. */
const KEY_LENGTH = 4;

function asciiLowerCase(text: string): string {
  return replaceMatches(text, /[A-Z]+/g, (letters) => letters.toLowerCase());
}

function lettersIn(runs: readonly Run[]): number {
  return runs.reduce((sum, { text }) => sum + text.length, 0);
}

function skeletonOf(secret: string): Skeleton | undefined {
  const runs: Run[] = [];
  let passed = 0;
  for (const { 0: text, index } of asciiLowerCase(secret).matchAll(/[a-z\d]+/g)) {
    runs.push({ text, gap: index - passed });
    passed = index + text.length;
  }
  return lettersIn(runs) < MIN_LETTERS ? undefined : { length: secret.length, runs, trail: secret.length - passed };
}

/** Where a secret stands in a text, which is in lower case. */
function findSkeleton({ runs: [first, ...later], trail }: Skeleton, text: string): Span[] {
  const found: Span[] = [];
  for (
    let start = first ? text.indexOf(first.text) : -1;
    first && start >= 0;
    start = text.indexOf(first.text, start + 1)
  ) {
    const end = endOfRuns(later, text, start + first.text.length);
    if (end === undefined) continue;
    const [lead, last] = [leadBefore(text, start, first.gap), found.at(-1)];
    const span = { start: start - lead, end: end + trailAfter(text, end, trail) };
    if (last === undefined || last.end < span.start) found.push(span);
    else found[found.length - 1] = { start: last.start, end: Math.max(last.end, span.end) };
  }
  return found;
}

/** The length of what may be a secret's `gap` characters before its first letter. */
function leadBefore(text: string, start: number, gap: number): number {
  if (gap === 0) return 0;
  const pattern = new RegExp(`${ESCAPE}{0,${Math.min(gap, MAX_EDGE)}}$`);
  return pattern.exec(text.slice(Math.max(start - MAX_ESCAPE * gap, 0), start))?.[0].length ?? 0;
}

function trailAfter(text: string, end: number, trail: number): number {
  if (trail === 0) return 0;
  return new RegExp(`^${ESCAPE}{0,${trail}}`).exec(text.slice(end, end + MAX_ESCAPE * trail))?.[0].length ?? 0;
}

function endOfRuns(runs: readonly Run[], text: string, from: number): number | undefined {
  let at = from;
  // A short run may be found too early, inside an escape. What it leaves of its gap goes to the next.
  let slack = 0;
  for (const run of runs) {
    const room = MAX_ESCAPE * run.gap + slack;
    const offset = text.slice(at, at + room + run.text.length).indexOf(run.text, run.gap);
    if (offset < 0 || (!/^[^a-z\d]/.test(text.slice(at, at + 1)) && slack === 0)) return undefined;
    slack = run.text.length < 4 && offset > run.gap ? MAX_ESCAPE : 0;
    at += offset + run.text.length;
  }
  return at;
}

/** A line in parts that cover it. The last overlaps the one before, so that none is short. */
function partsOf(line: string): string[] {
  const lastStart = Math.max(line.length - MAX_LENGTH, 0);
  const starts = Array.from({ length: Math.ceil(line.length / MAX_LENGTH) }, (_, index) =>
    Math.min(index * MAX_LENGTH, lastStart),
  );
  return starts.map((start) => line.slice(start, start + MAX_LENGTH));
}

/** The skeletons of some lines of secrets. The time of a search does not grow with their number. */
export class SkeletonIndex {
  readonly #byKey = new Map<string, Skeleton[]>();
  readonly #keyLengths = new Set<number>();

  constructor(lines: readonly string[]) {
    for (const part of new Set(lines.flatMap(partsOf))) {
      countItem();
      const skeleton = skeletonOf(part);
      if (skeleton === undefined) continue;
      const key = this.#rarestKeyOf(skeleton);
      this.#keyLengths.add(key.length);
      if (!this.#byKey.has(key)) this.#byKey.set(key, []);
      this.#byKey.get(key)?.push(skeleton);
    }
  }

  /** The spans may overlap. */
  find(text: string): Span[] {
    const lowerCase = this.#byKey.size === 0 ? '' : asciiLowerCase(text);
    const found: Span[] = [];
    /** For each skeleton, the offset before which any match of its key has been followed up. */
    const searched = new Map<Skeleton, number>();
    for (const keyLength of this.#keyLengths) {
      for (let at = 0; at + keyLength <= lowerCase.length; at++) {
        for (const skeleton of this.#byKey.get(lowerCase.slice(at, at + keyLength)) ?? []) {
          if (at < (searched.get(skeleton) ?? 0)) continue;
          const reach = skeleton.length + 2 * MAX_ESCAPE * (skeleton.length - lettersIn(skeleton.runs));
          const from = Math.max(at - reach, 0);
          searched.set(skeleton, at + reach);
          for (const { start, end } of findSkeleton(skeleton, lowerCase.slice(from, at + 2 * reach)))
            countItem(found.push({ start: from + start, end: from + end }));
        }
      }
    }
    return found;
  }

  /** The letters of a skeleton under which the fewest others are filed. Secrets often share their start. */
  #rarestKeyOf({ runs }: Skeleton): string {
    const length = Math.min(Math.max(...runs.map(({ text }) => text.length)), KEY_LENGTH);
    let rarest = { key: '', count: Infinity };
    for (const { text } of runs) {
      for (let at = 0; at + length <= text.length && rarest.count > 0; at++) {
        const key = text.slice(at, at + length);
        const count = this.#byKey.get(key)?.length ?? 0;
        if (count < rarest.count) rarest = { key, count };
      }
    }
    return rarest.key;
  }
}
