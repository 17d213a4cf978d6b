import { InfillError } from '../values/error.js';
import { MAX_STRUCTURED_BYTES } from '../values/limits.js';
import { formatOf, FORMATS, plainName, type FormatEntry } from '../formats/index.js';
import type { Codec } from '../workspace/codec.js';
import { detectEncoding, type Encoding } from '../workspace/detect.js';
import { Draft } from '../workspace/draft.js';
import { Source, tooLarge } from '../workspace/source.js';
import { TextFile, type Window } from '../workspace/text-file.js';
import type { Transaction } from '../workspace/transaction.js';
import type { Pacer } from './interruption.js';
import type { Task } from './plan.js';
import type { Editor } from './editor.js';
import type { Options } from './options.js';
import type { Report } from '../report/report.js';

/** In Shift-JIS, GBK and Big5 a backslash's byte may be the second half of a character, and so escape nothing. */
const DOUBTFUL_BACKSLASH = /[\x81-\xFE]\\(?![\w\x80-\xFF ])/;

function startsWithMarkup({ head }: Source): boolean {
  return /^[\s\0\xEF\xBB\xBF\xFE\xFF]*<(?!\0*<)/.test(head.toString('latin1', 0, 1024));
}

/** As small a part of the file as its format allows. */
function nextWindow(file: TextFile, { streams = false, split }: FormatEntry): Window {
  const window = file.window(!streams && split === undefined);
  if (window.final || split === undefined) return window;
  const end = split(window.text);
  return end > 0 ? { ...window, text: window.text.slice(0, end) } : file.window(true);
}

/** Fills the files of one run into a transaction. */
export class FileFiller {
  constructor(
    private readonly options: Options,
    private readonly report: Report,
    private readonly editor: Editor,
    private readonly codec: Codec | undefined,
    private readonly transaction: Transaction,
    private readonly pacer: Pacer,
  ) {}

  /** Whether the task's target changes. Once the run has failed, files are only read, to report all there is. */
  async fill({ template, target, name }: Task): Promise<boolean> {
    const { options, report } = this;
    const source = new Source(template.real, template.shown);
    let draft: Draft | undefined;
    try {
      const plain = plainName(name);
      const entry: FormatEntry =
        FORMATS[options.format === 'auto' ? formatOf(plain, () => startsWithMarkup(source)) : options.format];
      if (!entry.streams && source.size > MAX_STRUCTURED_BYTES) {
        throw tooLarge(
          MAX_STRUCTURED_BYTES,
          'a file in a structured format',
          'Split it, or set format to text, which has no limit',
        );
      }
      const encoding = await detectEncoding(source, this.codec, entry.declares);
      const inPlace = template.real === target.real ? source : undefined;
      const mayHoldPlaceholder = encoding !== undefined && this.#mayHoldStart(source, encoding.codec);
      if (inPlace && !mayHoldPlaceholder) return false;

      const transaction = options.dryRun || report.failed ? undefined : this.transaction;
      draft = new Draft({ target, inPlace, transaction, mode: () => source.stats.mode });
      if (mayHoldPlaceholder) {
        try {
          await this.#fillText(new TextFile(source, encoding), encoding, entry, plain, draft);
        } finally {
          this.editor.findings.reportOn(template.shown, () => new TextFile(source, encoding).pieces());
        }
      } else {
        for (const chunk of source.chunks()) draft.write(chunk, false);
      }
      return draft.finish();
    } finally {
      source.close();
      draft?.close();
    }
  }

  /** A small file with no START is never decoded. */
  #mayHoldStart({ head, isSmall }: Source, codec: Codec): boolean {
    return !isSmall || this.options.delimiters.some(({ start }) => head.includes(codec.encode(start)));
  }

  async #fillText(
    file: TextFile,
    { codec, isUnknown }: Encoding,
    entry: FormatEntry,
    name: string,
    draft: Draft,
  ): Promise<void> {
    for (let offset = 0, final = false; !final;) {
      const window = nextWindow(file, entry);
      const { text } = window;
      const piece = { text, isComplete: window.final || !entry.streams, offset, holds: codec.holds };
      const { edits, settled, hasPlaceholder } = await this.editor.edit(piece, entry, { name });
      if (hasPlaceholder && !entry.streams && isUnknown() && DOUBTFUL_BACKSLASH.test(text)) {
        throw new InfillError(
          'This file is not UTF-8, and what its backslashes mean depends on its encoding. Name that with the encoding input.',
        );
      }
      file.settle(window, edits, settled, draft);
      offset += settled;
      final = window.final;
      if (this.pacer.isDue) await this.pacer.pause();
    }
  }
}
