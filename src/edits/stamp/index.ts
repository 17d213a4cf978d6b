import type { Notice } from '../../values/messages.js';
import { FILL_BUT_SECRETS_IN_COMMENTS } from '../shared/decide.js';
import type { Document } from '../shared/document.js';
import { fillRulesOf } from '../shared/fill-rules.js';
import { linesFor } from '../shared/match.js';
import { peekWithOld } from '../shared/old.js';
import type { FileEditor } from '../shared/pass.js';
import type {
  EditSource,
  RunChecker,
  RunChecks,
  SourceContext,
  SourceWording,
  Survey,
  Surveyor,
} from '../shared/source.js';
import { TextTags } from '../shared/text-tags.js';
import { FileStamper, type Stamping } from './editor.js';
import { readStampLines } from './line.js';
import { TextSearch } from './search.js';

/** The source that finds lines of text in any file, and changes the values in them. */
export class StampSource implements EditSource, Surveyor, RunChecker {
  readonly wording: SourceWording = { verb: 'stamp', past: 'Stamped', noun: 'value' };
  readonly surveys: readonly Survey[];
  readonly #search: TextSearch;
  readonly #stamping: Stamping;

  constructor(context: SourceContext) {
    const { options, resolverFor } = context;
    const { rules, lookup } = resolverFor();
    this.#search = new TextSearch(options, readStampLines(options.lines.stamp, rules, peekWithOld(lookup.peek)));
    this.surveys = this.#search.surveys;
    this.#stamping = {
      rulesFor: fillRulesOf(context, () => FILL_BUT_SECRETS_IN_COMMENTS),
      resolverFor,
      textTags: new TextTags(),
    };
  }

  open(document: Document): FileEditor | undefined {
    const lines = linesFor(this.#search.lines, document.stepFile);
    const pass = this.#search.open(document, lines, (finder) => new FileStamper(this.#stamping, document, finder));
    return pass && { ...pass, isReadBack: true, rechecks: () => [] };
  }

  checkRun(run: RunChecks): Notice[] {
    return this.#search.misses(run);
  }

  /** Any old value may be an earlier secret. */
  mayBeSecret(): boolean {
    return true;
  }
}
