import {
  chmodSync,
  constants,
  copyFileSync,
  existsSync,
  fchmodSync,
  fchownSync,
  linkSync,
  mkdirSync,
  openSync,
  renameSync,
  rmdirSync,
  unlinkSync,
  utimesSync,
  type Stats,
} from 'node:fs';
import path from 'node:path';
import { InfillError } from '../values/error.js';
import { attempt, codeOf } from './faults.js';

/** Only a kill leaves such a file behind. It is never taken for a template. */
export function isTemporary(name: string): boolean {
  return name.startsWith('.infill-') && name.endsWith('.tmp');
}

export interface Target {
  /** With all links resolved, so that a link stays a link. */
  readonly real: string;
  /** As reports show it. */
  readonly shown: string;
}

interface Staged {
  readonly target: Target;
  readonly temporary: string;
  /** The file that is replaced, if there is one. */
  readonly old: Stats | undefined;
  backup?: string;
  renamed?: boolean;
}

/** Cleaning up goes on past a file that is gone or stuck. */
function succeeds(operation: () => void): boolean {
  try {
    operation();
    return true;
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return false;
  }
}

/** Replaces a set of files, all or none. Each result is staged beside its target, and then renamed over it. */
export class Transaction {
  #staged: Staged[] = [];
  #newFolders: string[] = [];
  readonly #prefix = `.infill-${process.pid}-${Math.random().toString(36).slice(2, 10)}-`;
  #names = 0;

  constructor(private readonly onOwnerLost: (target: Target) => void = () => undefined) {}

  /** Opens the file that will replace `target`. Until `seal`, only its owner can read it. */
  stage(target: Target, old: Stats | undefined, mode: number): number {
    const folder = path.dirname(target.real);
    if (old === undefined) this.#makeFolder(folder);
    const temporary = this.#nameIn(folder);
    const descriptor = openSync(temporary, 'wx', mode & 0o600);
    this.#staged.push({ target, temporary, old });
    return descriptor;
  }

  /** Gives a staged file its owner and mode. */
  seal(descriptor: number, target: Target, old: Stats | undefined, mode: number): void {
    let bits = mode & 0o7777;
    if (old !== undefined && !succeeds(() => fchownSync(descriptor, old.uid, old.gid))) {
      this.onOwnerLost(target);
      // Rights that were given to one user or group must not pass to another.
      const keptGroup = succeeds(() => fchownSync(descriptor, -1, old.gid));
      bits &= keptGroup ? 0o777 : 0o707 | ((bits & 0o007) << 3);
    }
    // Some file systems, such as FAT, have no modes.
    succeeds(() => fchmodSync(descriptor, bits));
  }

  /** Runs without a pause, so that no signal's handler can come between two renames. */
  commit(): void {
    for (const file of this.#staged) attempt('written', file.target.shown, () => this.#replace(file));
    for (const { backup } of this.#staged) if (backup !== undefined) succeeds(() => unlinkSync(backup));
    this.#staged = [];
    this.#newFolders = [];
  }

  /** Puts back what a failed commit replaced, and removes all that was staged. After a commit it does nothing. */
  rollBack(): void {
    const stuck = this.#staged.toReversed().filter((file) => !restore(file));
    for (const folder of this.#newFolders.toReversed()) succeeds(() => rmdirSync(folder));
    this.#staged = [];
    this.#newFolders = [];
    const [first] = stuck;
    if (first === undefined) return;
    throw new InfillError(
      `${stuck.length} changed file(s) could not be put back. The original of each is beside it, named ${this.#prefix}*.tmp.`,
      { file: first.target.shown },
    );
  }

  #replace(file: Staged): void {
    const { target, temporary, old } = file;
    if (old !== undefined) {
      // A second name keeps the original itself, times and all. Where there are no hard links, a copy must do.
      const backup = (file.backup = this.#nameIn(path.dirname(target.real)));
      if (!succeeds(() => linkSync(target.real, backup))) {
        copyFileSync(target.real, backup, constants.COPYFILE_EXCL);
        utimesSync(backup, old.atimeMs / 1000, old.mtimeMs / 1000);
      }
      if (isLockedOnWindows(old)) chmodSync(target.real, 0o666);
    }
    renameSync(temporary, target.real);
    file.renamed = true;
  }

  #nameIn(folder: string): string {
    return `${folder}${path.sep}${this.#prefix}${this.#names++}.tmp`;
  }

  #makeFolder(folder: string): void {
    if (existsSync(folder) || path.dirname(folder) === folder) return;
    this.#makeFolder(path.dirname(folder));
    mkdirSync(folder);
    this.#newFolders.push(folder);
  }
}

/** Windows refuses to rename over a read-only file. */
function isLockedOnWindows({ mode }: Stats): boolean {
  return process.platform === 'win32' && (mode & 0o200) === 0;
}

function restore({ target, temporary, old, backup, renamed }: Staged): boolean {
  if (renamed) {
    if (!succeeds(() => (backup === undefined ? unlinkSync(target.real) : renameSync(backup, target.real))))
      return false;
  } else {
    for (const file of [temporary, backup]) if (file !== undefined) succeeds(() => unlinkSync(file));
  }
  if (old !== undefined && isLockedOnWindows(old)) succeeds(() => chmodSync(target.real, old.mode));
  return true;
}
