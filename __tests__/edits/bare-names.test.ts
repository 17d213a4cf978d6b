import { fillText } from '../../src/library/index.js';
import { fill, fillIn, writes } from '../support/fill.js';

const none = { delimiters: 'none', strict: true };
const rows = (list) => list.map((row) => ({ ...row, x: 'a"b', options: none }));

writes(
  'text',
  rows([
    { behaviour: 'a whole word', template: 'x xx x_1 (x) éx', expected: 'a"b xx x_1 (a"b) éx' },
    { behaviour: 'no reference and no assignment', template: '$x ${x} x=x', expected: '$x ${x} x=a"b' },
    {
      behaviour: 'no variable of PowerShell or cmd',
      template: '$Env:x ${env:x} %x% 5%x',
      expected: '$Env:x ${env:x} %x% 5%a"b',
    },
    {
      behaviour: "no field in another tool's tag",
      template: '${{ secrets.x }} {{ .Values.x }}.x',
      expected: '${{ secrets.x }} {{ .Values.x }}.a"b',
    },
    { behaviour: 'no key of a line', template: 'x = x\n x ?= 1\nx == 1', expected: 'x = a"b\n x ?= 1\na"b == 1' },
  ]),
);
writes(
  'yaml',
  rows([
    {
      behaviour: 'no key, and no value of a name',
      template: 'x: x\nname: x\nb: {key: "x", name: x-1}',
      expected: 'x: a"b\nname: x\nb: {key: "x", name: a"b-1}',
    },
    {
      behaviour: "no reference to a container's variable",
      template: 'a: x\nb: --to=$(x)',
      expected: 'a: a"b\nb: --to=$(x)',
    },
  ]),
);
writes(
  'xml',
  rows([
    {
      behaviour: 'no key attribute or element',
      template: '<a key="x" value="x"><key>x</key></a>',
      expected: '<a key="x" value="a&quot;b"><key>x</key></a>',
    },
  ]),
);
writes(
  'script',
  rows([
    {
      behaviour: 'only strings and comments, and no subscript',
      template: 'x = e["x"] + ["x"] + e.x // x',
      expected: 'x = e["x"] + ["a\\"b"] + e.x // a"b',
    },
  ]),
);
writes(
  'shell',
  rows([
    {
      behaviour: 'a bare word, but no name that is declared',
      template: 'export x; echo x',
      expected: `export x; echo 'a"b'`,
    },
  ]),
);
writes('hcl', rows([{ behaviour: 'no reference', template: 'a = [var.x, "x"]', expected: 'a = [var.x, "a\\"b"]' }]));
writes(
  'php',
  rows([{ behaviour: 'no key of an array', template: "<?php ['x' => 'x'];", expected: `<?php ['x' => 'a"b'];` }]),
);
writes('python', [
  {
    behaviour: 'no key of a dictionary',
    template: "{'x': 'x'} if a == 'x': 1",
    x: 1,
    expected: "{'x': '1'} if a == '1': 1",
    options: none,
  },
  {
    behaviour: 'a key under replace-keys',
    template: "{'x': 'x'}",
    x: 1,
    expected: "{'1': '1'}",
    options: { ...none, replaceKeys: true },
  },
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
  { options: { delimiters: 'none\n{{ }}' }, message: 'cannot be combined' },
  { options: { envVariables: '*' }, message: 'env-variables cannot be *' },
  { options: { set: 'a=1' }, message: 'a step of its own' },
])('refuses $options', async ({ options, message }) => {
  await expect(fill('x', { x: 1 }, { ...none, ...options })).rejects.toThrow(message);
});
