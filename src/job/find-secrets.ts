import type { SourceContext } from '../edits/shared/source.js';
import { SecretFinder } from '../report/diff/secret-finder.js';
import { once } from '../values/once.js';
import type { Variables } from '../variables/variables.js';

/** Finds the step's secrets in the values that `get` reads. One that is too short to mask counts only as a whole value. */
export function secretSearch(variables: Variables): SourceContext['findSecrets'] {
  const finder = once(() => new SecretFinder(variables.secretTexts));
  const wholes = once(() => new Set(variables.secretTexts.filter((secret) => secret !== '')));
  return (text, { isSecret, writtenSecrets = [] }) => {
    if (isSecret || wholes().has(text)) return [{ start: 0, end: text.length }];
    const written = writtenSecrets
      .map((secret) => ({ start: text.indexOf(secret), end: text.indexOf(secret) + secret.length }))
      .filter(({ start }) => start >= 0);
    return [...written, ...finder().find(text)];
  };
}
