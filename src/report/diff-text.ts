import type { RunResult } from './result.js';
import { count, printable } from './wording.js';

export interface DiffText {
  /** Each starts with `-` or `+`, so none is a workflow command or can close a fence. */
  readonly lines: readonly string[];
  /** Says how many lines are left out, if any are. */
  readonly note: readonly string[];
}

/** The diff of a complete run, in at most `room` bytes. */
export function diffText({ diff, isComplete }: RunResult, room = Infinity): DiffText {
  if (diff === undefined || !isComplete) return { lines: [], note: [] };
  const lines: string[] = [];
  let left = room;
  let shown = 0;
  const fits = (line: string): boolean => (left -= Buffer.byteLength(line) + 1) >= 0;
  for (const { template, target, lines: changes } of diff.files) {
    const heading = template === '' ? [] : [`--- ${template}`, `+++ ${target}`].map((line) => printable(line));
    if (heading.every(fits)) lines.push(...heading);
    for (const { marker, number, text } of changes) {
      const line = printable(`${marker}${number}: ${text}`);
      if (!fits(line)) break;
      lines.push(line);
      shown++;
    }
  }
  return { lines, note: shown < diff.total ? [`The diff leaves out ${count(diff.total - shown, 'more line')}.`] : [] };
}
