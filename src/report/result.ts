import type { MatchesByLine } from '../edits/shared/match.js';
import type { EditSource, SourceWording } from '../edits/shared/source.js';
import type { Code } from '../values/codes.js';
import type { Failure } from '../values/failure.js';
import { type Message, MessageLog, messageOf } from '../values/messages.js';
import type { Variables } from '../variables/variables.js';
import type { Diff } from './diff/diff.js';
import type { ExplainedUnresolved, FindingReporter, Unresolved } from './findings.js';
import { Tally } from './tally.js';

export interface FileResult {
  readonly file: string;
  readonly format: string;
  readonly replaced: number;
}

/** All that a run has to tell. Only `secretForms` and the diff hold values. */
export interface RunResult {
  readonly failed: boolean;
  readonly dryRun: boolean;
  readonly messages: readonly Message[];
  /** How many findings are past the limit, and have no message. */
  readonly unlisted: number;
  readonly wording: SourceWording;
  /** How many files matched. */
  readonly matched: number;
  /** The files that changed or, in a dry run, would. */
  readonly changed: readonly FileResult[];
  readonly replacedCount: number;
  readonly unresolvedCount: number;
  /** The first unresolved placeholders. */
  readonly unresolved: readonly ExplainedUnresolved[];
  /** Where each line of an input such as `set` matched. */
  readonly matches: MatchesByLine;
  /** For each name that was filled, the layers that supplied it. */
  readonly origins: ReadonlyMap<string, ReadonlySet<string>>;
  /** There are none if the run failed before it had read them. */
  readonly variables: Variables | undefined;
  /** The secrets used, and each form in which they were written. */
  readonly secretForms: ReadonlySet<string>;
  readonly diff: Diff | undefined;
  /** Gives a name as it may be shown. */
  readonly showName: (name: string) => string;
}

/** What a run had when it ended. One that fails early lacks the optional parts. */
interface RunEnd extends Pick<RunResult, 'dryRun' | 'matched' | 'changed'> {
  readonly log: MessageLog;
  readonly tally: Tally;
  readonly sources?: readonly EditSource[];
  readonly reporter?: FindingReporter;
  readonly diff?: Diff;
}

const GENERAL_WORDING: SourceWording = { verb: 'set', past: 'Set', noun: 'value' };

export function resultOf({ log, tally, sources = [], reporter, diff, dryRun, matched, changed }: RunEnd): RunResult {
  const { failed, messages } = log;
  return {
    failed,
    dryRun,
    messages,
    unlisted: reporter?.unlisted ?? 0,
    wording: (sources.length === 1 ? sources[0]?.wording : undefined) ?? GENERAL_WORDING,
    matched,
    changed: failed ? [] : changed,
    replacedCount: failed ? 0 : tally.replaced,
    unresolvedCount: tally.counts.unresolved,
    unresolved: reporter?.unresolved ?? [],
    matches: tally.matches,
    origins: tally.origins,
    variables: reporter?.context.variables,
    secretForms: tally.secretForms,
    diff,
    showName: reporter?.showName ?? ((name) => name),
  };
}

/** The result of a run that could not start, or that a bug has ended. */
export function failedResult(failure: Failure): RunResult {
  const log = new MessageLog(false);
  log.failWith(failure);
  return resultOf({ log, tally: new Tally(), dryRun: false, matched: 0, changed: [] });
}

/** The same result, with warnings that arose while it was reported. */
export function withWarnings(result: RunResult, code: Code, texts: readonly string[]): RunResult {
  const warnings = texts.map((text) => messageOf({ code, text }));
  return { ...result, messages: [...result.messages, ...warnings] };
}

export interface Outputs {
  readonly changed: boolean;
  readonly 'changed-files': readonly string[];
  readonly 'replaced-count': number;
  readonly 'unresolved-count': number;
  readonly unresolved: readonly Unresolved[];
}

export function outputsOf({ changed, replacedCount, unresolvedCount, unresolved }: RunResult): Outputs {
  return {
    changed: changed.length > 0,
    'changed-files': changed.map(({ file }) => file),
    'replaced-count': replacedCount,
    'unresolved-count': unresolvedCount,
    unresolved: unresolved.map(({ name, file, line, column }) => ({ name, file, line, column })),
  };
}
