import { type Input, INPUTS, LINE_INPUTS } from '../inputs/declared.js';
import { type Options, readOptions } from '../inputs/options.js';
import { FilesMedium } from '../job/files.js';
import { abortOnSignals } from '../program/signals.js';
import { outputsOf, type RunResult, valueOutputsOf } from '../report/result.js';
import { changedFileLines, headline, pathLines, unlistedNote } from '../report/wording.js';
import { expected } from '../values/failure.js';
import { namedCodec } from '../workspace/codec.js';
import { exists } from '../workspace/paths.js';
import { type Call, type Command, emptyArgument, type Flag, UsageError } from './command.js';
import { fillPipe } from './pipe.js';
import { runWithProgress } from './progress.js';
import { lineOf, printResult, say, sayDiff, summaryOf } from './terminal.js';

function flagOf({ kind, choices, description, default: usual }: Input): Flag {
  if (kind === 'boolean') return { description };
  const repeats = kind === 'text' ? '' : ' May be repeated.';
  const preset = usual === undefined ? '' : ` Default: "${usual.replaceAll('\n', '" and "')}".`;
  return {
    value: choices?.join('|') ?? (kind === 'maps' ? 'MAP' : 'VALUE'),
    description: description + repeats + preset,
  };
}

/** The error for `PATH VALUE`. The value may be a secret, and so may a path that does not look like one. */
export function lacksEquals(path: string): UsageError {
  const shown = /^[A-Za-z_][\w.[\]-]{0,80}$/.test(path) ? path : 'PATH';
  return new UsageError(`A path and its value are one argument. Write ${shown}=VALUE.`);
}

/** In `--set version 1.2.4` the value would be taken for a glob. */
function checkSetFlags({ followed }: Call): void {
  for (const { flag, value, operand } of followed) {
    if (flag !== 'set' || /[=*\n]|: /.test(value.replace(/\[.*\]/, ''))) continue;
    const isGlob = /[*?[{,;]|=>|^[-!~$]/.test(operand) || exists(operand);
    if (!isGlob) throw lacksEquals(value);
  }
}

async function optionsOf(call: Call): Promise<Options> {
  const { operands, flags } = call;
  checkSetFlags(call);
  for (const name of [...LINE_INPUTS, 'template'])
    if (flags.get(name)?.every((text) => text.trim() === '')) throw emptyArgument(`--${name}`);
  try {
    const options = readOptions((name) => [...(name === 'files' ? operands : []), ...(flags.get(name) ?? [])]);
    if (options.files.length === 0 && options.usesFiles)
      throw new UsageError('Give at least one glob of files to fill.');
    await namedCodec(options.encoding);
    return options;
  } catch (error) {
    throw error instanceof UsageError ? error : new UsageError(expected(error).message);
  }
}

/** The outputs as one object. The numbers in `values` keep their spelling. */
function jsonOf(result: RunResult): string {
  const outputs = JSON.stringify(outputsOf(result));
  if (result.values === undefined) return outputs;
  const { value, values } = valueOutputsOf(result.values);
  return `${outputs.slice(0, -1)},"value":${JSON.stringify(value)},"values":${values}}`;
}

/** Does the action's job. `overrides` are options that no flag gives. */
export async function runFiles(call: Call, overrides: Partial<Options> = {}): Promise<number> {
  const options = { ...(await optionsOf(call)), ...overrides };
  if (options.files.includes('-') && !exists('-')) return fillPipe(call, options);
  const printed: Buffer[] = [];
  const result = await runWithProgress(options, new FilesMedium(printed), abortOnSignals());
  // A step that only reads has its values to show, and nothing else.
  const isQuiet = result.done.length === 0 && !result.failed;
  const outcome = isQuiet ? [] : [...pathLines(result), ...(result.dryRun ? changedFileLines(result) : [])];
  say([...result.messages.map(lineOf), ...unlistedNote(result)]);
  sayDiff(result);
  say([...(call.flags.has('summary') ? summaryOf(result) : outcome), ...(isQuiet ? [] : [headline(result, true)])]);
  await printResult(result, printed, call.flags.has('json') ? `${jsonOf(result)}\n` : undefined);
  return result.failed ? 1 : 0;
}

export const files: Command = {
  usage: 'infill files GLOB... [--INPUT VALUE]...',
  description:
    'Fills placeholders in files, or sets values by their paths. It changes all the files or none.\n' +
    'Quote globs, so that the shell leaves them alone. With - for a glob, it fills standard input to standard output.\n' +
    "With 'GLOB => -', it prints the result and changes no file.\n\n" +
    "Example: infill files 'deploy/*.yml' --variables tag=v2 --strict --dry-run --diff",
  flags: {
    ...Object.fromEntries(Object.entries(INPUTS).map(([name, input]) => [name, flagOf(input)])),
    json: { description: "Print the action's outputs as one JSON object." },
  },
  run: runFiles,
};
