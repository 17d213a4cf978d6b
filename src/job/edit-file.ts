import { isUtf8 } from 'node:buffer';
import type { EditSink, SlotEdit } from '../edits/write-slot.js';
import { entryOf, type FormatName } from '../formats/index.js';
import type { FileDiff } from '../report/diff/diff.js';
import type { Report } from '../report/result.js';
import { InfillError } from '../values/error.js';
import { MAX_STRUCTURED_BYTES } from '../values/limits.js';
import { UTF8, type Codec } from '../workspace/codec.js';
import { detectEncoding, type Encoding } from '../workspace/detect.js';
import { CHUNK, tooLarge, type ByteReader } from '../workspace/byte-reader.js';
import { TextFile } from '../workspace/text-file.js';
import { WindowWriter, type Sink } from '../workspace/window-writer.js';
import type { EditedFile, Editor, FileEditor } from '../edits/source.js';
import { identify, type Unidentified } from '../formats/identify.js';
import type { Pacer } from './pacer.js';
import type { Options } from '../inputs/options.js';

/** What the files of one run share. */
export interface RunState {
  readonly options: Options;
  readonly editor: Editor;
  /** The codec of the `encoding` input. */
  readonly codec: Codec | undefined;
  readonly pacer: Pacer;
  readonly report: Report;
}

/** A source that has been looked at. */
export interface Opened {
  readonly format: FormatName;
  /** Makes the edits. There is none for a source that stays as it is. */
  readonly edit: ((sink: Sink, diff: FileDiff | undefined) => Promise<void>) | undefined;
}

/** In Shift-JIS, GBK and Big5 a backslash's byte may be the second half of a character, and so escape nothing. */
const DOUBTFUL_BACKSLASH = /[\x81-\xFE]\\(?![\w\x80-\xFF ])/;
/** A piece in which the format finds no place to end is read again, this many times as long. */
const GROWTH = 16;
const NOWHERE: Sink = { write: () => undefined };

function fileOf(
  { name, folder, shown, named }: Omit<Unidentified, 'head'>,
  source: ByteReader,
  strict: boolean,
): EditedFile {
  // Without a byte order mark and NULs, ASCII is the same in every encoding.
  const head = (length: number): string => {
    const bytes = source.isSmall || length <= CHUNK ? source.head : source.read(0, Buffer.allocUnsafe(length));
    return bytes.toString('latin1', 0, length).replace(/^[\0\xEF\xBB\xBF\xFE\xFF]+|\0/g, '');
  };
  return identify({ name, folder, head, shown, named }, strict);
}

function checkSize(size: number): void {
  if (size <= MAX_STRUCTURED_BYTES) return;
  throw tooLarge(
    MAX_STRUCTURED_BYTES,
    'a file in a structured format',
    'Split it, or set format to text, which has no limit',
  );
}

/** Finds the format and encoding of a file or of standard input, and whether there is anything to do in it. */
export async function openSource(source: ByteReader, file: Omit<Unidentified, 'head'>, run: RunState): Promise<Opened> {
  const fileEditor = run.editor.open(fileOf(file, source, run.options.strict));
  const format = fileEditor?.format ?? 'text';
  const { streams, declares } = entryOf(format);
  if (!streams) checkSize(source.size);
  const encoding = await detectEncoding(source, run.codec, declares);
  if (fileEditor === undefined || encoding === undefined || !hasSign(source, encoding, fileEditor, run))
    return { format, edit: undefined };
  const edit: Opened['edit'] = async (sink, diff) => {
    try {
      await editPieces(source, encoding, fileEditor, { sink, diff }, run);
      await audit(source, encoding, fileEditor, run);
    } finally {
      (await run.editor.findings.pending())?.reportOn(file.shown, new TextFile(source, encoding).pieces());
    }
  };
  return { format, edit };
}

/** A file in which nothing could start a placeholder is never decoded. */
function hasSign(
  source: ByteReader,
  { codec }: Encoding,
  { signs, weakSigns = [] }: FileEditor,
  run: RunState,
): boolean {
  if (signs === undefined) return true;
  // A file that belies the encoding input must not fail the run for the sake of a doubt.
  const isReadable = run.codec !== UTF8 || (source.isSmall && isUtf8(source.head));
  return source.includesAny([...signs, ...(isReadable ? weakSigns : [])].map((sign) => codec.encode(sign)));
}

/** A file that is too large for its own format is filled as text all the same, and gets no second look. */
async function audit(source: ByteReader, encoding: Encoding, fileEditor: FileEditor, run: RunState): Promise<void> {
  const auditor = fileEditor.audit?.();
  try {
    if (auditor !== undefined) await editPieces(source, encoding, auditor, { sink: NOWHERE }, run);
  } catch (error) {
    if (!(error instanceof InfillError) || run.pacer.isAborted) throw error;
  }
}

async function editPieces(
  source: ByteReader,
  encoding: Encoding,
  fileEditor: FileEditor,
  { sink, diff }: { readonly sink: Sink; readonly diff?: FileDiff },
  { pacer }: RunState,
): Promise<void> {
  const file = new TextFile(source, encoding);
  const checkBackslashes = (text: string): void => {
    if (!encoding.isUnknown() || !DOUBTFUL_BACKSLASH.test(text)) return;
    throw new InfillError(
      'This file is not UTF-8, and what its backslashes mean depends on its encoding. Name that with the encoding input.',
    );
  };
  if (encoding.bom > 0) sink.write(source.head.subarray(0, encoding.bom), false);
  for (let offset = 0, size = fileEditor.takesPieces ? CHUNK : source.size; ;) {
    checkSize(Math.min(size, source.size));
    const window = file.window(size);
    const { text, final } = window;
    const writer = new WindowWriter(window, encoding.codec, sink);
    // Only a diff needs to see the edits together.
    const held: SlotEdit[] = [];
    const edits: EditSink = diff === undefined ? writer : held;
    const settled = await fileEditor.edit(
      { text, final, offset, canEncode: encoding.codec.canEncode, checkBackslashes },
      edits,
    );
    for (const edit of held) writer.push(edit);
    diff?.add(text.slice(0, settled), held, final);
    if (final || settled > 0) file.advance(writer.finish(settled));
    if (final) return;
    offset += settled;
    size = settled > 0 ? CHUNK : size * GROWTH;
    if (pacer.isDue) await pacer.pause();
  }
}
