// The folders with which a path may start: `~`, and any environment variable that holds an absolute path.
import { homedir } from 'node:os';
import path from 'node:path';
import { Failure } from '../values/failure.js';
import type { MessageLog } from '../values/messages.js';

const VARIABLE = /^\$(?:\{(\w+)\}|(\w+))(?=[\\/]|$)/;

/** These always mean a folder, so a path that starts with one that is not set is an error. */
const RUNNERS_FOLDERS = ['RUNNER_TEMP', 'GITHUB_WORKSPACE'];

/** How cmd and PowerShell spell a variable. */
const WINDOWS_VARIABLE = /^(?:%([A-Za-z_][\w()]*)%|\$env:(\w+)|\$\{env:([\w()]+)\})/i;

/** The variable that is a path's first step. `~` is `HOME`. */
function firstVariable(typed: string): { readonly name: string; readonly rest: string } | undefined {
  if (/^~(?:[\\/]|$)/.test(typed)) return { name: 'HOME', rest: typed.slice(1) };
  const [whole, braced, name = braced] = VARIABLE.exec(typed) ?? [];
  if (name === undefined) return undefined;
  return { name: name.toUpperCase() === 'HOME' ? 'HOME' : name, rest: typed.slice(whole?.length) };
}

/** A list of folders, as in `PATH`, is none. */
function isOneFolder(value: unknown): boolean {
  return typeof value === 'string' && path.isAbsolute(value) && !value.includes(path.delimiter + path.sep);
}

/** The named folder with which a path starts, and the rest of the path. */
export function namedFolderOf(typed: string): { readonly folder: string; readonly rest: string } | undefined {
  const { name = '', rest = '' } = firstVariable(typed) ?? {};
  const folder = name === 'HOME' ? homedir() : (process.env[name] ?? '');
  if (name !== 'HOME' && !RUNNERS_FOLDERS.includes(name))
    return isOneFolder(folder) ? { folder: path.resolve(folder), rest } : undefined;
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

/** How to spell the variable of cmd or PowerShell with which a path starts, if it starts with one. */
export function windowsVariableRemedy(typed: string): string | undefined {
  const name = WINDOWS_VARIABLE.exec(typed)?.slice(1).find(Boolean);
  if (name === undefined) return undefined;
  return `Write ${/^(?:userprofile|home|homedrive|homepath)$/i.test(name) ? '~' : `$${name}`} in place of that variable`;
}

function remedyFor(typed: string, isUnderHeading: boolean): string | undefined {
  const name = firstVariable(typed)?.name;
  if (name === undefined || namedFolderOf(typed) !== undefined) return windowsVariableRemedy(typed);
  // Web frameworks name the folders of routes as in `$lang`.
  const isVariable = process.env[name] !== undefined || (isUnderHeading && name === name.toUpperCase());
  return isVariable ? `Set ${name} to an absolute path, or write the folder out` : undefined;
}

/** Reports a path that is written, and starts with a variable that names no folder. */
export function checkWrittenPath(typed: string, log: MessageLog, isUnderHeading = false): void {
  const remedy = remedyFor(typed, isUnderHeading);
  if (remedy === undefined) return;
  log.add({
    code: 'variable-in-path',
    text: `The path "${typed}" starts with a variable that is not expanded, and would become a name in the workspace. ${remedy}. To mean that name, start the path with ./.`,
    isUnderHeading,
  });
}
