import { fillsAnywhere } from '../../formats/escaping.js';
import { canBeSplit, Identity, type KnownFile, writtenFormat } from '../../formats/identify.js';
import { entryOf } from '../../formats/index.js';
import { CLUE_LENGTH } from '../../formats/slot.js';
import { anyHasTrait } from '../../placeholders/filters.js';
import { findNearMisses } from '../../placeholders/near-misses.js';
import { occursOutside, strayMarksOf } from '../../placeholders/strays.js';
import type { Notice } from '../../values/messages.js';
import { once } from '../../values/once.js';
import { blanked, type Span } from '../../values/span.js';
import type { Resolver } from '../../variables/resolver.js';
import { describeNoPlaceholder } from '../checks/run/no-placeholder.js';
import { FILL_ALL, type Policy } from '../shared/decide.js';
import type { Document } from '../shared/document.js';
import { fillRulesOf, type RulesFor } from '../shared/fill-rules.js';
import { warningAt, type FindingAt, type Outcome } from '../shared/outcome.js';
import type { FileEditor, Needles } from '../shared/pass.js';
import type { Passage } from '../shared/passage.js';
import type { EditSource, RunChecker, RunChecks, SourceContext, SourceWording } from '../shared/source.js';
import { spanEditor, type SpanFinder } from '../shared/span-editor.js';
import type { FoundSpans, SlotFinder } from '../shared/span-writer.js';
import { OwnNames } from './own-names.js';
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
export class PlaceholderSource implements EditSource, RunChecker {
  readonly wording: SourceWording = { verb: 'fill', past: 'Filled', noun: 'placeholder' };
  readonly #rulesFor: RulesFor;
  readonly #starts: readonly string[];
  readonly #strayMarks: readonly string[];
  readonly #needles: Needles;

  constructor(protected readonly context: SourceContext) {
    const { delimiters, replaceKeys } = context.options;
    const policy = policyOf(replaceKeys);
    this.#rulesFor = fillRulesOf(context, (file) => (fillsAnywhere(file) ? FILL_ALL : policy));
    this.#starts = delimiters.map(({ start }) => start);
    this.#strayMarks = strayMarksOf(delimiters);
    this.#needles = { forEdits: this.#starts, forWarnings: this.#strayMarks };
  }

  open(document: Document): FileEditor {
    return this.editorOf(document.forSpans(this.context.options.strict), document.stepFile.shown);
  }

  /** `unsearched` is a stretch in which nothing is a placeholder. The text must then be shown in one piece. */
  editorOf(file: KnownFile, shown: string, unsearched?: Span): FileEditor {
    // Most files hold no placeholder, and never need the editor itself.
    const editor = once(() => spanEditor(file, this.#finderFor(file, shown, unsearched), this.#rulesFor));
    return {
      format: writtenFormat(file),
      takesPieces: () => canBeSplit(file),
      needles: this.#needles,
      isReadBack: false,
      edit: (piece) => editor().edit(piece),
      preview: () => editor().preview(),
      rechecks: () => editor().rechecks(),
    };
  }

  #finderFor(file: KnownFile, shown: string, unsearched: Span | undefined): SpanFinder<FoundPlaceholders> {
    const resolver = this.context.resolverFor(file);
    const ownNames = new OwnNames(file, resolver.lookup.peek);
    return {
      scan: (text, final) => {
        const { placeholders, settled, hasStrays } = resolver.scanner.scan(blanked(text, unsearched), final);
        return { spans: placeholders, settled, hasStrays };
      },
      review: (passage, { hasStrays }, slotsOf) => {
        const { text, spans } = passage;
        const mayHaveNearMisses = hasStrays || this.#strayMarks.some((mark) => occursOutside(text, mark, spans));
        const findings = mayHaveNearMisses
          ? nearMissesIn({ ...passage, text: blanked(text, unsearched) }, shown, resolver, slotsOf)
          : [];
        const own = ownPlaceholders(passage);
        // A script's names must be followed through every piece.
        const mayDefineNames =
          own.some(({ tag }) => !tag.known) ||
          (entryOf(file.format).ownVariables === 'shell' && this.#starts.some((start) => start.startsWith('$')));
        return { spans: mayDefineNames ? ownNames.without(own, text) : own, findings };
      },
    };
  }

  /** Fills the placeholders in a value of an input, as in a text file. */
  fillInput(text: string): Outcome {
    const file = new Identity({ name: '', shown: '', head: () => '', named: 'text' }).forSpans(false);
    return this.editorOf(file, '').edit({ text, final: true, offset: 0, canEncode: () => true });
  }

  checkRun({ heads, mayBeIdle, hasFailed, seen }: RunChecks): Notice[] {
    if (mayBeIdle || hasFailed || seen > 0) return [];
    return [{ code: 'no-placeholder', text: describeNoPlaceholder(heads(), this.context.options.delimiters) }];
  }

  /** A placeholder holds a value only if it has a default. */
  mayBeSecret(placeholder: string): boolean {
    const { defaultSeparator } = this.context.options;
    return defaultSeparator !== undefined && (placeholder.includes(defaultSeparator) || placeholder.includes(':'));
  }
}

function nearMissesIn(passage: Passage, shown: string, { rules, lookup }: Resolver, slotsOf: SlotFinder): FindingAt[] {
  const { text, spans, file, offsetInFile } = passage;
  const found = findNearMisses(text, spans, { path: shown, head: () => file.head(CLUE_LENGTH) }, rules, lookup.peek);
  if (found.length === 0) return [];
  return whereReported(found, spans, slotsOf).map(({ start, name, warning }) =>
    warningAt(offsetInFile(start), name, warning),
  );
}
