import path from 'node:path';
import { type Entry, isJsonList, readEntry } from '../../inputs/typed-list.js';
import { Finder } from '../find-files.js';
import { type Glob, parseGlobs } from '../glob.js';
import { exists } from '../paths.js';
import type { WorkArea } from './work-area.js';

/** `{prod}`, as a matrix of one value gives it. Cookiecutter's `{{name}}` and a shell's `${NAME}` are something else. */
const ONE_IN_BRACES = /(?<![{$])\{([^{},]+)\}(?!\})/g;

/** Tells whether a pattern, or the one that an exclusion has, matches any file. */
function matchTest(area: WorkArea): (text: string) => boolean {
  const finder = new Finder({ workspace: area.workspace, onEscape: () => undefined });
  return (text) => {
    const pattern = text.replace(/^[!\s]+/, '');
    if (exists(path.resolve(area.workingDirectory, pattern))) return true;
    // As a glob, a JSON array is a class of characters.
    if (isJsonList(text)) return false;
    return parseGlobs([pattern], area.workingDirectory).some((glob) => finder.find(glob).length > 0);
  };
}

/** The entries of an input that lists paths. A line that matches a file just as it stands is one entry. */
export function readPathList(lines: readonly string[], area: WorkArea, hasTargets = false): Entry[] {
  const isLiteral = matchTest(area);
  return lines.flatMap((line) => readEntry(line, { isLiteral, hasTargets }));
}

export interface GlobEntry extends Entry {
  readonly globs: readonly Glob[];
}

/** The same for globs. Braces around one name match that name, unless a path has them. */
export function readGlobList(lines: readonly string[], area: WorkArea, hasTargets = false): GlobEntry[] {
  const matchesAny = matchTest(area);
  return readPathList(lines, area, hasTargets).map((entry) => {
    const opened = entry.text.replace(ONE_IN_BRACES, '$1');
    const pattern = opened !== entry.text && !matchesAny(entry.text) ? opened : entry.text;
    return { ...entry, globs: parseGlobs([pattern], area.workingDirectory) };
  });
}

/** Whether an entry names files without a wildcard, and none of them exists. */
export function isMissing({ globs }: Pick<GlobEntry, 'globs'>): boolean {
  return globs.length > 0 && globs.every((glob) => glob.isLiteral && !glob.excludes && !exists(glob.root));
}
