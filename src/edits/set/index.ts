import { isMiss } from '../../variables/lookup.js';
import { parseSetLines, type SetLine } from './lines.js';
import { nearestPath } from './nearest-path.js';
import { pieceOf, setValueOf, type ValuePiece, type SetValue } from './new-value.js';
import { Assignment, Setter } from './setter.js';
import type { SlotEdit } from '../write-slot.js';
import { entryOf, loadOnce } from '../../formats/index.js';
import type { Outliner, OutlineNode } from '../../formats/outline.js';
import { findingsAbout } from '../decide.js';
import type { Findings } from '../../job/findings.js';
import { describeMissingPath, NO_PATHS, NO_VARIABLE } from './wording.js';
import type { Report } from '../../report/result.js';
import { placesOf } from '../../values/places.js';
import type { EditedFile, Editor, FileEditor, Piece } from '../source.js';
import type { FillEditor } from '../placeholders/index.js';
import { identifyText } from '../../formats/identify.js';
import type { Options } from '../../inputs/options.js';

/** Files are kept for the hint about a missing path until they add up to this many characters. */
const MAX_KEPT = 200_000;

/** Sets values by their paths. The placeholders in those values are filled as in a text file. */
export class SetEditor implements Editor {
  readonly findings: Findings;
  readonly #orders = new Map<Assignment, SetLine>();
  readonly #found = new Set<Assignment>();
  readonly #keptDocuments: OutlineNode[] = [];
  #keptLength = 0;

  constructor(
    private readonly options: Options,
    private readonly filling: FillEditor,
    private readonly report: Report,
  ) {
    this.findings = filling.findings;
    report.paths = new Map();
  }

  async readOrders(): Promise<void> {
    for (const assignment of parseSetLines(this.options.set)) {
      const { typed, path, value } = assignment;
      const given =
        value &&
        ('data' in value ? setValueOf([pieceOf(value.data)]) : await this.#filled(value.template, assignment.label));
      this.#orders.set(
        new Assignment(typed, path, (keys, offset) => given ?? this.#variableAt(keys().join('.'), offset)),
        assignment,
      );
    }
  }

  open(file: EditedFile): FileEditor | undefined {
    const { loadOutliner } = entryOf(file.format);
    if (loadOutliner !== undefined) {
      return {
        format: file.format,
        takesPieces: false,
        edit: async (piece, edits) => {
          for (const edit of this.#editsOf(piece, await loadOnce(loadOutliner), file)) edits.push(edit);
          return piece.text.length;
        },
      };
    }
    this.report.doubt(NO_PATHS, { file: file.shown || undefined }, file.shown);
    return undefined;
  }

  finish(): void {
    const { report } = this;
    const { ifPathMissing } = this.options;
    this.findings.finish();
    for (const [order, assignment] of this.#orders) {
      if (ifPathMissing === 'ignore') continue;
      if (this.#found.has(order)) {
        // A withheld secret has a message of its own.
        const isExplained = report.failed || report.record.counts.unresolved > 0;
        if (!report.paths?.has(order.name) && !isExplained) report.doubt(`${assignment.label}: ${NO_VARIABLE}`);
        continue;
      }
      const message = describeMissingPath(
        assignment,
        nearestPath(order.path, this.#keptDocuments),
        ifPathMissing === 'create',
      );
      if (ifPathMissing === 'warn') report.warn(message);
      else report.fail(message);
    }
  }

  #editsOf({ text, canEncode, checkBackslashes }: Piece, outliner: Outliner, file: EditedFile): SlotEdit[] {
    checkBackslashes?.(text);
    const { placeholders } = this.filling.resolver.scanner.scan(text);
    const outline = outliner(text, placeholders, file);
    const setter = new Setter(text, outline, canEncode, this.report.record);
    for (const order of this.#orders.keys()) setter.take(order, this.options.ifPathMissing === 'create');
    for (const [order, offsets] of setter.matched) {
      this.#found.add(order);
      const places = placesOf(
        [text],
        offsets.sort((a, b) => a - b),
      );
      if (places.length > 0)
        this.report.addMatches(
          order.name,
          file.shown,
          places.map(({ line }) => line),
        );
    }
    if (this.#found.size < this.#orders.size && this.#keptLength < MAX_KEPT) {
      for (const document of outline.documents) this.#keptDocuments.push(document);
      this.#keptLength += text.length;
    }
    return setter.edits();
  }

  async #filled(text: string, label: string): Promise<SetValue> {
    const file = identifyText('text', this.options.strict);
    const edits: SlotEdit[] = [];
    await this.filling.open(file).edit({ text, final: true, offset: 0, canEncode: () => true }, edits);
    // Only the values that are matched count as replaced.
    this.report.record.replaced = 0;
    (await this.findings.pending())?.reportOnInput(label);
    const pieces: ValuePiece[] = [];
    let copied = 0;
    for (const { start, end, content, writes } of edits) {
      if (copied < start) pieces.push(pieceOf(text.slice(copied, start)));
      pieces.push(
        typeof writes?.insert === 'object' ? { insert: writes.insert, secrets: writes.secrets } : pieceOf(content),
      );
      copied = end;
    }
    return setValueOf(copied < text.length ? [...pieces, pieceOf(text.slice(copied))] : pieces);
  }

  #variableAt(name: string, offset: number): SetValue | undefined {
    const { record } = this.report;
    const found = this.filling.resolver.find({ name, separator: '.', match: 'sections' });
    if (isMiss(found)) {
      // Keeping the file's own value in the place of a withheld secret is what a default would do.
      if (found.cause === 'empty-secret') record.note(offset, { kind: 'unresolved', name, miss: found });
      return undefined;
    }
    if (found.value === null) return undefined;
    for (const finding of findingsAbout(name, found)) record.note(offset, finding);
    record.supplied(name, found.origins);
    record.addSecretForms(found.secrets);
    return setValueOf([pieceOf(found.value, found.secrets)]);
  }
}
