import type { StepFile } from '../../edits/shared/match.js';
import { hasLines, type Options } from '../../inputs/options.js';
import { Failure } from '../../values/failure.js';
import type { MessageLog } from '../../values/messages.js';
import { Exclusions } from '../exclusions.js';
import { byPath, Finder, type FoundFile } from '../find-files.js';
import type { Glob } from '../glob.js';
import { checkWrittenPath, isSpeltFromHome } from '../named-folders.js';
import { isInside, realPath } from '../paths.js';
import { findHeadingFiles, type HeadingFile } from './heading-files.js';
import { describeLeftOut, reportIdleEntry, reportMissingFile, reportNoFiles } from './missing-files.js';
import { type GlobEntry, isMissing, readGlobList } from './path-list.js';
import { checkTarget } from './target-names.js';
import { outputDirectoryOf, type WorkArea } from './work-area.js';

/** What in the step names a file. */
export type Naming = Pick<StepFile, 'isNamed' | 'isOutsideFiles' | 'headings' | 'sweptUpBy' | 'writtenFrom'>;

export interface FoundTemplate extends FoundFile, Naming {
  /** Its path as the step spells it, if that starts at the home folder or is no glob's. */
  readonly spelling?: string;
  /** The glob that found it, if its line has a target. */
  readonly arrow?: { readonly glob: Glob; readonly target: string };
}

/** What the search for a step's files needs. */
interface Search {
  readonly options: Options;
  readonly area: WorkArea;
  readonly log: MessageLog;
  readonly finder: Finder;
  /** The real paths of the step's variable files. Only a heading makes one a template. */
  readonly variableFiles: ReadonlySet<string>;
  readonly underHeadings: ReadonlyMap<string, HeadingFile>;
}

/** The output directory is never searched, unless it holds all. */
function skippedFolders(options: Options, area: WorkArea): Set<string> {
  const output = outputDirectoryOf(options, area);
  const isSkipped = output !== undefined && !isInside(realPath(output), realPath(area.workingDirectory));
  return new Set(isSkipped ? [realPath(output)] : []);
}

function filesOfEntry({ text, target, globs }: GlobEntry, finder: Finder, exclusions: Exclusions): FoundTemplate[] {
  if (target !== undefined) checkTarget(text, globs, target);
  return globs.flatMap((glob): FoundTemplate[] => {
    const matches = glob.excludes ? [] : finder.find(glob, exclusions);
    const named = glob.isLiteral ? matches.map((file) => ({ ...file, isNamed: file.path === glob.root })) : matches;
    const files = isSpeltFromHome([glob.pattern]) ? named.map((file) => ({ ...file, spelling: glob.pattern })) : named;
    return target === undefined ? files : files.map((file) => ({ ...file, arrow: { glob, target } }));
  });
}

/** The files that the `files` input matches. */
function findInFiles({ options, area, log, finder, variableFiles, underHeadings }: Search): FoundTemplate[] {
  const entries = readGlobList(options.files, area, true);
  const exclusions = new Exclusions(entries.flatMap(({ globs }) => globs));
  const matched = entries.map((entry) => ({ entry, files: filesOfEntry(entry, finder, exclusions) }));
  const isLeftOut = ({ real }: FoundFile): boolean => variableFiles.has(real) && !underHeadings.has(real);
  const all = matched.flatMap(({ files }) => files);
  const found = all.filter((file) => !isLeftOut(file));
  const leftOut = all.filter(isLeftOut).map(({ path, isNamed }) => ({ file: area.workspace.show(path), isNamed }));

  if (found.length === 0) {
    const globs = entries.flatMap((entry) => entry.globs).filter(({ excludes }) => !excludes);
    const cause = leftOut[0] && describeLeftOut(leftOut[0].file);
    reportNoFiles(
      entries.map(({ text }) => text),
      cause,
      isMissing({ globs }),
      options,
      log,
    );
    return [];
  }
  for (const { entry, files } of matched) {
    if (isMissing(entry)) reportMissingFile(entry.text, options, log);
    if (entry.target !== undefined) checkWrittenPath(entry.target, log);
    if (!options.usesFiles && files.length > 0 && !files.some(({ real }) => underHeadings.has(real)))
      reportIdleEntry(entry.text, log);
  }
  for (const { file, isNamed } of leftOut)
    if (isNamed && options.usesFiles && hasLines(options))
      log.add({ code: 'variable-file-left-out', text: describeLeftOut(file), place: { file } });

  // A template that has a target is kept, though another line matches it too.
  const kept = new Set(found.filter(({ arrow }) => arrow !== undefined).map(({ real }) => real));
  return found.filter(({ real, arrow }) => arrow !== undefined || !kept.has(real));
}

/** The files that `files` and the headings match, sorted. A file that both name keeps the target that `files` gives it.
 * `written` are the files of the headings in `template`, which need not exist yet. */
export function findTemplates(
  options: Options,
  area: WorkArea,
  variableFiles: ReadonlySet<string>,
  written: readonly FoundTemplate[],
  log: MessageLog,
): FoundTemplate[] {
  if (options.hasTemplateHeadings && options.usesFiles)
    throw new Failure(
      'bad-input',
      'The template has headings, so the step has no files. Put each line of its other inputs under a heading too.',
    );
  if (options.files.length === 0 && options.usesFiles) {
    const orHeading = hasLines(options) ? ', or put each line under a heading that names its files' : '';
    throw new Failure('bad-input', `The files input is required. Give globs of the files to change${orHeading}.`);
  }
  const finder = new Finder(area, skippedFolders(options, area));
  const underHeadings = findHeadingFiles({ finder, written, options, area, log });
  const inFiles =
    options.files.length === 0
      ? [...written]
      : findInFiles({ options, area, log, finder, variableFiles, underHeadings });
  if (underHeadings.size === 0) return inFiles.sort(byPath);

  const named = new Set(inFiles.map(({ real }) => real));
  return [
    ...inFiles.map((file) => ({
      ...file,
      headings: underHeadings.get(file.real)?.headings,
      sweptUpBy: underHeadings.get(file.real)?.sweptUpBy,
      isOutsideFiles: file.isOutsideFiles ?? variableFiles.has(file.real),
    })),
    ...[...underHeadings.values()]
      .filter(({ real }) => !named.has(real))
      .map((file) => ({ ...file, isOutsideFiles: true })),
  ].sort(byPath);
}
