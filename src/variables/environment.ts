import type { ValueMap } from '../values/value.js';
import { wildcards } from '../values/wildcard.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** The runner passes the step's inputs, secrets among them, and its own tokens under these names. */
export function isRunnersOwn(name: string): boolean {
  return /^(?:INPUT|ACTIONS)_/i.test(name);
}

export function selectEnvironment(environment: Environment, patterns: readonly string[]): ValueMap {
  const isSelected = wildcards(patterns);
  const selected = new Map<string, string>();
  for (const [name, value] of patterns.length === 0 ? [] : Object.entries(environment)) {
    if (value !== undefined && isSelected(name) && !isRunnersOwn(name)) selected.set(name, value);
  }
  return selected;
}
