import type { Sources } from '../edits/index.js';
import { codeOfFinding, type Finding, type FindingAt, type InputFinding } from '../edits/shared/outcome.js';
import type { Heading } from '../inputs/headings.js';
import type { Options } from '../inputs/options.js';
import { ENVSUBST } from '../placeholders/delimiters.js';
import type { Place } from '../values/error.js';
import type { MessageLog } from '../values/messages.js';
import { placesOf } from '../values/places.js';
import type { Environment } from '../variables/environment.js';
import type { Variables } from '../variables/variables.js';
import { describeWarning, isSettledByFilter } from './warnings.js';
import { describeMiss, type Hint, hinter } from './misses.js';
import { HIDDEN, secretNames } from './secret-names.js';
import type { Tally } from './tally.js';

/** What the wording of findings depends on. */
export interface FindingContext {
  readonly options: Options;
  readonly variables: Variables;
  readonly environment: Environment;
  readonly sources: Sources;
  readonly tally: Tally;
  readonly log: MessageLog;
}

export interface Unresolved {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface ExplainedUnresolved extends Unresolved {
  readonly reason: string;
  /** Set if it has failed the run, and so is among the errors too. */
  readonly isError: boolean;
}

const MAX_UNRESOLVED_LISTED = 500;

const HOW_TO_FILTER_IN_ENVSUBST =
  'envsubst has no filters. For one, add the line {{ }} to delimiters, and write {{NAME | FILTER}}.';

/** Turns a run's findings into messages. */
export class FindingReporter {
  readonly unresolved: ExplainedUnresolved[] = [];
  readonly #hint: Hint;
  /** Warnings that hold only if a variable is still unused at the end. */
  readonly #waiting: { readonly unused: string; readonly raise: () => void }[] = [];
  #listed = 0;

  /** Gives a name as it may be shown. */
  readonly showName: (name: string) => string;

  constructor(readonly context: FindingContext) {
    const isPartOfSecret = secretNames(context.variables, context.options.delimiters);
    this.showName = (name) => (isPartOfSecret(name) ? HIDDEN : name);
    this.#hint = hinter(context.variables, context.environment);
  }

  get unlisted(): number {
    const { unresolved, warning, error } = this.context.tally.counts;
    return Math.max(
      (this.context.options.ifUnresolved === 'ignore' ? 0 : unresolved) + warning + error - this.#listed,
      0,
    );
  }

  /** Reports the findings in the file that was just edited. `pieces` is its text before the edits. */
  reportOn(file: string, unsorted: readonly FindingAt[], pieces: Iterable<string>): void {
    const { ifUnresolved } = this.context.options;
    const findings = unsorted.toSorted((a, b) => a.offset - b.offset);
    const places = placesOf(
      pieces,
      findings.map(({ offset }) => offset),
    );
    findings.forEach(({ finding, line }, index) => {
      const place = { file, line: 1, column: 1, ...places[index] };
      if (finding.kind === 'unresolved' && this.unresolved.length < MAX_UNRESOLVED_LISTED) {
        const isError = ifUnresolved === 'error' || (ifUnresolved !== 'ignore' && finding.miss.isRequired === true);
        this.unresolved.push({ name: this.#shown(finding.name), ...place, reason: this.#describe(finding), isError });
      }
      if (finding.kind !== 'unresolved' || ifUnresolved !== 'ignore')
        this.#raise(finding, '', place, ifUnresolved === 'error', line?.heading);
    });
  }

  /** Reports the findings in the step's own inputs. A placeholder there must be filled. */
  reportOnInput({ line, finding }: InputFinding): void {
    if (this.context.tally.admits(finding, line.heading))
      this.#raise(finding, `${line.label}: `, {}, true, line.heading);
  }

  finish(): void {
    for (const { unused, raise } of this.#waiting.splice(0)) if (!this.context.variables.usage.covers(unused)) raise();
  }

  #raise(finding: Finding, prefix: string, place: Place, mustResolve: boolean, heading: Heading | undefined): void {
    const { log } = this.context;
    const text = prefix + this.#describe(finding);
    this.#listed++;
    const code = codeOfFinding(finding);
    const isTolerated = finding.kind === 'unresolved' && !mustResolve && !finding.miss.isRequired;
    const subject = `${code} ${finding.name}`;
    const raise = (): void =>
      log.add({ code, text, place, subject, isTolerated, isUnderHeading: heading !== undefined });
    if (finding.kind === 'warning' && code === 'near-name')
      this.#waiting.push({ unused: finding.warning.culprit ?? '', raise });
    else raise();
  }

  /** The message for a finding. If its name is hidden, so is the name that was probably meant, which would give it away. */
  #describe(finding: Finding): string {
    const name = this.#shown(finding.name);
    const isHidden = name !== finding.name;
    if (finding.kind === 'error') return `"${name}": ${this.#withHowToFilter(finding.failure.message, finding)}`;
    const { culprit } = finding.kind === 'warning' ? finding.warning : finding.miss;
    const shownCulprit = culprit && (isHidden ? HIDDEN : this.#shown(culprit));
    if (finding.kind === 'warning')
      return `"${name}": ${this.#withHowToFilter(describeWarning(name, { ...finding.warning, culprit: shownCulprit }), finding)}`;
    const { within } = finding.miss;
    const hint: Hint = isHidden
      ? () => 'Its name is part of a secret, which an earlier step may have written here. Fill each file once.'
      : this.#hint;
    const subject = within === undefined ? `"${name}"` : `"${name}", in the value of "${within}",`;
    return `${subject} ${describeMiss({ ...finding.miss, name, culprit: shownCulprit }, hint, hasDefaults(this.context.options))}`;
  }

  /** Where a remedy asks for a filter and the value has no placeholder to take one, adds the way to get one. */
  #withHowToFilter(message: string, finding: Finding): string {
    const { name } = finding;
    const asksForFilter =
      finding.kind === 'warning' ? isSettledByFilter(finding.warning) : codeOfFinding(finding) === 'needs-filter';
    if (!asksForFilter) return message;
    const { sources, options } = this.context;
    const ways = sources.filterAdvisers.flatMap((adviser) => adviser.howToFilter(name) ?? []);
    if (options.delimiters.length === 1 && options.delimiters[0] === ENVSUBST) ways.push(HOW_TO_FILTER_IN_ENVSUBST);
    return [message, ...ways].join(' ');
  }

  /** A finding about a slot has the names of all its placeholders. */
  #shown(names: string): string {
    return names
      .split(', ')
      .map((name) => this.showName(name))
      .join(', ');
  }
}

/** Whether the step's placeholders can have a default. */
function hasDefaults({ defaultSeparator, delimiters }: Options): boolean {
  return defaultSeparator !== undefined && delimiters.some((pair) => pair !== ENVSUBST);
}
