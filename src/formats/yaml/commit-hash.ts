// One short commit hash in 27 is all digits. As a number, Helm would print it as 1.234567e+06.

import { onlyValue } from '../parts.js';
import { wrapping } from '../syntax/second-reader.js';
import { asText, withValue } from '../syntax/strings-only.js';

/** Whether the last word of a key is `tag`, `sha` or `commit`. */
export function isHashKey(key: string): boolean {
  return /(?:^|[^A-Za-z])(?:tag|sha|commit)$/i.test(key) || /[a-z](?:Tag|Sha|Commit|TAG|SHA|COMMIT)$/.test(key);
}

export function isHashOfDigits(text: string): boolean {
  return /^\d{7,}$/.test(text);
}

/** The position of a plain scalar under such a key. */
export const keepingHash = wrapping((write, position) => (parts) => {
  const value = onlyValue(parts);
  return write(typeof value === 'string' && isHashOfDigits(value) ? withValue(parts, position, asText) : parts);
});
