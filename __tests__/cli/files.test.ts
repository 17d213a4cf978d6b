import { spawnSync } from 'node:child_process';
import { INPUTS } from '../../src/inputs/declared.js';
import { CLI, runCli } from '../support/cli.js';
import { contents, read, workspace } from '../support/workspace.js';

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
  { args: ['stmap'], message: 'files, json, text. Did you mean stamp?' },
  { args: ['get', 'a'], message: 'at least one PATH' },
  { args: ['set', 'a', 'version', '1.2.4'], message: 'Write version=VALUE' },
  { args: ['files', 'a', '--set', 'version', '1.2.4'], message: 'Write version=VALUE' },
  { args: ['files'], message: 'at least one glob' },
  { args: ['files', 'a', '--nope'], message: 'no flag --nope' },
  { args: [], message: 'Usage: infill COMMAND' },
  { args: ['fiels'], message: 'Did you mean files?' },
  { args: ['files', 'a', '--dryrun'], message: 'no flag --dryrun. Did you mean --dry-run?' },
  { args: ['files', 'a', '--dryRun'], message: 'Did you mean --dry-run?' },
  { args: ['files', 'a', '-strict'], message: 'Did you mean --strict?' },
  { args: ['files', 'a', '--output=b'], message: 'Did you mean --output-directory?' },
  { args: ['files', 'a', '--variable', 'b=1'], message: 'Did you mean --variables?' },
  { args: ['files', '-', 'a'], message: 'Give no other file' },
  { args: ['files', '-', '--json'], message: 'Leave out --json' },
  { args: ['files', '-', '--file-mode', '600'], message: 'Leave out --file-mode' },
  { args: ['files', '-', '--secret-files', '/dev/stdin'], message: 'standard input holds the template' },
  { args: ['files', 'a', '--variables'], message: '--variables needs a value' },
  { args: ['files', 'a', '--variables', '--dry-run'], message: '--variables needs a value' },
  { args: ['files', 'a', '--dry-run=true'], message: '--dry-run takes no value' },
  { args: ['files', 'a', '--format', 'csv'], message: 'The format input must be' },
  { args: ['json'], message: 'Give a template' },
  { args: ['text', '--data-inline', '{}'], message: 'Give --template' },
  { args: ['text', '-t', '# #', '--data-inline', '{}'], message: 'too few tokens' },
  { args: ['text', '-t', '# . #'], message: 'Give --data-file or --data-inline' },
  { args: ['text', '-t', '# . #', '--data-inline', '{}', '--data-file', 'a'], message: 'not both' },
])('a wrong call has status 2: $args', ({ args, message }) => {
  expect(runCli({}, args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test.each([[[]], [['files']], [['json']], [['text']]])('%j has --help', (command) => {
  const usage = ['Usage: infill', ...command].join(' ');
  expect(runCli({}, [...command, '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining(usage) });
});

test.each([[[]], [['files']]])('help %j is the same as --help', (command) => {
  expect(runCli({}, ['help', ...command]).stdout).toBe(runCli({}, [...command, '--help']).stdout);
});

test("--version gives the package's", () => {
  expect(runCli({}, ['--version']).stdout).toBe(`${JSON.parse(read('package.json')).version}\n`);
});

test.each([
  { args: ['--variables', 'a=1', 'port=hunter22'], hint: '"port=…" does not exist. NAME=value is no file' },
  { args: ['--dry-run', 'false'], hint: 'takes no value' },
])('a stray among the globs gets a hint: $args', ({ args, hint }) => {
  const { stderr } = runCli({ a: '{{a:1}}' }, ['files', 'a', ...args]);
  expect(stderr).toContain(hint);
  expect(stderr).not.toContain('hunter22');
});

describe('files -', () => {
  const pipe = (input, ...args) => runCli({}, ['files', '-', ...args], { input });

  test('fills standard input to standard output, and says nothing', () => {
    const input = 'a: {{v}}\r\n'.repeat(20_000);
    const stdout = 'a: "no"\r\n'.repeat(20_000);
    expect(pipe(input, '--format', 'yaml', '--variables', 'v=no')).toMatchObject({ status: 0, stdout, stderr: '' });
  });

  test('sets values, and passes a text with nothing to do', () => {
    expect(pipe('{"a": 1}', '--format', 'json', '--set', 'a=2').stdout).toBe('{"a": 2}');
    expect(pipe('$PORT\n')).toMatchObject({ stdout: '$PORT\n', stderr: expect.stringContaining('to "envsubst"') });
  });

  test('keeps the encoding', () => {
    const wide = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
    const { stdout } = spawnSync(process.execPath, [CLI, 'files', '-', '--variables', 'v=é'], { input: wide('{{v}}') });
    expect(stdout).toEqual(wide('é'));
  });

  test('prints nothing if it fails, however late', () => {
    expect(pipe(`${'{{v}}\n'.repeat(50_000)}{{no}}`, '--variables', 'v=1', '--strict')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^standard input:50001:1: error: "no" is not set/),
    });
  });
});

describe('on a terminal', () => {
  /** `prelude` runs first. Standard error only claims to be a terminal. */
  const run = (env, prelude = '') => {
    const root = workspace({ a: '{{v:1}}', b: '{{v:1}}', 'tty.cjs': `process.stderr.isTTY = true; ${prelude}` });
    const args = ['--require', './tty.cjs', CLI, 'files', '[ab]', '--diff'];
    return spawnSync(process.execPath, args, { cwd: root, env, encoding: 'utf8' }).stderr;
  };

  test('the diff is coloured, unless NO_COLOR is set', () => {
    expect(run({})).toContain('\x1B[31m-1: {{v:1}}\x1B[0m\n\x1B[32m+1: 1\x1B[0m\n');
    expect(run({ NO_COLOR: '1' })).toContain('\n-1: {{v:1}}\n+1: 1\n');
  });

  test('a progress line comes once a second has passed, and is cleared', () => {
    const clock = (step) => `let now = 0; Date.now = () => (now += ${step});
      global.setInterval = (tick) => void setImmediate(tick);`;
    expect(run({ NO_COLOR: '1' }, clock(2000)).replaceAll('\r\x1B[K', '|')).toMatch(
      /^\|\d of \d files?, .* s\|--- a\n/,
    );
    expect(run({ NO_COLOR: '1' }, clock(0))).toMatch(/^--- a\n/);
  });
});

test('every input is a flag', () => {
  expect(runCli({}, ['files', '--help']).stdout.match(/(?<=^ {2}--)[\w-]+/gm)).toEqual([
    ...Object.keys(INPUTS),
    'json',
  ]);
});
