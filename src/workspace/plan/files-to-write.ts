// The files that a step writes from `template`. They need not exist.

import type { Template } from '../../edits/shared/match.js';
import type { Options } from '../../inputs/options.js';
import type { Entry } from '../../inputs/typed-list.js';
import { Failure } from '../../values/failure.js';
import type { MessageLog } from '../../values/messages.js';
import { Exclusions } from '../exclusions.js';
import { Finder } from '../find-files.js';
import { parseGlobs } from '../glob.js';
import { checkWrittenPath, resolvePath } from '../named-folders.js';
import type { FoundTemplate } from './find-templates.js';
import { reportNoFiles } from './missing-files.js';
import { readPathList } from './path-list.js';
import { targetAt } from './tasks.js';
import type { WorkArea } from './work-area.js';

/** Brackets are left out, since folders such as `[id]` have them. */
const GLOB_SYNTAX = /^!|[*?]|\{.*,.*\}/;

/** A path with no wildcard, or a glob of files that a template adds to. */
function checkEntry({ text, target }: Entry, { heading, old }: Template): void {
  if (target === undefined && !/[\\/]$/.test(text) && (old !== undefined || !GLOB_SYNTAX.test(text))) return;
  const subject =
    heading === undefined ? 'With template, each entry of files' : `${heading.label}: Each entry of this heading`;
  throw new Failure(
    'bad-input',
    `${subject} is the plain path of a file, and "${text}" is not. Leave out any glob or =>. Only a template with {{old}} may have a glob.`,
  );
}

function filesOf(template: Template, options: Options, area: WorkArea, log: MessageLog): FoundTemplate[] {
  const { heading } = template;
  const entries = readPathList(heading ? [heading.text] : options.files, area, true).filter(
    ({ text }) => !text.startsWith('#'),
  );
  if (entries.length === 0)
    throw new Failure(
      'bad-input',
      heading === undefined
        ? 'The files input is required. Give the path of the file to write, or start template with a heading such as "app.yml:".'
        : `${heading.label}: A template has no comments, and this heading names no file. Remove the line.`,
    );
  for (const entry of entries) checkEntry(entry, template);

  const globsByEntry = entries.map(({ text }) =>
    template.old === undefined ? [] : parseGlobs([text], area.workingDirectory),
  );
  const exclusions = new Exclusions(globsByEntry.flat());
  const finder = new Finder(area);
  return entries.flatMap(({ text }, index): FoundTemplate[] => {
    if (text.startsWith('!')) return [];
    if (GLOB_SYNTAX.test(text)) {
      const found = (globsByEntry[index] ?? []).flatMap((glob) => finder.find(glob, exclusions));
      if (found.length === 0) reportNoFiles([text], undefined, false, options, log);
      return found;
    }
    checkWrittenPath(text, log, heading !== undefined);
    const path = resolvePath(area.workingDirectory, text);
    const real = targetAt(path, area)?.real;
    return real === undefined ? [] : [{ path, real, spelling: text }];
  });
}

export function filesToWrite(
  templates: readonly Template[],
  options: Options,
  area: WorkArea,
  log: MessageLog,
): FoundTemplate[] {
  const owners = new Map<string, Template>();
  return templates.flatMap((template) =>
    filesOf(template, options, area, log).map((file) => {
      if ((owners.get(file.real) ?? template) !== template)
        throw new Failure('conflict', 'Two headings of template name this file. Put all its text under one.', {
          file: area.workspace.show(file.real),
        });
      owners.set(file.real, template);
      return { ...file, writtenFrom: template, isOutsideFiles: template.heading !== undefined };
    }),
  );
}
