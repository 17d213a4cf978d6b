import type { Notice } from '../../values/messages.js';
import { Matcher } from '../paths/matcher.js';
import { readPathLine } from '../paths/path-line.js';
import type { PathQuery } from '../paths/query.js';
import { PathSearch } from '../paths/search.js';
import type { Document } from '../shared/document.js';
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
import { findRemovals } from './remover.js';

/** The source that removes entries by their paths. */
export class RemoveSource implements EditSource, Surveyor, RunChecker {
  readonly wording: SourceWording = { verb: 'remove', past: 'Removed', noun: 'value' };
  readonly surveys: readonly Survey[];
  readonly #search: PathSearch<PathQuery>;

  constructor(private readonly context: SourceContext) {
    const lines = context.options.lines.remove.filter(({ isComment }) => !isComment);
    this.#search = new PathSearch(
      context,
      lines.map((line): PathQuery => {
        const query = readPathLine(line);
        return { ...query, matcher: new Matcher(query.path, { valuelessKeys: true }) };
      }),
    );
    this.surveys = this.#search.surveys;
  }

  open(document: Document): FileEditor | undefined {
    return this.#search.open(document, findRemovals);
  }

  checkRun(run: RunChecks): Notice[] {
    // Under `check`, a file without the path is as it should be.
    return this.context.options.check ? this.#search.suspectMisses(run) : this.#search.misses(run);
  }

  mayBeSecret(): boolean {
    return false;
  }
}
