// What an editor returns.

import type { OutlineNode } from '../../formats/outline.js';
import type { Heading } from '../../inputs/headings.js';
import { type Code, type Warning, SEVERITIES } from '../../values/codes.js';
import { type Failure, recoverable } from '../../values/failure.js';
import { type Span, SpanCursor } from '../../values/span.js';
import type { Value } from '../../values/value.js';
import type { Miss } from '../../variables/lookup.js';
import type { OutlinedText } from './document.js';
import type { InnerFile } from './inner-file.js';
import type { Match, StepLine } from './match.js';
import type { SlotEdit, WrittenSlot } from './write-slot.js';

/** What is amiss with one name or value, before it is put into words. */
export type Finding =
  | { readonly kind: 'unresolved'; readonly name: string; readonly miss: Miss }
  | { readonly kind: 'warning'; readonly name: string; readonly warning: Warning }
  | { readonly kind: 'error'; readonly name: string; readonly failure: Failure };

export function codeOfFinding(finding: Finding): Code {
  if (finding.kind === 'unresolved') return 'unresolved';
  return finding.kind === 'warning' ? finding.warning.code : finding.failure.code;
}

/** Whether any of some findings says that a result is wrong. Reading that result would tell nothing new. */
export function hasFailure(findings: readonly { readonly finding: Finding }[]): boolean {
  return findings.some(({ finding }) => ['error', 'doubt'].includes(SEVERITIES[codeOfFinding(finding)]));
}

/** A finding in the file that is being edited. */
export interface FindingAt {
  readonly offset: number;
  readonly finding: Finding;
  /** The line of the step that has led to it, if one has. */
  readonly line?: StepLine;
  /** A stretch of the piece. If any line of the step sets or removes that, the finding is dropped. */
  readonly settledBy?: Span;
}

/** The findings that no edit has settled. An edit that changes nothing counts too. */
export function unsettled(findings: readonly FindingAt[], edits: readonly Span[]): FindingAt[] {
  const cursor = new SpanCursor(edits);
  return findings.filter(({ settledBy }) => settledBy === undefined || !cursor.overlaps(settledBy));
}

/** A finding in one of the step's inputs. */
export interface InputFinding {
  /** The line of the step, or at least a label for the input. */
  readonly line: Omit<StepLine, 'typed'>;
  readonly finding: Finding;
}

export function warningAt(offset: number, name: string, warning: Warning, line?: StepLine): FindingAt {
  return { offset, finding: { kind: 'warning', name, warning }, line };
}

export function warningInInput(input: string, name: string, warning: Warning, heading?: Heading): InputFinding {
  return { line: { label: `The ${input} input`, heading }, finding: { kind: 'warning', name, warning } };
}

/** `error` is what was caught. A bug or a full heap is thrown again. */
export function errorAt(offset: number, name: string, error: unknown, line?: StepLine): FindingAt {
  return { offset, finding: { kind: 'error', name, failure: recoverable(error) }, line };
}

/** A value that was written. */
export interface Use {
  /** The variable's name, and the layers that supplied it. */
  readonly variable?: { readonly name: string; readonly origins: readonly string[] };
  /** Its secrets, and each form in which they were written. */
  readonly secretForms: readonly string[];
}

export function usesOf({ secretForms }: WrittenSlot): Use[] {
  return secretForms.length === 0 ? [] : [{ secretForms }];
}

/** What a source with paths does to one node. */
export interface NodeChange {
  /** For `set` and `add`, the outcome has the edits. Those of a removal depend on all others, and are made last. */
  readonly action: 'set' | 'add' | 'remove';
  readonly node: OutlineNode;
  /** The text whose node it is. */
  readonly within: OutlinedText;
  /** The value that it gets, or those that are added below it. One that cannot be told beforehand is left out. */
  readonly values: readonly Value[];
  /** Set if a value is written with no escaping, so that it may be any syntax. */
  readonly isRaw?: boolean;
}

/** What a source does to a file inside a block. Its offsets are that file's, and become the outer one's once all sources are combined. */
export interface InnerOutcome extends Pick<Outcome, 'edits' | 'changes' | 'inner'> {
  readonly file: InnerFile;
  /** A line of the step that has led there. */
  readonly line: StepLine | undefined;
}

export interface Outcome {
  /** In order. */
  readonly edits: readonly SlotEdit[];
  readonly changes: readonly NodeChange[];
  readonly inner?: readonly InnerOutcome[];
  readonly findings: readonly FindingAt[];
  /** Those of one line are in order. */
  readonly matches: readonly Match[];
  readonly uses: readonly Use[];
  /** How many spans were found, whatever became of them. */
  readonly seen: number;
  readonly replaced: number;
}

export const NOTHING: Outcome = { edits: [], changes: [], findings: [], matches: [], uses: [], seen: 0, replaced: 0 };

/** The outcome of several parts of one piece of work. The edits of each come after those of the one before. */
export function combined(parts: readonly Partial<Outcome>[]): Outcome {
  return {
    edits: parts.flatMap(({ edits = [] }) => edits),
    changes: parts.flatMap(({ changes = [] }) => changes),
    inner: parts.flatMap(({ inner = [] }) => inner),
    findings: parts.flatMap(({ findings = [] }) => findings),
    matches: parts.flatMap(({ matches = [] }) => matches),
    uses: parts.flatMap(({ uses = [] }) => uses),
    seen: parts.reduce((sum, { seen = 0 }) => sum + seen, 0),
    replaced: parts.reduce((sum, { replaced = 0 }) => sum + replaced, 0),
  };
}

/** The outcome of reading an input, before any file. */
export interface InputOutcome {
  readonly findings: readonly InputFinding[];
  readonly uses: readonly Use[];
}
