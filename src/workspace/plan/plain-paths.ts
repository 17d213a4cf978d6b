import type { Options } from '../../inputs/options.js';
import { Failure } from '../../values/failure.js';
import type { FoundFile } from '../find-files.js';
import { realPath } from '../paths.js';
import { readPathList } from './path-list.js';
import { resolvePath, type WorkArea } from './work-area.js';

/** Brackets are left out, since folders such as `[id]` have them. */
const GLOB_SYNTAX = /^!|[*?]|\{.*,.*\}/;

/** The entries of `files` for a step that writes them anew. The files need not exist. */
export function plainPaths({ files }: Options, area: WorkArea): FoundFile[] {
  const { workspace, workingDirectory, onEscape } = area;
  const entries = readPathList(files, area, true).filter(({ text }) => !text.startsWith('#'));
  if (entries.length === 0)
    throw new Failure('bad-input', 'The files input is required. Give the path of the file to write.');
  return entries.flatMap(({ text, target }) => {
    if (target !== undefined || GLOB_SYNTAX.test(text) || /[\\/]$/.test(text))
      throw new Failure(
        'bad-input',
        `With template, each entry of files is the plain path of a file, and "${text}" is not. Leave out any glob or =>.`,
      );
    const path = resolvePath(workingDirectory, text);
    const real = realPath(path);
    if (workspace.allows(path, real)) return { path, real };
    onEscape(path);
    return [];
  });
}
