import type { Options } from '../inputs/options.js';
import { BytesMedium } from '../job/in-memory.js';
import { unlistedNote } from '../report/wording.js';
import { type Call, UsageError } from './command.js';
import { runWithProgress } from './progress.js';
import { readStandardInput } from './standard-input.js';
import { lineOf, printResult, say, sayDiff, summaryOf } from './terminal.js';

const ABOUT_FILES = ['output-directory', 'strip-suffix', 'file-mode', 'json'];

function check({ flags }: Call, options: Options): void {
  if (options.files.length > 1) throw new UsageError('With - the template is standard input. Give no other file.');
  const flag = ABOUT_FILES.find((name) => flags.has(name));
  if (flag !== undefined) throw new UsageError(`With - the result goes to standard output. Leave out --${flag}.`);
  if (options.formatsByGlob.length > 0)
    throw new UsageError('With - there is no file for a glob to match. Give --format one format.');
  if ([...options.variableFiles, ...options.secretFiles].some((file) => /^(?:-|\/dev\/(?:stdin|fd\/0))$/.test(file)))
    throw new UsageError('With - standard input holds the template. Give the variables in another pipe or a file.');
}

/** `infill files -`. As befits a filter, it says nothing of a run that goes well. */
export async function fillPipe(call: Call, options: Options): Promise<number> {
  check(call, options);
  const medium = new BytesMedium(
    options.template === undefined ? await readStandardInput() : Buffer.alloc(0),
    'standard input',
  );
  const result = await runWithProgress({ ...options, readsFormatFromText: true }, medium);
  say([...result.messages.map(lineOf), ...unlistedNote(result)]);
  sayDiff(result);
  if (call.flags.has('summary')) say(summaryOf(result));
  await printResult(result, medium.parts);
  return result.failed ? 1 : 0;
}
