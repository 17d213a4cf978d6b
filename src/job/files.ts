import { ByteReader, CHUNK } from '../workspace/byte-reader.js';
import { Draft, modeOfNewFile } from '../workspace/draft.js';
import { findTemplates } from '../workspace/plan/find-templates.js';
import { plainPaths } from '../workspace/plan/plain-paths.js';
import { plan, type Task } from '../workspace/plan/tasks.js';
import { Transaction } from '../workspace/transaction.js';
import type { Item, Medium, MediumContext, NewContent } from './medium.js';

/** The files that a step matches. Their results are staged, and then all take effect together. */
export class FilesMedium implements Medium {
  #transaction: Transaction | undefined;

  items({ options, area, variableFiles, content, log }: MediumContext): Item[] {
    const transaction = new Transaction((text, place) => log.warn(text, place));
    this.#transaction = transaction;
    const buffer = Buffer.allocUnsafeSlow(CHUNK);
    const found = content === undefined ? findTemplates(options, area, variableFiles, log) : plainPaths(options, area);
    return plan(found, options, area, log).map((task) => itemOf(task, transaction, content, buffer));
  }

  commit(): void {
    this.#transaction?.commit();
  }

  rollBack(): void {
    this.#transaction?.rollBack();
  }
}

function itemOf(
  { template, target, name, folder, format, isNamed }: Task,
  transaction: Transaction,
  content: NewContent | undefined,
  buffer: Buffer,
): Item {
  const isInPlace = content === undefined && template.real === target.real;
  return {
    file: { name, folder, shown: template.shown, named: format, isNamed },
    target: target.shown,
    isInPlace,
    encoding: content?.encoding,
    open: () => new ByteReader(content?.bytes ?? template.real, template.shown, buffer),
    output: (source, isWanted) =>
      new Draft({
        target,
        inPlace: isInPlace ? source : undefined,
        transaction: isWanted ? transaction : undefined,
        mode: () => (content === undefined ? source.stats.mode : modeOfNewFile()),
      }),
  };
}
