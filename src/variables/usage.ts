import { isMap, type Value, type ValueMap } from '../values/value.js';
import type { Layer } from './layer.js';
import { simplify } from './nearest.js';

/** Each front of a simplified name, up to the whole. */
function frontsOf(simple: string): string[] {
  return simple.split('.').map((_, index, steps) => steps.slice(0, index + 1).join('.'));
}

/** A secret of several lines that is pasted without `toJSON` may end in a line of base64, which passes for `NAME=`. */
export function mayBePartOfValue(key: string, value: Value): boolean {
  const isPadded = (value === '' || value === '=') && (key.length + 1 + value.length) % 4 === 0;
  return isPadded && /^[A-Za-z\d+/]+$/.test(key) && /[a-z]/.test(key);
}

/** The names that a run has found a value for, if only an empty one. */
export class Usage {
  readonly #pending: string[] = [];
  readonly #whole = new Set<string>();
  readonly #fronts = new Set<string>();

  add(name: string): void {
    this.#pending.push(name);
  }

  /** Whether a variable was asked for: under any of its spellings, as a part of a map, or for a part of its own. */
  covers(variable: string): boolean {
    for (const simple of this.#pending.splice(0).map(simplify)) {
      this.#whole.add(simple);
      for (const front of frontsOf(simple)) this.#fronts.add(front);
    }
    const simple = simplify(variable);
    return this.#fronts.has(simple) || frontsOf(simple).some((front) => this.#whole.has(front));
  }

  /** The names in a layer that nothing asked for. A map of which nothing was used is one name. */
  unusedIn({ values, secret }: Layer): string[] {
    const unused = (map: ValueMap, front: string): string[] =>
      [...map].flatMap(([key, value]) => {
        const name = front + key;
        if (!this.covers(name)) return secret && mayBePartOfValue(key, value) ? [] : name;
        return isMap(value) && !this.#whole.has(simplify(name)) ? unused(value, `${name}.`) : [];
      });
    return unused(values, '');
  }
}
