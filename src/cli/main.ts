import { watchHeap } from '../program/heap.js';
import { asFailure } from '../report/bug.js';
import { VERSION } from '../report/version.js';
import { nearestOf } from '../values/distance.js';
import { type Command, helpOf, parseCall, UsageError } from './command.js';
import { files } from './files.js';
import { json } from './json.js';
import { SHORT_COMMANDS } from './short.js';
import { lineOf, print, quietStreams, say } from './terminal.js';
import { text } from './text.js';

const COMMANDS: ReadonlyMap<string, Command> = new Map(Object.entries({ ...SHORT_COMMANDS, files, json, text }));

const OVERVIEW = `Usage: infill COMMAND [ARGUMENT]...

Puts values into files, and reads them out.

${[...COMMANDS.values()].map(({ usage, description }) => `  ${usage}\n      ${description.split('\n')[0]}`).join('\n')}
  infill help [COMMAND]
      Shows this, or the flags of a command.
  infill --version
      Shows the version.

The exit status is 0, 1 for a failed run, or 2 for a wrong call.
`;

/** What to print for a first argument that is no command. */
function answerTo(name: string, [topic = '']: readonly string[]): string {
  if (['--version', '-v', '-V', 'version'].includes(name)) return `${VERSION}\n`;
  const subject = COMMANDS.get(topic);
  if (['--help', '-h', 'help'].includes(name)) return subject === undefined ? OVERVIEW : helpOf(subject);
  const nearest = nearestOf(name, [...COMMANDS.keys(), 'help', '--version']);
  throw new UsageError(
    `The first argument must be a command: ${[...COMMANDS.keys()].join(', ')}.${nearest ? ` Did you mean ${nearest}?` : ''}`,
  );
}

/** Returns the exit status. */
async function answer([name = '', ...args]: readonly string[]): Promise<number> {
  quietStreams();
  watchHeap();
  const command = COMMANDS.get(name);
  try {
    if (name === '') {
      process.stderr.write(OVERVIEW);
      return 2;
    }
    if (command === undefined) {
      await print(answerTo(name, args));
      return 0;
    }
    const call = parseCall(args, command);
    if (!call.flags.has('help')) return await command.run(call);
    await print(helpOf(command));
    return 0;
  } catch (error) {
    if (error instanceof UsageError) {
      say([
        lineOf({
          level: 'error',
          place: {},
          text: `${error.message} See "infill${command ? ` ${name}` : ''} --help".`,
        }),
      ]);
      return 2;
    }
    const { message, place } = asFailure(error);
    say([lineOf({ level: 'error', place, text: message })]);
    return 1;
  }
}

export async function main(args: readonly string[]): Promise<void> {
  process.exitCode = await answer(args);
}
