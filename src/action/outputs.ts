import { setOutput } from '@actions/core';
import { outputsOf, type Report } from '../job/report.js';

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
  // Without the file, the toolkit falls back to a command that runners no longer obey.
  if (!process.env.GITHUB_OUTPUT) return;
  for (const [name, value] of Object.entries(values)) setOutput(name, JSON.stringify(value));
}
