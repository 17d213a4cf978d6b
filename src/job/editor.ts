import { Filler } from '../edits/filler.js';
import { Resolver, type Rules } from '../edits/resolver.js';
import type { Charset, SlotEdit } from '../edits/write-slot.js';
import { loadFormat, type FormatEntry } from '../formats/index.js';
import type { FileContext } from '../formats/slot.js';
import { FindingReporter } from '../report/findings.js';
import { hinter } from '../report/hints.js';
import type { Report } from '../report/report.js';
import { wildcards } from '../values/wildcard.js';
import type { Environment } from '../variables/environment.js';
import type { Layer } from '../variables/layer.js';
import { Layers } from '../variables/layers.js';
import type { Options } from './options.js';

/** A text, or the front of what is left of a large file. */
export interface Piece {
  readonly text: string;
  /** No placeholder can reach past its end. */
  readonly isComplete: boolean;
  /** Where it starts in its file. */
  readonly offset: number;
  readonly holds: Charset;
}

export interface EditedPiece {
  readonly edits: readonly SlotEdit[];
  /** The next piece starts here. */
  readonly settled: number;
  readonly hasPlaceholder: boolean;
}

/** Works out the edits for texts, by one run's options and variables. */
export class Editor {
  readonly findings: FindingReporter;
  readonly #private: Filler;
  readonly #published: Filler;

  constructor(options: Options, layers: readonly Layer[], environment: Environment, report: Report) {
    const rules: Rules = {
      ...options,
      ignores: wildcards(options.ignoreNames),
      emptyUnresolved: options.ifUnresolved === 'empty',
    };
    const filler = (exactSecrets: boolean): Filler =>
      new Filler(new Resolver(rules, new Layers(layers, { ...options, exactSecrets })), report.record);
    this.#private = filler(false);
    this.#published = filler(true);
    this.findings = new FindingReporter(report, options.ifUnresolved, hinter(layers, environment));
  }

  async edit({ text, isComplete, offset, holds }: Piece, entry: FormatEntry, file: FileContext): Promise<EditedPiece> {
    const filler = entry.published ? this.#published : this.#private;
    const { placeholders, settled } = filler.resolver.scanner.scan(text, isComplete);
    if (placeholders.length === 0) return { edits: [], settled, hasPlaceholder: false };
    const slots = (await loadFormat(entry))(text, placeholders, file);
    return { edits: filler.edits({ text, placeholders, slots, holds, offset }), settled, hasPlaceholder: true };
  }
}
