import type { FileResult, Report } from '../report/result.js';
import { inFile } from '../values/error.js';
import { ByteReader } from '../workspace/byte-reader.js';
import { Transaction } from '../workspace/transaction.js';
import { editorFor } from './choose-editor.js';
import { settleDelimiters } from '../inputs/delimiter-list.js';
import type { RunState } from './edit-file.js';
import { Pacer } from './pacer.js';
import { loadVariables } from './load-variables.js';
import type { Options } from '../inputs/options.js';
import { plan, type Task } from '../workspace/plan/tasks.js';
import { rewriteFile } from './rewrite-file.js';
import { workAreaOf, type Caller } from '../workspace/plan/work-area.js';

/** One run, from top to bottom. Expected failures end up in the report, with every file as it was. */
export async function run(given: Options, caller: Caller, report: Report): Promise<void> {
  const pacer = new Pacer(caller.signal);
  const transaction = new Transaction((text, place) => report.warn(text, place));
  report.dryRun = given.dryRun;
  report.strict = given.strict;
  try {
    const area = await workAreaOf(given, caller, report);
    const { variables, files } = await loadVariables(given, area, report);
    const tasks = plan(given, area, files, report);
    const options = settleDelimiters(given, (text) => tasks.some((task) => holds(task, text)));
    const editor = await editorFor(options, variables, caller.environment, report);
    const changed = await rewriteAll(tasks, { options, editor, codec: area.codec, pacer, report }, transaction);
    await reportNoPlaceholder(tasks, options, report);
    if (!report.failed) {
      await pacer.pause();
      transaction.commit();
      report.changed = changed;
    }
  } catch (error) {
    report.failWith(error);
  } finally {
    rollBack(transaction, report);
  }
}

function openTemplate({ template }: Task): ByteReader {
  return new ByteReader(template.real, template.shown);
}

function holds(task: Task, text: string): boolean {
  const source = openTemplate(task);
  try {
    return source.includesText(text);
  } finally {
    source.close();
  }
}

/** Goes on past a file that fails, so that one run shows every problem. */
async function rewriteAll(tasks: readonly Task[], run: RunState, transaction: Transaction): Promise<FileResult[]> {
  const { editor, pacer, report } = run;
  const changed: FileResult[] = [];
  let sawAll = tasks.length > 0;
  report.matched = tasks.length;
  for (const task of tasks) {
    const before = report.record.replaced;
    try {
      const format = await rewriteFile(task, run, transaction);
      if (format !== undefined)
        changed.push({ file: task.target.shown, format, replaced: report.record.replaced - before });
    } catch (error) {
      if (pacer.isAborted) throw error;
      report.failWith(inFile(error, task.template.shown));
      sawAll = false;
    }
    report.visited++;
    if (pacer.isDue) await pacer.pause();
  }
  if (sawAll) editor.finish();
  return changed.sort((a, b) => (a.file < b.file ? -1 : 1));
}

async function reportNoPlaceholder(tasks: readonly Task[], options: Options, report: Report): Promise<void> {
  if (report.failed || tasks.length === 0 || report.record.seen > 0 || options.set.length > 0) return;
  const { noPlaceholderWarning } = await import('../edits/placeholders/other-styles.js');
  const openers = tasks.map((task) => () => openTemplate(task));
  report.doubt(await noPlaceholderWarning(openers, options.delimiters));
}

function rollBack(transaction: Transaction, report: Report): void {
  try {
    transaction.rollBack();
  } catch (error) {
    report.failWith(error);
  }
}
