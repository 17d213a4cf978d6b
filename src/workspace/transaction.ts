import {
  chmodSync,
  existsSync,
  fchmodSync,
  fchownSync,
  mkdirSync,
  openSync,
  renameSync,
  rmdirSync,
  statSync,
  unlinkSync,
  type Stats,
} from 'node:fs';
import path from 'node:path';
import { Failure } from '../values/failure.js';
import type { Notice } from '../values/messages.js';
import { backUp } from './backup.js';
import { attempt, succeeds } from './faults.js';
import { isInside } from './paths.js';
import { RetryBudget } from './retry-budget.js';

const OWNER_LOST =
  "This file's owner cannot be kept, so it now belongs to the current user. Run as the owner to keep it.";
const LEFT_BEHIND = 'This temporary file could not be removed, and may hold secrets. Delete it.';

const CHANGED_MEANWHILE =
  'Another program changed this file while the step ran, and that change would be lost. Run the step again, after any other that writes the file.';

/** A kill can leave such a file behind. It is never taken for a template. */
export function isTemporary(name: string): boolean {
  return name.startsWith('.infill-') && name.endsWith('.tmp');
}

export interface Target {
  /** The path with all links resolved, so that a link stays a link. */
  readonly real: string;
  /** The path as reports show it. */
  readonly shown: string;
}

interface Staged {
  readonly target: Target;
  readonly temporary: string;
  /** The file that is replaced, if there is one. */
  readonly old: Stats | undefined;
  backup?: string;
  /** Set if it was read-only, and has been made writable for its replacement. */
  isUnlocked?: boolean;
  renamed?: boolean;
}

/** While these stay the same, a file is taken to be unchanged. */
const IDENTIFYING_STATS = ['size', 'mtimeMs', 'ino', 'mode'] as const;

/** Replaces a set of files, all or none. Each result is staged beside its target, and then renamed over it. */
export class Transaction {
  #staged: Staged[] = [];
  #newFolders: string[] = [];
  readonly #prefix = `.infill-${process.pid}-${Math.random().toString(36).slice(2, 10)}-`;
  #names = 0;
  readonly #retries = new RetryBudget();
  /** How many of this run's backups are hard links, by their inode. */
  readonly #backupLinks = new Map<number, number>();

  constructor(
    private readonly warn: (notice: Notice) => void,
    /** The files that the run has read before it opened them as targets, by their real paths. */
    private readonly readEarlier: ReadonlyMap<string, Stats | undefined> = new Map(),
  ) {}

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
      this.warn({ code: 'owner-lost', text: OWNER_LOST, place: { file: target.shown } });
      // Rights that were given to one user or group must not pass to another.
      const keptGroup = succeeds(() => fchownSync(descriptor, -1, old.gid));
      bits &= keptGroup ? 0o777 : 0o707 | ((bits & 0o007) << 3);
    }
    // Some file systems, such as FAT, have no modes.
    succeeds(() => fchmodSync(descriptor, bits));
  }

  /** Lets only their owner into the folders that were made for a target. */
  closeNewFolders({ real }: Target): void {
    for (const folder of this.#newFolders) if (isInside(folder, real)) succeeds(() => chmodSync(folder, 0o700));
  }

  /** Runs without a pause, so that no signal's handler can come between two renames. */
  commit(): void {
    // Backups may be slow, so they come before the last look at the targets.
    for (const file of this.#staged) attempt('replaced', file.target.shown, () => this.#backUp(file));
    for (const file of this.#staged) attempt('replaced', file.target.shown, () => this.#checkUnchanged(file));
    for (const file of this.#staged) attempt('replaced', file.target.shown, () => this.#replace(file));
    for (const { backup, target } of this.#staged) this.#remove(backup, target);
    this.#staged = [];
    this.#newFolders = [];
  }

  /** Puts back what a failed commit replaced, and removes all that was staged. After a commit it does nothing. */
  rollBack(): void {
    const stuck = this.#staged.toReversed().filter((file) => !this.#restore(file));
    for (const folder of this.#newFolders.toReversed()) succeeds(() => rmdirSync(folder));
    this.#staged = [];
    this.#newFolders = [];
    const [first] = stuck;
    if (first === undefined) return;
    throw new Failure(
      'file-system',
      `${stuck.length} changed file(s) could not be put back, as another program may hold them. The original of each, if it had one, is beside it as ${this.#prefix}*.tmp.`,
      { file: first.target.shown },
    );
  }

  #backUp(file: Staged): void {
    const { target, old } = file;
    if (old === undefined || !existsSync(target.real)) return;
    const backup = (file.backup = this.#nameIn(path.dirname(target.real)));
    const kind = this.#retries.retry(() => backUp(target.real, old, backup));
    if (kind === 'link') this.#backupLinks.set(old.ino, (this.#backupLinks.get(old.ino) ?? 0) + 1);
  }

  #checkUnchanged({ target, old }: Staged): void {
    const found = this.readEarlier.has(target.real) ? this.readEarlier.get(target.real) : old;
    const now = statSync(target.real, { throwIfNoEntry: false });
    if (IDENTIFYING_STATS.some((name) => now?.[name] !== found?.[name]) || this.#hasOtherBackup(old, now))
      throw new Failure('conflict', CHANGED_MEANWHILE, { file: target.shown });
  }

  /**
   * Whether a file has gained a hard link that this run has not made. That is the backup of another run, which is about to
   * replace the file. Each run links before it looks, so of two that come here together, at least one sees the other.
   */
  #hasOtherBackup(old: Stats | undefined, now: Stats | undefined): boolean {
    return old !== undefined && now !== undefined && now.nlink > old.nlink + (this.#backupLinks.get(old.ino) ?? 0);
  }

  #replace(file: Staged): void {
    const { target, temporary, old } = file;
    file.isUnlocked = old !== undefined && isLockedOnWindows(old);
    if (file.isUnlocked) chmodSync(target.real, 0o666);
    this.#retries.retry(() => renameSync(temporary, target.real));
    file.renamed = true;
  }

  /** Whether the target is as it was. */
  #restore({ target, temporary, old, backup, renamed, isUnlocked }: Staged): boolean {
    const isLocked = old !== undefined && isUnlocked === true;
    if (renamed) {
      if (isLocked) succeeds(() => chmodSync(target.real, 0o666));
      const undo = (): void => (backup === undefined ? unlinkSync(target.real) : renameSync(backup, target.real));
      if (!succeeds(() => this.#retries.retry(undo))) return false;
    } else {
      for (const file of [temporary, backup]) this.#remove(file, target);
    }
    if (isLocked) succeeds(() => chmodSync(target.real, old.mode));
    return true;
  }

  #remove(file: string | undefined, beside: Target): void {
    if (file === undefined || succeeds(() => this.#retries.retry(() => unlinkSync(file))) || !existsSync(file)) return;
    const shown = path.posix.join(path.posix.dirname(beside.shown), path.basename(file));
    this.warn({ code: 'left-behind', text: LEFT_BEHIND, place: { file: shown } });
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
