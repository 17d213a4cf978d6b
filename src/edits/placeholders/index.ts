import { canBeSplit, identify, type KnownFile, type UnknownFile, writtenFormat } from '../../formats/identify.js';
import { anyHasTrait } from '../../placeholders/filters.js';
import { findNearMisses } from '../../placeholders/near-misses.js';
import { occursOutside, strayMarksOf } from '../../placeholders/strays.js';
import type { Resolver } from '../../variables/resolver.js';
import { FILL_ALL, type Policy } from '../shared/decide.js';
import { type FillerFor, fillersOf } from '../shared/filler.js';
import type { Passage } from '../shared/passage.js';
import type { EditSource, FileEditor, RunChecks, SourceContext, SourceWording } from '../shared/source.js';
import { type FoundSpans, type SlotFinder, spanEditor, type SpanFinder } from '../shared/span-editor.js';
import type { SlotEdit } from '../shared/write-slot.js';
import { describeNoPlaceholder } from './no-placeholder.js';
import { withoutOwnNames } from './own-names.js';
import { ownPlaceholders, whereReported } from './review.js';

interface FoundPlaceholders extends FoundSpans {
  readonly hasStrays: boolean;
}

/** Which placeholders are filled. Those in keys are filled only under `replace-keys`. */
function policyOf(replaceKeys: boolean): Policy {
  return ({ filters }, { role }) => {
    if (role === 'value') return 'fill';
    if (role === 'comment') return 'comment';
    if (role !== 'key' && anyHasTrait(filters, 'isVerbatim')) return 'fill';
    if (role === 'fragment') return replaceKeys ? 'lone-key' : 'fragment';
    return replaceKeys ? 'fill' : 'key';
  };
}

/** The source that fills the placeholders in files. */
export class PlaceholderSource implements EditSource {
  readonly wording: SourceWording = { verb: 'fill', past: 'Filled', noun: 'placeholder' };
  readonly #fillerFor: FillerFor;
  readonly #starts: readonly string[];
  readonly #strayMarks: readonly string[];

  constructor(protected readonly context: SourceContext) {
    const { delimiters, replaceKeys } = context.options;
    const policy = policyOf(replaceKeys);
    this.#fillerFor = fillersOf(context, ({ fillsAnywhere }) => (fillsAnywhere ? FILL_ALL : policy), true);
    this.#starts = delimiters.map(({ start }) => start);
    this.#strayMarks = strayMarksOf(delimiters);
  }

  open(file: UnknownFile): FileEditor {
    return this.editorOf(identify(file, this.context.options.strict), file.shown);
  }

  editorOf(file: KnownFile, shown: string): FileEditor {
    // Most files hold no placeholder, and never need the editor itself.
    let editor: FileEditor | undefined;
    return {
      format: writtenFormat(file),
      takesPieces: () => canBeSplit(file),
      needles: this.#starts,
      warningTriggers: this.#strayMarks,
      edit: (piece, edits) =>
        (editor ??= spanEditor(file, this.#finderFor(file, shown), this.#fillerFor)).edit(piece, edits),
      recheck: () => editor?.recheck?.(),
    };
  }

  #finderFor(file: KnownFile, shown: string): SpanFinder<FoundPlaceholders> {
    const resolver = this.context.resolverFor(file);
    /** The names that the file has set for itself so far. */
    const ownNames = new Set<string>();
    return {
      scan: (text, final) => {
        const { placeholders, settled, hasStrays } = resolver.scanner.scan(text, final);
        return { spans: placeholders, settled, hasStrays };
      },
      review: (passage, { hasStrays }, slotsOf) => {
        const { text, spans } = passage;
        if (hasStrays || this.#strayMarks.some((mark) => occursOutside(text, mark, spans)))
          this.#noteNearMisses(passage, shown, resolver, slotsOf);
        const own = ownPlaceholders(passage);
        // A script's names must be followed through every piece.
        const mayDefineNames =
          own.some(({ tag }) => !tag.known) ||
          (file.format === 'shell' && this.#starts.some((start) => start.startsWith('$')));
        return mayDefineNames ? withoutOwnNames({ ...passage, spans: own }, ownNames, resolver.lookup.peek) : own;
      },
    };
  }

  /** Fills the placeholders in a value of an input, as in a text file. `label` names the input in messages. */
  fillInput(text: string, label: string): SlotEdit[] {
    const { record } = this.context;
    const { replaced } = record;
    const edits: SlotEdit[] = [];
    const editor = this.open({ name: '', shown: '', head: () => '', named: 'text' });
    editor.edit({ text, final: true, offset: 0, canEncode: () => true }, edits);
    record.assignToInput(label);
    // Only what is written to a file counts as replaced.
    record.replaced = replaced;
    return edits;
  }

  finish({ heads, mayBeIdle }: RunChecks): void {
    const { record, log, options } = this.context;
    if (mayBeIdle || log.failed || record.seen > 0) return;
    log.doubt(describeNoPlaceholder(heads(), options.delimiters));
  }

  /** A placeholder holds a value only if it has a default. */
  mayBeSecret(placeholder: string): boolean {
    const { defaultSeparator } = this.context.options;
    return defaultSeparator !== undefined && (placeholder.includes(defaultSeparator) || placeholder.includes(':'));
  }

  #noteNearMisses(passage: Passage, shown: string, { rules, lookup }: Resolver, slotsOf: () => SlotFinder): void {
    const found = findNearMisses(passage.text, passage.spans, shown, rules, lookup.peek);
    if (found.length === 0) return;
    const { record } = this.context;
    for (const { start, name, doubt } of whereReported(found, passage.spans, slotsOf())) {
      record.seen++;
      record.note(passage.offsetInFile(start), { kind: 'doubt', name, doubt });
    }
  }
}
