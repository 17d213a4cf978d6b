import { createReadStream } from 'node:fs';
import path from 'node:path';
import { addAbortSignal, Readable } from 'node:stream';
import { interrupted } from '../job/pacer.js';
import { SwapDirectiveTemplate } from '../library/drop-ins/swap-directive-template.js';
import { SwapError, Swapper } from '../library/drop-ins/swapper.js';
import { abortOnSignals } from '../program/signals.js';
import { Failure } from '../values/failure.js';
import { messageOf } from '../values/messages.js';
import { Draft, modeOfNewFile } from '../workspace/draft.js';
import { codeOf, fault } from '../workspace/faults.js';
import { realPath } from '../workspace/paths.js';
import { readBytes } from '../workspace/read-text.js';
import { Transaction } from '../workspace/transaction.js';
import { type Call, type Command, UsageError } from './command.js';
import { readJson } from './read-json.js';
import { lineOf, print, say } from './terminal.js';

/** Returns false to stop early. */
type Sink = (bytes: Buffer) => boolean | Promise<boolean>;

interface Input {
  readonly name: string;
  readonly stream: Readable;
}

/** The file or the inline text of a pair of flags. */
function either({ flags }: Call, kind: string): { readonly file?: string; readonly inline?: string } {
  const [file, inline] = [flags.get(`${kind}-file`)?.at(-1), flags.get(`${kind}-inline`)?.at(-1)];
  if (file !== undefined && inline !== undefined)
    throw new UsageError(`Give --${kind}-file or --${kind}-inline, not both.`);
  return { file, inline };
}

function templateOf({ flags }: Call): SwapDirectiveTemplate {
  const template = flags.get('template')?.at(-1);
  if (template === undefined) throw new UsageError('Give --template, such as --template "<! . !>".');
  try {
    return SwapDirectiveTemplate.fromString(template);
  } catch (error) {
    throw new UsageError((error as TypeError).message);
  }
}

function open({ file, inline }: ReturnType<typeof either>): Input {
  if (file !== undefined) return { name: file, stream: createReadStream(file) };
  if (inline !== undefined) return { name: '--input-inline', stream: Readable.from([Buffer.from(inline)]) };
  return { name: 'standard input', stream: process.stdin };
}

async function pour({ name, stream }: Input, swapper: Swapper, sink: Sink): Promise<void> {
  const put = async (pieces: Iterable<Buffer>): Promise<boolean> => {
    for (const piece of pieces) if (!(await sink(piece))) return false;
    return true;
  };
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) if (!(await put(swapper.swap(chunk, false)))) return;
    await put(swapper.swap(Buffer.alloc(0), true));
  } catch (error) {
    if (error instanceof SwapError) throw new Failure('bad-value', error.message, { file: name, ...error.place });
    const code = codeOf(error);
    throw code === undefined ? error : fault('read', code, name);
  }
}

/** The file appears whole or not at all, so it may be the input too. */
async function pourIntoFile(input: Input, swapper: Swapper, file: string): Promise<void> {
  const signal = abortOnSignals();
  const transaction = new Transaction((notice) => say([lineOf(messageOf(notice))]));
  const target = { real: realPath(path.resolve(file)), shown: file };
  try {
    const draft = new Draft({ target, inPlace: undefined, transaction, mode: modeOfNewFile });
    try {
      await pour(
        { ...input, stream: addAbortSignal(signal, input.stream) },
        swapper,
        (bytes) => (draft.write(bytes, true), true),
      );
      draft.finish();
    } finally {
      draft.close();
    }
    transaction.commit();
  } catch (error) {
    throw signal.aborted ? interrupted() : error;
  } finally {
    transaction.rollBack();
  }
}

export const text: Command = {
  usage: 'infill text --template TEMPLATE --data-file FILE [FLAG]...',
  description:
    'Copies any text, with placeholders of your own style filled from JSON and nothing escaped.\n' +
    'A name that is missing, or whose value is an object, fails the run.\n' +
    'It takes the place of the swapem command. To escape values for their file, use infill files.\n\n' +
    `Example: echo 'color: <! theme.red !>' | infill text -t '<! . !>' --data-file values.json`,
  flags: {
    template: {
      value: 'TEMPLATE',
      short: 't',
      description:
        'The style of a placeholder: its start, what stands between the steps of a name, and its end, as in "<! . !>".',
    },
    'data-file': { value: 'FILE', description: 'The values, as a JSON file.' },
    'data-inline': { value: 'JSON', description: 'The values, as JSON text.' },
    'input-file': { value: 'FILE', description: 'The file to fill. Default: standard input.' },
    'input-inline': { value: 'TEXT', description: 'The text to fill.' },
    output: { value: 'FILE', short: 'o', description: 'The file to write. Default: standard output.' },
  },
  async run(call) {
    if (call.operands.length > 0)
      throw new UsageError('This command takes only flags. Quote a value that holds spaces.');
    const template = templateOf(call);
    const [{ file, inline }, source] = [either(call, 'data'), either(call, 'input')];
    if (file === undefined && inline === undefined) throw new UsageError('Give --data-file or --data-inline.');
    const data = await readJson(file ?? '--data-inline', () =>
      file === undefined ? Buffer.from(inline ?? '') : readBytes(file),
    );
    const swapper = new Swapper(template, data);
    const output = call.flags.get('output')?.at(-1);
    await (output === undefined ? pour(open(source), swapper, print) : pourIntoFile(open(source), swapper, output));
    return 0;
  },
};
