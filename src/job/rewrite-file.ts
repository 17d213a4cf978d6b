import type { FormatName } from '../formats/index.js';
import { Draft } from '../workspace/draft.js';
import { ByteReader } from '../workspace/byte-reader.js';
import type { Transaction } from '../workspace/transaction.js';
import { openSource, type RunState } from './edit-file.js';
import type { Task } from '../workspace/plan/tasks.js';

/**
 * Stages a task's target, and gives the format in which it was written if it changes. Once the run has failed, files
 * are only read, to report all there is.
 */
export async function rewriteFile(task: Task, run: RunState, staging: Transaction): Promise<FormatName | undefined> {
  const { template, target, name, folder } = task;
  const { options, report } = run;
  const source = new ByteReader(template.real, template.shown);
  let draft: Draft | undefined;
  try {
    const { format, edit } = await openSource(source, { name, folder, shown: template.shown, named: task.format }, run);
    const inPlace = template.real === target.real ? source : undefined;
    if (inPlace && edit === undefined) return undefined;

    const transaction = options.dryRun || report.failed ? undefined : staging;
    const diff = report.diff?.open();
    draft = new Draft({ target, inPlace, transaction, mode: () => source.stats.mode });
    if (edit !== undefined) await edit(draft, diff);
    else for (const chunk of source.chunks()) draft.write(chunk, false);
    if (!draft.finish()) return undefined;
    if (diff !== undefined) report.diff?.keep(diff, template.shown, target.shown);
    return format;
  } finally {
    source.close();
    draft?.close();
  }
}
