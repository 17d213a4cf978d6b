import path from 'node:path';
import type { Glob } from './glob.js';
import { comparable } from './paths.js';

interface Exclusion {
  readonly glob: Glob;
  readonly position: number;
}

/** The exclusions in a list of globs. A path is tried only against those whose root lies on its way. */
export class Exclusions {
  readonly #positions = new Map<Glob, number>();
  readonly #byRoot = new Map<string, Exclusion[]>();

  constructor(globs: readonly Glob[]) {
    globs.forEach((glob, position) => {
      this.#positions.set(glob, position);
      if (!glob.excludes) return;
      const root = comparable(glob.root);
      const sharing = this.#byRoot.get(root) ?? [];
      sharing.push({ glob, position });
      this.#byRoot.set(root, sharing);
    });
  }

  /** Whether an exclusion that comes after `including` covers a path. */
  cover(file: string, including: Glob): boolean {
    if (this.#byRoot.size === 0) return false;
    const after = this.#positions.get(including) ?? 0;
    const spelt = comparable(file);
    const covers = ({ glob, position }: Exclusion): boolean =>
      position > after && spelt.includes(glob.surePart) && glob.covers(file);
    for (let root = spelt, below = ''; root !== below; below = root, root = path.dirname(root))
      if (this.#byRoot.get(root)?.some(covers)) return true;
    return false;
  }
}
