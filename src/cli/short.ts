// A command for each input with lines, such as `infill set`. It is `infill files` with that input, and with `strict`.

import { byLineInput, INPUTS, type LineInput } from '../inputs/declared.js';
import { type Command, UsageError } from './command.js';
import { files, lacksEquals, runFiles } from './files.js';

const LONE_PLACEHOLDER = /^\{\{[^{}]*\}\}$/;
const VALUE_FLAGS = ['variables', 'secrets', 'variable-files', 'secret-files', 'env-variables'];

/** Outer white space, a line break or an arrow. */
const UNFIT_FOR_A_LINE = /^\s|\s$|[\r\n]|(?:^|\s)=>(?:\s|$)/;

/** A side of a `=>`. Text that a line could not hold becomes a JSON string, in which no placeholder is filled. */
function sideOf(text: string): string {
  if (!UNFIT_FOR_A_LINE.test(text) || text.startsWith('json:')) return text;
  if (!/\{\{.*\}\}/.test(text)) return `json:${JSON.stringify(text)}`;
  throw new UsageError(
    'A text with outer spaces, a line break or => cannot also hold a placeholder. Give those parts as variables too, or write json:"TEXT" to mean the braces as they are.',
  );
}

/** Makes a line of each two arguments. A new text of several lines goes under its `=>`, where it may have placeholders. */
function arrowLines(sides: readonly string[]): string[] {
  if (sides.length % 2 === 1)
    throw new UsageError('OLD and NEW are two arguments. Give both, each in quotes of its own.');
  return sides.flatMap((old, index) => {
    const fresh = sides[index + 1] ?? '';
    if (index % 2 === 1) return [];
    const isBlock = /^\S[^]*\n[^]*\S$|^\S\n\S$/.test(fresh) && fresh.includes('{{');
    return `${sideOf(old)} =>${isBlock ? `\n${fresh}`.replaceAll('\n', '\n  ') : ` ${sideOf(fresh)}`}`;
  });
}

function shortCommand(input: LineInput): Command {
  const { operand: lineName, description, example } = INPUTS[input].lines.command;
  return {
    usage: `infill ${input} GLOB ${lineName}... [--INPUT VALUE]...`,
    description: `${description}\nIt is infill files with --${input} and --strict. With - for the glob, it reads standard input.\n\nExample: infill ${input} ${example}`,
    flags: files.flags,
    hintIfEmpty: lineName === 'OLD NEW' ? `, or write 'json:""' to mean nothing` : '',
    run({ operands: [glob, ...given], flags }) {
      const lines = lineName === 'OLD NEW' ? arrowLines(given) : given;
      if (glob === undefined || lines.length === 0)
        throw new UsageError(`Give one glob, and then at least one ${lineName}, as in: infill ${input} ${example}.`);
      // A line with no value takes its path's variable, which needs some variables.
      const bare = lines.find((line) => !/=|: /.test(line.replace(/\[.*\]/, '')));
      if (input === 'set' && bare !== undefined && !VALUE_FLAGS.some((flag) => flags.has(flag)))
        throw lacksEquals(bare);
      // Only under a heading does a placeholder alone take a file of one line.
      const placed = lines.map((line) => (glob !== '-' && LONE_PLACEHOLDER.test(line) ? `${glob}:\n  ${line}` : line));
      const all = new Map(flags).set(input, [...placed, ...(flags.get(input) ?? [])]).set('strict', ['true']);
      return runFiles({ operands: [glob], followed: [], flags: all }, { readsFormatFromText: true });
    },
  };
}

export const SHORT_COMMANDS = byLineInput(shortCommand);
