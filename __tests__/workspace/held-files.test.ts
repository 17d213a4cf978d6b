import { runAction } from '../support/action.js';
import { asWindows, failing } from '../support/preload.js';

const ALWAYS = 1000;
const files = { 'a.txt': '{{x}}', 'd/b.txt': '{{x}}' };
const run = (node) => runAction(files, { files: 'a.txt\nd/b.txt', variables: 'x=1' }, { node });
const texts = (messages) => messages.map(({ text }) => text);

test.each(['EPERM', 'EACCES', 'EBUSY'])('a rename that meets %s for a moment is repeated', (code) => {
  const result = run(failing(['renameSync', 'b.txt$', code, 3], ['unlinkSync', '', code, 2]));
  expect([result.status, result.warnings, result.files]).toEqual([0, [], { 'a.txt': '1', 'd/b.txt': '1' }]);
});

test('any other failure is not', () => {
  const result = run(failing(['renameSync', 'b.txt$', 'EIO', 1]));
  expect([texts(result.errors), result.files]).toEqual([[expect.stringContaining('EIO')], files]);
});

test.each([
  { code: 'EPERM', system: [] },
  { code: 'EBUSY', system: [] },
  { code: 'EPERM', system: asWindows() },
])('a file that stays held ($code) is named, and the undoing is repeated too: case $#', ({ code, system }) => {
  const result = run([
    ...system,
    ...failing(['renameSync', 'b.txt$', code, ALWAYS], ['renameSync', 'a.txt$', code, 3, 1]),
  ]);
  expect(texts(result.errors)).toEqual([expect.stringMatching(/^d\/b\.txt: .*another program holds it/)]);
  expect([result.status, result.files]).toEqual([1, files]);
});

test('where a file cannot be put back, its original is kept and named', () => {
  const result = run(failing(['renameSync', '', 'EBUSY', ALWAYS, 1]));
  const [, front] = /^a\.txt: .* beside it as (\S+)\*\.tmp/.exec(result.errors[1].text);
  const kept = Object.entries(result.files).filter(([name]) => name.startsWith(front));
  expect(kept).toEqual([[expect.anything(), '{{x}}']]);
});

test('a temporary file that cannot be removed is named', () => {
  const result = run(failing(['unlinkSync', '/d/', 'EPERM', ALWAYS]));
  const left = Object.keys(result.files).filter((name) => !(name in files));
  expect(left).toHaveLength(1);
  expect(result).toMatchObject({
    status: 0,
    warnings: [{ file: left[0], text: expect.stringContaining('Delete it') }],
  });
});
