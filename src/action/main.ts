import { getInput, info } from '@actions/core';
import type { NamedValue } from '../edits/shared/source.js';
import { readOptions } from '../inputs/options.js';
import { FilesMedium } from '../job/files.js';
import { run } from '../job/run.js';
import { watchHeap } from '../program/heap.js';
import { abortOnSignals } from '../program/signals.js';
import { asFailure } from '../report/bug.js';
import { diffText } from '../report/diff-text.js';
import { failedResult, type RunResult, withWarnings } from '../report/result.js';
import { changedFileLines, headline, pathLines, plainTextNote, printable } from '../report/wording.js';
import { annotate } from './annotations.js';
import { checkExports, exportLines, setExports } from './exports.js';
import { maskSecrets } from './masks.js';
import { misspeltInputs } from './misspelt-inputs.js';
import { outputLines } from './named-outputs.js';
import { checkValueOutputs, setOutputs } from './outputs.js';
import { writeSummary } from './summary.js';

function checkValues(values: readonly NamedValue[]): void {
  checkExports(values);
  checkValueOutputs(values);
}

async function runStep(): Promise<{ readonly result: RunResult; readonly hasSummary: boolean }> {
  let hasSummary = false;
  try {
    const options = readOptions((name) => [getInput(name, { trimWhitespace: false })]);
    hasSummary = options.summary;
    const workspace = process.env.GITHUB_WORKSPACE || process.cwd();
    const caller = { workspace, environment: process.env, signal: abortOnSignals(), checkValues };
    return { result: await run(options, new FilesMedium(), caller), hasSummary };
  } catch (error) {
    return { result: failedResult(asFailure(error)), hasSummary };
  }
}

export async function main(): Promise<void> {
  watchHeap();
  const step = await runStep();
  maskSecrets(step.result.secretForms);
  let result = withWarnings(step.result, 'misspelt-input', misspeltInputs(process.env));
  result = withWarnings(result, 'report-incomplete', [...setOutputs(result), ...setExports(result)]);
  if (step.hasSummary) result = withWarnings(result, 'report-incomplete', await writeSummary(result));
  annotate(result);

  const { lines, note } = diffText(result);
  const outcome = [
    ...pathLines(result),
    ...changedFileLines(result),
    ...plainTextNote(result),
    ...outputLines(result),
    ...exportLines(result),
    headline(result),
  ].map(printable);
  info([...lines, ...note, ...outcome].join('\n'));
  process.exitCode = result.failed ? 1 : 0;
}
