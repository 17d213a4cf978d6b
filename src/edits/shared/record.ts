import type { Doubt } from '../../values/doubt.js';
import { countItem } from '../../values/heap.js';
import type { Miss } from '../../variables/lookup.js';

export type Finding =
  | { readonly kind: 'unresolved'; readonly name: string; readonly miss: Miss }
  | { readonly kind: 'doubt'; readonly name: string; readonly doubt: Doubt }
  | { readonly kind: 'error'; readonly name: string; readonly message: string };

export interface FindingAt {
  /** Where it is in the file that is being edited. */
  readonly offset: number;
  readonly finding: Finding;
}

/** A finding about a placeholder in one of the step's inputs. */
export interface InputFinding {
  /** Names the input and its line. */
  readonly label: string;
  readonly finding: Finding;
}

/** The lines of one file at which a line of an input matched. */
export interface FileMatches {
  readonly file: string;
  readonly lines: readonly number[];
}

/** Findings of a kind past this many are only counted, so that memory stays bounded. */
const MAX_LISTED = 10_000;
/** A name that has not been listed yet still is, until there are this many. */
const MAX_DISTINCT = 1000;

/** What the sources of edits have done and found so far in a run. */
export class EditRecord {
  /** How many spans were found, whatever became of them. */
  seen = 0;
  replaced = 0;
  /** For each name filled, the layers that supplied it. */
  readonly origins = new Map<string, Set<string>>();
  /** The secrets used, and each form in which they were written. */
  readonly secretForms = new Set<string>();
  /** Where each line of an input such as `set` matched. */
  readonly matches = new Map<string, FileMatches[]>();
  readonly counts = { unresolved: 0, doubt: 0, error: 0 };
  readonly #names = { unresolved: new Set<string>(), doubt: new Set<string>(), error: new Set<string>() };
  readonly #nearNames = new Set<string>();
  #findings: FindingAt[] = [];
  #inputFindings: InputFinding[] = [];

  note(offset: number, finding: Finding): void {
    // This doubt may yet be dropped, so its repeats are not counted.
    if (finding.kind === 'doubt' && finding.doubt.kind === 'near-name') {
      if (this.#nearNames.has(finding.name)) return;
      this.#nearNames.add(finding.name);
    }
    const names = this.#names[finding.kind];
    const isNew = names.size < MAX_DISTINCT && !names.has(finding.name);
    if (isNew) names.add(finding.name);
    if (++this.counts[finding.kind] <= MAX_LISTED || isNew) this.#findings.push({ offset, finding });
  }

  addSecretForms(forms: readonly string[]): void {
    for (const form of forms) this.secretForms.add(form);
  }

  addMatches(name: string, file: string, lines: readonly number[]): void {
    const files = this.matches.get(name) ?? [];
    files.push({ file, lines: [...new Set(lines)] });
    this.matches.set(name, files);
  }

  addOrigins(name: string, origins: readonly string[]): void {
    countItem(this.origins.size);
    const all = this.origins.get(name) ?? new Set();
    for (const origin of origins) all.add(origin);
    this.origins.set(name, all);
  }

  get hasFindings(): boolean {
    return this.#findings.length > 0 || this.#inputFindings.length > 0;
  }

  /** Says that the findings so far are about an input, and not about a file. */
  assignToInput(label: string): void {
    for (const { finding } of this.take()) this.#inputFindings.push({ label, finding });
  }

  takeOfInputs(): InputFinding[] {
    return this.#inputFindings.splice(0);
  }

  /** Hands over the findings of the text just filled, in order. */
  take(): FindingAt[] {
    const findings = this.#findings;
    this.#findings = [];
    return findings.sort((a, b) => a.offset - b.offset);
  }
}
