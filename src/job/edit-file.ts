import { isUtf8 } from 'node:buffer';
import { editorFor } from '../edits/index.js';
import type { StepFile } from '../edits/shared/match.js';
import type { FindingAt } from '../edits/shared/outcome.js';
import type { Edited, EditSource, FileEditor } from '../edits/shared/source.js';
import { entryOf, type FormatName } from '../formats/index.js';
import type { Options } from '../inputs/options.js';
import type { Diff, FileDiff } from '../report/diff/diff.js';
import type { FindingReporter } from '../report/findings.js';
import type { Tally } from '../report/tally.js';
import { Failure } from '../values/failure.js';
import { MAX_STRUCTURED_BYTES } from '../values/limits.js';
import type { MessageLog } from '../values/messages.js';
import { type ByteReader, CHUNK, tooLarge } from '../workspace/byte-reader.js';
import { type Codec, UTF8 } from '../workspace/codec.js';
import { detectEncoding, type Encoding } from '../workspace/detect.js';
import { byteLengthIn, TextFile, type Window } from '../workspace/text-file.js';
import { type Sink, WindowWriter } from '../workspace/window-writer.js';
import type { Item, Output } from './medium.js';
import type { Pacer } from './pacer.js';

/** What the files of one run share. */
export interface RunState {
  readonly options: Options;
  readonly sources: readonly EditSource[];
  /** The codec of the `encoding` input. */
  readonly codec: Codec | undefined;
  readonly tally: Tally;
  readonly log: MessageLog;
  readonly reporter: FindingReporter;
  readonly diff: Diff | undefined;
  readonly pacer: Pacer;
  /** Each file's edited bytes pass through this in turn. */
  readonly buffer: Buffer;
  /** How many bytes of a large file are edited at a time. */
  readonly pieceSize: number;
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

/** Edits one item into its output. Returns the format in which it was written, or undefined if it does not change. */
export async function editItem(item: Item, run: RunState): Promise<FormatName | undefined> {
  const reader = item.open();
  let output: Output | undefined;
  try {
    const file = fileOf(item, reader);
    const editor = editorFor(run.sources, file);
    const [skipped] = editor === undefined ? run.sources.flatMap((source) => source.skipNotice?.(file) ?? []) : [];
    if (skipped !== undefined) run.log.add(skipped);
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
      if (editor && encoding) await editPieces({ reader, encoding, editor }, run);
    } finally {
      reader.close();
    }
  });
  if (run.pacer.isDue) await run.pacer.pause();
}

/** The fields are named one by one, because a spread with a further field is slow, and this runs for every file. */
function fileOf({ file }: Item, reader: ByteReader): StepFile {
  const { name, folder, shown, named, isNamed, isOutsideFiles, headings } = file;
  return { name, folder, shown, named, isNamed, isOutsideFiles, headings, head: (length) => headOf(reader, length) };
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
  // Decoding can fail. Do not risk that only to look for a warning.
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
  const findings: FindingAt[] = [];
  const count = (edited: Edited): void => {
    for (const finding of run.tally.add(edited)) findings.push(finding);
  };
  if (work.encoding.bom > 0) sink.write(work.reader.head.subarray(0, work.encoding.bom), false);
  try {
    await editPieces(work, run, (edited, window) => {
      count(edited);
      diff?.add(window.text.slice(0, edited.handled), edited.edits, window.final);
      const writer = new WindowWriter(window, work.encoding.codec, sink, run.buffer);
      for (const edit of edited.edits) writer.push(edit);
      return writer.finish(edited.handled);
    });
    const checker = work.editor.recheck?.();
    // A file that is too large for its own format is filled as text all the same, unchecked.
    if (checker !== undefined)
      await ignoringFaults(run.pacer, () => editPieces({ ...work, editor: checker }, run, count));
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

/** Takes what has come of a window. It may return how many bytes were handled, to spare counting them again. */
type Receiver = (edited: Edited, window: Window) => number | void;

/** Shows a text to an editor, a piece at a time. */
async function editPieces(work: Work, run: RunState, receive?: Receiver): Promise<void> {
  const { reader, encoding, editor } = work;
  const { pacer, pieceSize } = run;
  const firstSize = editor.takesPieces() ? pieceSize : reader.size;
  const previewer = reader.size - encoding.bom > firstSize ? editor.preview?.() : undefined;
  if (previewer !== undefined) await editPieces({ ...work, editor: previewer }, run);

  const file = new TextFile(reader, encoding);
  const { canEncode } = encoding.codec;
  const checkBackslashes = (text: string): void => {
    if (!encoding.isUnknown() || !DOUBTFUL_BACKSLASH.test(text)) return;
    throw new Failure(
      'encoding',
      'This file is not UTF-8, and what its backslashes mean depends on its encoding. Name that with the encoding input.',
    );
  };

  for (let offset = 0, size = firstSize; ;) {
    checkSize(Math.min(size, reader.size));
    const window = file.window(size);
    const { text, final } = window;
    const edited = editor.edit({ text, final, offset, canEncode, checkBackslashes });
    const { handled } = edited;
    const bytes = final || handled > 0 ? receive?.(edited, window) : 0;
    if (final) return;
    file.advance(bytes ?? byteLengthIn(window, 0, handled, encoding.codec));
    offset += handled;
    size = handled > 0 ? pieceSize : size * GROWTH;
    if (pacer.isDue) await pacer.pause();
  }
}
