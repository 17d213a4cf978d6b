// The names under which the values of `get` are given out.

import type { Path } from '../paths/path.js';
import type { NamedValue } from '../shared/source.js';

export type ValueName = Omit<NamedValue, 'value'>;

const ENVIRONMENT_PREFIX = 'env.';

/** For a name that the step gives: after `=>`, or as a placeholder's. */
export function givenName(name: string): ValueName {
  const isExported = name.startsWith(ENVIRONMENT_PREFIX);
  return { name, output: isExported ? name.slice(ENVIRONMENT_PREFIX.length) : name, isExported };
}

/** For a path with no `=>`. Its output has its last key, without XML's `@` and prefix. */
export function nameOfPath(typed: string, path: Path): ValueName {
  const keys = path.flatMap((step) => (step.type === 'key' && !/^\d+$/.test(step.name) ? step.name : []));
  return { name: typed, output: keys.at(-1)?.replace(/^@?(?:.*:)?/, ''), isExported: false };
}
