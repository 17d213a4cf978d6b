import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { addPath, info, setFailed } from '@actions/core';
import { VERSION } from '../report/version.js';
import { launchersOf } from './launchers.js';

/** The action `setup`: it puts the command line, whose entry file is `entry`, on the PATH. */
export function setUp(entry: string): void {
  const { RUNNER_TEMP: temp, GITHUB_PATH: pathFile } = process.env;
  if (!temp || !pathFile) return setFailed('RUNNER_TEMP or GITHUB_PATH is not set. Run this as a step of a workflow.');
  try {
    const folder = mkdtempSync(path.resolve(temp, 'infill-'));
    const bin = path.join(folder, 'bin');
    mkdirSync(bin);
    const launch = { node: process.execPath, entry, cache: path.join(folder, 'cache') };
    for (const [name, text] of Object.entries(launchersOf(launch, process.platform)))
      writeFileSync(path.join(bin, name), text, { mode: 0o755 });
    addPath(bin);
    info(`infill ${VERSION} is on the PATH of the later steps.`);
  } catch {
    setFailed('The command could not be written under RUNNER_TEMP. Check the disk.');
  }
}
