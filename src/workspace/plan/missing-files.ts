// What a run says about entries of `files` that found nothing.

import type { Options } from '../../inputs/options.js';
import { Failure } from '../../values/failure.js';
import type { MessageLog } from '../../values/messages.js';
import { namedFolderOf, windowsVariableRemedy } from '../named-folders.js';

const MAX_LISTED = 10;
const ASSIGNMENT = /^([\w.-]+)=(?!>)/;

/** What an entry may have been meant as. The first that fits gives the hint. */
const MISTAKES: readonly (readonly [RegExp, string])[] = [
  [
    ASSIGNMENT,
    'NAME=value is no file. Give it in variables or set: on the command line, after a --variables of its own.',
  ],
  [
    /^(?:true|false)$/,
    'On the command line a flag such as --dry-run takes no value. Leave the flag out to mean false.',
  ],
  [
    /^(?:Object|Array)$/,
    'That is what GitHub prints for a whole array. Write ${{ toJSON(...) }} around the expression.',
  ],
  [/\s->\s|\s>\s/, 'To name a target, write GLOB => TARGET.'],

  [/^\[(?!.*\])|^\[".*[^\]]$|^\[.*".*\]$/, 'As a JSON array of texts it is not valid. Correct it, or use toJSON.'],
  [/^["']|["']$/, 'A quote is never closed. Close it, or leave the quotes out.'],
  [/\.\w+ +\S/, 'A space does not separate patterns. Give one pattern a line.'],
];

/** A value among the globs may be a secret. */
function quoted(pattern: string): string {
  const name = ASSIGNMENT.exec(pattern)?.[1];
  return name === undefined ? `"${pattern}"` : `"${name}=\u2026"`;
}

export function variableHint(pattern: string): string | undefined {
  const remedy = windowsVariableRemedy(pattern);
  if (remedy !== undefined) return `${remedy}.`;
  const isUnexpanded = /^\$\{?\w/.test(pattern) && namedFolderOf(pattern) === undefined;
  return isUnexpanded
    ? 'A path can start with $NAME/ only if that environment variable holds an absolute path.'
    : undefined;
}

function hintFor(patterns: readonly string[]): string | undefined {
  const mistake = MISTAKES.find(([mark]) => patterns.some((pattern) => mark.test(pattern)))?.[1];
  return patterns.map(variableHint).find(Boolean) ?? mistake;
}

const USE_TEMPLATE = 'To write a new file, use template.';

export function describeLeftOut(file: string): string {
  return `"${file}" is left out, because it is one of the step's variable files. To change it, name it in a heading, or take it out of variable-files and secret-files.`;
}

export function reportIdleEntry(pattern: string, log: MessageLog): void {
  const text = `No line applies to the files entry ${quoted(pattern)}, because each line stands under a heading that names other files. Name it in a heading, or leave it out.`;
  log.add({ code: 'idle-entry', text });
}

/** `cause` is given if it is known. `arePlainPaths` means that no pattern has a wildcard. */
export function reportNoFiles(
  patterns: readonly string[],
  cause: string | undefined,
  arePlainPaths: boolean,
  { ifNoFilesFound }: Options,
  log: MessageLog,
): void {
  const usualHint = patterns.every((pattern) => pattern.startsWith('!'))
    ? 'A ! only excludes from the lines above it. Give a pattern that includes files first.'
    : `Patterns start at the working directory${arePlainPaths ? `. ${USE_TEMPLATE}` : ', and a wildcard matches files only.'}`;
  const listed = patterns.slice(0, MAX_LISTED).map(quoted).join(', ');
  const message =
    patterns.length === 0
      ? 'The files input is an empty list. To allow that, set if-no-files-found to ignore.'
      : `No file matches ${listed}${patterns.length > MAX_LISTED ? ' and others' : ''}. ${cause ?? hintFor(patterns) ?? usualHint}`;
  if (ifNoFilesFound === 'error') throw new Failure('no-files', message);
  if (ifNoFilesFound === 'warn') log.add({ code: 'no-files', text: message, isTolerated: true });
}

/** Reports a path with no wildcard that does not exist, where other entries found files. */
export function reportMissingFile(pattern: string, { ifNoFilesFound }: Options, log: MessageLog): void {
  const hint = hintFor([pattern]) ?? `Correct the path, or set if-no-files-found to ignore. ${USE_TEMPLATE}`;
  const message = `The files entry ${quoted(pattern)} does not exist. ${hint}`;
  if (ifNoFilesFound !== 'ignore')
    log.add({ code: 'missing-file', text: message, isTolerated: ifNoFilesFound === 'warn' });
}
