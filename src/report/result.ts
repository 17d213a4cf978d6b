import type { Sources } from '../edits/index.js';
import type { MatchesByLine } from '../edits/shared/match.js';
import type { NamedValue, SourceWording } from '../edits/shared/source.js';
import type { Code } from '../values/codes.js';
import type { Failure } from '../values/failure.js';
import { type Message, MessageLog, messageOf } from '../values/messages.js';
import { serialize, textOf } from '../values/serialize.js';
import type { Value } from '../values/value.js';
import type { Variables } from '../variables/variables.js';
import type { Diff } from './diff/diff.js';
import type { ExplainedUnresolved, FindingReporter, Unresolved } from './findings.js';
import { secretHider } from './hide-secrets.js';
import { Tally } from './tally.js';

export interface FileResult {
  readonly file: string;
  readonly format: string;
  readonly replaced: number;
}

export interface Deed {
  readonly wording: SourceWording;
  readonly count: number;
}

/** All that a run has to tell. Only `values`, `secretForms` and the diff hold values. */
export interface RunResult {
  readonly failed: boolean;
  /** Set if all was worked out: the run passed, or only `check` has failed it. */
  readonly isComplete: boolean;
  readonly dryRun: boolean;
  readonly messages: readonly Message[];
  /** How many findings are past the limit, and have no message. */
  readonly unlisted: number;
  /** What was done, and how often. It is empty for a step that only reads. */
  readonly done: readonly Deed[];
  /** What `get` has read, if the step has it and has passed. */
  readonly values: readonly NamedValue[] | undefined;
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
  readonly sources?: Sources;
  readonly reporter?: FindingReporter;
  readonly diff?: Diff;
  readonly values?: readonly NamedValue[];
}

const ADDING: SourceWording = { verb: 'add', past: 'Added', noun: 'value' };

/** What `set` adds is told apart from what it changes. A deed that never happened is named only if none did. */
function deedsOf(sources: Sources | undefined, { replaced, added }: Tally): Deed[] {
  const deeds = (sources?.countsOf(replaced) ?? []).flatMap(({ wording, count }) =>
    wording.verb === 'set'
      ? [
          { wording, count: count - added },
          { wording: ADDING, count: added },
        ]
      : [{ wording, count }],
  );
  return replaced === 0 ? deeds.slice(0, 1) : deeds.filter(({ count }) => count > 0);
}

export function resultOf(end: RunEnd): RunResult {
  const { log, tally, sources, reporter, diff, dryRun, matched, changed, values } = end;
  const { failed } = log;
  const hideSecrets = secretHider(reporter?.context.variables);
  const messages = log.messages.map((message) => ({ ...message, text: hideSecrets(message.text) }));
  const isComplete = messages.every(({ level, code }) => level !== 'error' || code === 'differs');
  return {
    failed,
    isComplete,
    values: failed ? undefined : values,
    dryRun,
    messages,
    unlisted: reporter?.unlisted ?? 0,
    done: deedsOf(sources, tally),
    matched,
    changed: isComplete ? changed : [],
    replacedCount: isComplete ? tally.replaced : 0,
    unresolvedCount: tally.counts.unresolved,
    unresolved: (reporter?.unresolved ?? []).map((each) => ({ ...each, reason: hideSecrets(each.reason) })),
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

/** A value of `get` as an output has it. A name that has none is empty. */
export function outputText(value: Value = null): string {
  return value === null ? '' : textOf(value);
}

/** The outputs `value` and `values`. */
export function valueOutputsOf(values: RunResult['values']): { readonly value: string; readonly values: string } {
  const byName = values && new Map(values.map(({ name, value = null }) => [name, value]));
  return { value: outputText(values?.[0]?.value), values: byName === undefined ? '' : serialize(byName) };
}
