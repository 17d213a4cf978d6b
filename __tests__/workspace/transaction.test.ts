import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { ACTION, runAction, runnerEnvironment } from '../support/action.js';
import { fillIn } from '../support/fill.js';
import { contents, snapshot, workspace } from '../support/workspace.js';

const variables = 'x=1';
const isRoot = process.getuid() === 0;
const asRoot = isRoot ? test : test.skip;
const NOBODY = 65534;
const isTemporary = (name) => path.basename(name).startsWith('.infill-');

/** Root may write anywhere, so as root the action is started as another user, who gets `owned`. */
function runUnprivileged(root, owned, inputs) {
  if (!isRoot) return runAction(root, inputs);
  const copy = workspace();
  fs.cpSync(path.join(ACTION, '../..'), copy, { recursive: true });
  for (const file of [copy, root, ...owned.map((name) => path.join(root, name))]) fs.chownSync(file, NOBODY, NOBODY);
  return runAction(root, inputs, { uid: NOBODY, bundle: path.join(copy, 'action/index.js') });
}

test('modes are kept, and a new target takes that of its template', async () => {
  const modes = { 'a.sh': 0o755, 'b.txt': 0o444, 'c.txt': 0o600, 'd.sh.in': 0o750 };
  const files = Object.fromEntries(Object.entries(modes).map(([name, mode]) => [name, { text: '{{x}}', mode }]));
  const { root, changedFiles } = await fillIn(files, { variables, stripSuffix: '.in' });
  expect(changedFiles.map((name) => fs.statSync(path.join(root, name)).mode & 0o777)).toEqual(Object.values(modes));
});

asRoot('the owner is kept', async () => {
  const root = workspace({ 'a.txt': '{{x}}' });
  fs.chownSync(path.join(root, 'a.txt'), 1234, 5678);
  await fillIn(root, { variables });
  expect(fs.statSync(path.join(root, 'a.txt'))).toMatchObject({ uid: 1234, gid: 5678, size: 1 });
});

asRoot('an owner that cannot be kept gets a warning, and the group loses its extra rights', () => {
  const root = workspace({ 'a.txt': { text: '{{x}}', mode: 0o664 } });
  const { warnings } = runUnprivileged(root, [], { variables });
  expect(warnings).toMatchObject([{ file: 'a.txt', text: expect.stringContaining('owner cannot be kept') }]);
  expect(fs.statSync(path.join(root, 'a.txt'))).toMatchObject({ uid: NOBODY, mode: 0o100644, size: 1 });
});

test('a file with no change is not written', async () => {
  const root = workspace({ 'a.txt': '{{no}}', 'b.txt': '{{same}}', 'c.txt.in': '{{x}}', 'c.txt': '1' });
  const before = snapshot(root);
  const { changed } = await fillIn(root, {
    files: ['[ab].txt', '*.in'],
    variables: 'x=1\nsame={{same}}',
    stripSuffix: '.in',
  });
  expect([changed, snapshot(root)]).toEqual([false, before]);
});

