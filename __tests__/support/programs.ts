import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { workspace } from './workspace.js';

/** `test` if a program is on the PATH, or else `test.skip`. */
export function testWith(program) {
  const isThere = process.env.PATH.split(path.delimiter).some((folder) => fs.existsSync(path.join(folder, program)));
  return isThere ? test : test.skip;
}

/** What a shell command prints in a folder with these files. */
export function outputOf(command, files) {
  const env = { ...process.env, LC_ALL: 'C.UTF-8', CHECKPOINT_DISABLE: '1', POWERSHELL_TELEMETRY_OPTOUT: '1' };
  return execFileSync('/bin/sh', ['-c', command], { cwd: workspace(files), env, encoding: 'utf8', stdio: 'pipe' });
}
