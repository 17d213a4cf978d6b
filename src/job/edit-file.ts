import { noPathsNotice } from '../edits/checks/run/no-paths.js';
import type { StepFile } from '../edits/shared/match.js';
import type { FindingAt } from '../edits/shared/outcome.js';
import type { Edited, FileEditor, FirstPass } from '../edits/shared/pass.js';
import type { Survey } from '../edits/shared/source.js';
import { entryOf, type FormatName } from '../formats/index.js';
import { Failure } from '../values/failure.js';
import { type ByteReader, CHUNK } from '../workspace/byte-reader.js';
import { detectEncoding } from '../workspace/detect.js';
import { TextFile } from '../workspace/text-file.js';
import { type Sink, WindowWriter } from '../workspace/window-writer.js';
import { Capture } from './capture.js';
import { ItemReports, type OpenItem, type Watcher } from './item-reports.js';
import type { Item } from './medium.js';
import type { Pacer } from './pacer.js';
import { checkSize, editPieces, hasNeedle, type Work } from './pieces.js';
import type { RunState } from './run-state.js';

/** Edits one item into its output. Returns the format in which it was written, or undefined if it does not change. */
export async function editItem(item: Item, run: RunState): Promise<FormatName | undefined> {
  const reader = item.open();
  try {
    const file = fileOf(item, reader);
    const editor = run.sources.editorFor(run.sources.documentOf(file));
    const isRead = run.sources.reading?.reads(file) === true;
    if (editor === undefined && !isRead && run.options.usesFiles && !file.isOutsideFiles)
      run.log.add(noPathsNotice(file));
    const isCompared = run.options.check && item.readTarget !== undefined && !item.isInPlace;
    const capture = isRead || isCompared ? new Capture() : undefined;
    const isOnlyRead = editor === undefined && isRead && item.target !== '';
    const format = isOnlyRead ? undefined : await writeItem({ item, reader, editor, capture, isCompared }, run);
    if (isRead) await readResult(item, reader, capture, run);
    return format;
  } finally {
    reader.close();
  }
}

/** An item that is open, and what is to be done with it. */
interface Writing extends OpenItem {
  readonly editor: FileEditor | undefined;
}

async function writeItem(writing: Writing, run: RunState): Promise<FormatName | undefined> {
  const { item, reader, editor, capture } = writing;
  const format = editor?.format ?? 'text';
  const { streams, declares } = entryOf(format);
  if (!streams) checkSize(reader.size);
  const encoding = item.encoding ?? (await detectEncoding(reader, run.codec, declares));
  if (encoding === undefined && item.file.writtenFrom !== undefined)
    throw new Failure(
      'encoding',
      'This file is binary, so no text can be added to it. To write it anew, leave out {{old}}.',
    );
  const work = editor && encoding && { reader, encoding, pass: editor };
  const hasWork = work !== undefined && hasNeedle(work, run);
  if (!hasWork && item.isInPlace) return undefined;

  // Once the run has failed, files are only read, to report all there is.
  const output = item.output(reader, !run.options.dryRun && !run.log.failed);
  try {
    const sink = capture?.before(output) ?? output;
    const reports = new ItemReports(writing, format, run);
    if (hasWork)
      await editAndReport(work, item.file.shown, run, {
        sink,
        watchers: reports.watchers,
        rechecks: work.pass.rechecks,
      });
    else for (const chunk of reader.chunks()) sink.write(chunk, false);
    const isChanged = output.finish(reports.contents ?? { hasValues: hasWork, hasSecrets: false });
    reports.finish(output, encoding, isChanged);
    return isChanged ? format : undefined;
  } finally {
    output.close();
  }
}

/** Shows the result of an item to the sources that read results. `original` is read if the step has not written it. */
async function readResult(
  item: Item,
  original: ByteReader,
  capture: Capture | undefined,
  run: RunState,
): Promise<void> {
  const reader = capture?.reader(item.file.shown) ?? original;
  const isSecret = item.file.isSecret === true || capture?.hasSecretBytes === true;
  const result = run.sources.documentOf({ ...fileOf(item, reader), isSecret, writtenSecrets: capture?.secrets });
  for (const pass of run.sources.reading?.passesThrough(result) ?? []) {
    const work = await workOf(item, reader, pass, run);
    if (work !== undefined && hasNeedle(work, run)) await editAndReport(work, item.file.shown, run);
  }
}

