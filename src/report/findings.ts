import type { Finding } from '../edits/record.js';
import type { Place } from '../values/error.js';
import { placesOf } from '../values/places.js';
import type { Environment } from '../variables/environment.js';
import type { Variables } from '../variables/variables.js';
import { describeDoubt } from './doubts.js';
import { describeMiss, hinter, type Hint } from './misses.js';
import { MAX_UNRESOLVED_LISTED, type Report } from './result.js';
import { HIDDEN } from './secret-names.js';

/** What the wording of findings depends on. */
export interface FindingContext {
  readonly report: Report;
  readonly variables: Variables;
  readonly environment: Environment;
  readonly ifUnresolved: 'warn' | 'ignore' | 'empty' | 'error';
  /** The step's placeholders can have a default. */
  readonly hasDefaults: boolean;
}

/** Turns the record's findings into the report's messages. */
export class FindingReporter {
  readonly #hint: Hint;
  /** Doubts that hold only if a variable is still unused at the end. */
  readonly #waiting: { readonly unused: string; readonly raise: () => void }[] = [];
  #listed = 0;

  constructor(private readonly context: FindingContext) {
    this.#hint = hinter(context.variables, context.environment);
  }

  /** For the text that was just edited. */
  reportOn(file: string, pieces: Iterable<string>): void {
    const { report, ifUnresolved } = this.context;
    const findings = report.record.take();
    const places = placesOf(
      pieces,
      findings.map(({ offset }) => offset),
    );
    findings.forEach(({ finding }, index) => {
      const place = { file, line: 1, column: 1, ...places[index] };
      if (finding.kind === 'unresolved' && report.unresolved.length < MAX_UNRESOLVED_LISTED) {
        report.unresolved.push({ name: this.#shown(finding.name), ...place, reason: this.#describe(finding) });
      }
      if (finding.kind !== 'unresolved' || ifUnresolved !== 'ignore')
        this.#raise(finding, '', place, ifUnresolved === 'error');
    });
    const { unresolved, doubt, error } = report.record.counts;
    report.unlisted = Math.max((ifUnresolved === 'ignore' ? 0 : unresolved) + doubt + error - this.#listed, 0);
  }

  /** For a value in an input. A placeholder there must be filled. */
  reportOnInput(label: string): void {
    for (const { finding } of this.context.report.record.take()) this.#raise(finding, `${label}: `, {}, true);
  }

  finish(): void {
    for (const { unused, raise } of this.#waiting.splice(0)) if (!this.context.variables.usage.covers(unused)) raise();
  }

  #raise(finding: Finding, prefix: string, place: Place, mustResolve: boolean): void {
    const { report } = this.context;
    const text = prefix + this.#describe(finding);
    this.#listed++;
    if (finding.kind === 'doubt') {
      const { kind, culprit = '' } = finding.doubt;
      const raise = (): void => report.doubt(text, place, `${kind} ${finding.name}`);
      if (kind === 'near-name') this.#waiting.push({ unused: culprit, raise });
      else raise();
    } else if (finding.kind === 'error' || mustResolve || finding.miss.isRequired) {
      report.fail(text, place, finding.name);
    } else {
      report.warn(text, place, `unresolved ${finding.name}`);
    }
  }

  /** What was probably meant would give a hidden name away, so it is hidden too. */
  #describe(finding: Finding): string {
    const name = this.#shown(finding.name);
    const isHidden = name !== finding.name;
    if (finding.kind === 'error') return `"${name}": ${finding.message}`;
    const { culprit } = finding.kind === 'doubt' ? finding.doubt : finding.miss;
    const isOwnWord = finding.kind === 'doubt' && finding.doubt.kind === 'not-escaped';
    const shownCulprit = isOwnWord ? culprit : culprit && (isHidden ? HIDDEN : this.#shown(culprit));
    if (finding.kind === 'doubt')
      return `"${name}": ${describeDoubt(name, { ...finding.doubt, culprit: shownCulprit })}`;
    const { within } = finding.miss;
    const hint: Hint = isHidden
      ? () => 'Its name is part of a secret, which an earlier step may have written here. Fill each file once.'
      : this.#hint;
    const subject = within === undefined ? `"${name}"` : `"${name}", in the value of "${within}",`;
    return `${subject} ${describeMiss({ ...finding.miss, name, culprit: shownCulprit }, hint, this.context.hasDefaults)}`;
  }

  /** A finding about a slot has the names of all its placeholders. */
  #shown(names: string): string {
    return names
      .split(', ')
      .map((name) => this.context.report.showName(name))
      .join(', ');
  }
}
