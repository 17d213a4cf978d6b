import type { KnownFile } from '../../formats/identify.js';
import type { Resolver } from '../../variables/resolver.js';
import { Decider, type Policy } from './decide.js';
import { SlotCache } from './slot-cache.js';
import type { SourceContext } from './source.js';

/** How a source fills the spans of some of its files. */
export interface FillRules {
  readonly decider: Decider;
  readonly cache: SlotCache | undefined;
}

export type RulesFor = (file: KnownFile) => FillRules;

/** Makes a source's rules. Files share them if they have the same resolver and the same policy. */
export function fillRulesOf(
  { resolverFor, hasCaches }: SourceContext,
  policyFor: (file: KnownFile) => Policy,
): RulesFor {
  const known: (FillRules & { readonly policy: Policy; readonly resolver: Resolver })[] = [];
  return (file) => {
    const [policy, resolver] = [policyFor(file), resolverFor(file)];
    let rules = known.find((each) => each.policy === policy && each.resolver === resolver);
    if (rules === undefined) {
      const cache = hasCaches ? new SlotCache() : undefined;
      known.push((rules = { policy, resolver, cache, decider: new Decider(resolver, policy, hasCaches) }));
    }
    return rules;
  };
}
