import path from 'node:path';
import type { Options } from '../../inputs/options.js';
import { Failure } from '../../values/failure.js';
import type { MessageLog } from '../../values/messages.js';
import { Spellings } from '../letter-case.js';
import { checkWrittenPath, isSpeltFromHome } from '../named-folders.js';
import { isInside, realPath } from '../paths.js';
import type { Target } from '../transaction.js';
import type { FoundTemplate, Naming } from './find-templates.js';
import { NamedFormats } from './named-formats.js';
import { arrowTarget, stripSuffix } from './target-names.js';
import { outputDirectoryOf, type WorkArea } from './work-area.js';

/** One file to fill, and where its result goes. */
export interface Task extends Naming {
  readonly template: Target;
  readonly target: Target;
  /** The file name and the folder that decide the format. */
  readonly name: string;
  readonly folder: string;
  /** Set for `GLOB => -`, whose result is printed. */
  readonly isPrinted: boolean;
  /** Set if the step spells the target from the home folder. */
  readonly isAtHome: boolean;
  /** What the `format` input names for it. */
  readonly format: Options['format'];
}

/** Where a result would go if there were no output directory. */
function renamed({ path: file, arrow }: FoundTemplate, { stripSuffix: suffix }: Options, area: WorkArea): string {
  if (arrow !== undefined && arrow.target !== '-')
    return arrowTarget(file, arrow.glob, arrow.target, area.workingDirectory, suffix);
  return suffix === '' ? file : path.join(path.dirname(file), stripSuffix(path.basename(file), suffix));
}

function movedTo(output: string, file: string, template: Target, { workingDirectory }: WorkArea): string {
  if (isInside(workingDirectory, file)) return path.join(output, path.relative(workingDirectory, file));
  throw new Failure(
    'conflict',
    'This lies outside the working directory, so it has no place in output-directory. Set working-directory to a folder that holds it.',
    { file: template.shown },
  );
}

/** Undefined if a link would lead the result out of the workspace. */
export function targetAt(wanted: string, { workspace, onEscape }: WorkArea): Target | undefined {
  const real = realPath(wanted);
  if (workspace.contains(real) && workspace.isInGit(real))
    throw new Failure(
      'bad-input',
      'This is inside .git, where no file is written. Choose another path, or use git config.',
      {
        file: workspace.show(wanted),
      },
    );
  if (workspace.allows(wanted, real)) return { real, shown: workspace.show(real) };
  onEscape(wanted);
  return undefined;
}

/** How the step spells a file's target: the path that decides it, and then the folder at which that starts. */
function spellingsOf(
  { arrow, spelling = '' }: FoundTemplate,
  { outputDirectory, workingDirectory }: Options,
): string[] {
  const hasFolder = arrow !== undefined && /[\\/]/.test(arrow.target);
  return [outputDirectory || (hasFolder ? arrow.target : spelling), workingDirectory];
}

function collision(first: Task, template: Target, target: Target): Failure {
  const why =
    first.target.real === target.real ? '' : `, which is "${first.target.shown}" where letter case is ignored`;
  return new Failure(
    'conflict',
    `Both "${first.template.shown}" and "${template.shown}" would be written to "${target.shown}"${why}. Exclude one of them in files.`,
    { file: template.shown },
  );
}

/** `GLOB => TARGET` promises to keep its templates. */
function checkKept(found: readonly FoundTemplate[], tasks: ReadonlyMap<string, Task>): void {
  for (const { real, arrow } of found) {
    const task = arrow && tasks.get(real);
    if (task === undefined || task.template.real === real) continue;
    throw new Failure(
      'conflict',
      `This is a template, and also the target of "${task.template.shown}". If an earlier run wrote it, exclude it in files.`,
      { file: task.target.shown },
    );
  }
}

/** Only a file that does not exist yet can be the folder of another. */
function checkFolders(tasks: readonly Task[]): void {
  const created = tasks.filter(({ template, target, writtenFrom }) => target !== template || writtenFrom !== undefined);
  const byPath = new Map(created.map(({ target }) => [target.real, target]));
  for (const { real, shown } of byPath.values()) {
    for (let folder = path.dirname(real); folder !== path.dirname(folder); folder = path.dirname(folder)) {
      const file = byPath.get(folder)?.shown;
      if (file === undefined) continue;
      const text = `The step writes this as a file, and needs it as a folder for "${shown}". Give one of the two another path.`;
      throw new Failure('conflict', text, { file });
    }
  }
}

function reportIdleSuffix(found: readonly FoundTemplate[], suffix: string, log: MessageLog): void {
  const lacksIt = (name: string): boolean => stripSuffix(name, suffix) === name;
  if (suffix === '' || found.length === 0 || !found.every((file) => lacksIt(path.basename(file.path)))) return;
  log.add({
    code: 'idle-suffix',
    text: `No matched file has the strip-suffix "${suffix}", so none gets another name. Correct it, or leave it out.`,
  });
}

/** Gives each template its target. */
export function plan(found: readonly FoundTemplate[], options: Options, area: WorkArea, log: MessageLog): Task[] {
  const { workspace, workingDirectory } = area;
  const output = outputDirectoryOf(options, area);
  reportIdleSuffix(found, options.stripSuffix, log);
  checkWrittenPath(options.outputDirectory, log);

  const formats = new NamedFormats(options, workingDirectory);
  const tasks = new Map<string, Task>();
  const spellings = new Spellings();
  for (const file of found) {
    const template = { real: file.real, shown: workspace.show(file.real) };
    const named = renamed(file, options, area);
    const isPrinted = file.arrow?.target === '-';
    const wanted = isPrinted ? file.path : output === undefined ? named : movedTo(output, named, template, area);
    const target = wanted === file.path ? template : targetAt(wanted, area);
    if (target === undefined) continue;

    const key = isPrinted ? `- ${target.real}` : spellings.firstOf(target.real);
    const rival = tasks.get(key);
    if (rival !== undefined && rival.template.real !== template.real) throw collision(rival, template, target);
    // Of several ways to one file, its own name decides the format.
    if (rival !== undefined && path.basename(file.path) !== path.basename(file.real)) continue;
    const format = formats.formatOf(file.path, named, target.real);
    tasks.set(key, {
      template,
      target,
      name: path.basename(named),
      folder: path.dirname(named),
      format,
      isPrinted,
      isAtHome: (target !== template || file.spelling !== undefined) && isSpeltFromHome(spellingsOf(file, options)),
      isNamed: file.isNamed,
      isOutsideFiles: file.isOutsideFiles,
      headings: file.headings,
      sweptUpBy: file.sweptUpBy,
      writtenFrom: file.writtenFrom,
    });
  }
  checkKept(found, tasks);
  checkFolders([...tasks.values()]);
  if (tasks.size > 0) formats.reportIdle(log);
  return [...tasks.values()];
}
