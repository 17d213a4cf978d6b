import type { SetLine } from './lines.js';

export const NO_PATHS =
  'This file has no format with paths, so nothing is set in it. Exclude it in files, or name its format in format.';

export const NO_VARIABLE =
  'This line has no =, and no variable has the path of any of its matches. Define one, or give the line a value.';

/** A line with no `=` may be the rest of a value that was pasted, so it is not quoted. */
export function describeMissingPath(
  { label, typed, value }: SetLine,
  nearest: string | undefined,
  mayCreate: boolean,
): string {
  const subject = value === undefined ? 'This line has no =, and as a path it' : `"${typed}"`;
  const hint = nearest === undefined ? '' : ` The nearest path that exists is "${nearest}".`;
  const remedy = mayCreate
    ? 'Correct the path: create adds no list item, no root element and nothing under a wildcard.'
    : 'Correct the path, or set if-path-missing to create, warn or ignore.';
  return `${label}: ${subject} matches in no file.${hint} ${remedy}`;
}
