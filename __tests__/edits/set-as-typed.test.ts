import { format as prettier } from 'prettier';
import { fillIn } from '../support/fill.js';
import { outputOf, testWith } from '../support/programs.js';

async function set(name, text, lines, options = {}) {
  const { files, warnings } = await fillIn(
    { [name]: text },
    { set: lines, strict: true, ifPathMissing: 'create', ...options },
  );
  expect(warnings).toEqual([]);
  return files[name];
}

// prettier-ignore
test.each([
    {name: 'a.yml', before: 'a: {b: 1}', lines: '.a.b = 2', after: 'a: {b: 2}'},
  {name: 'a.yml', before: 'a: {b: 1}', lines: '$.a.b: 2', after: 'a: {b: 2}'},
  {name: 'a.yml', before: 'a: {b.c: 1}', lines: 'a.b\\.c=2', after: 'a: {b.c: 2}'},
  {name: 'a.json', before: '{"a": {"b": 1}}', lines: 'a:b=2', after: '{"a": {"b": 2}}'},
  {name: 'a.json', before: '{"a": {"b": 1}}', lines: 'a.b:c=2', after: '{"a": {"b": 1, "b:c": 2}}'},
  {name: 'a.yml', before: 'c++: 1', lines: 'c++=2', after: 'c++: 2'},
  {name: 'a.yml', before: 'a: 553640e6', lines: 'a="1234567"', after: 'a: "1234567"'},
  {name: 'a.yml', before: 'a: True\nb: on', lines: 'a=False\nb=Off', after: 'a: false\nb: false'},
  {name: 'a.toml', before: 'a = 2020-01-02', lines: 'a=2030-03-04', after: 'a = 2030-03-04'},
  {name: 'a.tfvars', before: 'a = 0.5', lines: 'a=2.0', after: 'a = 2.0'},
  {name: 'a.json', before: '{"a": [1]}', lines: 'a[]=2\na[]=1\na[]=2', after: '{"a": [1, 2]}'},
  {name: 'a.json', before: '{"a": [\n  "x" // b\n]}', lines: 'a[]=1', after: '{"a": [\n  "x", // b\n  "1"\n]}'},
  {name: 'a.yml', before: 'a:\n- x\nb:', lines: 'a[]={"k": 1, "l": [2]}\nb[]=y\nc[]=z', after: 'a:\n- x\n- k: 1\n  l:\n  - 2\nb:\n- "y"\nc:\n- z'},
  {name: 'a.yml', before: 'a: [x]', lines: 'a[]=b, c', after: 'a: [x, "b, c"]'},
  {name: 'a.toml', before: 'a = [\n  1,\n]', lines: 'a[]=2', after: 'a = [\n  1,\n  2,\n]'},
  {name: 'a.toml', before: '[[p]]\nn = "a"\n\n[z]\n', lines: 'p[n=web].v=1', after: '[[p]]\nn = "a"\n\n[[p]]\nn = "web"\nv = 1\n\n[z]\n'},
  {name: 'a.plist', before: '<plist><dict><key>a</key><array/></dict></plist>', lines: 'a[]=b', after: '<plist><dict><key>a</key><array><string>b</string></array></dict></plist>'},
  {name: 'a.xml', before: '<p>\n  <m>a</m>\n  <m>1</m>\n  <z/>\n</p>', lines: 'p.m[]=1\np.m[]=<\np.z.m[]=c', after: '<p>\n  <m>a</m>\n  <m>1</m>\n  <m>&lt;</m>\n  <z>\n    <m>c</m>\n  </z>\n</p>'},
  {name: 'a.yml', before: 'i:\n  - k: a1\n', lines: 'i[k=a2].t=v\ni[k=a2].u=w', after: 'i:\n  - k: a1\n  - k: a2\n    t: v\n    u: w\n'},
  {name: 'a.xml', before: '<c>\n  <add key="a" value="1" />\n</c>', lines: 'c.add[key=url].value=2', after: '<c>\n  <add key="a" value="1" />\n  <add key="url" value="2" />\n</c>'},
  {name: 'compose.yml', before: 'services:\n  a:\n    labels:\n      - "b=1"\n', lines: 'services.a.labels.b=$2\nservices.a.labels.c.d=3', after: 'services:\n  a:\n    labels:\n      - "b=$$2"\n      - c.d=3\n'},
  {name: 'a.yml', before: 'apiVersion: v1\nkind: Pod\nmetadata: {annotations: {a: b}}', lines: 'metadata.annotations.c={"d": 1}', after: 'apiVersion: v1\nkind: Pod\nmetadata: {annotations: {a: b, c: "{\\"d\\":1}"}}'},
  {name: '.env', before: 'a=1\n', lines: 'a.b=2', after: 'a=1\na.b=2\n'},
  {name: 'a.ini', before: '[s]\na = 1\n', lines: 's.a.b=2\nt.a=3\nt.a.b=4', after: '[s]\na = 1\na.b = 2\n\n[t]\na = 3\na.b = 4\n'},
  {name: 'setup.cfg', before: '[s]\na = b #1\n', lines: 's.a=5%', after: '[s]\na = 5%%\n'},
])('$name: $before with $lines', async ({name, before, lines, after}) => {
  expect(await set(name, before, lines)).toBe(after);
  expect(await set(name, after, lines)).toBe(after);
});

