import type { Delimiters } from '../placeholders/delimiters.js';
import { countCharacters } from '../values/places.js';
import type { Variables } from '../variables/variables.js';

export const HIDDEN = '***';

/** A shorter mask, or `true`, would blot out logs, and the runner drops any job output that holds a mask. */
export function isWorthMasking(text: string): boolean {
  const trimmed = text.trim();
  return countCharacters(trimmed) >= 4 && !/^(?:true|false)$/i.test(trimmed);
}

/** A shorter name is part of most secrets by chance. It counts only if the secret has a START before it. */
const MIN_LENGTH = 4;

/** Tells whether a name is part of one of the step's secrets, as when a second run finds `<<Kq9z>>` in a filled password. */
export function secretNames(variables: Variables, delimiters: readonly Delimiters[]): (name: string) => boolean {
  const answers = new Map<string, boolean>();
  let secrets: { readonly all: string; readonly tight: string } | undefined;
  const isPart = (name: string): boolean => {
    const all = secrets?.all ?? variables.secretTexts.join('\n');
    secrets ??= { all, tight: all.replace(/[ \t]+/g, '') };
    const { tight } = secrets;
    return name.length >= MIN_LENGTH
      ? all.includes(name)
      : delimiters.some(({ start }) => tight.includes(start + name));
  };
  return (name) => {
    if (!answers.has(name)) answers.set(name, isPart(name));
    return answers.get(name) === true;
  };
}
