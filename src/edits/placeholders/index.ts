import { Filler } from '../edit-spans.js';
import { RiskWatcher } from '../check-pasted.js';
import type { EditRecord } from '../record.js';
import { Resolver, type Rules } from '../../variables/resolver.js';
import { reviewed, whereReported } from './review.js';
import { Templates } from '../templates.js';
import type { EditSink } from '../write-slot.js';
import { entryOf } from '../../formats/index.js';
import { isCompose } from '../../formats/yaml/compose.js';
import { occursOutside, strayMarksOf } from '../../placeholders/strays.js';
import { wildcards } from '../../values/wildcard.js';
import { LayerStack } from '../../variables/stack.js';
import type { Variables } from '../../variables/variables.js';
import type { EditedFile, Editor, FileEditor, Piece } from '../source.js';
import type { Findings } from '../../job/findings.js';
import type { Options } from '../../inputs/options.js';
import { PieceReader, type ReadPiece } from '../span-editor.js';

/** A pattern is tried on a tag's whole text only if it could not be a name, so that `*_url` never matches a default. */
function ignoring(patterns: readonly string[]): Rules['ignores'] {
  const isName = wildcards(patterns);
  const isWhole = wildcards(patterns.filter((pattern) => /[\s:|(]/.test(pattern)));
  return (name, whole) => isName(name) || isWhole(whole);
}

/** Fills placeholders, by one run's options and variables. */
export class FillEditor implements Editor {
  readonly resolver: Resolver;
  readonly #templates: Templates;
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
    const resolver = (exactSecrets: boolean): Resolver =>
      new Resolver(rules, new LayerStack(variables, { ...options, exactSecrets }));
    this.resolver = resolver(false);
    this.#templates = new Templates(new Filler(this.resolver, record), new Filler(resolver(true), record), record);
    this.#signs = options.delimiters.map(({ start }) => start);
    this.#weakSigns = strayMarksOf(options.delimiters);
  }

  open(given: EditedFile): FileEditor {
    const pastedFor = given.strict || given.isFormatNamed ? undefined : given.deep;
    const file: EditedFile = pastedFor && entryOf(given.format).isDeep ? { ...given, format: 'text' } : given;
    const reader = new PieceReader(file, this.#templates.fillerFor(file).resolver.scanner);
    let isRisky = false;
    return {
      format: file.format,
      takesPieces: entryOf(file.format).split !== undefined,
      signs: this.#signs,
      weakSigns: this.#weakSigns,
      edit: async (piece, edits) => {
        const watcher = pastedFor && new RiskWatcher(edits);
        const settled = await this.#edit(piece, reader, file, watcher ?? edits);
        isRisky ||= watcher?.sawRisk === true;
        return settled;
      },
      audit: () => (isRisky ? this.#auditor({ ...given, ...pastedFor, strict: true }) : undefined),
    };
  }

  finish(): void {
    this.findings.finish();
  }

  async #edit(piece: Piece, reader: PieceReader, file: EditedFile, edits: EditSink): Promise<number> {
    const { offset, canEncode } = piece;
    const read = reader.read(piece);
    const { text } = read;
    const isText = file.format === 'text' || entryOf(file.format).isDeep === true;
    const placeholders = reviewed(read.placeholders, { text, isText, isCompose: isCompose(file) });
    if (read.hasStrays || this.#weakSigns.some((sign) => occursOutside(text, sign, read.placeholders)))
      await this.#noteNearMisses(read, offset, reader, file);
    if (placeholders.length > 0 && file.format !== 'text') piece.checkBackslashes?.(text);
    const slots = await reader.advance(read, placeholders);
    const template = { text, placeholders, canEncode, offset, isDeep: file.deep !== undefined };
    if (placeholders.length > 0) await this.#templates.fill(template, slots, file, edits);
    return text.length;
  }

  #auditor(file: EditedFile): FileEditor {
    const reader = new PieceReader(file, this.resolver.scanner);
    const edit = async (piece: Piece): Promise<number> => {
      const read = reader.read(piece);
      const { text, placeholders } = read;
      const slots = await reader.advance(read, placeholders);
      this.#templates.audit({ ...piece, text, placeholders, isDeep: true }, slots, file);
      return text.length;
    };
    return { format: file.format, takesPieces: entryOf(file.format).split !== undefined, edit };
  }

  async #noteNearMisses(read: ReadPiece, offset: number, reader: PieceReader, file: EditedFile): Promise<void> {
    const { findNearMisses } = await import('../../placeholders/near-misses.js');
    const { rules, lookup } = this.resolver;
    const found = findNearMisses(read.text, read.placeholders, file.shown, rules, lookup.peek);
    if (found.length === 0) return;
    for (const { start, name, doubt } of whereReported(found, read.placeholders, await reader.slotsIn(read))) {
      this.record.seen++;
      this.record.note(offset + start, { kind: 'doubt', name, doubt });
    }
  }
}
