import { statSync } from 'node:fs';
import path from 'node:path';
import { InfillError } from '../../values/error.js';
import type { Environment } from '../../variables/environment.js';
import { namedCodec, type Codec } from '../codec.js';
import { attempt } from '../faults.js';
import type { Scope } from '../find-files.js';
import { isInside, realPath, Workspace } from '../paths.js';
import { watchHeap } from '../../program/heap.js';
import type { Options } from '../../inputs/options.js';
import type { Report } from '../../report/result.js';

/** What the caller's surroundings give a run. */
export interface Caller {
  /** GitHub's workspace. Without one it is the current folder, or a working directory outside that. */
  readonly workspace?: string;
  readonly environment: Environment;
  readonly signal?: AbortSignal;
}

/** Where a run takes place. */
export interface WorkArea extends Scope {
  readonly workingDirectory: string;
  readonly environment: Environment;
  /** The codec of the `encoding` input. */
  readonly codec: Codec | undefined;
}

/** A path as people type it: `\` separates on every system. */
export function resolvePath(from: string, typed: string): string {
  return path.resolve(from, typed.replaceAll('\\', '/'));
}

/** The first step of every run. */
export async function workAreaOf(options: Options, caller: Caller, report: Report): Promise<WorkArea> {
  watchHeap();
  const base = path.resolve(caller.workspace ?? '');
  const workingDirectory = resolvePath(base, options.workingDirectory);
  const stats = attempt('read', options.workingDirectory, () => statSync(workingDirectory, { throwIfNoEntry: false }));
  if (!stats?.isDirectory()) {
    throw new InfillError(
      `The working-directory "${options.workingDirectory}" is not a folder. Check the path, and that a checkout comes first.`,
    );
  }
  const staysInBase = caller.workspace !== undefined || isInside(realPath(base), realPath(workingDirectory));
  const workspace = new Workspace(staysInBase ? base : workingDirectory);
  const escapes = new Set<string>();
  const onEscape = (link: string): void => {
    if (escapes.has(link)) return;
    escapes.add(link);
    report.doubt(
      'This leads out of the workspace through a link, and is skipped. To use that place, name it in a pattern. If not, exclude the link.',
      { file: workspace.show(link) },
      link,
    );
  };
  return {
    workspace,
    onEscape,
    workingDirectory,
    environment: caller.environment,
    codec: await namedCodec(options.encoding),
  };
}
