import { exportVariable } from '@actions/core';
import type { NamedValue } from '../edits/shared/source.js';
import { outputText, type RunResult } from '../report/result.js';
import { Failure } from '../values/failure.js';
import { PLAIN_NAME } from './named-outputs.js';

// The values of `get` that become environment variables of the later steps.

/** The runner refuses the first, and its own variables win over the others. */
const RESERVED = /^(?:NODE_OPTIONS$|GITHUB_|RUNNER_)/i;

/** With a longer variable no later step could start: Linux's MAX_ARG_STRLEN, and the limit of SetEnvironmentVariable. */
const MAX_VARIABLE = process.platform === 'win32' ? 32_767 : 131_071;

function problemOf(name: string, text: string): string | undefined {
  if (!PLAIN_NAME.test(name)) return 'This is no name for an environment variable. Use letters, digits and _.';
  if (RESERVED.test(name))
    return 'The runner lets no step set NODE_OPTIONS, or its own GITHUB_ and RUNNER_ variables. Choose another name.';
  if (text.includes('\0')) return 'The value holds a NUL, which no environment variable can. Add the base64 filter.';
  const entry = `${name}=${text}`;
  const size = process.platform === 'win32' ? entry.length : Buffer.byteLength(entry);
  return size > MAX_VARIABLE
    ? 'The value is too long for an environment variable. Leave out "env.", and use the output.'
    : undefined;
}

/** Throws if a variable could not be set. A wrong name fails even where its line is a miss. */
export function checkExports(values: readonly NamedValue[]): void {
  for (const { name, value, output = '' } of values.filter(({ isExported }) => isExported)) {
    const problem = problemOf(output, outputText(value));
    if (problem !== undefined) throw new Failure('bad-input', `The get input, "${name}": ${problem}`);
  }
}

function exportsOf({ values = [] }: RunResult): [name: string, text: string][] {
  return values
    .filter(({ isExported, value }) => isExported && value !== undefined)
    .map(({ output = '', value }) => [output, outputText(value)]);
}

/** Sets the variables. Returns a warning if they could not be set. */
export function setExports(result: RunResult): string[] {
  // With no such file, the toolkit would print the values to the log.
  if (!process.env.GITHUB_ENV) return [];
  try {
    for (const [name, text] of exportsOf(result)) exportVariable(name, text);
    return [];
  } catch {
    return ['The environment variables could not be set. Check the disk.'];
  }
}

export function exportLines(result: RunResult): string[] {
  const names = exportsOf(result).map(([name]) => name);
  return names.length === 0 ? [] : [`Environment variables: ${names.join(', ')}`];
}
