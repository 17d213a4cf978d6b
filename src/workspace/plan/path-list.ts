import path from 'node:path';
import { Finder } from '../find-files.js';
import { parseGlobs } from '../glob.js';
import { exists } from '../paths.js';
import { isJsonList, readEntry, type Entry } from '../../inputs/typed-list.js';
import type { WorkArea } from './work-area.js';

/** The entries of an input that lists globs. A line that matches a file just as it stands is one entry. */
export function readPathList(lines: readonly string[], area: WorkArea, hasTargets = false): Entry[] {
  const finder = new Finder({ workspace: area.workspace, onEscape: () => undefined });
  const isLiteral = (text: string): boolean => {
    const pattern = text.replace(/^[!\s]+/, '');
    if (exists(path.resolve(area.workingDirectory, pattern))) return true;
    // As a glob, a JSON array is a class of characters.
    if (isJsonList(text)) return false;
    return parseGlobs([pattern], area.workingDirectory).some((glob) => finder.find(glob).length > 0);
  };
  return lines.flatMap((line) => readEntry(line, { isLiteral, hasTargets }));
}
