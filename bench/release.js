// An earlier commit's action, as one more tool to race against.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { TOOLS } from './tools.js';

/** Unpacks a commit's `dist/` into a temporary folder, which is removed when the benchmark ends. */
export function releaseTool(commit) {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'infill-release-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const cwd = path.join(import.meta.dirname, '..');
  const archive = execFileSync('git', ['archive', commit, 'dist'], { cwd, maxBuffer: Infinity });
  execFileSync('tar', ['-x', '-C', folder], { input: archive });
  return { ...TOOLS.infill, args: () => [path.join(folder, 'dist/action/index.js')] };
}
