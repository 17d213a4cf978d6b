import { constants, copyFileSync, linkSync, statSync, utimesSync, type Stats } from 'node:fs';
import path from 'node:path';
import { succeeds } from './faults.js';

const STICKY = 0o1000;

/**
 * Whether a second name for a file could be removed again if replacing the file fails. Windows removes no name of a
 * file that is held open, and in a sticky folder only an owner may.
 */
function mayUnlink(file: string, { uid }: Stats): boolean {
  if (process.platform === 'win32') return false;
  const user = process.geteuid?.();
  if (user === 0 || user === uid) return true;
  const folder = statSync(path.dirname(file));
  return (folder.mode & STICKY) === 0 || folder.uid === user;
}

/** A second name keeps the original itself, times and all. Where there can be none, a copy must do. */
export function backUp(file: string, stats: Stats, backup: string): 'link' | 'copy' {
  if (mayUnlink(file, stats) && succeeds(() => linkSync(file, backup))) return 'link';
  copyFileSync(file, backup, constants.COPYFILE_EXCL);
  succeeds(() => utimesSync(backup, stats.atimeMs / 1000, stats.mtimeMs / 1000));
  return 'copy';
}
