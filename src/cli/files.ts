import { expected } from '../values/error.js';
import { INPUTS, type Input } from '../inputs/declared.js';
import { abortOnSignals } from '../job/pacer.js';
import { readOptions, type Options } from '../inputs/options.js';
import { outputsOf, Report } from '../report/result.js';
import { run } from '../job/run.js';

import { changedFileLines, headline, pathLines, unlistedNote } from '../report/wording.js';
import { namedCodec } from '../workspace/codec.js';
import { exists } from '../workspace/paths.js';
import { UsageError, type Call, type Command, type Flag } from './command.js';
import { withProgress } from './progress.js';
import { lineOf, print, say, sayDiff, summaryOf } from './terminal.js';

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
    if (options.files.length === 0) throw new UsageError('Give at least one glob of files to fill.');
    await namedCodec(options.encoding);
    return options;
  } catch (error) {
    throw error instanceof UsageError ? error : new UsageError(expected(error).message);
  }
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
    if (options.files.includes('-') && !exists('-')) return (await import('./pipe.js')).fillPipe(call, options);
    const report = new Report();
    await withProgress(report, () => run(options, { environment: process.env, signal: abortOnSignals() }, report));
    const outcome = [...pathLines(report), ...(report.dryRun ? changedFileLines(report) : [])];
    say([...report.messages.map(lineOf), ...unlistedNote(report)]);
    sayDiff(report);
    say([...(call.flags.has('summary') ? summaryOf(report) : outcome), headline(report)]);
    if (call.flags.has('json')) await print(`${JSON.stringify(outputsOf(report))}\n`);
    return report.failed ? 1 : 0;
  },
};
