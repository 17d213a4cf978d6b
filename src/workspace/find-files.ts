import { readdirSync, statSync, type Dirent, type Stats } from 'node:fs';
import path from 'node:path';
import type { Exclusions } from './exclusions.js';
import { attempt } from './faults.js';
import type { Glob } from './glob.js';
import { isInside, realPath, type Workspace } from './paths.js';
import { isTemporary } from './transaction.js';

export interface FoundFile {
  /** The path by which a pattern reached it. */
  readonly path: string;
  /** The path with all links resolved. */
  readonly real: string;
}

export interface Scope {
  readonly workspace: Workspace;
  /** Told once of each link that leads out of the workspace. */
  readonly onEscape: (link: string) => void;
}

function kindOf(file: string): Stats | undefined {
  try {
    return statSync(file);
  } catch {
    // A broken or looping link, or a name that nothing has.
    return undefined;
  }
}

export function isRegularFile(file: string): boolean {
  return kindOf(file)?.isFile() === true;
}

function child(folder: string, name: string): string {
  return folder.endsWith(path.sep) ? folder + name : folder + path.sep + name;
}

/** Finds the files of a list of globs. It enters only folders that could hold one. */
export class Finder {
  readonly #listings = new Map<string, readonly Dirent[]>();

  /** `skipped` holds real paths of files and folders that never match. */
  constructor(
    private readonly scope: Scope,
    private readonly skipped: ReadonlySet<string> = new Set(),
  ) {}

  /** The files of a glob, less those that a later exclusion covers, in sorted order. */
  find(glob: Glob, exclusions?: Exclusions): FoundFile[] {
    const { workspace, onEscape } = this.scope;
    // A pattern that itself names a place outside the workspace is honoured.
    const outside = workspace.contains(glob.root) ? undefined : realPath(glob.root);
    const files: FoundFile[] = [];
    const ancestors = new Set<string>();

    const visit = (file: string, known: string | undefined, kind: Dirent | Stats | undefined): void => {
      const isFolder = kind?.isDirectory() === true;
      if (isFolder ? file !== glob.root && !glob.mayMatchIn(file) : !kind?.isFile() || !glob.matches(file)) return;
      if (exclusions?.cover(file, glob)) return;
      const real = known ?? realPath(file);
      if (known === undefined && !this.#mayFollow(file, real)) return;
      if (known === undefined && !workspace.contains(real) && (outside === undefined || !isInside(outside, real))) {
        onEscape(file);
      } else if (isFolder) {
        enter(file, real);
      } else if (!this.skipped.has(real)) {
        files.push({ path: file, real });
      }
    };

    const enter = (folder: string, real: string): void => {
      if (ancestors.has(real) || this.skipped.has(real)) return;
      ancestors.add(real);
      for (const entry of this.#list(real)) {
        const { name } = entry;
        if (name === '.git' || (name === 'node_modules' && !glob.namesNodeModules) || isTemporary(name)) continue;
        const file = child(folder, name);
        if (entry.isSymbolicLink()) visit(file, undefined, kindOf(file));
        else visit(file, folder === real ? file : child(real, name), entry);
      }
      ancestors.delete(real);
    };

    const kind = kindOf(glob.root);
    if (kind?.isDirectory() || glob.isLiteral) visit(glob.root, undefined, kind);
    return files.sort(byPath);
  }

  /** A root or a link may lead into the middle of a folder that the walk would never enter. */
  #mayFollow(file: string, real: string): boolean {
    const { workspace } = this.scope;
    return (
      !workspace.isInGit(file) &&
      !workspace.isInGit(real) &&
      ![...this.skipped].some((skipped) => isInside(skipped, real))
    );
  }

  #list(folder: string): readonly Dirent[] {
    let entries = this.#listings.get(folder);
    if (entries === undefined) {
      entries = attempt('read', this.scope.workspace.show(folder), () => readdirSync(folder, { withFileTypes: true }));
      this.#listings.set(folder, entries);
    }
    return entries;
  }
}

export function byPath(a: FoundFile, b: FoundFile): number {
  return a.path < b.path ? -1 : a.path > b.path ? 1 : 0;
}
