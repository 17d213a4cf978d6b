import { runAction } from '../support/action.js';
import { runCli } from '../support/cli.js';

const FILES = { 'a.json': '{"version": "1.2.3", "private": true}' };

test.each([
  { args: ['set', 'a.json', 'version={{old | bump minor}}'], after: '{"version": "1.3.0", "private": true}' },
  { args: ['set', 'a.json', 'version', '--variables', 'version=2'], after: '{"version": "2", "private": true}' },
  {
    args: ['files', '--set', 'version', 'a.json', '--variables', 'version=2'],
    after: '{"version": "2", "private": true}',
  },
  { args: ['stamp', '*.json', '"version": "{{v}}"', '--variables', 'v=2'], after: '{"version": "2", "private": true}' },
  { args: ['remove', 'a.json', 'private', 'version'], after: '{}' },
])('$args changes the file, and names it', ({ args, after }) => {
  const stderr = expect.stringMatching(/1 of 1 file: a\.json\.\n$/);
  expect(runCli(FILES, args)).toMatchObject({ status: 0, stdout: '', stderr, files: { 'a.json': after } });
});

test('get prints its values and nothing else', () => {
  expect(runCli(FILES, ['get', 'a.json', 'version', 'private'])).toMatchObject({ stdout: '1.2.3\ntrue\n', stderr: '' });
});

test('a placeholder alone takes a file of one line', () => {
  const args = ['stamp', 'VERSION', '{{old | bump patch}}'];
  expect(runCli({ VERSION: '1.0.9\n' }, args).files).toEqual({ VERSION: '1.0.10\n' });
  expect(runCli({ VERSION: '1.0.9\n' }, ['get', 'VERSION', '{{v}}']).stdout).toBe('1.0.9\n');
});

test('the short commands are strict', () => {
  expect(runCli(FILES, ['set', 'a.json', "version='2'"])).toMatchObject({ status: 1, files: FILES });
});

test.each([
  { args: ['set', '-', 'a=2'], stdout: 'a: 2\n' },
  { args: ['get', '-', 'a'], stdout: '1\n' },
])('$args reads standard input', ({ args, stdout }) => {
  expect(runCli({}, [...args, '--format', 'yaml'], { input: 'a: 1\n' })).toMatchObject({ status: 0, stdout });
});

test('=> - prints each result in its own format, and changes no file', () => {
  const files = { 'a.yml.tmpl': 'a: {{v}}\n', 'b.tmpl': 'b\n' };
  const result = runCli(files, ['files', '*.tmpl => -', '--variables', 'v=no']);
  expect([result.status, result.stdout, result.files]).toEqual([0, 'a: "no"\nb\n', files]);
  expect(runCli(files, ['files', '*.tmpl => -', '--strict'])).toMatchObject({ status: 1, stdout: '' });
  expect(runAction(files, { files: 'b.tmpl => -' })).toMatchObject({ status: 1, files });
});

test.each([
  [['get', 'a.yml', '']],
  [['set', 'a.yml', ' ', '--variables', 'x=1']],
  [['remove', '', 'a']],
  [['files', 'a.yml', '--get', '', '--variables', 'x=1']],
  [['files', 'a.yml', '--template=']],
])('an empty argument is a wrong call, and fills nothing: %j', (args) => {
  const files = { 'a.yml': 'a: "{{x:0}}"\n' };
  expect(runCli(files, args)).toMatchObject({ status: 2, stderr: expect.stringContaining('is empty'), files });
});

test('a text that starts with a dash goes after --, as the message says', () => {
  const [files, sides] = [{ v: '1.0-SNAPSHOT' }, ['-SNAPSHOT', '-rc']];
  expect(runCli(files, ['replace', 'v', ...sides]).stderr).toContain('put -- before it');
  expect(runCli(files, ['replace', 'v', '--', ...sides]).files).toEqual({ v: '1.0-rc' });
});
