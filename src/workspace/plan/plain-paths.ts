import type { Options } from '../../inputs/options.js';
import { Failure } from '../../values/failure.js';
import type { MessageLog } from '../../values/messages.js';
import { checkWrittenPath, resolvePath } from '../named-folders.js';
import type { FoundTemplate } from './find-templates.js';
import { readPathList } from './path-list.js';
import { targetAt } from './tasks.js';
import type { WorkArea } from './work-area.js';

/** Brackets are left out, since folders such as `[id]` have them. */
const GLOB_SYNTAX = /^!|[*?]|\{.*,.*\}/;

/** The entries of `files` for a step that writes them anew. The files need not exist. */
export function plainPaths({ files }: Options, area: WorkArea, log: MessageLog): FoundTemplate[] {
  const entries = readPathList(files, area, true).filter(({ text }) => !text.startsWith('#'));
  if (entries.length === 0)
    throw new Failure('bad-input', 'The files input is required. Give the path of the file to write.');
  return entries.flatMap(({ text, target }) => {
    if (target !== undefined || GLOB_SYNTAX.test(text) || /[\\/]$/.test(text))
      throw new Failure(
        'bad-input',
        `With template, each entry of files is the plain path of a file, and "${text}" is not. Leave out any glob or =>.`,
      );
    checkWrittenPath(text, log);
    const path = resolvePath(area.workingDirectory, text);
    const real = targetAt(path, area)?.real;
    return real === undefined ? [] : { path, real, spelling: text };
  });
}
