import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import path from 'node:path';

/** A path in the form in which the system compares it. Windows ignores letter case. */
export function comparable(file: string): string {
  return process.platform === 'win32' ? file.toLowerCase() : file;
}

/** Whether a path is a folder, or lies under it. Both are absolute and normalised. */
export function isInside(folder: string, file: string): boolean {
  if (!comparable(file).startsWith(comparable(folder))) return false;
  return file.length === folder.length || file[folder.length] === path.sep || folder.endsWith(path.sep);
}

export function exists(file: string): boolean {
  try {
    return lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

const MAX_LINKS = 40;

/** The path with all links resolved, as far as it exists. A link to a missing file gives that file's path. */
export function realPath(file: string, links = 0): string {
  try {
    return realpathSync.native(file);
  } catch {
    const parent = path.dirname(file);
    if (parent === file) return file;
    const real = path.join(realPath(parent, links), path.basename(file));
    try {
      return links < MAX_LINKS ? realPath(path.resolve(path.dirname(real), readlinkSync(real)), links + 1) : real;
    } catch {
      return real;
    }
  }
}

/** The folder that reports are relative to, and that links may not lead out of. */
export class Workspace {
  readonly #real: string;

  constructor(readonly root: string) {
    this.#real = realPath(root);
  }

  contains(file: string): boolean {
    return isInside(this.#real, file) || isInside(this.root, file);
  }

  /** Whether `file` may be written, given that its links lead to `real`. */
  allows(file: string, real: string): boolean {
    return this.contains(real) || !this.contains(file);
  }

  isInGit(file: string): boolean {
    return this.show(file).split('/').includes('.git');
  }

  /** A path as reports show it: relative, with `/`. */
  show(file: string): string {
    const base = isInside(this.#real, file) ? this.#real : this.root;
    const relative = file.startsWith(base + path.sep) ? file.slice(base.length + 1) : path.relative(base, file);
    return path.sep === '/' ? relative : relative.replaceAll(path.sep, '/');
  }
}
