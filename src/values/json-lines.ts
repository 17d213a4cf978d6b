import { tryJson } from './parse-json.js';

/**
 * The JSON object or array that starts with `first` and goes on in the lines after `index`, as `toJSON` prints one.
 * Gives its text and the index of its last line, or undefined if the lines hold none.
 */
export function jsonOverLines(
  first: string,
  lines: readonly string[],
  index: number,
): { readonly text: string; readonly last: number } | undefined {
  let depth = 0;
  for (let last = index; /^\s*[[{]/.test(first) && last < lines.length; last++) {
    // A JSON string has no line break, so each line's brackets can be counted on their own.
    const characters = (last === index ? first : (lines[last] ?? '')).replace(/\\./g, '').replace(/"[^"]*"/g, '');
    // The next assignment or comment has begun.
    if (/[=#]|\w:/.test(characters)) return undefined;
    for (const character of characters) depth += '[{'.includes(character) ? 1 : ']}'.includes(character) ? -1 : 0;
    if (depth > 0) continue;
    const text = [first, ...lines.slice(index + 1, last + 1)].join('\n');
    return tryJson(text) === undefined ? undefined : { text, last };
  }
  return undefined;
}
