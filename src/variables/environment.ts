import { Failure } from '../values/failure.js';
import type { ValueMap } from '../values/value.js';
import { wildcards } from '../values/wildcard.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** The runner passes the step's inputs, secrets among them, and its own tokens under these names. */
export function isRunnersOwn(name: string): boolean {
  return /^(?:INPUT|ACTIONS)_/i.test(name);
}

/** The label of the layer that the environment gives. */
export const ENVIRONMENT = 'env-variables';

/** A name in the form in which the system compares it. Windows ignores letter case. */
export function comparableName(name: string): string {
  return process.platform === 'win32' ? name.toUpperCase() : name;
}

/** Where letter case is ignored, a variable also has its name in upper case, and as it was listed. */
export function selectEnvironment(environment: Environment, patterns: readonly string[]): ValueMap {
  const isSelected = wildcards(patterns.map(comparableName));
  const selected = new Map<string, string>();
  for (const [name, value] of patterns.length === 0 ? [] : Object.entries(environment)) {
    const compared = comparableName(name);
    if (value === undefined || !isSelected(compared) || isRunnersOwn(name)) continue;
    const asListed = patterns.filter((pattern) => comparableName(pattern) === compared);
    for (const spelling of [name, compared, ...asListed]) selected.set(spelling, value);
  }
  return selected;
}

/** `toJSON(secrets)` always includes the job's token, whether it is wanted or not. */
export function isGitHubToken(name: string): boolean {
  return name.toLowerCase() === 'github_token';
}

/** Refuses `env-variables: '*'` beside a feature that uses every variable. */
export function refuseWholeEnvironment(
  { envVariables }: { readonly envVariables: readonly string[] },
  feature: string,
): void {
  if (!envVariables.some((pattern) => /^\*+$/.test(pattern))) return;
  throw new Failure(
    'bad-input',
    `With ${feature}, env-variables cannot be *, which would take in PATH, HOME and all the rest. List the names, or a pattern such as APP_*.`,
  );
}
