import type { Notice } from '../../values/messages.js';
import type { Span } from '../../values/span.js';
import type { ValueMap } from '../../values/value.js';
import { mergedEditor } from '../combine/merge.js';
import { PathSearch } from '../paths/search.js';
import { linesFor, type StepFile } from '../shared/match.js';
import type { EditSource, FileEditor, RunChecks, SourceContext } from '../shared/source.js';
import { TextSearch } from '../stamp/search.js';
import { type NamedPath, readGetLines } from './lines.js';
import { type ReadOutcome, readPaths } from './read-paths.js';
import { TextReader } from './read-text.js';
import { Readings } from './readings.js';

/** The source that reads values, by path or by the text around them, as the step leaves them. */
export class GetSource implements EditSource {
  readonly readsResults = true;
  readonly survey: EditSource['survey'];
  readonly #paths: PathSearch<NamedPath>;
  readonly #texts: TextSearch;
  readonly #readings: Readings;

  constructor(private readonly context: SourceContext) {
    const { options, resolverFor } = context;
    const { paths, texts, names } = readGetLines(options.lines.get, resolverFor().rules);
    this.#paths = new PathSearch(context, paths, true);
    this.#texts = new TextSearch(options, texts);
    this.#readings = new Readings(names);
    const surveys = [this.#paths.survey, this.#texts.survey].filter((survey) => survey !== undefined);
    if (surveys.length === 0) return;
    this.survey = {
      open: (file) => mergedEditor(surveys.map((survey) => survey.open(file))),
      conclude: () => surveys.forEach((survey) => survey.conclude()),
    };
  }

  open(file: StepFile): FileEditor | undefined {
    const findSecrets = (text: string): readonly Span[] => this.context.findSecrets(text, file);
    return mergedEditor([
      this.#paths.open(file, (outlined, lines) =>
        this.#gathered(readPaths(outlined, lines, (text) => findSecrets(text).length > 0)),
      ),
      this.#texts.open(file, linesFor(this.#texts.lines, file), (known, finder) => {
        const reader = new TextReader(known, file.shown, finder, findSecrets);
        return { edit: (piece) => this.#gathered(reader.edit(piece)), preview: () => reader.preview() };
      }),
    ]);
  }

  finish(run: RunChecks): Notice[] {
    const disagreements = run.hasFailed ? [] : this.#readings.disagreements();
    return [...this.#paths.misses(run), ...this.#texts.misses(run), ...disagreements];
  }

  values(): ValueMap {
    return this.#readings.values();
  }

  mayBeSecret(): boolean {
    return false;
  }

  #gathered<Read extends ReadOutcome>(outcome: Read): Read {
    for (const reading of outcome.matches) this.#readings.add(reading);
    return outcome;
  }
}
