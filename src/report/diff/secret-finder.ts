import { unlessFailing } from '../../values/failure.js';
import { countItem, needHeap } from '../../values/heap.js';
import { tryJson } from '../../values/parse-json.js';
import { leafTexts } from '../../values/serialize.js';
import type { Span } from '../../values/span.js';
import { isWorthMasking } from '../secret-names.js';
import { SkeletonIndex } from './skeleton.js';

/** Forms are looked up by this many of their first characters. None that is worth masking is shorter. */
const FRONT = 4;

/** About what all the forms of a secret take in memory, for each of its characters. */
const BYTES_PER_CHARACTER = 16;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** How a file may hold a secret that this run did not write. */
const USUAL_FORMS: readonly ((secret: string) => string)[] = [
  (secret) => secret,
  (secret) => JSON.stringify(secret).slice(1, -1),
  (secret) => Buffer.from(secret).toString('base64'),
  (secret) => encodeURIComponent(secret.toWellFormed()),
  (secret) => secret.replace(/[&<>"]/g, (marker) => ENTITIES[marker] ?? marker),
  (secret) => secret.replace(/[&<>]/g, (marker) => ENTITIES[marker] ?? marker),
  (secret) => secret.replaceAll("'", "''"),
  (secret) => secret.replaceAll("'", "'\\''"),
  (secret) => secret.replaceAll('$', '$$$$'),
];

/** What a secret's base64 is inside that of a longer text, for each of the three offsets at which it may start. */
function innerBase64(secret: string): string[] {
  const bytes = Buffer.from(secret);
  return [0, 1, 2]
    .map((skipped) => bytes.subarray(skipped, bytes.length - ((bytes.length - skipped) % 3)).toString('base64'))
    .filter((form) => form.length >= 8);
}

/** A secret, and each leaf of it if it holds JSON. */
function withLeaves(secret: string): string[] {
  const leaves = unlessFailing(() => {
    const data = /^\s*[[{]/.test(secret) ? tryJson(secret) : undefined;
    return data === undefined ? [] : leafTexts(data).flatMap(withLeaves);
  });
  return [secret, ...(leaves ?? [])];
}

/** Finds the step's secrets in any text, as they are and in the forms that infill can write. */
export class SecretFinder {
  readonly #added = new Set<string>();
  readonly #forms = new Set<string>();
  readonly #lengthsByFront = new Map<string, Set<number>>();

  readonly #skeletons: SkeletonIndex;
  /** Goes through the forms that the run has written, and how many of them it has given. */
  #written: Iterator<string> | undefined;
  #writtenCount = 0;

  constructor(given: readonly string[]) {
    const secrets = [...new Set(given.flatMap(withLeaves))].filter(isWorthMasking);
    for (const secret of secrets) {
      needHeap(secret.length * BYTES_PER_CHARACTER);
      this.#add([...USUAL_FORMS.map((formOf) => formOf(secret)), ...innerBase64(secret)]);
    }
    this.#skeletons = new SkeletonIndex(
      secrets.flatMap((secret) => secret.split(/[\r\n]+/)).map((line) => line.trim()),
    );
  }

  /** Adds the forms that are new in a set. It is always the same set, which only grows. */
  catchUpWith(written: ReadonlySet<string>): void {
    this.#written ??= written.values();
    for (; this.#writtenCount < written.size; this.#writtenCount++) this.#add([this.#written.next().value as string]);
  }

  /** A form is found line by line, since a file may indent its lines. */
  #add(forms: readonly string[]): void {
    for (const form of forms) {
      if (this.#added.has(form)) continue;
      this.#added.add(form);
      for (const line of [form, ...form.split(/[\r\n]+/)].filter(isWorthMasking).map((each) => each.trim())) {
        countItem(this.#forms.size);
        const front = line.slice(0, FRONT);
        this.#forms.add(line);
        this.#lengthsByFront.set(front, (this.#lengthsByFront.get(front) ?? new Set<number>()).add(line.length));
      }
    }
  }

  /** The spans may overlap. */
  find(text: string): Span[] {
    const found: Span[] = [];
    for (let start = 0; this.#forms.size > 0 && start + FRONT <= text.length; start++) {
      for (const length of this.#lengthsByFront.get(text.slice(start, start + FRONT)) ?? []) {
        const end = start + length;
        if (end <= text.length && this.#forms.has(text.slice(start, end))) countItem(found.push({ start, end }));
      }
    }
    return found.concat(this.#skeletons.find(text));
  }
}
