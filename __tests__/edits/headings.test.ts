import { runAction } from '../support/action.js';
import { runCli } from '../support/cli.js';
import { fillIn, optionsOf } from '../support/fill.js';

const FILES = { 'a.yml': 'k: a\n', 'b.yml': 'k: b\nj: b\n', VERSION: '1.0.0\r\n' };
const headed = (row, files = FILES) => fillIn(files, { files: undefined, variables: 'v=2.0.1', ...optionsOf(row) });

// prettier-ignore
test.each([
  { behaviour: 'each file gets its own lines', set: 'a.yml:\n  k=1\nb.yml:\n  k=c', after: { 'a.yml': 'k: "1"\n', 'b.yml': 'k: c\nj: b\n' } },
  { behaviour: 'a heading has globs, commas and exclusions', set: '*.yml, !a.yml:\n  j=c', after: { 'b.yml': 'k: b\nj: c\n' } },
  { behaviour: 'a file stands under two headings', set: '*.yml:\n  k=c\nb.yml:\n  j=d', after: { 'a.yml': 'k: c\n', 'b.yml': 'k: c\nj: d\n' } },
  { behaviour: 'other lines go to files alone', files: 'a.yml', set: 'b.yml:\n  j=c\nk=d', after: { 'a.yml': 'k: d\n', 'b.yml': 'k: b\nj: c\n' } },
  { behaviour: 'a JSON value goes on at any indentation', set: 'b.yml:\n  k=[\n  1\n]\n  j=c', after: { 'b.yml': 'k: [1]\nj: c\n' } },
  { behaviour: 'a comment does not end a heading', set: 'b.yml:\n# why\n  j=c', after: { 'b.yml': 'k: b\nj: c\n' } },
  { behaviour: 'a file keeps its target', files: 'a.yml => c.yml', set: 'a.yml:\n  k=c', after: { 'c.yml': 'k: c\n' } },
  { behaviour: 'a variable file may be named', variableFiles: 'b.yml', set: 'b.yml:\n  k={{j | upper}}', after: { 'b.yml': 'k: B\nj: b\n' } },
  { behaviour: 'a placeholder alone takes a file of one line', stamp: 'VERSION:\n  {{v}}', after: { VERSION: '2.0.1\r\n' } },
  { behaviour: 'a miss may be ignored', set: '*.yml:\n  j=c', ifPathMissing: 'ignore', after: { 'b.yml': 'k: b\nj: c\n' } },
  { behaviour: 'a missing file may be ignored', set: 'c.yml:\n  k=c\na.yml:\n  k=c', ifNoFilesFound: 'ignore', after: { 'a.yml': 'k: c\n' } },
])('$behaviour', async ({ after, ...row }) => {
  const { files, warnings } = await headed(row);
  expect({ files, warnings }).toEqual({ files: { ...FILES, ...after }, warnings: [] });
});

// prettier-ignore
test.each([
  { behaviour: 'a line that misses one file', set: '*.yml:\n  j=c', message: /a\.yml.*"j" is not in this file/ },
  { behaviour: 'a line of stamp that misses one file', stamp: '*.yml:\n  j: {{v}}', message: /a\.yml.*is not in this file/ },
  { behaviour: 'a heading with no file', set: 'a.yml:\n  k=c\nc.yml:\n  k=c', message: /line 3.*c\.yml/ },
  { behaviour: 'a heading with a target', set: 'a.yml:\n  k=c\nb.yml => c.yml:\n  k=c', message: /=>/ },
  { behaviour: 'lines with no file', set: 'k=c\na.yml:\n  k=c', message: /files/ },
  { behaviour: 'nested YAML', set: 'image:\n  tag: v2', message: /image\.tag=/ },
  { behaviour: 'YAML that is nested twice', set: 'a.yml:\n  image:\n    tag: v2', message: /image\.tag=/ },
  { behaviour: 'a warning', set: "a.yml:\n  k='c'", message: /in quotes/ },
  { behaviour: 'a caution of the place', stamp: 'b.yml:\n  {{v}}: b', message: /different old values/ },
  { behaviour: 'a placeholder alone in a longer file', stamp: 'b.yml:\n  {{v}}', message: /file of one line/ },
  { behaviour: 'set and stamp that disagree', set: 'a.yml:\n  k=a', stamp: 'a.yml:\n  k: {{v}}', message: /different values/ },
])('$behaviour fails the step', async ({ message, ...row }) => {
  await expect(headed(row)).rejects.toThrow(message);
});

test.each([
  { behaviour: 'an entry of files with no line', files: 'b.yml', set: 'a.yml:\n  k=c', message: 'b.yml' },
  {
    behaviour: 'a variable file in files',
    files: 'a.yml, b.yml',
    variableFiles: 'b.yml',
    set: 'k=c',
    message: 'heading',
  },
  { behaviour: 'braces out of order', files: 'a.yml', variableFiles: '{c,b}.yml', set: 'k={{j}}', message: 'order' },
])('$behaviour gets a warning, even under strict', async ({ message, ...row }) => {
  const { warnings } = await headed({ ...row, strict: true }, { ...FILES, 'c.yml': 'j: c\n' });
  expect(warnings).toEqual([expect.stringContaining(message)]);
});

test('the action and the command line need no files beside headings', () => {
  const set = 'a.yml:\n  k=c';
  expect(runAction(FILES, { files: '', set }).files['a.yml']).toBe('k: c\n');
  expect(runCli(FILES, ['files', '--set', set]).files['a.yml']).toBe('k: c\n');
});
