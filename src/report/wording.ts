import type { Action } from '../edits/shared/match.js';
import type { Place } from '../values/error.js';
import type { RunResult } from './result.js';

/** `path:line:column: `, as far as it is known. */
export function prefixOf({ file, line, column }: Place): string {
  const known = [file, line, column].filter((part) => part !== undefined && part !== '');
  return known.length === 0 ? '' : `${known.join(':')}: `;
}

/**
 * Keeps users' text on one line, and from acting on a terminal or on GitHub's runner, which obeys `::` at the start
 * of a line and `##[` anywhere in it.
 */
export function printable(text: string): string {
  return text
    .replace(
      /[\0-\x08\n-\x1F\x7F-\x9F\u2028\u2029]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
    .replaceAll('##[', '##\\[')
    .replace(/^(\s*:):/, '$1\\:');
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** With `namesLoneFile`, it names the file if just one has changed. */
export function headline(result: RunResult, namesLoneFile = false): string {
  const unresolved = result.unresolvedCount;
  const rest = unresolved === 0 ? '' : ` ${count(unresolved, 'placeholder')} unresolved.`;
  if (!result.isComplete) return `Failed. No file was changed.${rest}`;
  if (result.failed) return `The check failed: ${count(result.changed.length, 'file')} would change.${rest}`;
  if (result.done.length === 0)
    return `Read ${count(result.values?.length ?? 0, 'value')} from ${count(result.matched, 'file')}.`;
  const deeds = result.done.map(({ wording: { verb, past, noun }, count: times }, index) => {
    const done = index === 0 ? past : past.toLowerCase();
    return `${result.dryRun ? verb : done} ${count(times, noun)}`;
  });
  const [lead, changed] = result.dryRun ? ['Dry run: would ', 'change'] : ['', 'changed'];
  const files = `${result.changed.length} of ${count(result.matched, 'file')}`;
  const lone = namesLoneFile && result.changed.length === 1 ? `: ${result.changed[0]?.file}` : '';
  return `${lead}${deeds.join(', ')} and ${changed} ${files}${lone}.${rest}`;
}

const IN_DRY_RUN: Readonly<Record<Action, string>> = {
  Set: 'Would set',
  Added: 'Would add',
  Removed: 'Would remove',
  Stamped: 'Would stamp',
  Replaced: 'Would replace',
  Read: 'Read',
};

/** What each line of an input such as `set` has done in each file, and where, as `file:line, line`. */
export function pathRows({ matches, dryRun }: RunResult): [done: string, typed: string, places: string][] {
  return [...matches].flatMap(([{ typed }, byFile]) =>
    [...byFile].flatMap(([file, byAction]) =>
      [...byAction].map(([action, { lines, count: all }]): [string, string, string] => {
        const more = all > lines.length ? ` and ${all - lines.length} more` : '';
        return [
          dryRun ? IN_DRY_RUN[action] : action,
          typed,
          `${file}:${lines.toSorted((a, b) => a - b).join(', ')}${more}`,
        ];
      }),
    ),
  );
}

export function pathLines(result: RunResult): string[] {
  return result.failed ? [] : pathRows(result).map(([done, typed, places]) => `${done} ${typed} at ${places}`);
}

export function changedFileLines({ changed, dryRun }: RunResult): string[] {
  return changed.map(({ file }) => `${dryRun ? 'Would change' : 'Changed'} ${file}`);
}

export function unlistedNote({ unlisted }: RunResult): string[] {
  return unlisted === 0 ? [] : [`${unlisted} more are not listed.`];
}

const MAX_PLAIN_LISTED = 20;

/** Names the changed files in which no value was escaped. */
export function plainTextNote({ changed }: RunResult): string[] {
  const files = changed.filter(({ format, replaced }) => format === 'text' && replaced > 0).map(({ file }) => file);
  const more = files.length > MAX_PLAIN_LISTED ? ` and ${files.length - MAX_PLAIN_LISTED} more` : '';
  return files.length === 0
    ? []
    : [`As plain text, with no escaping: ${files.slice(0, MAX_PLAIN_LISTED).join(', ')}${more}`];
}
