import { unlessFailing } from '../values/failure.js';
import { once } from '../values/once.js';
import { joinedSpans, replaceSpans } from '../values/span.js';
import type { Variables } from '../variables/variables.js';
import { SecretFinder } from './diff/secret-finder.js';
import { HIDDEN } from './secret-names.js';

/** A name or a path in a message. A path may have quotes of its own, inside brackets. */
const QUOTED = /"(?:\["(?:[^"\\]|\\.)*"\]|[^"])*"/g;

/** Hides the step's secrets in what a message quotes, such as a file's key that it suggests. */
export function secretHider(variables: Variables | undefined): (message: string) => string {
  const finder = once(() => unlessFailing(() => new SecretFinder(variables?.secretTexts ?? [])));
  const hide = (quoted: string): string =>
    replaceSpans(quoted, joinedSpans(finder()?.find(quoted) ?? []), () => HIDDEN);
  return (message) => message.replace(QUOTED, hide);
}
