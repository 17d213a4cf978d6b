import { isUtf8 } from 'node:buffer';
import { entryOf, type FormatName } from '../formats/index.js';
import type { Report } from '../report/report.js';
import { InfillError } from '../values/error.js';
import { MAX_STRUCTURED_BYTES } from '../values/limits.js';
import { UTF8, type Codec } from '../workspace/codec.js';
import { detectEncoding, type Encoding } from '../workspace/detect.js';
import { Draft } from '../workspace/draft.js';
import { CHUNK, Source, tooLarge } from '../workspace/source.js';
import { TextFile } from '../workspace/text-file.js';
import type { Transaction } from '../workspace/transaction.js';
import type { EditedFile, Editor, FileEditor } from './editor.js';
import { identify } from './identify.js';
import type { Pacer } from './interruption.js';
import type { Options } from './options.js';
import type { Task } from './plan.js';

/** What the files of one run share. */
export interface RunState {
  readonly options: Options;
  readonly editor: Editor;
  /** The codec of the `encoding` input. */
  readonly codec: Codec | undefined;
  readonly transaction: Transaction;
  readonly pacer: Pacer;
  readonly report: Report;
}

/** In Shift-JIS, GBK and Big5 a backslash's byte may be the second half of a character, and so escape nothing. */
const DOUBTFUL_BACKSLASH = /[\x81-\xFE]\\(?![\w\x80-\xFF ])/;
/** A piece in which the format finds no place to end is read again, this many times as long. */
const GROWTH = 16;
const NOWHERE = { write: (): void => undefined };

function fileOf({ template, name, folder, format }: Task, source: Source, { strict }: Options): EditedFile {
  // Without a byte order mark and NULs, ASCII is the same in every encoding.
  const head = (length: number): string => {
    const bytes = source.isSmall || length <= CHUNK ? source.head : source.read(0, Buffer.allocUnsafe(length));
    return bytes.toString('latin1', 0, length).replace(/^[\0\xEF\xBB\xBF\xFE\xFF]+|\0/g, '');
  };
  return identify({ name, folder, head, shown: template.shown, named: format }, strict);
}

function checkSize(size: number): void {
  if (size <= MAX_STRUCTURED_BYTES) return;
  throw tooLarge(
    MAX_STRUCTURED_BYTES,
    'a file in a structured format',
    'Split it, or set format to text, which has no limit',
  );
}

/**
 * Stages a task's target, and gives the format in which it was written if it changes. Once the run has failed, files
 * are only read, to report all there is.
 */
export async function rewriteFile(task: Task, run: RunState): Promise<FormatName | undefined> {
  const { template, target } = task;
  const source = new Source(template.real, template.shown);
  let draft: Draft | undefined;
  try {
    const fileEditor = run.editor.open(fileOf(task, source, run.options));
    const format = fileEditor?.format ?? 'text';
    const { streams, declares } = entryOf(format);
    if (!streams) checkSize(source.size);
    const encoding = await detectEncoding(source, run.codec, declares);
    const inPlace = template.real === target.real ? source : undefined;
    const needsEditing =
      fileEditor !== undefined && encoding !== undefined && hasSign(source, encoding, fileEditor, run);
    if (inPlace && !needsEditing) return undefined;

    const transaction = run.options.dryRun || run.report.failed ? undefined : run.transaction;
    draft = new Draft({ target, inPlace, transaction, mode: () => source.stats.mode });
    try {
      if (needsEditing) await editPieces(source, encoding, fileEditor, draft, run);
      else for (const chunk of source.chunks()) draft.write(chunk, false);
      if (needsEditing) await audit(source, encoding, fileEditor, run);
    } finally {
      if (needsEditing)
        (await run.editor.findings.pending())?.reportOn(template.shown, new TextFile(source, encoding).pieces());
    }
    return draft.finish() ? format : undefined;
  } finally {
    source.close();
    draft?.close();
  }
}

/** A file in which nothing could start a placeholder is never decoded. */
function hasSign(source: Source, { codec }: Encoding, { signs, weakSigns = [] }: FileEditor, run: RunState): boolean {
  if (signs === undefined) return true;
  // A file that belies the encoding input must not fail the run for the sake of a doubt.
  const isReadable = run.codec !== UTF8 || (source.isSmall && isUtf8(source.head));
  return source.includesAny([...signs, ...(isReadable ? weakSigns : [])].map((sign) => codec.encode(sign)));
}

/** A file that is too large for its own format is filled as text all the same, and gets no second look. */
async function audit(source: Source, encoding: Encoding, fileEditor: FileEditor, run: RunState): Promise<void> {
  const auditor = fileEditor.audit?.();
  try {
    if (auditor !== undefined) await editPieces(source, encoding, auditor, NOWHERE, run);
  } catch (error) {
    if (!(error instanceof InfillError) || run.pacer.isAborted) throw error;
  }
}

async function editPieces(
  source: Source,
  encoding: Encoding,
  fileEditor: FileEditor,
  draft: Pick<Draft, 'write'>,
  { pacer }: RunState,
): Promise<void> {
  const file = new TextFile(source, encoding);
  const checkBackslashes = (text: string): void => {
    if (!encoding.isUnknown() || !DOUBTFUL_BACKSLASH.test(text)) return;
    throw new InfillError(
      'This file is not UTF-8, and what its backslashes mean depends on its encoding. Name that with the encoding input.',
    );
  };
  for (let offset = 0, size = fileEditor.takesPieces ? CHUNK : source.size; ;) {
    checkSize(Math.min(size, source.size));
    const window = file.window(size);
    const { text, final } = window;
    const { edits, settled } = await fileEditor.edit({
      text,
      final,
      offset,
      holds: encoding.codec.holds,
      checkBackslashes,
    });
    const changes = edits.filter(
      ({ start, end, content }) => content.length !== end - start || content !== text.slice(start, end),
    );
    if (final || settled > 0) file.settle(window, changes, settled, draft);
    if (final) return;
    offset += settled;
    size = settled > 0 ? CHUNK : size * GROWTH;
    if (pacer.isDue) await pacer.pause();
  }
}
