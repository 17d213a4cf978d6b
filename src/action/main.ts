import { getInput, info } from '@actions/core';
import { InfillError } from '../values/error.js';
import { abortOnSignals } from '../job/pacer.js';
import { readOptions, type Options } from '../inputs/options.js';
import { Report } from '../report/result.js';
import { run } from '../job/run.js';
import { describeBug } from '../report/bug.js';
import { diffText } from '../report/diff-text.js';
import { changedFileLines, headline, pathLines, printable } from '../report/wording.js';
import { annotate } from './annotations.js';
import { logFirst } from './log.js';
import { maskSecrets } from './masks.js';
import { setOutputs } from './outputs.js';
import { writeSummary } from './summary.js';

export async function main(): Promise<void> {
  const report = new Report();
  let options: Options | undefined;
  try {
    options = readOptions((name) => [getInput(name, { trimWhitespace: false })]);
    const workspace = process.env.GITHUB_WORKSPACE || process.cwd();
    await run(options, { workspace, environment: process.env, signal: abortOnSignals() }, report);
  } catch (error) {
    report.fail(error instanceof InfillError ? error.message : describeBug(error));
  }

  maskSecrets(report.record.secretForms);
  setOutputs(report);
  if (options?.summary) writeSummary(report);
  annotate(report);
  const hasCommands = report.messages.length > 0 || report.record.secretForms.size > 0;
  const { lines, note } = diffText(report);
  const outcome = [...pathLines(report), ...changedFileLines(report), headline(report)].map(printable);
  (hasCommands ? info : logFirst)([...lines, ...note, ...outcome].join('\n'));
  process.exitCode = report.failed ? 1 : 0;
}
