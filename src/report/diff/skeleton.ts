// No format escapes an ASCII letter or digit. So a secret is found in any escaping by its runs of those alone.

import type { Span } from '../../values/span.js';

interface Run {
  readonly text: string;
  /** How many other characters precede it in the secret. */
  readonly gap: number;
}

export interface Skeleton {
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

export function asciiLowerCase(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

export function skeletonOf(secret: string): Skeleton | undefined {
  const runs: Run[] = [];
  let passed = 0;
  for (const { 0: text, index } of asciiLowerCase(secret).matchAll(/[a-z\d]+/g)) {
    runs.push({ text, gap: index - passed });
    passed = index + text.length;
  }
  const letters = runs.reduce((sum, { text }) => sum + text.length, 0);
  return letters < MIN_LETTERS ? undefined : { runs, trail: secret.length - passed };
}

/** Where a secret stands in a text, which is in lower case. */
export function findSkeleton({ runs: [first, ...later], trail }: Skeleton, text: string): Span[] {
  const found: Span[] = [];
  for (
    let start = first ? text.indexOf(first.text) : -1;
    first && start >= 0;
    start = text.indexOf(first.text, start + 1)
  ) {
    const end = endOfRuns(later, text, start + first.text.length);
    if (end === undefined) continue;
    const before = new RegExp(`${ESCAPE}{0,${Math.min(first.gap, MAX_EDGE)}}$`).exec(
      text.slice(Math.max(start - MAX_ESCAPE * first.gap, 0), start),
    );
    const after = new RegExp(`^${ESCAPE}{0,${trail}}`).exec(text.slice(end, end + MAX_ESCAPE * trail));
    found.push({ start: start - (before?.[0].length ?? 0), end: end + (after?.[0].length ?? 0) });
  }
  return found;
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
