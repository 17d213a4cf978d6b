import { type Heading, isKeyLike, nestedAsYaml } from '../../inputs/headings.js';
import type { Options } from '../../inputs/options.js';
import type { MessageLog } from '../../values/messages.js';
import { Exclusions } from '../exclusions.js';
import type { Finder, FoundFile } from '../find-files.js';
import type { Glob } from '../glob.js';
import { variableHint } from './missing-files.js';
import { type GlobEntry, isMissing, readGlobList } from './path-list.js';
import type { WorkArea } from './work-area.js';

/** A file that headings name. */
export interface HeadingFile extends FoundFile {
  readonly headings: Heading[];
  readonly sweptUpBy: Heading[];
}

/** `image:` over `tag: v2`. A folder of that name is more likely chance than meant. */
function isNestedYaml(heading: Heading, found: readonly FoundFile[], roots: readonly string[]): boolean {
  return isKeyLike(heading) && /^[\w.-]+:\s/.test(heading.firstLine) && !found.some(({ path }) => roots.includes(path));
}

/** What the search for the files of headings needs. */
interface HeadingSearch {
  readonly finder: Finder;
  /** The files that the step writes from `template`. They count as there already. */
  readonly written: readonly FoundFile[];
  readonly options: Options;
  readonly area: WorkArea;
  readonly log: MessageLog;
}

function findUnder(
  heading: Heading,
  { finder, written, options: { ifNoFilesFound }, area, log }: HeadingSearch,
): (FoundFile & { readonly isSweptUp: boolean })[] {
  const entries = readGlobList([heading.text], area);
  const globs = entries.flatMap((entry) => entry.globs);
  const exclusions = new Exclusions(globs);
  const writtenUnder = (glob: Glob): FoundFile[] =>
    written.filter(({ path }) => glob.covers(path) && !exclusions.cover(path, glob));
  const found = globs.flatMap((glob) =>
    glob.excludes ? [] : [...finder.find(glob, exclusions), ...writtenUnder(glob)],
  );
  if (
    isNestedYaml(
      heading,
      found,
      globs.map(({ root }) => root),
    )
  )
    throw nestedAsYaml(heading.label, [heading.text], heading.firstLine);

  const isAbsent = (entry: GlobEntry): boolean => isMissing(entry) && entry.globs.flatMap(writtenUnder).length === 0;
  const missing = found.length === 0 ? [heading.text] : entries.filter(isAbsent).map(({ text }) => text);
  for (const pattern of ifNoFilesFound === 'ignore' ? [] : missing) {
    const text = `${heading.label}: No file matches "${pattern}" in this heading. ${variableHint(pattern) ?? 'Its paths start at the working directory.'} Correct it, or set if-no-files-found to ignore.`;
    log.add({ code: 'no-files', text, isTolerated: ifNoFilesFound === 'warn' });
  }
  const roots = new Set(globs.map(({ root }) => root));
  return found.map(({ path, real }) => ({ path, real, isSweptUp: !roots.has(path) }));
}

/** The files of the step's headings, by their real paths. */
export function findHeadingFiles(search: HeadingSearch): Map<string, HeadingFile> {
  const files = new Map<string, HeadingFile>();
  for (const heading of search.options.headings) {
    for (const found of findUnder(heading, search)) {
      const file = files.get(found.real) ?? { path: found.path, real: found.real, headings: [], sweptUpBy: [] };
      if (found.isSweptUp) file.sweptUpBy.push(heading);
      if (!file.headings.includes(heading)) file.headings.push(heading);
      files.set(found.real, file);
    }
  }
  return files;
}
