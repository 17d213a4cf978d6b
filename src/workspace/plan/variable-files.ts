// The files that `variable-files` and `secret-files` name.

import { Failure } from '../../values/failure.js';
import { Exclusions } from '../exclusions.js';
import { byPath, Finder, type FoundFile } from '../find-files.js';
import { exists } from '../paths.js';
import { isPipe } from '../read-text.js';
import { readGlobList } from './path-list.js';
import type { WorkArea } from './work-area.js';

type FileInput = 'variable-files' | 'secret-files';

/** A map pasted where a path belongs must not be quoted back. */
function notFound(input: FileInput, lines: readonly string[], line: string, index: number): Failure {
  if (lines.some((each) => /=(?!>)|(?<!^optional): |^[{[]$|^\{"|^-----/.test(each))) {
    return new Failure(
      'bad-input',
      `An entry of ${input} finds no file, and looks like data. Give paths here, and maps in ${input.replace('-file', '')}.`,
    );
  }
  // What stands in double quotes may be a value that toJSON has printed.
  const entry = lines.some((each) => each.includes('"')) ? `number ${index + 1}` : `"${line}"`;
  return new Failure(
    'bad-input',
    `The ${input} entry ${entry} finds no file. Check the path, which starts at the working directory. If the file may be missing, put optional: before it.`,
  );
}

/** A file of variables, and the entry that has found it. */
export interface MapFile extends FoundFile {
  readonly entry: string;
  /** Which of the alternatives in that entry's braces has found it. */
  readonly alternative: number;
  /** For `FILE => NAME`: the variable that takes its whole text. */
  readonly name: string | undefined;
}

const OPTIONAL = /^optional:\s*/;

/** In the order of the entries. The matches of each are sorted. */
export function findMaps(input: FileInput, lines: readonly string[], area: WorkArea): MapFile[] {
  const finder = new Finder(area);
  const entries = readGlobList(lines, area, true).map((entry) => {
    const text = entry.text.replace(OPTIONAL, '');
    const isOptional = text !== entry.text && !entry.globs.some(({ root, isLiteral }) => isLiteral && exists(root));
    return {
      ...entry,
      isOptional,
      globs: isOptional ? readGlobList([text], area).flatMap(({ globs }) => globs) : entry.globs,
    };
  });
  const exclusions = new Exclusions(entries.flatMap(({ globs }) => globs));
  return entries.flatMap(({ text: entry, target: name, globs, isOptional }, index) => {
    const [first] = globs;
    if (first === undefined || first.excludes) return [];
    if (!area.workspace.contains(first.root) && isPipe(first.root))
      return [{ path: first.root, real: first.root, entry, name, alternative: 0 }];
    const found = globs
      .flatMap((glob, alternative) =>
        finder.find(glob, exclusions).map((file) => ({ ...file, entry, name, alternative })),
      )
      .sort(byPath);
    if (found.length === 0 && !isOptional) throw notFound(input, lines, entry, index);
    if (name === '' || (name !== undefined && found.length > 1))
      throw new Failure(
        'bad-input',
        `In ${input}, "${entry}" has a =>, which takes one file before it and a name after it.`,
      );
    return found;
  });
}
