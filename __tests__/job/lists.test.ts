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
  ['a,b', 'a,b'],
  ['a,*', 'a,b'],
  ['a,b # note', 'a,b'],
  ['a #b', 'a #b'],
  ['- a', '- a'],
  ['"a"', '"a"'],
  ["it's, a", "it's, a"],
  ['["b"]', 'b'],
])('%j finds %j, whatever else is there', async (files, name) => {
  expect((await fillIn(templates('a', 'b', name), { files, variables })).changedFiles).toEqual([name]);
});

test.each([
  ['a.txt b.txt', 'A space does not separate'],
  ['"a.txt', 'quote is never closed'],
  ['["a.txt" "b.txt"', 'JSON array'],
  ['Array', 'toJSON'],
  ['$DIR/a.txt', 'is not expanded'],
  ['!a.txt', 'only excludes'],
  ['[]', 'empty list'],
])('the message about %j names that mistake', async (files, message) => {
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
  ['["#{ }#", "__ __"]', '#{v}# __v__', '1 1'],
  ['#{ }#, __ __', '#{v}# __v__', '1 1'],
  ['{{ }},<< >>', '{{v}} <<v>>', '1 1'],
  ['- #{ }# # theirs\n- envsubst', '#{v}# $v', '1 1'],
  ["'#{ }#'", '#{v}#', '1'],
  ['"{{ }}"', '"{{v}}"', '1'],
  ['<! . #>', '<!v#>', '1'],
  ['# . #', '#v#', '1'],
  ['& ;', '&v;', '1'],
  ['{{ , }}', '{{v}}', '1'],
  ['[[ ]]', '[[v]]', '1'],
])('delimiters: %j', async (delimiters, template, expected) => {
  expect(await fill(template, variables, { delimiters })).toBe(expected);
  expect((await fillIn({ template }, { variables, delimiters })).files.template).toBe(expected);
});

test.each(['"hunter22"', '["hunter22"]'])(
  'a value in the place of a path is not quoted back: %s',
  async (secretFiles) => {
    await expect(fillText('', { secretFiles })).rejects.toThrow(/^The secret-files entry number 1 finds no file/);
  },
);
