import { readFileSync } from 'node:fs';
import { Failure } from '../values/failure.js';
import { ByteReader, CHUNK } from '../workspace/byte-reader.js';
import { Draft, modeOfNewFile } from '../workspace/draft.js';
import { attempt } from '../workspace/faults.js';
import { isRegularFile } from '../workspace/find-files.js';
import { exists } from '../workspace/paths.js';
import { findTemplates } from '../workspace/plan/find-templates.js';
import { filesToWrite } from '../workspace/plan/files-to-write.js';
import { plan, type Task } from '../workspace/plan/tasks.js';
import { Transaction } from '../workspace/transaction.js';
import { memoryOutput } from './in-memory.js';
import type { Item, Medium, MediumContext, NewContent, Output } from './medium.js';

/** The files that a step matches. Their results are staged, and then all take effect together. */
export class FilesMedium implements Medium {
  #transaction: Transaction | undefined;

  /** `printed` takes the results of `GLOB => -`. Only the command line has somewhere to print them. */
  constructor(private readonly printed?: Buffer[]) {}

  items({ options, area, variableFiles, statsOfVariableFiles, secretFiles, contents, log }: MediumContext): Item[] {
    const written = filesToWrite(
      contents.map(({ template }) => template),
      options,
      area,
      log,
    );
    const usesOnlyTemplate = contents.length > 0 && !options.hasTemplateHeadings;
    const tasks = plan(
      usesOnlyTemplate ? written : findTemplates(options, area, variableFiles, written, log),
      options,
      area,
      log,
    );

    // A template with `{{old}}` edits its file if that exists. If not, the file must still be missing at the end.
    const kept = tasks.filter(({ writtenFrom }) => writtenFrom?.old !== undefined);
    const missing = new Set(kept.map(({ template }) => template.real).filter((real) => !isRegularFile(real)));
    const readEarlier = new Map([...statsOfVariableFiles, ...[...missing].map((real) => [real, undefined] as const)]);
    const transaction = new Transaction((notice) => log.add(notice), readEarlier);
    this.#transaction = transaction;

    const shared = { transaction, secretFiles, fileMode: options.fileMode, buffer: Buffer.allocUnsafeSlow(CHUNK) };
    return tasks.map((task) => {
      const isEdited = task.writtenFrom?.old !== undefined && !missing.has(task.template.real);
      const content = isEdited ? undefined : contents.find(({ template }) => template === task.writtenFrom);
      const item = new FileItem(task, content, shared);
      return task.isPrinted ? this.#printing(item) : item;
    });
  }

  #printing(item: Item): Item {
    const { printed } = this;
    if (printed === undefined)
      throw new Failure(
        'bad-input',
        'Only the command line can print a result with => -. To mean a file named -, write => ./-.',
      );
    return {
      file: item.file,
      target: '',
      isInPlace: false,
      open: () => item.open(),
      output: () => memoryOutput(printed),
    };
  }

  commit(): void {
    this.#transaction?.commit();
  }

  rollBack(): void {
    this.#transaction?.rollBack();
  }
}

/** What the files of one run share. */
interface Shared {
  readonly transaction: Transaction;
  readonly secretFiles: ReadonlySet<string>;
  readonly fileMode: number | undefined;
  /** Takes the head of each file in turn. */
  readonly buffer: Buffer;
}

/** One matched file. A run holds all its items at once, so each keeps nothing but its task. */
class FileItem implements Item {
  constructor(
    private readonly task: Task,
    /** Set if the file is written anew. It is edited in place of the file's own text. */
    private readonly content: NewContent | undefined,
    private readonly shared: Shared,
  ) {}

  get file(): Item['file'] {
    const { name, folder, template, format, isNamed, isOutsideFiles, headings, sweptUpBy, writtenFrom } = this.task;
    const isSecret = this.shared.secretFiles.has(template.real);
    return {
      name,
      folder,
      shown: template.shown,
      named: format,
      isNamed,
      isOutsideFiles,
      headings,
      sweptUpBy,
      writtenFrom,
      isSecret,
    };
  }

  get target(): string {
    return this.task.target.shown;
  }

  get isInPlace(): boolean {
    return this.content === undefined && this.task.template.real === this.task.target.real;
  }

  get encoding(): Item['encoding'] {
    return this.content?.encoding;
  }

  open(): ByteReader {
    const { template } = this.task;
    return new ByteReader(this.content?.bytes ?? template.real, template.shown, this.shared.buffer);
  }

  readTarget(): Buffer | undefined {
    const { real, shown } = this.task.target;
    return exists(real) ? attempt('read', shown, () => readFileSync(real)) : undefined;
  }

  output(reader: ByteReader, isWanted: boolean): Output {
    const { transaction, fileMode } = this.shared;
    return new Draft({
      fileMode,
      keepsSecretsPrivate: this.task.isAtHome,
      target: this.task.target,
      inPlace: this.isInPlace ? reader : undefined,
      transaction: isWanted ? transaction : undefined,
      mode: () => (this.content === undefined ? reader.stats.mode : modeOfNewFile()),
    });
  }
}
