import { setOutput } from '@actions/core';
import type { NamedValue } from '../edits/shared/source.js';
import { outputsOf, type RunResult, valueOutputsOf } from '../report/result.js';
import { Failure } from '../values/failure.js';
import { namedOutputsOf } from './named-outputs.js';

/** A job's outputs hold 1 MB, counted as UTF-16. These are the shares of the two lists, in characters. */
const ROOM = { 'changed-files': 350_000, unresolved: 125_000 };

/** GitHub's 1 MB, in characters. */
const MAX_OUTPUT = 524_288;

/** A value is never cut short, so one that does not fit fails the step. */
export function checkValueOutputs(values: readonly NamedValue[]): void {
  if (Object.values(valueOutputsOf(values)).every(({ length }) => length <= MAX_OUTPUT)) return;
  throw new Failure(
    'limit',
    `The values of get exceed GitHub's limit of 1 MB for an output, which is ${MAX_OUTPUT} characters. Get less, or pass the file on as an artifact.`,
  );
}

/** Sets the step's outputs. Returns warnings about those that are cut short or could not be set. */
export function setOutputs(result: RunResult): string[] {
  // With no such file, the toolkit would print the outputs to the log.
  if (!process.env.GITHUB_OUTPUT) return [];
  const warnings: string[] = [];
  const outputs = outputsOf(result);
  const fitted = (name: keyof typeof ROOM): readonly unknown[] => {
    const all: readonly unknown[] = outputs[name];
    let room = ROOM[name];
    const over = all.findIndex((item) => (room -= JSON.stringify(item).length + 1) < 0);
    if (over < 0) return all;
    warnings.push(
      `The ${name} output lists only the first ${over} of ${all.length}, to stay within GitHub's size for outputs.`,
    );
    return all.slice(0, over);
  };
  const values = {
    ...outputs,
    'changed-files': fitted('changed-files'),
    unresolved: fitted('unresolved'),
    ...valueOutputsOf(result.values),
  };
  try {
    for (const [name, value] of [...Object.entries(values), ...namedOutputsOf(result).texts]) setOutput(name, value);
  } catch {
    warnings.push('The outputs could not be set. Check the disk.');
  }
  return warnings;
}
