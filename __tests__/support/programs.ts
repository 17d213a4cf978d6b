import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { workspace } from './workspace.js';

function locate(program) {
  const places = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, program));
  return places.find((place) => fs.existsSync(place));
}

/** `test` if a program is on the PATH, or else `test.skip`. */
export function testWith(program) {
  return locate(program) === undefined ? test.skip : test;
}

/** Debian's Groovy does not start without this. */
const JAVA_HOME = locate('java') && path.resolve(fs.realpathSync(locate('java')), '../..');

/** What a shell command prints in a folder with these files. */
export function outputOf(command, files) {
  const env = {
    JAVA_HOME,
    ...process.env,
    LC_ALL: 'C.UTF-8',
    CHECKPOINT_DISABLE: '1',
    POWERSHELL_TELEMETRY_OPTOUT: '1',
  };
  return execFileSync('/bin/sh', ['-c', command], { cwd: workspace(files), env, encoding: 'utf8', stdio: 'pipe' });
}
