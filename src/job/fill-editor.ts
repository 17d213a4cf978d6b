import { Filler } from '../edits/filler.js';
import type { EditRecord } from '../edits/record.js';
import { Resolver, type Rules } from '../edits/resolver.js';
import { reviewed, whereReported } from '../edits/review.js';
import { isCompose } from '../formats/compose.js';
import { entryOf, loadOnce, type FormatEntry } from '../formats/index.js';
import type { Scan } from '../placeholders/scanner.js';
import { occursOutside, straySignsOf } from '../placeholders/strays.js';
import type { Span } from '../values/span.js';
import { wildcards } from '../values/wildcard.js';
import { Layers } from '../variables/layers.js';
import type { Variables } from '../variables/variables.js';
import type { EditedFile, EditedPiece, Editor, FileEditor, Piece } from './editor.js';
import type { Findings } from './findings.js';
import type { Options } from './options.js';

/** A pattern is tried on a tag's whole text only if it could not be a name, so that `*_url` never matches a default. */
function ignoring(patterns: readonly string[]): Rules['ignores'] {
  const isName = wildcards(patterns);
  const isWhole = wildcards(patterns.filter((pattern) => /[\s:|(]/.test(pattern)));
  return (name, whole) => isName(name) || isWhole(whole);
}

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
  readonly filler: Filler;
  /** For files that are served to the public. */
  readonly #publicFiller: Filler;
  readonly #signs: readonly string[];
  readonly #weakSigns: readonly string[];

  constructor(
    options: Options,
    variables: Variables,
    readonly findings: Findings,
    private readonly record: EditRecord,
  ) {
    const rules: Rules = {
      ...options,
      ignores: ignoring(options.ignoreNames),
      emptyUnresolved: options.ifUnresolved === 'empty',
    };
    const filler = (exactSecrets: boolean): Filler =>
      new Filler(new Resolver(rules, new Layers(variables, { ...options, exactSecrets })), record);
    this.filler = filler(false);
    this.#publicFiller = filler(true);
    this.#signs = options.delimiters.map(({ start }) => start);
    this.#weakSigns = straySignsOf(options.delimiters);
  }

  open(file: EditedFile): FileEditor {
    const format = entryOf(file.format).isDeep && !file.isFormatNamed && !file.strict ? 'text' : file.format;
    const entry = entryOf(format);
    const edit = (piece: Piece): Promise<EditedPiece> => this.#edit(piece, entry, file);
    return { format, takesPieces: entry.split !== undefined, signs: this.#signs, weakSigns: this.#weakSigns, edit };
  }

  finish(): void {
    this.findings.finish();
  }

  async #edit(piece: Piece, entry: FormatEntry, file: EditedFile): Promise<EditedPiece> {
    const { final, offset, holds } = piece;
    const filler = entry.published ? this.#publicFiller : this.filler;
    const scan = filler.resolver.scanner.scan(piece.text, final);
    const settled = final ? piece.text.length : cutOf(piece.text, scan, entry);
    const text = piece.text.slice(0, settled);
    const scanned = final ? scan.placeholders : scan.placeholders.filter(({ end }) => end <= settled);
    const isText = entry === entryOf('text') || entry.isDeep === true;
    const placeholders = reviewed(scanned, { text, isText, isCompose: isCompose(file) });
    if (scan.hasStrays || this.#weakSigns.some((sign) => occursOutside(text, sign, scanned))) {
      await this.#noteNearMisses({ ...piece, text }, scanned, entry, file);
    }
    if (placeholders.length === 0) return { edits: [], settled };
    if (!entry.streams) piece.checkBackslashes?.(text);
    const slots = (await loadOnce(entry.load))(text, placeholders, file);
    return { edits: filler.edits({ text, placeholders, slots, holds, offset }), settled };
  }

  async #noteNearMisses(
    { text, offset }: Piece,
    placeholders: readonly Span[],
    entry: FormatEntry,
    file: EditedFile,
  ): Promise<void> {
    const { findNearMisses } = await import('../placeholders/near-misses.js');
    const { rules, lookup } = this.filler.resolver;
    const found = findNearMisses(text, placeholders, file.shown, rules, lookup.peek);
    if (found.length === 0) return;
    const format = await loadOnce(entry.load);
    for (const { start, name, doubt } of whereReported(found, placeholders, (spans) => format(text, spans, file))) {
      this.record.seen++;
      this.record.note(offset + start, { kind: 'doubt', name, doubt });
    }
  }
}
