import { type Input, INPUTS } from '../inputs/declared.js';
import { type Options, readOptions } from '../inputs/options.js';
import { FilesMedium } from '../job/files.js';
import { abortOnSignals } from '../program/signals.js';
import { outputsOf, type RunResult, valueOutputsOf } from '../report/result.js';
import { changedFileLines, headline, pathLines, unlistedNote } from '../report/wording.js';
import { expected } from '../values/failure.js';
import { namedCodec } from '../workspace/codec.js';
import { exists } from '../workspace/paths.js';
import { type Call, type Command, type Flag, UsageError } from './command.js';
import { fillPipe } from './pipe.js';
import { runWithProgress } from './progress.js';
import { lineOf, print, printValues, say, sayDiff, summaryOf } from './terminal.js';

function flagOf({ kind, choices, description, default: usual }: Input): Flag {
  if (kind === 'boolean') return { description };
  const repeats = kind === 'text' ? '' : ' May be repeated.';
  const preset = usual === undefined ? '' : ` Default: "${usual.replaceAll('\n', '" and "')}".`;
  return {
    value: choices?.join('|') ?? (kind === 'maps' ? 'MAP' : 'VALUE'),
    description: description + repeats + preset,
  };
}

async function optionsOf({ operands, flags }: Call): Promise<Options> {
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

export const files: Command = {
  usage: 'infill files GLOB... [--INPUT VALUE]...',
  description:
    'Fills placeholders in files, or sets values by their paths. It changes all the files or none.\n' +
    'Quote globs, so that the shell leaves them alone. With - for a glob, it fills standard input to standard output.\n\n' +
    "Example: infill files 'deploy/*.yml' --variables tag=v2 --strict --dry-run --diff",
  flags: {
    ...Object.fromEntries(Object.entries(INPUTS).map(([name, input]) => [name, flagOf(input)])),
    json: { description: "Print the action's outputs as one JSON object." },
  },
  async run(call) {
    const options = await optionsOf(call);
    if (options.files.includes('-') && !exists('-')) return fillPipe(call, options);
    const result = await runWithProgress(options, new FilesMedium(), abortOnSignals());
    const outcome = [...pathLines(result), ...(result.dryRun ? changedFileLines(result) : [])];
    say([...result.messages.map(lineOf), ...unlistedNote(result)]);
    sayDiff(result);
    say([...(call.flags.has('summary') ? summaryOf(result) : outcome), headline(result)]);
    await (call.flags.has('json') ? print(`${jsonOf(result)}\n`) : printValues(result));
    return result.failed ? 1 : 0;
  },
};
