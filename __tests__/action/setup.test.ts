import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { launchersOf } from '../../src/action/launchers.js';
import { CLI } from '../support/cli.js';
import { testWith } from '../support/programs.js';
import { contents, ROOT, workspace } from '../support/workspace.js';

/** Runs the action, with a temporary folder whose name needs quoting. */
function setUp() {
  const root = workspace({ "it's $temp/keep": '', path: '', 'work/a.json': '{"a": "x"}' });
  const [temp, cwd] = [path.join(root, "it's $temp"), path.join(root, 'work')];
  const env = { RUNNER_TEMP: temp, GITHUB_PATH: path.join(root, 'path') };
  const { status } = spawnSync(process.execPath, [path.join(ROOT, 'dist/setup/index.js')], { cwd, env });
  const bin = fs.readFileSync(env.GITHUB_PATH, 'utf8').trim();
  // The PATH has no Node.
  const sh = (script, input) =>
    spawnSync('/bin/sh', ['-c', script], { cwd, input, env: { PATH: bin }, encoding: 'utf8' });
  return { status, temp, cwd, bin, sh };
}

test('the command is put under RUNNER_TEMP, with its compile cache', () => {
  const { status, temp, cwd, bin } = setUp();
  expect([status, path.dirname(path.dirname(bin)), contents(cwd)]).toEqual([0, temp, { 'a.json': '{"a": "x"}' }]);
  expect(contents(bin)).toEqual({ infill: expect.stringMatching(/NODE_COMPILE_CACHE='.*temp\/infill-\w+\/cache'/) });
});

test('it passes on arguments, standard input and the exit status', () => {
  const { sh } = setUp();
  expect(sh(`infill get a.json 'a | replaceall x "$y * \\"z"'`).stdout).toBe('$y * "z\n');
  expect(sh('infill get - a', '{"a": 1}').stdout).toBe('1\n');
  expect([sh('infill get a.json b').status, sh('infill get').status]).toEqual([1, 2]);
});

test('outside a workflow it fails with a message', () => {
  const { status, stdout } = spawnSync(process.execPath, [path.join(ROOT, 'dist/setup/index.js')], {
    env: {},
    encoding: 'utf8',
  });
  expect([status, stdout]).toEqual([1, expect.stringContaining('RUNNER_TEMP or GITHUB_PATH is not set')]);
});

testWith('pwsh')("PowerShell's launcher passes on the same, and leaves the caller's environment alone", () => {
  const launchers = launchersOf({ node: process.execPath, entry: CLI, cache: path.join(workspace(), "it's") }, 'win32');
  const script = `'{"a": "x"}' | ./infill.ps1 get - 'a | replaceall x "%y^ z"'; ./infill.ps1 get; "$LASTEXITCODE[$env:NODE_COMPILE_CACHE]"`;
  const cwd = workspace({ ...launchers, 'run.ps1': script });
  expect(spawnSync('pwsh', ['-NoProfile', 'run.ps1'], { cwd, encoding: 'utf8' }).stdout).toBe('%y^ z\n2[]\n');
});
