import { Failure } from '../values/failure.js';

const PERMISSION = 'permission is denied. Check the permissions of the file and its folder';
const CAUSES: Readonly<Record<string, string>> = {
  EACCES: PERMISSION,
  EPERM: PERMISSION,
  EROFS: 'the file system is read-only. Write elsewhere with output-directory',
  ENOSPC: 'the disk is full. Free some space: each changed file needs room for a copy',
  EDQUOT: 'the disk quota is used up. Free some space: each changed file needs room for a copy',
  EFBIG: 'it would exceed the limit on file size. Raise the limit',
  EBUSY:
    'another program holds it, or it is a mount point. Stop that program, or write elsewhere with output-directory',
  EISDIR: 'it is a folder. Remove the folder, or choose another name',
  ENOTDIR: 'a file stands where a folder of its path should be. Remove that file, or choose another path',
  EEXIST: 'a file stands where a folder of its path should be. Remove that file, or choose another path',
  ENOENT: 'it does not exist. Check the path',
  ELOOP: 'its links form a loop. Correct the links',
  ENAMETOOLONG: 'its path is too long. Shorten it',
};

export function codeOf(error: unknown): string | undefined {
  const isSystemError = typeof error === 'object' && error !== null && 'syscall' in error && 'code' in error;
  return isSystemError ? String(error.code) : undefined;
}

/** Runs an operation whose failure does no harm, and returns whether it worked. */
export function succeeds(operation: () => void): boolean {
  try {
    operation();
    return true;
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return false;
  }
}

type Verb = 'read' | 'written' | 'replaced';

/** Windows gives the codes for permission when a file that is open is to be replaced. */
const HELD_OR_PERMISSION =
  'another program holds it, or permission is denied. Stop that program, or check the owner and permissions of the file and its folder';

export function fault(verb: Verb, code: string, file?: string): Failure {
  const usual = CAUSES[code] ?? 'the system refused. Check the file and its disk';
  const cause = verb === 'replaced' && usual === PERMISSION ? HELD_OR_PERMISSION : usual;
  return new Failure('file-system', `This cannot be ${verb} (${code}): ${cause}.`, { file });
}

/** Runs an operation on a file, and turns the system's error into one with a remedy. */
export function attempt<Result>(verb: Verb, file: string | undefined, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    const code = codeOf(error);
    throw code === undefined ? error : fault(verb, code, file);
  }
}
