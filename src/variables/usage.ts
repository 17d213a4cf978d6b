import { simplify } from './nearest.js';

/** Each front of a simplified name, up to the whole. */
function frontsOf(simple: string): string[] {
  return simple.split('.').map((_, index, steps) => steps.slice(0, index + 1).join('.'));
}

/** The names that a run has found a value for. */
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
}
