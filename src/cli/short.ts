// `infill set`, `stamp`, `get` and `remove`. Each is `infill files` with the input of its name, and with `strict`.

import type { InputName } from '../inputs/declared.js';
import { type Command, UsageError } from './command.js';
import { files, lacksEquals } from './files.js';

const LONE_PLACEHOLDER = /^\{\{[^{}]*\}\}$/;
const VALUE_FLAGS = ['variables', 'secrets', 'variable-files', 'secret-files', 'env-variables'];

function shortCommand(input: InputName, lineName: string, description: string, example: string): Command {
  return {
    usage: `infill ${input} GLOB ${lineName}... [--INPUT VALUE]...`,
    description: `${description}\nIt is infill files with --${input} and --strict. With - for the glob, it reads standard input.\n\nExample: infill ${input} ${example}`,
    flags: files.flags,
    run({ operands: [glob, ...lines], flags }) {
      if (glob === undefined || lines.length === 0)
        throw new UsageError(`Give one glob, and then at least one ${lineName}, as in: infill ${input} ${example}.`);
      // A line with no value takes its path's variable, which needs some variables.
      const bare = lines.find((line) => !/=|: /.test(line.replace(/\[.*\]/, '')));
      if (input === 'set' && bare !== undefined && !VALUE_FLAGS.some((flag) => flags.has(flag)))
        throw lacksEquals(bare);
      // Only under a heading does a placeholder alone take a file of one line.
      const placed = lines.map((line) => (glob !== '-' && LONE_PLACEHOLDER.test(line) ? `${glob}:\n  ${line}` : line));
      const all = new Map(flags).set(input, [...placed, ...(flags.get(input) ?? [])]).set('strict', ['true']);
      return files.run({ operands: [glob], followed: [], flags: all });
    },
  };
}

export const SHORT_COMMANDS = {
  set: shortCommand('set', 'PATH=VALUE', 'Sets values by their paths.', "package.json 'version={{old | bump minor}}'"),
  stamp: shortCommand(
    'stamp',
    'LINE',
    'Changes values in any text. Give each line as it should read afterwards.',
    `version.go 'Version = "{{v}}"' --variables v=1.2.3`,
  ),
  get: shortCommand('get', 'PATH', 'Prints values, one a line.', 'package.json version'),
  remove: shortCommand('remove', 'PATH', 'Removes keys, items, elements or tables.', 'package.json devDependencies'),
};
