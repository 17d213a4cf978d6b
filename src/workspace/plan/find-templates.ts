import type { Options } from '../../inputs/options.js';
import { Failure } from '../../values/failure.js';
import type { MessageLog } from '../../values/messages.js';
import { Exclusions } from '../exclusions.js';
import { byPath, Finder, type FoundFile } from '../find-files.js';
import { type Glob, parseGlobs } from '../glob.js';
import { exists, isInside, realPath } from '../paths.js';
import { describeLeftOut, reportMissingFile, reportNoFiles } from './missing-files.js';
import { readPathList } from './path-list.js';
import { checkTarget } from './target-names.js';
import { outputDirectoryOf, type WorkArea } from './work-area.js';

export interface FoundTemplate extends FoundFile {
  /** The glob that found it, if its line has a target. */
  readonly arrow?: { readonly glob: Glob; readonly target: string };
  /** Set if its line names it without a wildcard. */
  readonly isNamed?: boolean;
}

/** The real paths that are never templates: the variable files, and the output directory unless it holds all. */
function skippedPaths(options: Options, area: WorkArea, variableFiles: ReadonlySet<string>): Set<string> {
  const skipped = new Set(variableFiles);
  const output = outputDirectoryOf(options, area);
  if (output !== undefined && !isInside(realPath(output), realPath(area.workingDirectory)))
    skipped.add(realPath(output));
  return skipped;
}

/** The files that the `files` input matches, sorted. */
export function findTemplates(
  options: Options,
  area: WorkArea,
  variableFiles: ReadonlySet<string>,
  log: MessageLog,
): FoundTemplate[] {
  if (options.files.length === 0)
    throw new Failure('bad-input', 'The files input is required. Give globs of the files to fill.');
  const entries = readPathList(options.files, area, true).map((entry) => ({
    ...entry,
    globs: parseGlobs([entry.text], area.workingDirectory),
  }));
  const exclusions = new Exclusions(entries.flatMap(({ globs }) => globs));
  const finder = new Finder(area, skippedPaths(options, area, variableFiles));
  const found = entries.flatMap(({ text, target, globs }) => {
    if (target !== undefined) checkTarget(text, globs, target);
    return globs.flatMap((glob): FoundTemplate[] => {
      const matches = glob.excludes ? [] : finder.find(glob, exclusions);
      const files = glob.isLiteral ? matches.map((file) => ({ ...file, isNamed: file.path === glob.root })) : matches;
      return target === undefined ? files : files.map((file) => ({ ...file, arrow: { glob, target } }));
    });
  });

  const isMissing = (glob: Glob): boolean => glob.isLiteral && !glob.excludes && !exists(glob.root);
  const patterns = entries.map(({ text }) => text);
  const globs = entries.flatMap((entry) => entry.globs).filter(({ excludes }) => !excludes);
  if (found.length === 0) {
    const quietFinder = new Finder({ workspace: area.workspace, onEscape: () => undefined });
    const leftOut =
      variableFiles.size === 0
        ? undefined
        : globs.flatMap((glob) => quietFinder.find(glob, exclusions)).find(({ real }) => variableFiles.has(real));
    const cause = leftOut === undefined ? undefined : describeLeftOut(area.workspace.show(leftOut.path));
    reportNoFiles(patterns, cause, globs.length > 0 && globs.every(isMissing), options, log);
  }
  for (const { text, globs } of found.length === 0 ? [] : entries)
    if (globs.length > 0 && globs.every(isMissing)) reportMissingFile(text, options, log);

  // A template that has a target is kept, though another line matches it too.
  const kept = new Set(found.filter(({ arrow }) => arrow !== undefined).map(({ real }) => real));
  return found.filter(({ real, arrow }) => arrow !== undefined || !kept.has(real)).sort(byPath);
}
