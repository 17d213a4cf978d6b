// The folders with which a path may start: `~`, `$HOME`, `$RUNNER_TEMP` and `$GITHUB_WORKSPACE`.
import { homedir } from 'node:os';
import path from 'node:path';
import { FOLDER_VARIABLES } from '../inputs/folder-variables.js';
import { Failure } from '../values/failure.js';
import type { MessageLog } from '../values/messages.js';

const VARIABLE = /^\$(?:\{(\w+)\}|(\w+))(?=[\\/]|$)/;

/** The variable that is a path's first step. `~` is `HOME`. */
function firstVariable(typed: string): { readonly name: string; readonly rest: string } | undefined {
  if (/^~(?:[\\/]|$)/.test(typed)) return { name: 'HOME', rest: typed.slice(1) };
  const [whole, braced, name = braced] = VARIABLE.exec(typed) ?? [];
  return name === undefined ? undefined : { name, rest: typed.slice(whole?.length) };
}

/** The named folder with which a path starts, and the rest of the path. */
export function namedFolderOf(typed: string): { readonly folder: string; readonly rest: string } | undefined {
  const { name = '', rest = '' } = firstVariable(typed) ?? {};
  if (!FOLDER_VARIABLES.includes(name)) return undefined;
  const folder = name === 'HOME' ? homedir() : process.env[name];
  if (folder) return { folder: path.resolve(folder), rest };
  throw new Failure('bad-input', `A path starts with $${name}, which is not set. Set it, or write the path out.`);
}

/** A path as people type it: `\` separates on every system. */
export function resolvePath(from: string, typed: string): string {
  const { folder = from, rest } = namedFolderOf(typed) ?? {};
  return path.resolve(folder, (rest === undefined ? typed : `.${rest}`).replaceAll('\\', '/'));
}

/** Whether a path is spelt from the home folder. If it is relative, the next of `spellings` says where it starts. */
export function isSpeltFromHome(spellings: readonly string[]): boolean {
  const start = spellings.find((typed) => namedFolderOf(typed) !== undefined || path.isAbsolute(typed));
  return firstVariable(start ?? '')?.name === 'HOME';
}

/** Reports a path that is written, and starts with a variable that only a shell would expand. */
export function checkWrittenPath(typed: string, log: MessageLog): void {
  const name = firstVariable(typed)?.name;
  if (name === undefined || FOLDER_VARIABLES.includes(name) || process.env[name] === undefined) return;
  log.add({
    code: 'variable-in-path',
    text: `The path "${typed}" would make a folder named $${name}, because no shell reads this input. Write \${{ env.${name} }} in its place. To mean such a folder, start the path with ./.`,
  });
}
