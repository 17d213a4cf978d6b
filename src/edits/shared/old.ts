// `{{old}}`: the value that stands in a place before the step.

import { isFilter } from '../../placeholders/filters.js';
import type { Peek } from '../../placeholders/name.js';
import { filterRemedy } from '../../placeholders/other-filters.js';
import { type Placeholder, Scanner } from '../../placeholders/scanner.js';
import { readTag, type Tag } from '../../placeholders/tag.js';
import { Failure } from '../../values/failure.js';
import type { Resolver } from '../../variables/resolver.js';

export const OLD = 'old';

/** Takes `old` for a name that is set, so that it does not pass for another tool's tag when a filter after it is misspelt. */
export function peekWithOld(peek: Peek): Peek {
  return (name) => {
    const value = peek(name);
    return value === undefined && name.name === OLD ? '' : value;
  };
}

/** A variable of that name wins. */
export function meansOld(tag: Tag, peek: Peek): boolean {
  return tag.name === OLD && !tag.ignored && peek(tag) === undefined;
}

/** The placeholders of a text in which `old` counts as set. */
export function placeholdersWithOld(text: string, { rules, lookup }: Resolver): readonly Placeholder<Tag>[] {
  const peek = peekWithOld(lookup.peek);
  return new Scanner(rules.delimiters, (inner, pair) => readTag(inner, pair, rules, peek)).scan(text).placeholders;
}

/** Those that mean the old value. */
export function oldPlaceholdersIn(text: string, resolver: Resolver): Placeholder<Tag>[] {
  return placeholdersWithOld(text, resolver).filter(({ tag }) => meansOld(tag, resolver.lookup.peek));
}

/** Throws if a tag has a filter that is not ours. */
export function checkFilters(
  { name, unknownFilter }: Pick<Tag, 'name' | 'unknownFilter'>,
  subject = 'Its placeholder',
): void {
  if (unknownFilter === undefined) return;
  const filter = /^[\w-]*/.exec(unknownFilter)?.[0] ?? '';
  const problem = isFilter(filter) ? 'a filter with wrong arguments' : `the unknown filter "${filter}"`;
  throw new Failure('bad-input', `${subject} has ${problem}. ${filterRemedy(name, unknownFilter)}`);
}
