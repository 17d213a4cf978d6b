import type { Notice } from '../../values/messages.js';
import { readPathLine } from '../paths/path-line.js';
import type { PathQuery } from '../paths/query.js';
import { PathSearch } from '../paths/search.js';
import type { StepFile } from '../shared/match.js';
import type { EditSource, FileEditor, RunChecks, SourceContext, SourceWording } from '../shared/source.js';
import { removeEntries } from './remover.js';

/** The source that removes entries by their paths. */
export class RemoveSource implements EditSource {
  readonly wording: SourceWording = { verb: 'remove', past: 'Removed', noun: 'value' };
  readonly survey: EditSource['survey'];
  readonly #search: PathSearch<PathQuery>;

  constructor(context: SourceContext) {
    const lines = context.options.lines.remove.filter(({ isComment }) => !isComment);
    this.#search = new PathSearch(
      context,
      lines.map((line) => readPathLine(line)),
    );
    this.survey = this.#search.survey;
  }

  open(file: StepFile): FileEditor | undefined {
    const editor = this.#search.open(file, removeEntries);
    return editor && { ...editor, comesLast: true };
  }

  skipNotice(file: StepFile): Notice | undefined {
    return this.#search.skipNotice(file);
  }

  finish(run: RunChecks): Notice[] {
    return this.#search.misses(run);
  }

  mayBeSecret(): boolean {
    return false;
  }
}
