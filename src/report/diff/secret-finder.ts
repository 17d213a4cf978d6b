import type { Span } from '../../values/span.js';
import { isWorthMasking } from '../secret-names.js';

/** Forms are looked up by this many of their first characters. None that is worth masking is shorter. */
const FRONT = 4;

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

/** Finds the step's secrets in any text, in one pass however many there are. */
export class SecretFinder {
  readonly #added = new Set<string>();
  readonly #forms = new Set<string>();
  readonly #lengthsByFront = new Map<string, Set<number>>();

  constructor(secrets: readonly string[]) {
    for (const secret of secrets.filter(isWorthMasking)) this.add(USUAL_FORMS.map((formOf) => formOf(secret)));
  }

  /** A form is found line by line, since a file may indent its lines. */
  add(forms: Iterable<string>): void {
    for (const form of forms) {
      if (this.#added.has(form)) continue;
      this.#added.add(form);
      for (const line of [form, ...form.split(/[\r\n]+/)].filter(isWorthMasking).map((each) => each.trim())) {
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
        if (end <= text.length && this.#forms.has(text.slice(start, end))) found.push({ start, end });
      }
    }
    return found;
  }
}
