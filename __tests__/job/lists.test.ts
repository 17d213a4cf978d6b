import { fillText } from '../../src/library/index.js';
import { runAction } from '../support/action.js';
import { fill, fillIn } from '../support/fill.js';

const variables = { v: 1 };
const templates = (...names) => Object.fromEntries(names.map((name) => [name, '{{v}}']));

test.each([
  '["a.txt", "b.*"]',
  '[\n  "*.txt",\n  "!c.txt"\n]',
  "['a.txt', 'b.txt']",
  '[a.txt, b.txt]',
  '- \'*.txt\' # all, or most\n- "!c.txt"',
  '*.txt\n!"c.txt"',
  '*.txt\n!c.txt # not this',
  'a.txt, b.txt,',
  '*.txt;!c.txt',
  '"a.txt","b.txt"',
  '{a,x}.txt, [b,y].txt',
  '# c.txt, and no more\n[ab].txt',
])('files: %j', async (files) => {
  const { changedFiles, warnings } = await fillIn(templates('a.txt', 'b.txt', 'c.txt'), { files, variables });
  expect([changedFiles, warnings]).toEqual([['a.txt', 'b.txt'], []]);
});

test.each([
  { files: 'a,b', name: 'a,b' },
  { files: 'a,*', name: 'a,b' },
  { files: 'a,b # note', name: 'a,b' },
  { files: 'a #b', name: 'a #b' },
  { files: '- a', name: '- a' },
  { files: '"a"', name: '"a"' },
  { files: "it's, a", name: "it's, a" },
  { files: '["b"]', name: 'b' },
])('$files finds $name, whatever else is there', async ({ files, name }) => {
  expect((await fillIn(templates('a', 'b', name), { files, variables })).changedFiles).toEqual([name]);
});

test.each([
  { files: 'a.txt b.txt', message: 'A space does not separate' },
  { files: '"a.txt', message: 'quote is never closed' },
  { files: '["a.txt" "b.txt"', message: 'JSON array' },
  { files: 'Array', message: 'toJSON' },
  { files: '$DIR/a.txt', message: 'holds an absolute path' },
  { files: '!a.txt', message: 'only excludes' },
  { files: '[]', message: 'empty list' },
])('the message about $files names that mistake', async ({ files, message }) => {
  await expect(fillIn(templates('a.txt', 'b.txt'), { files, variables })).rejects.toThrow(message);
});

test('variable files, secret files and formats are such lists too', async () => {
  const files = { 't.json': '"{{a}}{{b}}{{c}}"', 'a.env': 'a=1', 'b.env': 'b=2', 'c.env': "c='\"'" };
  const options = { variableFiles: 'a.env, b.env', secretFiles: '["c.env"]', format: '- "t.json => text" # note' };
  expect((await fillIn(files, options)).files['t.json']).toBe('"12""');
});

test.each(['["A", "B"]', '- A # not C\n- "B"', 'A;B', 'A B'])('env-variables: %j', (names) => {
  const inputs = { 'env-variables': names };
  expect(runAction({ t: '{{A}}{{B}}{{C}}' }, inputs, { env: { A: 1, B: 2, C: 3 } }).files.t).toBe('12{{C}}');
});

test.each(['a, b', '["a", "b"]', "- a # not v\n- 'b'", 'a\nb\nx:1,v'])('ignore-names: %j', async (ignoreNames) => {
  const result = await fillText('{{a}}{{b}}{{v}}', { ignoreNames, variables });
  expect(result).toMatchObject({ text: '{{a}}{{b}}1', warnings: [] });
});

test.each([
  { delimiters: '["#{ }#", "__ __"]', template: '#{v}# __v__', expected: '1 1' },
  { delimiters: '#{ }#, __ __', template: '#{v}# __v__', expected: '1 1' },
  { delimiters: '{{ }},<< >>', template: '{{v}} <<v>>', expected: '1 1' },
  { delimiters: '- #{ }# # theirs\n- envsubst', template: '#{v}# $v', expected: '1 1' },
  { delimiters: "'#{ }#'", template: '#{v}#', expected: '1' },
  { delimiters: '"{{ }}"', template: '"{{v}}"', expected: '1' },
  { delimiters: '<! . #>', template: '<!v#>', expected: '1' },
  { delimiters: '# . #', template: '#v#', expected: '1' },
  { delimiters: '& ;', template: '&v;', expected: '1' },
  { delimiters: '{{ , }}', template: '{{v}}', expected: '1' },
  { delimiters: '[[ ]]', template: '[[v]]', expected: '1' },
])('delimiters: $delimiters', async ({ delimiters, template, expected }) => {
  expect(await fill(template, variables, { delimiters })).toBe(expected);
  expect((await fillIn({ template }, { variables, delimiters })).files.template).toBe(expected);
});

test.each(['"hunter22"', '["hunter22"]'])(
  'a value in the place of a path is not quoted back: %s',
  async (secretFiles) => {
    await expect(fillText('', { secretFiles })).rejects.toThrow(/^The secret-files entry number 1 finds no file/);
  },
);
