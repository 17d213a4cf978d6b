import { isRunnersOwn, type Environment } from '../variables/environment.js';
import type { Layer } from '../variables/layer.js';
import { suggester } from '../variables/nearest.js';

/** Gives a likely cause for a name that is not set. */
export type Hint = (name: string, separator: string) => string | undefined;

export function hinter(layers: readonly Layer[], environment: Environment): Hint {
  const suggest = suggester(layers);
  const hints = new Map<string, string | undefined>();
  const hintFor: Hint = (name, separator) => {
    if (Object.hasOwn(environment, name) && !isRunnersOwn(name))
      return 'The environment has it: list it in env-variables.';
    const nearest = suggest(name, separator);
    return nearest === undefined || nearest === name ? undefined : `Did you mean "${nearest}"?`;
  };
  return (name, separator) => {
    if (!hints.has(name)) hints.set(name, hintFor(name, separator));
    return hints.get(name);
  };
}
