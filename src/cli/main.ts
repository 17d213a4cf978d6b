import { InfillError } from '../values/error.js';
import { describeBug } from '../report/wording.js';
import { helpOf, parseCall, UsageError, type Command } from './command.js';
import { files } from './files.js';
import { json } from './json.js';
import { lineOf, print, quietStreams, say } from './terminal.js';
import { text } from './text.js';

const COMMANDS: ReadonlyMap<string, Command> = new Map(Object.entries({ files, json, text }));

const OVERVIEW = `Usage: infill COMMAND [--help]

Fills placeholders such as {{db.host}}.

${[...COMMANDS.values()].map(({ usage, description }) => `  ${usage}\n      ${description.split('\n')[0]}`).join('\n')}

The exit status is 0, 1 for a failed run, or 2 for a wrong call.
`;

/** Gives the exit status. */
export async function main([name = '', ...args]: readonly string[]): Promise<number> {
  quietStreams();
  const command = COMMANDS.get(name);
  try {
    if (command === undefined) {
      if (name !== '--help' && name !== '-h') throw new UsageError('The first argument must be files, json or text.');
      await print(OVERVIEW);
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
    const { message, place } = error instanceof InfillError ? error : new InfillError(describeBug(error));
    say([lineOf({ level: 'error', place, text: message })]);
    return 1;
  }
}
