import { isUtf8 } from 'node:buffer';
import { editorFor } from '../edits/index.js';
import type { EditRecord } from '../edits/shared/record.js';
import type { EditSource, FileEditor } from '../edits/shared/source.js';
import type { SlotEdit } from '../edits/shared/write-slot.js';
import type { UnknownFile } from '../formats/identify.js';
import { entryOf, type FormatName } from '../formats/index.js';
import type { Options } from '../inputs/options.js';
import type { Diff, FileDiff } from '../report/diff/diff.js';
import type { FindingReporter } from '../report/findings.js';
import { InfillError } from '../values/error.js';
import { MAX_STRUCTURED_BYTES } from '../values/limits.js';
import type { MessageLog } from '../values/messages.js';
import { type ByteReader, CHUNK, tooLarge } from '../workspace/byte-reader.js';
import { type Codec, UTF8 } from '../workspace/codec.js';
import { detectEncoding, type Encoding } from '../workspace/detect.js';
import { TextFile } from '../workspace/text-file.js';
import { type Sink, WindowWriter } from '../workspace/window-writer.js';
import type { Item, Output } from './medium.js';
import type { Pacer } from './pacer.js';

/** What the files of one run share. */
export interface RunState {
  readonly options: Options;
  readonly sources: readonly EditSource[];
  /** The codec of the `encoding` input. */
  readonly codec: Codec | undefined;
  readonly record: EditRecord;
  readonly log: MessageLog;
  readonly reporter: FindingReporter;
  readonly diff: Diff | undefined;
  readonly pacer: Pacer;
  /** Each file's edited bytes pass through this in turn. */
  readonly buffer: Buffer;
}

/** A text whose format and encoding are known, and which may need edits. */
interface Work {
  readonly reader: ByteReader;
  readonly encoding: Encoding;
  readonly editor: FileEditor;
}

/** In Shift-JIS, GBK and Big5 a backslash's byte may be the second half of a character, and so escape nothing. */
const DOUBTFUL_BACKSLASH = /[\x81-\xFE]\\(?![\w\x80-\xFF ])/;
/** A piece in which the format finds no place to end is read again, this many times as long. */
const GROWTH = 16;
const NOWHERE: Sink = { write: () => undefined };

/** Edits one item into its output. Returns the format in which it was written, or undefined if it does not change. */
export async function editItem(item: Item, run: RunState): Promise<FormatName | undefined> {
  const reader = item.open();
  let output: Output | undefined;
  try {
    const editor = editorFor(run.sources, fileOf(item, reader));
    const format = editor?.format ?? 'text';
    const { streams, declares } = entryOf(format);
    if (!streams) checkSize(reader.size);
    const encoding = item.encoding ?? (await detectEncoding(reader, run.codec, declares));
    const work = editor && encoding && { reader, encoding, editor };
    const hasWork = work !== undefined && hasNeedle(work, run);
    if (!hasWork && item.isInPlace) return undefined;

    // Once the run has failed, files are only read, to report all there is.
    output = item.output(reader, !run.options.dryRun && !run.log.failed);
    const diff = run.diff?.open();
    if (hasWork) await editAndReport(work, item.file.shown, output, diff, run);
    else for (const chunk of reader.chunks()) output.write(chunk, false);
    if (!output.finish()) return undefined;
    if (diff !== undefined) run.diff?.keep(diff, item.target && item.file.shown, item.target);
    return format;
  } finally {
    reader.close();
    output?.close();
  }
}

/** Shows an item to a source's survey. A fault in the file is left for `editItem` to report. */
export async function surveyItem(item: Item, survey: NonNullable<EditSource['survey']>, run: RunState): Promise<void> {
  await ignoringFaults(run.pacer, async () => {
    const reader = item.open();
    try {
      const editor = survey.open(fileOf(item, reader));
      const encoding =
        editor && (item.encoding ?? (await detectEncoding(reader, run.codec, entryOf(editor.format).declares)));
      if (editor && encoding) await editPieces({ reader, encoding, editor }, NOWHERE, undefined, run);
    } finally {
      reader.close();
    }
  });
  if (run.pacer.isDue) await run.pacer.pause();
}

