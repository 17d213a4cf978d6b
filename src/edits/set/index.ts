import type { Place } from '../../values/error.js';
import type { Notice } from '../../values/messages.js';
import { placeOf } from '../../values/places.js';
import { SpanCursor } from '../../values/span.js';
import { simplify } from '../../variables/nearest.js';
import type { OutlinedFile } from '../paths/outlined-file.js';
import { PathSearch } from '../paths/search.js';
import type { Document } from '../shared/document.js';
import type { StepLine } from '../shared/match.js';
import type { InputFinding } from '../shared/outcome.js';
import type { FileEditor } from '../shared/pass.js';
import type {
  EditSource,
  FilterAdviser,
  LeftoverChecker,
  RunChecker,
  RunChecks,
  SourceContext,
  SourceWording,
  Survey,
  Surveyor,
} from '../shared/source.js';
import type { SlotEdit } from '../shared/write-slot.js';
import { type Assignment, readAssignments } from './assignment.js';
import { setValues } from './setter.js';

const NO_VARIABLE =
  'This line has no =, so each match takes the variable that is named as its path, but there is none. Write PATH=VALUE, or define that variable.';
const NOTHING_MATCHES = 'No line of set matches in this file. Add a line with its path, or leave it out of files.';
const HOW_TO_FILTER =
  'A filter needs a placeholder. For one, give the value as a variable, and set its path with PATH={{NAME | FILTER}}.';
const LEFT_PLACEHOLDER =
  'This placeholder was not filled, because a step with set leaves placeholders in files alone. Fill it in a step of its own, or leave the variable out.';

/** The source that sets values by their paths. */
export class SetSource implements EditSource, Surveyor, RunChecker, LeftoverChecker, FilterAdviser {
  readonly wording: SourceWording = { verb: 'set', past: 'Set', noun: 'value' };
  readonly surveys: readonly Survey[];
  readonly #search: PathSearch<Assignment>;
  /** The files that `files` names without a wildcard. */
  readonly #named = new Set<string>();
  /** The first place of each placeholder that stays in a file, and has a value. */
  readonly #leftPlaceholders = new Map<string, Place>();

  constructor(private readonly context: SourceContext) {
    this.#search = new PathSearch(context, readAssignments(context));
    this.surveys = this.#search.surveys;
  }

  open(document: Document): FileEditor | undefined {
    const { stepFile: file } = document;
    return this.#search.open(document, (outlined, assignments) => {
      const outcome = setValues(outlined, assignments);
      if (file.isNamed) this.#named.add(file.shown);
      if (outlined.keysAbove.length === 0) this.#noteLeftPlaceholders(outlined, outcome.edits);
      return outcome;
    });
  }

  checkRun(run: RunChecks): (Notice | InputFinding)[] {
    const { ifPathMissing } = this.context.options;
    const { queries } = this.#search;
    const misses = this.#search.misses(run, ifPathMissing === 'create');
    const overlaying = queries.find(({ overlay }) => overlay !== undefined);
    // A withheld secret has a message of its own.
    const isExplained = ifPathMissing === 'ignore' || run.hasFailed || run.unresolved > 0;
    const isIdle = (line: StepLine): boolean =>
      run.matches.has(line) && [...(run.matches.get(line)?.values() ?? [])].every(({ size }) => size === 0);
    return [
      ...misses,
      ...(isExplained ? [] : queries.filter(isIdle)).map(({ label, heading }): Notice => ({
        code: 'no-variable',
        isUnderHeading: heading !== undefined,
        text: `${label}: ${NO_VARIABLE}`,
      })),
      ...(overlaying?.overlay?.finish(overlaying.heading) ?? []),
    ];
  }

  leftovers({ matches }: RunChecks): Notice[] {
    const { variables, options } = this.context;
    // Another source of the step may have matched there.
    const matched = new Set([...matches.values()].flatMap((byFile) => [...byFile.keys()]));
    const isAnyFound = options.ifPathMissing !== 'ignore' && this.#search.queries.some((line) => matches.has(line));
    const idleFiles = isAnyFound ? [...this.#named].filter((file) => !matched.has(file)) : [];

    const unused = variables.inlineLayers.flatMap((layer) => variables.usage.unusedIn(layer).map(simplify));
    const left = [...this.#leftPlaceholders].filter(([name]) =>
      unused.some((each) => `${simplify(name)}.`.startsWith(`${each}.`)),
    );
    return [
      ...idleFiles.map((file): Notice => ({
        code: 'idle-file',
        text: NOTHING_MATCHES,
        place: { file },
        subject: file,
      })),
      ...left.map(([name, place]): Notice => ({
        code: 'left-placeholder',
        text: `"${name}": ${LEFT_PLACEHOLDER}`,
        place,
      })),
    ];
  }

  howToFilter(typed: string): string | undefined {
    return this.#search.queries.some((line) => line.typed === typed && !line.hasPlaceholder)
      ? HOW_TO_FILTER
      : undefined;
  }

  /** Any old value may be an earlier secret. */
  mayBeSecret(): boolean {
    return true;
  }

  #noteLeftPlaceholders({ shown, text, placeholders }: OutlinedFile, edits: readonly SlotEdit[]): void {
    const { peek } = this.context.resolverFor().lookup;
    const cursor = new SpanCursor(edits);
    for (const { start, end, tag } of placeholders) {
      if (tag.ignored || this.#leftPlaceholders.has(tag.name) || peek(tag) === undefined) continue;
      if (!cursor.overlaps({ start, end }))
        this.#leftPlaceholders.set(tag.name, { file: shown, ...placeOf(text, start) });
    }
  }
}
