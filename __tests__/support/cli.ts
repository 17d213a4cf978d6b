import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { contents, folderOf, ROOT } from './workspace.js';

export const CLI = path.join(ROOT, 'dist/cli/index.js');

/** Starts the committed command line in a temporary folder. */
export function runCli(files, args, { input = '' } = {}) {
  const root = folderOf(files);
  const options = { cwd: root, env: {}, input, encoding: 'utf8', maxBuffer: 1e8 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], options);
  return { root, status, stdout, stderr, files: contents(root) };
}