describe('a failed run leaves every file as it was, and nothing new', () => {
  function expectUndone(root, message, run) {
    const before = snapshot(root);
    const result = run();
    expect(result.errors.map(({ text }) => text)).toEqual([expect.stringMatching(message)]);
    expect(result).toMatchObject({ status: 1, stderr: '', outputs: { changed: false, 'changed-files': [] } });
    expect(snapshot(root)).toEqual(before);
  }

  test.each([
    {
      behaviour: 'a value that its place cannot hold',
      files: { 'z.xml': '<a>{{x}}</a>' },
      inputs: { variables: 'x="\\u0000"' },
      message: /^z\.xml:1:4: /,
    },
    {
      behaviour: 'an unresolved placeholder',
      files: { 'z.txt': '{{no}}' },
      inputs: { 'output-directory': 'new/out', 'if-unresolved': 'error' },
      message: /^z\.txt:1:1: /,
    },
    {
      behaviour: 'a folder in the place of a target',
      files: { 'z.in': '{{x}}', 'z/y': '' },
      inputs: { 'strip-suffix': '.in' },
      message: /^z: .*it is a folder/,
    },
    {
      behaviour: 'a file in the place of a folder',
      files: { 'z/y': '{{x}}', 'out/z': '' },
      inputs: { 'output-directory': 'out' },
      message: /^out\/z\/y: .*ENOTDIR/,
    },
    {
      behaviour: 'two templates with one target',
      files: { 'a/b.txt.in': '{{x}}' },
      inputs: { 'strip-suffix': '.in' },
      message: /Both "a\/b\.txt" and "a\/b\.txt\.in"/,
    },
  ])('$behaviour', ({ files, inputs, message }) => {
    const root = workspace({ 'a/b.txt': '{{x}}', ...files });
    expectUndone(root, message, () => runAction(root, { variables, ...inputs }));
  });

  test('a write that exceeds the limit on file size', () => {
    const root = workspace({ 'a.txt': '{{x}}', 'b.txt': `{{x}}${'.'.repeat(1e6)}` });
    const wrapper = ['/bin/sh', '-c', 'ulimit -f 100; exec "$@"', 'sh'];
    expectUndone(root, /^b\.txt: .*EFBIG/, () => runAction(root, { variables }, { wrapper }));
  });

  test('a folder that cannot be written', () => {
    const root = workspace({ 'a.txt': '{{x}}', 'z/b.txt': '{{x}}' });
    fs.chmodSync(path.join(root, 'z'), 0o555);
    expectUndone(root, /^z\/b\.txt: .*permission/, () => runUnprivileged(root, ['a.txt'], { variables }));
    fs.chmodSync(path.join(root, 'z'), 0o755);
  });

  // In a sticky folder anyone may stage a file, but only its owner may replace one. So the first rename succeeds.
  // Anyone may link to a file that all may write, and could then not remove the link.
  asRoot.each([0o644, 0o666])('a target that cannot be replaced, after another has been: case %#', (mode) => {
    const root = workspace({ 'a.txt': '{{x}}', 'z/b.txt': { text: '{{x}}', mode } });
    fs.chmodSync(path.join(root, 'z'), 0o1777);
    expectUndone(root, /^z\/b\.txt: .*EPERM/, () => runUnprivileged(root, ['a.txt'], { variables }));
  });
});

describe('a run that is stopped halfway', () => {
  const LINES = 2_000_000;
  const files = {
    'a.txt': { text: '{{x}}', mode: 0o600 },
    'b.txt': { text: '{{x}} and text\n'.repeat(LINES), mode: 0o640 },
  };

  /** Freezes the action while it stages the large file, so that the signal finds it there. */
  async function stop(signal) {
    const root = workspace(files);
    const child = spawn(process.execPath, [ACTION], { env: runnerEnvironment(root, { variables }), stdio: 'ignore' });
    const staged = () => fs.readdirSync(root).filter(isTemporary);
    const ended = once(child, 'exit');
    while (staged().length < 2 && child.exitCode === null) await new Promise(setImmediate);
    child.kill('SIGSTOP');
    const modes = staged().map((name) => fs.statSync(path.join(root, name)).mode & 0o777);
    child.kill(signal);
    child.kill('SIGCONT');
    const [status] = await ended;
    const sizes = Object.entries(contents(root)).map(([name, text]) => [
      isTemporary(name) ? 'temporary' : name,
      text.length,
    ]);
    return { root, status, modes, sizes };
  }

  const untouched = Object.entries(files).map(([name, { text }]) => [name, text.length]);

  test.each(['SIGINT', 'SIGTERM'])('by %s tidies up, and its temporary files were private', async (signal) => {
    expect(await stop(signal)).toMatchObject({ status: 1, modes: [0o600, 0o600], sizes: untouched });
  });

  test('by a kill leaves each file whole, and the next run ignores what it left', async () => {
    const { root, sizes } = await stop('SIGKILL');
    expect(sizes.filter(([name]) => name !== 'temporary')).toEqual(untouched);
    expect(runAction(root, { variables }).outputs).toMatchObject({
      'changed-files': ['a.txt', 'b.txt'],
      'replaced-count': LINES + 1,
    });
  });
});
