import type { Notice } from '../../values/messages.js';
import type { Span } from '../../values/span.js';
import { PathSearch } from '../paths/search.js';
import type { Document } from '../shared/document.js';
import { linesFor, type StepFile } from '../shared/match.js';
import type { Edited, FirstPass, Piece } from '../shared/pass.js';
import type {
  NamedValue,
  RunChecker,
  RunChecks,
  SourceContext,
  Survey,
  Surveyor,
  ValueSource,
} from '../shared/source.js';
import { TextSearch } from '../stamp/search.js';
import { type GetLine, type NamedPath, namesOf, readGetLines } from './lines.js';
import type { ValueName } from './names.js';
import { type ReadOutcome, readPaths } from './read-paths.js';
import { TextValueReader } from './read-text.js';
import { Readings } from './readings.js';

/** The source that reads values, by path or by the text around them, as the step leaves them. */
export class GetSource implements ValueSource, Surveyor, RunChecker {
  readonly surveys: readonly Survey[];
  readonly #paths: PathSearch<NamedPath>;
  readonly #texts: TextSearch;
  readonly #lines: readonly GetLine[];
  readonly #readings = new Readings();

  constructor(private readonly context: SourceContext) {
    const { options, resolverFor } = context;
    this.#lines = readGetLines(options.lines.get, resolverFor().rules);
    this.#paths = new PathSearch(
      context,
      this.#lines.filter((line) => 'path' in line),
      true,
    );
    this.#texts = new TextSearch(
      options,
      this.#lines.filter((line) => 'tokens' in line),
    );
    this.surveys = [...this.#paths.surveys, ...this.#texts.surveys];
  }

  reads(file: StepFile): boolean {
    return linesFor([...this.#paths.queries, ...this.#texts.lines], file).length > 0;
  }

  passesThrough(result: Document): FirstPass[] {
    const { stepFile: file } = result;
    const findSecrets = (text: string): readonly Span[] => this.context.findSecrets(text, file);
    const reading = this.#paths.open(result, (outlined, lines) => readPaths(outlined, lines, findSecrets));
    // The search keeps each match that it is given, and those are readings.
    const byPath = reading && {
      ...reading,
      edit: (piece: Piece) => this.#gathered(reading.edit(piece) as ReadOutcome & Edited),
    };
    const byText = this.#texts.open(result, linesFor(this.#texts.lines, file), (finder) => {
      const reader = new TextValueReader(result.forSpans(true), file.shown, finder, findSecrets);
      return { edit: (piece) => this.#gathered(reader.edit(piece)), preview: () => reader.preview() };
    });
    return [byPath, byText].filter((pass) => pass !== undefined);
  }

  checkRun(run: RunChecks): Notice[] {
    const disagreements = run.hasFailed ? [] : this.#readings.disagreements();
    return [...this.#paths.misses(run), ...this.#texts.misses(run), ...disagreements];
  }

  values(): NamedValue[] {
    const byName = new Map<string, ValueName>();
    for (const named of this.#lines.flatMap(namesOf))
      if (!byName.get(named.name)?.isExported) byName.set(named.name, named);
    return [...byName.values()].map((named) => ({ ...named, value: this.#readings.valueOf(named.name) }));
  }

  #gathered<Read extends ReadOutcome>(outcome: Read): Read {
    for (const reading of outcome.matches) this.#readings.add(reading);
    return outcome;
  }
}
