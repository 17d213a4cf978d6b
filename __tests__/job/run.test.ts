import { runAction } from '../support/action.js';
import { fillIn } from '../support/fill.js';
import { snapshot, workspace } from '../support/workspace.js';

const variables = 'x=1';

test.each([
  { choice: 'warn', status: 0, text: '1 {{no}}', warnings: 1, errors: 0 },
  { choice: 'ignore', status: 0, text: '1 {{no}}', warnings: 0, errors: 0 },
  { choice: 'empty', status: 0, text: '1 ', warnings: 1, errors: 0 },
  { choice: 'error', status: 1, text: '{{x}} {{no}}', warnings: 0, errors: 1 },
])('if-unresolved: $choice', ({ choice, status, text, warnings, errors }) => {
  const result = runAction({ 'a.txt': '{{x}} {{no}}' }, { variables, 'if-unresolved': choice });
  expect([result.status, result.files['a.txt'], result.warnings.length, result.errors.length]).toEqual([
    status,
    text,
    warnings,
    errors,
  ]);
  expect(result.outputs['unresolved-count']).toBe(1);
});

test.each([
  { choice: 'error', status: 1, levels: ['error'] },
  { choice: 'warn', status: 0, levels: ['warning'] },
  { choice: 'ignore', status: 0, levels: [] },
])('if-no-files-found: $choice', ({ choice, status, levels }) => {
  const result = runAction({}, { files: 'no/*.json', 'if-no-files-found': choice });
  expect([result.status, result.commands.map(({ name }) => name)]).toEqual([status, levels]);
  for (const { text } of result.commands) expect(text).toContain('"no/*.json"');
});

test('a dry run reports all and writes nothing', () => {
  const root = workspace({ 'a.txt': '{{x}} {{no}}' });
  const before = snapshot(root);
  const { outputs } = runAction(root, { variables, 'dry-run': true, 'output-directory': 'out' });
  expect(outputs).toMatchObject({
    changed: true,
    'changed-files': ['out/a.txt'],
    'replaced-count': 1,
    'unresolved-count': 1,
  });
  expect(snapshot(root)).toEqual(before);
});

test('output-directory gets every matched file, at its path under the working directory', () => {
  const templates = { 'app/d/a.txt.tmpl': '{{x}}', 'app/plain.txt': 'same', 'app/b.bin': '\0\x01{{x}}' };
  const inputs = { variables, 'working-directory': 'app', 'output-directory': '../out', 'strip-suffix': '.tmpl' };
  const { files, outputs } = runAction(templates, inputs);
  expect(files).toEqual({ ...templates, 'out/d/a.txt': '1', 'out/plain.txt': 'same', 'out/b.bin': '\0\x01{{x}}' });
  expect(outputs['changed-files']).toEqual(['out/b.bin', 'out/d/a.txt', 'out/plain.txt']);
});

test('a target is overwritten with a shorter result, and left alone by a second run', async () => {
  const options = { files: '*.in', stripSuffix: '.in', variables };
  const { root, files } = await fillIn({ 'a.in': '{{x}}', a: '1 and more' }, options);
  expect([files.a, (await fillIn(root, options)).changed]).toEqual(['1', false]);
});

test('one run shows the problems of every file', () => {
  const { errors } = runAction(
    { 'a.json': '"{{x | boolean}}"', 'b.txt': '{{no}}' },
    { variables, 'if-unresolved': 'error' },
  );
  expect(errors.map(({ file }) => file)).toEqual(['a.json', 'b.txt']);
});

test.each([
  { text: '#{name}#', hint: '"#{ }#"' },
  { text: '${NAME}', hint: '"${ }"' },
  { text: '__name__', hint: '"__ __"' },
  { text: 'nothing', hint: 'no earlier step has filled them' },
])('files with no placeholder get a warning: $text', async ({ text, hint }) => {
  expect((await fillIn({ 'a.txt': text })).warnings).toEqual([expect.stringContaining(hint)]);
});

test('an empty input means its default', () => {
  const names = ['delimiters', 'default-separator', 'dry-run', 'if-unresolved', 'format', 'encoding', 'summary'];
  const { files, summary } = runAction({ 'a.json': '"<<no:1>>"' }, Object.fromEntries(names.map((name) => [name, ''])));
  expect([files['a.json'], summary]).toEqual(['1', expect.stringContaining('a.json')]);
});

test.each([
  { inputs: { files: '' }, message: 'The files input is required' },
  { inputs: { 'if-unresolved': 'fail' }, message: 'must be warn, ignore, empty or error' },
  { inputs: { 'dry-run': 'yes' }, message: 'must be true or false' },
  { inputs: { format: 'csv' }, message: 'The format input must be' },
  { inputs: { delimiters: '{{}}' }, message: '"START END"' },
  { inputs: { 'working-directory': 'no' }, message: 'is not a folder' },
  { inputs: { 'env-variables': 'A=b' }, message: 'takes names' },
])('a wrong input is explained, and outputs are still set: $inputs', ({ inputs, message }) => {
  const result = runAction({ 'a.txt': '{{no:1}}' }, inputs);
  expect(result).toMatchObject({ status: 1, stderr: '', errors: [{ text: expect.stringContaining(message) }] });
  expect(result.outputs).toEqual({
    changed: false,
    'changed-files': [],
    'replaced-count': 0,
    'unresolved-count': 0,
    unresolved: [],
    value: '',
    values: '',
  });
});
