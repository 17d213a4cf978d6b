import type { Options } from '../inputs/options.js';
import type { MessageLog } from '../values/messages.js';
import { ByteReader, CHUNK } from '../workspace/byte-reader.js';
import { Draft } from '../workspace/draft.js';
import { plan, type Task } from '../workspace/plan/tasks.js';
import type { WorkArea } from '../workspace/plan/work-area.js';
import { Transaction } from '../workspace/transaction.js';
import type { Item, Medium } from './medium.js';

/** The files that a step matches. Their results are staged, and then all take effect together. */
export class FilesMedium implements Medium {
  #transaction: Transaction | undefined;

  items(options: Options, area: WorkArea, variableFiles: ReadonlySet<string>, log: MessageLog): Item[] {
    const transaction = new Transaction((text, place) => log.warn(text, place));
    this.#transaction = transaction;
    const buffer = Buffer.allocUnsafeSlow(CHUNK);
    return plan(options, area, variableFiles, log).map((task) => itemOf(task, transaction, buffer));
  }

  commit(): void {
    this.#transaction?.commit();
  }

  rollBack(): void {
    this.#transaction?.rollBack();
  }
}

function itemOf({ template, target, name, folder, format }: Task, transaction: Transaction, buffer: Buffer): Item {
  const isInPlace = template.real === target.real;
  return {
    file: { name, folder, shown: template.shown, named: format },
    target: target.shown,
    isInPlace,
    open: () => new ByteReader(template.real, template.shown, buffer),
    output: (source, isWanted) =>
      new Draft({
        target,
        inPlace: isInPlace ? source : undefined,
        transaction: isWanted ? transaction : undefined,
        mode: () => source.stats.mode,
      }),
  };
}
