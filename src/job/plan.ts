import path from 'node:path';
import { InfillError } from '../values/error.js';
import { byPath, Finder, type FoundFile } from '../workspace/find-files.js';
import { exists, parseGlobs } from '../workspace/glob.js';
import { isInside, realPath } from '../workspace/paths.js';
import type { Target } from '../workspace/transaction.js';
import { NamedFormats } from './formats-by-glob.js';
import type { Options } from './options.js';
import type { Report } from '../report/report.js';
import { resolvePath, type WorkArea } from './work-area.js';

/** One file to fill, and where its result goes. */
export interface Task {
  readonly template: Target;
  readonly target: Target;
  /** The file name that decides the format. */
  readonly name: string;
  readonly folder: string;
  /** What the `format` input names for it. */
  readonly format: Options['format'];
}

function stripSuffix(name: string, suffix: string): string {
  if (suffix === '' || !name.toLowerCase().endsWith(suffix.toLowerCase())) return name;
  // The suffix may be given without its dot.
  return name.slice(0, -suffix.length).replace(/\.+$/, '') || name;
}

function findTemplates(options: Options, area: WorkArea, skipped: ReadonlySet<string>): FoundFile[] {
  const finder = new Finder(area, skipped);
  const globs = parseGlobs(options.files, area.workingDirectory);
  return globs.flatMap((glob) => (glob.excludes ? [] : finder.find(glob, globs))).sort(byPath);
}

function reportNoFiles({ files, ifNoFilesFound }: Options, report: Report): void {
  const listed = files.slice(0, 10).map((pattern) => `"${pattern}"`);
  const hint = files.some((pattern) => /[,; ]/.test(pattern.replace(/\{.*\}/, '')))
    ? 'Give one pattern a line.'
    : 'Patterns start at the working directory, and a wildcard matches files only.';
  const message = `No file matches ${listed.join(', ')}${files.length > listed.length ? ' and others' : ''}. ${hint}`;
  if (ifNoFilesFound === 'error') throw new InfillError(message);
  if (ifNoFilesFound === 'warn') report.warn(message);
}

/** Inputs that had no effect, though others found files. */
function reportIdleInputs(options: Options, area: WorkArea, found: readonly FoundFile[], report: Report): void {
  const { files, ifNoFilesFound, stripSuffix: suffix } = options;
  for (const line of ifNoFilesFound === 'ignore' ? [] : files) {
    const globs = parseGlobs([line], area.workingDirectory);
    if (globs.length === 0 || !globs.every((glob) => glob.isLiteral && !glob.excludes && !exists(glob.root))) continue;
    const message = `The files entry "${line}" does not exist. Correct the path, or set if-no-files-found to ignore.`;
    if (ifNoFilesFound === 'warn') report.warn(message);
    else report.doubt(message);
  }
  const names = found.map((file) => path.basename(file.path));
  if (suffix !== '' && names.every((name) => stripSuffix(name, suffix) === name)) {
    report.doubt(
      `No matched file has the strip-suffix "${suffix}", so none gets another name. Correct it, or leave it out.`,
    );
  }
}

/** Finds the templates and gives each its target. `variableFiles` are never templates. */
export function plan(options: Options, area: WorkArea, variableFiles: ReadonlySet<string>, report: Report): Task[] {
  const { workspace, workingDirectory } = area;
  if (options.files.length === 0)
    throw new InfillError('The files input is required. Give globs of the files to fill.');
  const output = options.outputDirectory === '' ? undefined : resolvePath(workingDirectory, options.outputDirectory);
  const skipped = new Set(variableFiles);
  if (output !== undefined && !isInside(realPath(output), realPath(workingDirectory))) skipped.add(realPath(output));
  const found = findTemplates(options, area, skipped);
  if (found.length === 0) reportNoFiles(options, report);
  else reportIdleInputs(options, area, found, report);

  const formats = new NamedFormats(options, workingDirectory);
  const tasks = new Map<string, Task>();
  for (const file of found) {
    const template = { real: file.real, shown: workspace.show(file.real) };
    const ownName = path.basename(file.path);
    const name = stripSuffix(ownName, options.stripSuffix);
    let target = template;
    if (output !== undefined || name !== ownName) {
      if (output !== undefined && !isInside(workingDirectory, file.path)) {
        throw new InfillError(
          'This lies outside the working directory, so it has no place in output-directory. Set working-directory to a folder that holds it.',
          { file: template.shown },
        );
      }
      const folder = path.dirname(file.path);
      const wanted = path.join(
        output === undefined ? folder : path.join(output, path.relative(workingDirectory, folder)),
        name,
      );
      const real = realPath(wanted);
      if (!workspace.allows(wanted, real)) {
        area.onEscape(wanted);
        continue;
      }
      target = { real, shown: workspace.show(real) };
    }

    const rival = tasks.get(target.real);
    if (rival !== undefined && rival.template.real !== template.real) {
      throw new InfillError(
        `Both "${rival.template.shown}" and "${template.shown}" would be written to "${target.shown}". Exclude one of them in files.`,
        { file: template.shown },
      );
    }
    // Of several ways to one file, its own name decides the format.
    if (rival !== undefined && ownName !== path.basename(file.real)) continue;
    const folder = path.dirname(file.path);
    const format = formats.formatOf(file.path, folder + path.sep + name, target.real);
    tasks.set(target.real, { template, target, name, folder, format });
  }
  if (tasks.size > 0) formats.reportIdle(report);
  return [...tasks.values()];
}
