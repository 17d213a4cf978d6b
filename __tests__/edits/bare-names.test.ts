import { fillText } from '../../src/library/index.js';
import { fill, fillIn, writes } from '../support/fill.js';

const none = { delimiters: 'none', strict: true };
const rows = (list) => list.map(([behaviour, template, expected]) => [behaviour, template, 'a"b', expected, none]);

writes(
  'text',
  rows([
    ['a whole word', 'x xx x_1 (x) éx', 'a"b xx x_1 (a"b) éx'],
    ['no reference and no assignment', '$x ${x} x=x', '$x ${x} x=a"b'],
    ['no variable of PowerShell or cmd', '$Env:x ${env:x} %x% 5%x', '$Env:x ${env:x} %x% 5%a"b'],
    ["no field in another tool's tag", '${{ secrets.x }} {{ .Values.x }}.x', '${{ secrets.x }} {{ .Values.x }}.a"b'],
    ['no key of a line', 'x = x\n x ?= 1\nx == 1', 'x = a"b\n x ?= 1\na"b == 1'],
  ]),
);
writes(
  'yaml',
  rows([
    [
      'no key, and no value of a name',
      'x: x\nname: x\nb: {key: "x", name: x-1}',
      'x: a"b\nname: x\nb: {key: "x", name: a"b-1}',
    ],
    ["no reference to a container's variable", 'a: x\nb: --to=$(x)', 'a: a"b\nb: --to=$(x)'],
  ]),
);
writes(
  'xml',
  rows([
    [
      'no key attribute or element',
      '<a key="x" value="x"><key>x</key></a>',
      '<a key="x" value="a&quot;b"><key>x</key></a>',
    ],
  ]),
);
writes(
  'script',
  rows([
    [
      'only strings and comments, and no subscript',
      'x = e["x"] + ["x"] + e.x // x',
      'x = e["x"] + ["a\\"b"] + e.x // a"b',
    ],
  ]),
);
writes('shell', rows([['a bare word, but no name that is declared', 'export x; echo x', `export x; echo 'a"b'`]]));
writes('hcl', rows([['no reference', 'a = [var.x, "x"]', 'a = [var.x, "a\\"b"]']]));
writes('php', rows([['no key of an array', "<?php ['x' => 'x'];", `<?php ['x' => 'a"b'];`]]));
writes('python', [
  ['no key of a dictionary', "{'x': 'x'} if a == 'x': 1", 1, "{'x': '1'} if a == '1': 1", none],
  ['a key under replace-keys', "{'x': 'x'}", 1, "{'1': '1'}", { ...none, replaceKeys: true }],
]);

test('a name may hold signs, and the longest wins', async () => {
  const variables = { '<IMAGE>': 'i', '@build': 1, db: { host: 'h' }, 'db.host.x': 'y' };
  expect(await fill('a<IMAGE>b x@build db.host db.host.x', variables, none)).toBe('aib x1 h y');
});

test('a name of the step that is in no file is reported, unless it is the job token', async () => {
  const { warnings } = await fillText('HOST', {
    delimiters: 'none',
    variables: 'HOST=h\nPROT=1',
    secrets: 'github_token=abcdef',
  });
  expect(warnings).toEqual([expect.stringMatching(/^The variables input: "PROT": This name is in none/)]);
});

test('a secret stays out of prose', async () => {
  const { files, warnings } = await fillIn(
    { 'a.md': 'Set KEY.', 'a.json': '"KEY"' },
    { delimiters: 'none', secrets: 'KEY=s3cret' },
  );
  expect(files).toEqual({ 'a.md': 'Set KEY.', 'a.json': '"s3cret"' });
  expect(warnings).toEqual([expect.stringContaining('a.md:1:5')]);
});

test.each([
  [{ delimiters: 'none\n{{ }}' }, 'no other line'],
  [{ envVariables: '*' }, 'env-variables cannot be *'],
  [{ set: 'a=1' }, 'a step of its own'],
])('refuses %j', async (options, message) => {
  await expect(fill('x', { x: 1 }, { ...none, ...options })).rejects.toThrow(message);
});
