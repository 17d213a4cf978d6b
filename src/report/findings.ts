import type { Finding } from '../edits/record.js';
import { placesOf } from '../values/places.js';
import { describeDoubt } from './doubts.js';
import type { Hint } from './hints.js';
import { MAX_UNRESOLVED_LISTED, type Report } from './report.js';
import { describeMiss } from './wording.js';

/** Turns the record's findings into the report's messages. */
export class FindingReporter {
  #listed = 0;

  constructor(
    private readonly report: Report,
    private readonly ifUnresolved: 'warn' | 'ignore' | 'empty' | 'error',
    private readonly hint: Hint,
  ) {}

  /** For the text just filled. Lines are counted only if there are findings. */
  reportOn(file: string, pieces: () => Iterable<string>): void {
    const { report, ifUnresolved } = this;
    const findings = report.record.take();
    const offsets = findings.map(({ offset }) => offset);
    const places = findings.length === 0 ? [] : placesOf(pieces(), offsets);
    findings.forEach(({ finding }, index) => {
      const { name, kind } = finding;
      const place = { file, line: 1, column: 1, ...places[index] };
      if (kind === 'unresolved') {
        if (report.unresolved.length < MAX_UNRESOLVED_LISTED) report.unresolved.push({ name, ...place });
        if (ifUnresolved === 'ignore') return;
      }
      const text = this.#describe(finding);
      if (kind === 'error' || (kind === 'unresolved' && ifUnresolved === 'error')) report.fail(text, place, name);
      else report.warn(text, place, `${kind} ${name}`);
      this.#listed++;
    });
    const { unresolved, doubt, error } = report.record.counts;
    report.unlisted = (ifUnresolved === 'ignore' ? 0 : unresolved) + doubt + error - this.#listed;
  }

  /** For a value in an input. A placeholder there must be filled. */
  reportOnInput(label: string): void {
    for (const { finding } of this.report.record.take()) {
      const text = `${label}: ${this.#describe(finding)}`;
      if (finding.kind === 'doubt') this.report.warn(text);
      else this.report.fail(text);
      this.#listed++;
    }
  }

  #describe(finding: Finding): string {
    if (finding.kind === 'unresolved') return describeMiss(finding.miss, this.hint);
    return `"${finding.name}": ${finding.kind === 'doubt' ? describeDoubt(finding.doubt) : finding.message}`;
  }
}
