import { statSync } from 'node:fs';
import path from 'node:path';
import type { Options } from '../../inputs/options.js';
import { Failure } from '../../values/failure.js';
import type { MessageLog } from '../../values/messages.js';
import { type Codec, namedCodec } from '../codec.js';
import { attempt } from '../faults.js';
import type { Scope } from '../find-files.js';
import { resolvePath } from '../named-folders.js';
import { isInside, realPath, Workspace } from '../paths.js';

/** Where a run takes place. */
export interface WorkArea extends Scope {
  readonly workingDirectory: string;

  /** The codec of the `encoding` input. */
  readonly codec: Codec | undefined;
}

/** Checks the working directory, and finds the folder that a run must stay in. `root` is GitHub's workspace. */
export async function workAreaOf(options: Options, root: string | undefined, log: MessageLog): Promise<WorkArea> {
  const base = path.resolve(root ?? '');
  const workingDirectory = resolvePath(base, options.workingDirectory);
  const stats = attempt('read', options.workingDirectory, () => statSync(workingDirectory, { throwIfNoEntry: false }));
  if (!stats?.isDirectory()) {
    throw new Failure(
      'bad-input',
      `The working-directory "${options.workingDirectory}" is not a folder. Check the path, and that a checkout comes first.`,
    );
  }
  const staysInBase = root !== undefined || isInside(realPath(base), realPath(workingDirectory));
  const workspace = new Workspace(staysInBase ? base : workingDirectory);
  const escapes = new Set<string>();
  const onEscape = (link: string): void => {
    if (escapes.has(link)) return;
    escapes.add(link);
    log.add({
      code: 'link-leads-out',
      text: 'This link leads out of the workspace, so it is skipped. To use that place, name it in a pattern. If not, exclude the link.',
      place: { file: workspace.show(link) },
      subject: link,
    });
  };
  return {
    workspace,
    onEscape,
    workingDirectory,

    codec: await namedCodec(options.encoding),
  };
}

export function outputDirectoryOf({ outputDirectory }: Options, { workingDirectory }: WorkArea): string | undefined {
  return outputDirectory === '' ? undefined : resolvePath(workingDirectory, outputDirectory);
}
