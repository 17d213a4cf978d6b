import { type Insert, insertOf } from '../../formats/parts.js';
import { leafPaths, type Value } from '../../values/value.js';
import { isGitHubToken } from '../../variables/environment.js';
import { environmentNames } from '../../variables/layer.js';
import { isMiss } from '../../variables/lookup.js';
import type { Resolver } from '../../variables/resolver.js';
import { findingsAbout } from '../shared/decide.js';
import type { SourceContext } from '../shared/source.js';

/** The value of `{{*}}`: each variable as a placeholder would find it, in the order in which they were first given. */
export function allVariables({ variables, record, options }: SourceContext, resolver: Resolver): Insert {
  const merged = new Map<string, Value>();
  const secrets = new Set<string>();
  for (const name of new Set(variables.layers.flatMap(({ values }) => [...values.keys()]))) {
    if (isGitHubToken(name) || resolver.rules.ignores(name, name)) continue;
    const found = resolver.find({ name, separator: '.' });
    if (isMiss(found)) {
      if (found.cause !== 'empty') record.note(0, { kind: 'unresolved', name, miss: found });
      if (resolver.rules.emptyUnresolved) merged.set(name, '');
      continue;
    }
    for (const finding of findingsAbout(name, found)) record.note(0, finding);
    for (const secret of found.secrets) secrets.add(secret);
    record.addOrigins(name, found.origins);
    merged.set(name, found.value);
  }

  // `db.host` and `DB_HOST` have gone into the map `db`, and are not written a second time.
  for (const [name, value] of [...merged]) {
    for (const path of leafPaths(name, value).filter((each) => each.includes('.'))) {
      const spellings = options.matchNames === 'exact' ? [path] : [path, ...environmentNames(path, '.')];
      for (const spelling of spellings) if (spelling !== name) merged.delete(spelling);
    }
  }
  return insertOf(merged, true, false, [...secrets]);
}
