import { insertOf } from '../../formats/parts.js';
import { leafPaths, type Value } from '../../values/value.js';
import { comparableName, ENVIRONMENT, isGitHubToken } from '../../variables/environment.js';
import { environmentNames, type Layer } from '../../variables/layer.js';
import { isMiss } from '../../variables/lookup.js';
import type { Resolver } from '../../variables/resolver.js';
import { type Decision, findingsAbout, useOf } from '../shared/decide.js';
import type { Finding, Use } from '../shared/outcome.js';
import type { SourceContext } from '../shared/source.js';

/** Where letter case is ignored, a variable of the environment has several spellings. The one that was listed counts. */
function namesIn({ label, values }: Layer, listed: readonly string[]): string[] {
  const names = [...values.keys()];
  if (label !== ENVIRONMENT) return names;
  const byComparable = new Map<string, string>();
  for (const name of names)
    if (!byComparable.has(comparableName(name)) || listed.includes(name)) byComparable.set(comparableName(name), name);
  return [...byComparable.values()];
}

/** The value of `{{*}}`: each variable as a placeholder would find it, in the order in which they were first given. */
export function allVariables({ variables, options }: SourceContext, resolver: Resolver): Decision {
  const findings: Finding[] = [];
  const uses: Use[] = [];
  const merged = new Map<string, Value>();
  const secrets = new Set<string>();
  for (const name of new Set(variables.layers.flatMap((layer) => namesIn(layer, options.envVariables)))) {
    if (isGitHubToken(name) || resolver.rules.ignores(name, name)) continue;
    const found = resolver.find({ name, separator: '.' });
    if (isMiss(found)) {
      if (found.cause !== 'empty') findings.push({ kind: 'unresolved', name, miss: found });
      if (resolver.rules.emptyUnresolved) merged.set(name, '');
      continue;
    }
    findings.push(...findingsAbout(name, found));
    for (const secret of found.secrets) secrets.add(secret);
    uses.push(useOf(name, found));
    merged.set(name, found.value);
  }

  // `db.host` and `DB_HOST` have gone into the map `db`, and are not written a second time.
  for (const [name, value] of [...merged]) {
    for (const path of leafPaths(name, value).filter((each) => each.includes('.'))) {
      const spellings = options.matchNames === 'exact' ? [path] : [path, ...environmentNames(path, '.')];
      for (const spelling of spellings) if (spelling !== name) merged.delete(spelling);
    }
  }
  return { content: insertOf(merged, true, false, [...secrets]), isReplaced: true, findings, uses };
}