test('another spelling is tried only if the path matches in no file as it stands', async () => {
  const { files } = await fillIn({ 'a.json': '{"a": {"b": 1}}', 'b.json': '{"a:b": 1}' }, { set: 'a:b=2' });
  expect(files).toEqual({ 'a.json': '{"a": {"b": 1}}', 'b.json': '{"a:b": 2}' });
});

test('under **, a list is replaced whole unless it has the same shape, and a name may have colons', async () => {
  const variables = { a: ['x', 'y'], b: ['z'], 'c:d': 2 };
  expect(await set('a.yml', 'a: [q]\nb:\n- q # kept\nc: {d: 1}', '**', { variables })).toBe(
    'a: ["x", "y"]\nb:\n- z # kept\nc: {d: 2}',
  );
});

test('a misspelt secret is reported under whichever line has its path', async () => {
  const options = { variables: 'a.b=2\ndb.user=u', secrets: 'db.pasword=s3cret' };
  await expect(set('a.yml', 'a: {b: 1}\ndb: {user: a, password: dev}', 'a.**\ndb.**', options)).rejects.toThrow(
    '"db.password"',
  );
});

test.each([
  { text: 'i: [{n: api}]', lines: 'i[n=apy].t=1', message: 'one has nearly that' },
  { text: 'i: []\n---\ni: []', lines: 'i[n=a].t=1', message: 'several places' },
  { text: 'a: b', lines: 'a[]=c', message: 'is no list' },
  { text: 'a: 1', lines: ['a=2', 'b[=3'], message: 'The second set input: ' },
])('$text with $lines is refused', async ({ text, lines, message }) => {
  await expect(set('a.yml', text, lines)).rejects.toThrow(message);
});

describe('what create adds passes the formatter', () => {
  const lines = `o.longer_name=1\no.m={"k": [1, 2], "name": {"x": true}}\nl[]=b\nnew.a=["${'x'.repeat(40)}", "${'y'.repeat(40)}"]\nnew.bc=1\nnew.d=2`;

  test.each([
    { filepath: 'a.json', text: '{\n  "l": ["a"],\n  "o": {\n    "a": 1\n  }\n}\n' },
    { filepath: 'package.json', text: '{\n  "l": [\n    "a"\n  ],\n  "o": {}\n}\n' },
    { filepath: 'a.yml', text: 'l:\n  - a\no: { a: 1 }\n' },
  ])('Prettier, for $filepath', async ({ filepath, text }) => {
    const after = await set(filepath, text, lines);
    expect([await prettier(text, { filepath }), await prettier(after, { filepath })]).toEqual([text, after]);
  });

  testWith('terraform')('terraform fmt', async () => {
    const after = await set('a.tfvars', 'l = ["a"]\no = {\n  abc = 1\n}\nlast = 1\n', `${lines}\nz=1`);
    expect(outputOf('terraform fmt - < a.tfvars', { 'a.tfvars': after })).toBe(after);
  });
});
