// Each value of `get` as an output of its own.

import { outputsOf, outputText, type RunResult, valueOutputsOf } from '../report/result.js';

/** A line of `GITHUB_OUTPUT` gives `=` and `<<` a meaning, so a name keeps to these characters. */
export const PLAIN_NAME = /^[\p{L}\p{N}_.-]+$/u;

export interface NamedOutputs {
  /** The text of each output. */
  readonly texts: ReadonlyMap<string, string>;
  /** The names in `values` that get no output. */
  readonly unnamed: readonly string[];
}

/** The runner compares the names of outputs in any letter case. */
export function namedOutputsOf(result: RunResult): NamedOutputs {
  const { values = [] } = result;
  const ours = Object.keys({ ...outputsOf(result), ...valueOutputsOf([]) });
  const claims = new Map(ours.map((name) => [name, 1]));
  for (const { output = '' } of values) claims.set(output.toLowerCase(), (claims.get(output.toLowerCase()) ?? 0) + 1);

  const texts = new Map<string, string>();
  const unnamed: string[] = [];
  for (const { name, value, output = '' } of values) {
    if (PLAIN_NAME.test(output) && claims.get(output.toLowerCase()) === 1) texts.set(output, outputText(value));
    else unnamed.push(name);
  }
  return { texts, unnamed };
}

/** What the log says of the outputs. */
export function outputLines(result: RunResult): string[] {
  const { texts, unnamed } = namedOutputsOf(result);
  const advice = (name: string): string =>
    `"${name}" has no output of its own, because its name is taken or unfit for one. Give it another with => NAME, or in its placeholder.`;
  return [...(texts.size > 0 ? [`Outputs: ${[...texts.keys()].join(', ')}`] : []), ...unnamed.map(advice)];
}
