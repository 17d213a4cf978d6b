import { spawnSync } from 'node:child_process';
import { INPUTS } from '../../src/job/inputs.js';
import { CLI, runCli } from '../support/cli.js';
import { contents, workspace } from '../support/workspace.js';

test('fills files, with list flags repeated, and speaks on standard error', () => {
  const files = { 'a.json': '["{{a}}", "{{b}}",\n "{{c}}"]', 'b.txt': '{{a}}', 'v.yml': 'a: 1' };
  const args = ['files', '*.json', '*.txt', '--variable-files', 'v.yml', '--variables', 'b=x', '--variables=b=y'];
  expect(runCli(files, args)).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringMatching(
      /^a\.json:2:3: warning: "c" is not set\..*\nFilled 3 placeholders and changed 2 of 2 files\. 1 placeholder unresolved\.\n$/,
    ),
    files: { 'a.json': '[1, "y",\n "{{c}}"]', 'b.txt': '1' },
  });
});

test('--json prints the outputs, --summary the layers, and a boolean takes no value', () => {
  const { stdout, stderr, files } = runCli({ 'a.txt': '{{a:1}}' }, [
    'files',
    '--dry-run',
    'a.txt',
    '--json',
    '--summary',
  ]);
  expect(JSON.parse(stdout)).toEqual({
    changed: true,
    'changed-files': ['a.txt'],
    'replaced-count': 1,
    'unresolved-count': 0,
    unresolved: [],
  });
  expect(stderr).toContain('  a: its default');
  expect(files['a.txt']).toBe('{{a:1}}');
});

test('a failed run has status 1, and prints no workflow command', () => {
  const { status, stdout, stderr } = runCli({ '::error::a': '{{no}}' }, ['files', '*', '--if-unresolved', 'error']);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain('a:1:1: error: "no" is not set');
  expect(stderr).not.toMatch(/^\s*::/m);
});

test('secrets can come through a pipe', () => {
  const root = workspace({ 'a.txt': '{{S}}' });
  const script = 'echo S=hunter22 | "$0" "$1" files a.txt --secret-files /dev/stdin';
  spawnSync('/bin/sh', ['-c', script, process.execPath, CLI], { cwd: root });
  expect(contents(root)).toEqual({ 'a.txt': 'hunter22' });
});

test.each([
  [[], 'must be files, json or text'],
  [['files'], 'at least one glob'],
  [['files', 'a', '--nope'], 'no flag --nope'],
  [['files', 'a', '--variables'], '--variables needs a value'],
  [['files', 'a', '--variables', '--dry-run'], '--variables needs a value'],
  [['files', 'a', '--dry-run=true'], '--dry-run takes no value'],
  [['files', 'a', '--format', 'csv'], 'The format input must be'],
  [['json'], 'Give a template'],
  [['text', '--data-inline', '{}'], 'Give --template'],
  [['text', '-t', '# #', '--data-inline', '{}'], 'too few tokens'],
  [['text', '-t', '# . #'], 'Give --data-file or --data-inline'],
  [['text', '-t', '# . #', '--data-inline', '{}', '--data-file', 'a'], 'not both'],
])('a wrong call has status 2: %j', (args, message) => {
  expect(runCli({}, args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test.each([[[]], [['files']], [['json']], [['text']]])('%j has --help', (command) => {
  const usage = ['Usage: infill', ...command].join(' ');
  expect(runCli({}, [...command, '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining(usage) });
});

test('every input is a flag', () => {
  expect(runCli({}, ['files', '--help']).stdout.match(/(?<=^ {2}--)[\w-]+/gm)).toEqual([
    ...Object.keys(INPUTS),
    'json',
  ]);
});
