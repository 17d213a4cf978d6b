import { inFile } from '../values/error.js';
import { Transaction } from '../workspace/transaction.js';
import { FileFiller } from './fill-file.js';
import { Pacer } from './interruption.js';
import { loadVariables } from './load-variables.js';
import type { Options } from './options.js';
import { noPlaceholderWarning } from './other-styles.js';
import { plan, type Task } from './plan.js';
import type { FileResult, Report } from '../report/report.js';
import { Editor } from './editor.js';
import { workAreaOf, type Caller } from './work-area.js';

/** One run, from top to bottom. Expected failures end up in the report, with every file as it was. */
export async function run(options: Options, caller: Caller, report: Report): Promise<void> {
  const pacer = new Pacer(caller.signal);
  const transaction = new Transaction(({ shown }) =>
    report.warn('Its owner cannot be kept, so it passes to the current user. Run as the owner to keep it.', {
      file: shown,
    }),
  );
  report.dryRun = options.dryRun;
  try {
    try {
      const area = await workAreaOf(options, caller, report);
      const variables = await loadVariables(options, area, report);
      const tasks = plan(options, area, variables.files, report);
      const editor = new Editor(options, variables.layers, caller.environment, report);
      const changed = await fillAll(
        tasks,
        new FileFiller(options, report, editor, area.codec, transaction, pacer),
        pacer,
        report,
      );
      if (report.failed) return;
      if (tasks.length > 0 && report.record.seen === 0)
        report.warn(await noPlaceholderWarning(tasks, options.delimiters));
      await pacer.pause();
      transaction.commit();
      report.changed = changed;
    } finally {
      transaction.rollBack();
    }
  } catch (error) {
    report.failWith(error);
  }
}

/** Goes on past a file that fails, so that one run shows every problem. */
async function fillAll(
  tasks: readonly Task[],
  filler: FileFiller,
  pacer: Pacer,
  report: Report,
): Promise<FileResult[]> {
  const changed: FileResult[] = [];
  report.matched = tasks.length;
  for (const task of tasks) {
    const before = report.record.replaced;
    try {
      if (await filler.fill(task)) changed.push({ file: task.target.shown, replaced: report.record.replaced - before });
    } catch (error) {
      if (pacer.isAborted) throw error;
      report.failWith(inFile(error, task.template.shown));
    }
    if (pacer.isDue) await pacer.pause();
  }
  return changed.sort((a, b) => (a.file < b.file ? -1 : 1));
}
