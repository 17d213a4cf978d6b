import { runAction } from '../support/action.js';

const linesOf = ({ errors }) => errors.map(({ file, line }) => [file, line].filter(Boolean).join(':'));

test('check fails on each line that would change, and writes nothing', () => {
  const files = { 'a.yml': 'a: 1\nb: 2\nc: 3\n' };
  const result = runAction(files, { set: 'a=0\nb=2', remove: 'c', check: true });
  expect(result).toMatchObject({ status: 1, files, outputs: { changed: true, 'changed-files': ['a.yml'] } });
  expect(linesOf(result)).toEqual(['a.yml:1', 'a.yml:3']);
  expect(runAction(files, { set: 'b=2', check: true })).toMatchObject({ status: 0, outputs: { changed: false } });
});

test.each([
  { target: 'a: 1\nb: 2\nc: 3\n', lines: [] },
  { target: 'a: 0\nb: 2\nc: 0\n', lines: ['a.yml:1', 'a.yml:3'] },
  { target: 'a: 1\nc: 3\n', lines: ['a.yml:2'] },
  { target: 'a: 1\nx: 0\nb: 2\nc: 3\n', lines: ['a.yml:2'] },
  { target: undefined, lines: ['a.yml'] },
])('the target $target is compared with the result', ({ target, lines }) => {
  const files = { 'a.tmpl': 'a: {{a}}\nb: 2\nc: 3\n', ...(target && { 'a.yml': target }) };
  const result = runAction(files, { files: 'a.tmpl => a.yml', variables: 'a=1', check: true });
  expect([linesOf(result), result.files]).toEqual([lines, files]);
});

test('the diff of a target hides the old lines that may hold an earlier secret', () => {
  const files = { 'a.tmpl': 'a: {{a}}\np: {{PW}}\nk: 1\n', 'a.yml': 'a: stale\np: Earlier1\nk: 1\ngone: Earlier2\n' };
  const inputs = { files: 'a.tmpl => a.yml', variables: 'a=fresh', secrets: 'PW=Xk7mQ2vL', check: true, diff: true };
  const { stdout, shown } = runAction(files, inputs);
  expect(stdout).toContain('-1: a: stale\n-2: ***\n+1: a: fresh\n+2: p: ***\n-4: ***\n');
  expect(shown).not.toMatch(/Earlier|Xk7m/);
});

test('a target that differs only in its line ends gets one error', () => {
  const { errors } = runAction(
    { a: 'x\n{{v}}\ny\n', b: 'x\r\n1\r\ny\r\n' },
    { files: 'a => b', variables: 'v=1', check: true },
  );
  expect(errors).toMatchObject([{ file: 'b', text: expect.stringContaining("only this file's line ends") }]);
});
