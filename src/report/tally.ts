import type { Action, LinesMatched, Match, StepLine } from '../edits/shared/match.js';
import { codeOfFinding, type Finding, type FindingAt, type Outcome, type Use } from '../edits/shared/outcome.js';
import type { Heading } from '../inputs/headings.js';
import type { Code } from '../values/codes.js';
import { countItem } from '../values/heap.js';

/** Findings past this many are only counted, so that memory stays bounded. */
const MAX_LISTED = 10_000;
/** Past MAX_LISTED, still list the first finding for each name, up to this many names for a code. */
const MAX_DISTINCT = 1000;
/** So many line numbers are kept for a line of the step in one file. */
const MAX_LINES_LISTED = 20;

interface GrowingLines extends LinesMatched {
  readonly lines: number[];
  count: number;
  last: number;
}

/** The sum of a run's outcomes. */
export class Tally {
  seen = 0;
  replaced = 0;
  /** For each name filled, the layers that supplied it. */
  readonly origins = new Map<string, Set<string>>();
  /** The secrets used, and each form in which they were written. */
  readonly secretForms = new Set<string>();
  readonly matches = new Map<StepLine, Map<string, Map<Action, GrowingLines>>>();
  /** How many of the values that count as replaced are new entries or items. */
  added = 0;
  readonly counts = { unresolved: 0, warning: 0, error: 0 };
  /** For each code, the names that have had it. */
  readonly #names = new Map<Code, Set<string>>();

  /** Adds an outcome, and returns those of its findings that get a message. */
  add({ seen, replaced, uses, matches, findings }: Outcome): FindingAt[] {
    this.seen += seen;
    this.replaced += replaced;
    this.addUses(uses);
    for (const match of matches) this.#addMatch(match);
    return findings.filter(({ finding, line }) => this.admits(finding, line?.heading));
  }

  addUses(uses: readonly Use[]): void {
    for (const { variable, secretForms } of uses) {
      for (const form of secretForms) this.secretForms.add(form);
      if (variable === undefined) continue;
      countItem(this.origins.size);
      const origins = this.origins.get(variable.name) ?? new Set();
      for (const origin of variable.origins) origins.add(origin);
      this.origins.set(variable.name, origins);
    }
  }

  /** Counts a finding, and returns whether it gets a message. */
  admits(finding: Finding, heading: Heading | undefined): boolean {
    // Under a heading, a finding that is only a warning elsewhere may fail the run.
    const name = heading === undefined ? finding.name : `${finding.name}:`;
    const code = codeOfFinding(finding);
    const names = this.#names.get(code) ?? new Set();
    this.#names.set(code, names);
    // This warning may yet be dropped, so its repeats are not counted.
    if (code === 'near-name' && names.has(name)) return false;
    const isNew = names.size < MAX_DISTINCT && !names.has(name);
    if (isNew) names.add(name);
    return ++this.counts[finding.kind] <= MAX_LISTED || isNew;
  }

  #addMatch({ line, file, place, action, isIdle }: Match): void {
    const byFile = this.matches.get(line) ?? new Map<string, Map<Action, GrowingLines>>();
    const byAction = byFile.get(file) ?? new Map<Action, GrowingLines>();
    this.matches.set(line, byFile.set(file, byAction));
    if (isIdle) return;
    if (action === 'Added') this.added++;
    const matched = byAction.get(action) ?? { lines: [], count: 0, last: 0 };
    byAction.set(action, matched);
    if (place.line === matched.last) return;
    matched.last = place.line;
    if (++matched.count <= MAX_LINES_LISTED) matched.lines.push(place.line);
  }
}
