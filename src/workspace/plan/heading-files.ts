import { type Heading, isKeyLike, nestedAsYaml } from '../../inputs/headings.js';
import type { Options } from '../../inputs/options.js';
import type { MessageLog } from '../../values/messages.js';
import { Exclusions } from '../exclusions.js';
import type { Finder, FoundFile } from '../find-files.js';
import { variableHint } from './missing-files.js';
import { isMissing, readGlobList } from './path-list.js';
import type { WorkArea } from './work-area.js';

/** A file that headings name. */
export interface HeadingFile extends FoundFile {
  readonly headings: Heading[];
}

/** `image:` over `tag: v2`. A folder of that name is more likely chance than meant. */
function isNestedYaml(heading: Heading, found: readonly FoundFile[], roots: readonly string[]): boolean {
  return isKeyLike(heading) && /^[\w.-]+:\s/.test(heading.firstLine) && !found.some(({ path }) => roots.includes(path));
}

function findUnder(
  heading: Heading,
  finder: Finder,
  { ifNoFilesFound }: Options,
  area: WorkArea,
  log: MessageLog,
): FoundFile[] {
  const entries = readGlobList([heading.text], area);
  const globs = entries.flatMap((entry) => entry.globs);
  const exclusions = new Exclusions(globs);
  const found = globs.flatMap((glob) => (glob.excludes ? [] : finder.find(glob, exclusions)));
  if (
    isNestedYaml(
      heading,
      found,
      globs.map(({ root }) => root),
    )
  )
    throw nestedAsYaml(heading.label, [heading.text], heading.firstLine);

  const missing = found.length === 0 ? [heading.text] : entries.filter(isMissing).map(({ text }) => text);
  for (const pattern of ifNoFilesFound === 'ignore' ? [] : missing) {
    const text = `${heading.label}: No file matches "${pattern}" in this heading. ${variableHint(pattern) ?? 'Its paths start at the working directory.'} Correct it, or set if-no-files-found to ignore.`;
    log.add({ code: 'no-files', text, isTolerated: ifNoFilesFound === 'warn' });
  }
  return found;
}

/** The files of the step's headings, by their real paths. */
export function findHeadingFiles(
  finder: Finder,
  options: Options,
  area: WorkArea,
  log: MessageLog,
): Map<string, HeadingFile> {
  const files = new Map<string, HeadingFile>();
  for (const heading of options.headings) {
    for (const found of findUnder(heading, finder, options, area, log)) {
      const file = files.get(found.real) ?? { ...found, headings: [] };
      if (!file.headings.includes(heading)) file.headings.push(heading);
      files.set(found.real, file);
    }
  }
  return files;
}
