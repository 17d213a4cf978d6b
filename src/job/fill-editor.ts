import { Filler } from '../edits/filler.js';
import { Resolver, type Rules } from '../edits/resolver.js';
import { entryOf, loadOnce, type FormatEntry } from '../formats/index.js';
import type { Scan } from '../placeholders/scanner.js';
import { FindingReporter } from '../report/findings.js';
import { hinter } from '../report/hints.js';
import type { Report } from '../report/report.js';
import { wildcards } from '../values/wildcard.js';
import type { Environment } from '../variables/environment.js';
import type { Layer } from '../variables/layer.js';
import { Layers } from '../variables/layers.js';
import type { EditedFile, EditedPiece, Editor, FileEditor, Piece } from './editor.js';
import type { Options } from './options.js';

/** Where a piece that is not the last can end: where its format allows, and inside no placeholder. */
function cutOf(text: string, { placeholders, settled }: Scan<unknown>, { split }: FormatEntry): number {
  let cut = split?.(text.slice(0, settled)) ?? 0;
  for (let index = placeholders.length - 1; index >= 0 && (placeholders[index]?.end ?? 0) > cut; index--) {
    const start = placeholders[index]?.start ?? 0;
    if (start < cut) cut = split?.(text.slice(0, start)) ?? 0;
  }
  return cut;
}

/** Fills placeholders, by one run's options and variables. */
export class FillEditor implements Editor {
  readonly findings: FindingReporter;
  readonly filler: Filler;
  /** For files that are served to the public. */
  readonly #publicFiller: Filler;
  readonly #starts: readonly string[];

  constructor(options: Options, layers: readonly Layer[], environment: Environment, report: Report) {
    const rules: Rules = {
      ...options,
      ignores: wildcards(options.ignoreNames),
      emptyUnresolved: options.ifUnresolved === 'empty',
    };
    const filler = (exactSecrets: boolean): Filler =>
      new Filler(new Resolver(rules, new Layers(layers, { ...options, exactSecrets })), report.record);
    this.filler = filler(false);
    this.#publicFiller = filler(true);
    this.#starts = options.delimiters.map(({ start }) => start);
    this.findings = new FindingReporter(report, options.ifUnresolved, hinter(layers, environment));
  }

  open(file: EditedFile): FileEditor {
    const format = entryOf(file.format).isDeep && !file.isFormatNamed ? 'text' : file.format;
    const entry = entryOf(format);
    return {
      format,
      takesPieces: entry.split !== undefined,
      signs: this.#starts,
      edit: (piece) => this.#edit(piece, entry, file),
    };
  }

  finish(): void {}

  async #edit(piece: Piece, entry: FormatEntry, file: EditedFile): Promise<EditedPiece> {
    const { final, offset, holds } = piece;
    const filler = entry.published ? this.#publicFiller : this.filler;
    const scan = filler.resolver.scanner.scan(piece.text, final);
    const settled = final ? piece.text.length : cutOf(piece.text, scan, entry);
    const text = piece.text.slice(0, settled);
    const placeholders = final ? scan.placeholders : scan.placeholders.filter(({ end }) => end <= settled);
    if (placeholders.length === 0) return { edits: [], settled };
    if (!entry.streams) piece.checkBackslashes?.(text);
    const slots = (await loadOnce(entry.load))(text, placeholders, file);
    return { edits: filler.edits({ text, placeholders, slots, holds, offset }), settled };
  }
}