/** The fields are named one by one, because a spread with a further field is slow, and this runs for every file. */
function fileOf({ file: { name, folder, shown, named, isNamed } }: Item, reader: ByteReader): UnknownFile {
  return { name, folder, shown, named, isNamed, head: (length) => headOf(reader, length) };
}

/** The first characters of a file. Without a byte order mark and NULs, ASCII is the same in every encoding. */
function headOf(reader: ByteReader, length: number): string {
  const bytes = reader.isSmall || length <= CHUNK ? reader.head : reader.read(0, Buffer.allocUnsafe(length));
  return bytes
    .toString('latin1', 0, length)
    .replaceAll('\0', '')
    .replace(/^[\xEF\xBB\xBF\xFE\xFF]+/, '');
}

function checkSize(size: number): void {
  if (size <= MAX_STRUCTURED_BYTES) return;
  throw tooLarge(
    MAX_STRUCTURED_BYTES,
    'a file in a structured format',
    'Split it, or set format to text, which has no limit',
  );
}

function hasNeedle({ reader, encoding, editor }: Work, run: RunState): boolean {
  const { needles, warningTriggers = [] } = editor;
  if (needles === undefined) return true;
  // A file that is not the UTF-8 that the encoding input names must not fail the run for the sake of a doubt.
  const isReadable = run.codec !== UTF8 || (reader.isSmall && isUtf8(reader.head));
  const wanted = isReadable ? [...needles, ...warningTriggers] : needles;
  const { wide, encode } = encoding.codec;
  return reader.includesAny(wanted.map((needle) => (wide || /[^\0-\x7F]/.test(needle) ? encode(needle) : needle)));
}

async function editAndReport(
  work: Work,
  shown: string,
  sink: Sink,
  diff: FileDiff | undefined,
  run: RunState,
): Promise<void> {
  try {
    await editPieces(work, sink, diff, run);
    const checker = work.editor.recheck?.();
    // A file that is too large for its own format is filled as text all the same, unchecked.
    if (checker !== undefined)
      await ignoringFaults(run.pacer, () => editPieces({ ...work, editor: checker }, NOWHERE, undefined, run));
  } finally {
    if (run.record.hasFindings) run.reporter.reportOn(shown, new TextFile(work.reader, work.encoding).pieces());
  }
}

/** Does work that only looks at a file, so that an expected failure need not fail the run. */
async function ignoringFaults(pacer: Pacer, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof InfillError) || pacer.isAborted) throw error;
  }
}

async function editPieces(
  { reader, encoding, editor }: Work,
  sink: Sink,
  diff: FileDiff | undefined,
  { pacer, buffer }: RunState,
): Promise<void> {
  const file = new TextFile(reader, encoding);
  const { canEncode } = encoding.codec;
  const checkBackslashes = (text: string): void => {
    if (!encoding.isUnknown() || !DOUBTFUL_BACKSLASH.test(text)) return;
    throw new InfillError(
      'This file is not UTF-8, and what its backslashes mean depends on its encoding. Name that with the encoding input.',
    );
  };

  if (encoding.bom > 0) sink.write(reader.head.subarray(0, encoding.bom), false);
  for (let offset = 0, size = editor.takesPieces() ? CHUNK : reader.size; ;) {
    checkSize(Math.min(size, reader.size));
    const window = file.window(size);
    const { text, final } = window;
    const writer = new WindowWriter(window, encoding.codec, sink, buffer);
    // Only a diff needs to see the edits together.
    const held: SlotEdit[] = [];
    const handled = editor.edit({ text, final, offset, canEncode, checkBackslashes }, diff ? held : writer);
    for (const edit of held) writer.push(edit);
    diff?.add(text.slice(0, handled), held, final);
    if (final || handled > 0) file.advance(writer.finish(handled));
    if (final) return;
    offset += handled;
    size = handled > 0 ? CHUNK : size * GROWTH;
    if (pacer.isDue) await pacer.pause();
  }
}
