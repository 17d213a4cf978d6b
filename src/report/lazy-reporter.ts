import type { FindingContext, FindingReporter } from './findings.js';
import type { ExplainedUnresolved } from './result.js';
import { HIDDEN, secretNames } from './secret-names.js';

/** Hands a run's findings to a `FindingReporter`. Most runs have none, and never load the words for them. */
export class LazyReporter {
  /** Gives a name as it may be shown. */
  readonly showName: (name: string) => string;
  #reporter: FindingReporter | undefined;

  constructor(readonly context: FindingContext) {
    const isPartOfSecret = secretNames(context.variables, context.options.delimiters);
    this.showName = (name) => (isPartOfSecret(name) ? HIDDEN : name);
  }

  /** The first unresolved placeholders. */
  get unresolved(): readonly ExplainedUnresolved[] {
    return this.#reporter?.unresolved ?? [];
  }

  /** How many findings are past the record's limit, and have no message. */
  get unlisted(): number {
    return this.#reporter?.unlisted ?? 0;
  }

  async reportOnInputs(): Promise<void> {
    if (this.context.record.hasFindings) (await this.#load()).reportOnInputs();
  }

  async reportOn(file: string, pieces: Iterable<string>): Promise<void> {
    (await this.#load()).reportOn(file, pieces);
  }

  finish(): void {
    this.#reporter?.finish();
  }

  async #load(): Promise<FindingReporter> {
    return (this.#reporter ??= new (await import('./findings.js')).FindingReporter(this.context, this.showName));
  }
}
