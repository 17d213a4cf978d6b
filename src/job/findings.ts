import type { FindingContext, FindingReporter } from '../report/findings.js';

/** Hands findings to their reporter. Most runs have none, and never load the words for them. */
export class Findings {
  #reporter: FindingReporter | undefined;

  constructor(private readonly context: FindingContext) {}

  /** The reporter, if the record holds anything for it. */
  async pending(): Promise<FindingReporter | undefined> {
    if (!this.context.report.record.hasFindings) return undefined;
    return (this.#reporter ??= new (await import('../report/findings.js')).FindingReporter(this.context));
  }

  finish(): void {
    this.#reporter?.finish();
  }
}
