import { outputsOf, type Report } from '../report/result.js';
import { appendToRunnerFile } from './runner-files.js';

/** A job's outputs hold 1 MB, counted as UTF-16. These are the shares of the two lists, in characters. */
const ROOM = { 'changed-files': 350_000, unresolved: 125_000 };

export function setOutputs(report: Report): void {
  const outputs = outputsOf(report);
  const fitted = (name: keyof typeof ROOM): readonly unknown[] => {
    const all: readonly unknown[] = outputs[name];
    let room = ROOM[name];
    const over = all.findIndex((item) => (room -= JSON.stringify(item).length + 1) < 0);
    if (over < 0) return all;
    report.warn(
      `The ${name} output lists only the first ${over} of ${all.length}, to stay within GitHub's size for outputs.`,
    );
    return all.slice(0, over);
  };
  const values = { ...outputs, 'changed-files': fitted('changed-files'), unresolved: fitted('unresolved') };
  // JSON has no line break, so no value can end its line early.
  const lines = Object.entries(values).map(([name, value]) => `${name}=${JSON.stringify(value)}\n`);
  if (!appendToRunnerFile('GITHUB_OUTPUT', lines.join('')))
    report.warn('The outputs could not be set. Check the disk.');
}
