import { parseArgs } from 'node:util';
import { nearestOf } from '../values/distance.js';

/** A wrong call, as against a run that failed. */
export class UsageError extends Error {}

export interface Flag {
  /** What its value is called in the help. A flag without one takes none. */
  readonly value?: string;
  readonly short?: string;
  readonly description: string;
}

export interface Call {
  readonly operands: readonly string[];
  /** The values of flags that an operand directly follows, and that operand. */
  readonly followed: readonly { readonly flag: string; readonly value: string; readonly operand: string }[];
  /** Each flag that was given, with a value for each time. */
  readonly flags: ReadonlyMap<string, readonly string[]>;
}

export interface Command {
  readonly usage: string;
  readonly description: string;
  readonly flags: Readonly<Record<string, Flag>>;
  /** Ends the remedy for an empty argument. */
  readonly hintIfEmpty?: string;
  /** Returns the exit status. */
  readonly run: (call: Call) => Promise<number>;
}

const HELP: Flag = { short: 'h', description: 'Show this help.' };

/** `index` counts the arguments after the command. One that is not spelt like a flag may be a value, and is not quoted. */
function unknownFlag(typed: string, index: number, known: readonly string[]): UsageError {
  const name = typed.replace(/^-+/, '');
  const isWords = /^--[a-z]{1,12}(?:-[a-z]{1,12}){0,3}$/.test(typed);
  const simple = name.replace(/(?<=[a-z])(?=[A-Z])|_/g, '-').toLowerCase();
  const isPartOf = (flag: string): boolean => simple.length >= 3 && `-${flag}`.includes(`-${simple}`);
  const nearest =
    nearestOf(simple, known) ?? known.find((flag) => flag.startsWith(simple) && isPartOf(flag)) ?? known.find(isPartOf);
  const problem = isWords ? `There is no flag ${typed}.` : `Argument ${index + 2} is not a known flag.`;
  if (nearest !== undefined) return new UsageError(`${problem} Did you mean --${nearest}?`);
  return new UsageError(isWords ? problem : `${problem} If it is a text, put -- before it, after all flags.`);
}

/** An input that is empty counts as left out, which would select another operation. */
export function emptyArgument(subject: string, hint = ''): UsageError {
  return new UsageError(`${subject} is empty, as an unset shell variable is. Give it a value${hint}.`);
}

/** The parser is not strict, because its own errors quote arguments, and any of them may be a secret. */
export function parseCall(args: readonly string[], command: Command): Call {
  const known = new Map(Object.entries({ ...command.flags, help: HELP }));
  const options = Object.fromEntries(
    [...known].map(([name, { value, short }]) => [
      name,
      { type: value === undefined ? 'boolean' : 'string', ...(short && { short }) } as const,
    ]),
  );
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options,
    strict: false,
    allowPositionals: true,
    tokens: true,
  });
  const empty = tokens.find((token) => token.kind === 'positional' && token.value.trim() === '');
  if (empty !== undefined) throw emptyArgument(`Argument ${empty.index + 2}`, command.hintIfEmpty);
  const flags = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, value } = token;
    const flag = known.get(name);
    if (flag === undefined) throw unknownFlag(args[token.index]?.split('=')[0] ?? '', token.index, [...known.keys()]);
    if (flag.value === undefined && value !== undefined) throw new UsageError(`--${name} takes no value.`);
    const isNextFlag = !token.inlineValue && value?.startsWith('--') && known.has(value.slice(2).replace(/=[^]*/, ''));
    if (flag.value !== undefined && (value === undefined || isNextFlag))
      throw new UsageError(`--${name} needs a value.`);
    flags.set(name, [...(flags.get(name) ?? []), value ?? 'true']);
  }
  const followed = tokens.flatMap((token, index) => {
    const next = tokens[index + 1];
    const isFollowed = token.kind === 'option' && next?.kind === 'positional';
    return isFollowed ? { flag: token.name, value: token.value ?? '', operand: next.value } : [];
  });
  return { operands: positionals, followed, flags };
}

export function helpOf({ usage, description, flags }: Command): string {
  const lines = Object.entries({ ...flags, help: HELP }).map(
    ([name, flag]) =>
      `  ${flag.short ? `-${flag.short}, ` : ''}--${name}${flag.value ? ` ${flag.value}` : ''}\n      ${flag.description}`,
  );
  return `Usage: ${usage}\n\n${description}\n\n${lines.join('\n')}\n`;
}