/** Shows an item to a source's survey. A fault in the file is left for `editItem` to report. */
export async function surveyItem(item: Item, survey: Survey, run: RunState): Promise<void> {
  await ignoringFaults(run.pacer, async () => {
    const reader = item.open();
    try {
      const work = await workOf(item, reader, survey.open(run.sources.documentOf(fileOf(item, reader))), run);
      if (work !== undefined) await editPieces(work, run);
    } finally {
      reader.close();
    }
  });
  if (run.pacer.isDue) await run.pacer.pause();
}

/** The work of a pass that only looks at an item. There is none without a pass, or for a binary file. */
async function workOf(
  item: Item,
  reader: ByteReader,
  pass: FirstPass | undefined,
  run: RunState,
): Promise<Work | undefined> {
  if (pass === undefined) return undefined;
  const encoding = item.encoding ?? (await detectEncoding(reader, run.codec, entryOf(pass.format).declares));
  return encoding && { reader, encoding, pass };
}

/** The fields are named one by one, because a spread with a further field is slow, and this runs for every file. */
function fileOf(item: Item, reader: ByteReader): StepFile {
  const { name, folder, shown, named, isNamed, isOutsideFiles, headings, writtenFrom, isSecret } = item.file;
  const head = (length: number): string => headOf(reader, length);
  const readTarget = (): Buffer | undefined => item.readTarget?.();
  return { name, folder, shown, named, isNamed, isOutsideFiles, headings, writtenFrom, isSecret, head, readTarget };
}

/** The first characters of a file. Without a byte order mark and NULs, ASCII is the same in every encoding. */
function headOf(reader: ByteReader, length: number): string {
  const bytes =
    reader.isSmall || length <= CHUNK ? reader.head : reader.read(0, Buffer.allocUnsafe(Math.min(length, reader.size)));
  return bytes
    .toString('latin1', 0, length)
    .replaceAll('\0', '')
    .replace(/^[\xEF\xBB\xBF\xFE\xFF]+/, '');
}

/** What becomes of the edits of a pass. One that only reads has none of this. */
interface Destination extends Pick<FileEditor, 'rechecks'> {
  readonly sink: Sink | undefined;
  readonly watchers: readonly Watcher[];
}

const NOWHERE: Destination = { sink: undefined, watchers: [], rechecks: () => [] };

async function editAndReport(
  work: Work,
  shown: string,
  run: RunState,
  { sink, watchers, rechecks }: Destination = NOWHERE,
): Promise<void> {
  const findings: FindingAt[] = [];
  const count = (edited: Edited): void => {
    for (const finding of run.tally.add(edited)) findings.push(finding);
  };
  if (work.encoding.bom > 0) sink?.write(work.reader.head.subarray(0, work.encoding.bom), false);
  try {
    await editPieces(work, run, (edited, window) => {
      count(edited);
      for (const watcher of watchers) watcher.add(window.text.slice(0, edited.handled), edited.edits, window.final);
      if (sink === undefined) return undefined;
      const writer = new WindowWriter(window, work.encoding.codec, sink, run.buffer);
      for (const edit of edited.edits) writer.push(edit);
      return writer.finish(edited.handled);
    });
    // A file that is too large to be read in its own format is written all the same, unchecked.
    for (const pass of rechecks()) await ignoringFaults(run.pacer, () => editPieces({ ...work, pass }, run, count));
  } finally {
    if (findings.length > 0) run.reporter.reportOn(shown, findings, new TextFile(work.reader, work.encoding).pieces());
  }
}

/** Does work that only looks at a file, so that an expected failure need not fail the run. */
async function ignoringFaults(pacer: Pacer, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Failure) || pacer.isAborted) throw error;
  }
}
