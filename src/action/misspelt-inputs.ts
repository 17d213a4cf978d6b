import { INPUTS, isInput } from '../inputs/declared.js';
import { nearestOf } from '../values/distance.js';
import type { Environment } from '../variables/environment.js';

/** A warning for each input that is not ours but nearly is. The runner passes such an input on, and only logs a note. */
export function misspeltInputs(environment: Environment): string[] {
  return Object.keys(environment).flatMap((variable) => {
    const name = /^INPUT_([\w-]+)$/i.exec(variable)?.[1]?.toLowerCase();
    if (name === undefined || isInput(name)) return [];
    const plain = (input: string): string => input.replace(/[-_]/g, '');
    const meant = nearestOf(plain(name), Object.keys(INPUTS), plain);
    return meant === undefined ? [] : `There is no input "${name}", so it has no effect. Did you mean "${meant}"?`;
  });
}
