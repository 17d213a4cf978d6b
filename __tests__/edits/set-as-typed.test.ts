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
  // file, before, lines, after
  ['a.yml', 'a: {b: 1}', '.a.b = 2', 'a: {b: 2}'],
  ['a.yml', 'a: {b: 1}', '$.a.b: 2', 'a: {b: 2}'],
  ['a.yml', 'a: {b.c: 1}', 'a.b\\.c=2', 'a: {b.c: 2}'],
  ['a.json', '{"a": {"b": 1}}', 'a:b=2', '{"a": {"b": 2}}'],
  ['a.json', '{"a": {"b": 1}}', 'a.b:c=2', '{"a": {"b": 1, "b:c": 2}}'],
  ['a.yml', 'c++: 1', 'c++=2', 'c++: 2'],
  ['a.yml', 'a: 553640e6', 'a="1234567"', 'a: "1234567"'],
  ['a.yml', 'a: True\nb: on', 'a=False\nb=Off', 'a: false\nb: false'],
  ['a.toml', 'a = 2020-01-02', 'a=2030-03-04', 'a = 2030-03-04'],
  ['a.tfvars', 'a = 0.5', 'a=2.0', 'a = 2.0'],
  ['a.json', '{"a": [1]}', 'a[]=2\na[]=1\na[]=2', '{"a": [1, 2]}'],
  ['a.json', '{"a": [\n  "x" // b\n]}', 'a[]=1', '{"a": [\n  "x", // b\n  "1"\n]}'],
  ['a.yml', 'a:\n- x\nb:', 'a[]={"k": 1, "l": [2]}\nb[]=y\nc[]=z', 'a:\n- x\n- k: 1\n  l:\n  - 2\nb:\n- "y"\nc:\n- z'],
  ['a.yml', 'a: [x]', 'a[]=b, c', 'a: [x, "b, c"]'],
  ['a.toml', 'a = [\n  1,\n]', 'a[]=2', 'a = [\n  1,\n  2,\n]'],
  ['a.toml', '[[p]]\nn = "a"\n\n[z]\n', 'p[n=web].v=1', '[[p]]\nn = "a"\n\n[[p]]\nn = "web"\nv = 1\n\n[z]\n'],
  ['a.plist', '<plist><dict><key>a</key><array/></dict></plist>', 'a[]=b', '<plist><dict><key>a</key><array><string>b</string></array></dict></plist>'],
  ['a.xml', '<p>\n  <m>a</m>\n  <m>1</m>\n  <z/>\n</p>', 'p.m[]=1\np.m[]=<\np.z.m[]=c', '<p>\n  <m>a</m>\n  <m>1</m>\n  <m>&lt;</m>\n  <z>\n    <m>c</m>\n  </z>\n</p>'],
  ['a.yml', 'i:\n  - k: a1\n', 'i[k=a2].t=v\ni[k=a2].u=w', 'i:\n  - k: a1\n  - k: a2\n    t: v\n    u: w\n'],
  ['a.xml', '<c>\n  <add key="a" value="1" />\n</c>', 'c.add[key=url].value=2', '<c>\n  <add key="a" value="1" />\n  <add key="url" value="2" />\n</c>'],
  ['compose.yml', 'services:\n  a:\n    labels:\n      - "b=1"\n', 'services.a.labels.b=$2\nservices.a.labels.c.d=3', 'services:\n  a:\n    labels:\n      - "b=$$2"\n      - c.d=3\n'],
  ['a.yml', 'apiVersion: v1\nkind: Pod\nmetadata: {annotations: {a: b}}', 'metadata.annotations.c={"d": 1}', 'apiVersion: v1\nkind: Pod\nmetadata: {annotations: {a: b, c: "{\\"d\\":1}"}}'],
  ['.env', 'a=1\n', 'a.b=2', 'a=1\na.b=2\n'],
  ['a.ini', '[s]\na = 1\n', 's.a.b=2\nt.a=3\nt.a.b=4', '[s]\na = 1\na.b = 2\n\n[t]\na = 3\na.b = 4\n'],
  ['setup.cfg', '[s]\na = b #1\n', 's.a=5%', '[s]\na = 5%%\n'],
])('%s: %j with %j', async (name, before, lines, after) => {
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
  ['i: [{n: api}]', 'i[n=apy].t=1', 'one has nearly that'],
  ['i: []\n---\ni: []', 'i[n=a].t=1', 'several places'],
  ['a: b', 'a[]=c', 'is no list'],
  ['a: 1', ['a=2', 'b[=3'], 'The second set input: '],
])('%j with %j is refused', async (text, lines, message) => {
  await expect(set('a.yml', text, lines)).rejects.toThrow(message);
});

describe('what create adds passes the formatter', () => {
  const lines = `o.longer_name=1\no.m={"k": [1, 2], "name": {"x": true}}\nl[]=b\nnew.a=["${'x'.repeat(40)}", "${'y'.repeat(40)}"]\nnew.bc=1\nnew.d=2`;

  test.each([
    ['a.json', '{\n  "l": ["a"],\n  "o": {\n    "a": 1\n  }\n}\n'],
    ['package.json', '{\n  "l": [\n    "a"\n  ],\n  "o": {}\n}\n'],
    ['a.yml', 'l:\n  - a\no: { a: 1 }\n'],
  ])('Prettier, for %s', async (filepath, text) => {
    const after = await set(filepath, text, lines);
    expect([await prettier(text, { filepath }), await prettier(after, { filepath })]).toEqual([text, after]);
  });

  testWith('terraform')('terraform fmt', async () => {
    const after = await set('a.tfvars', 'l = ["a"]\no = {\n  abc = 1\n}\nlast = 1\n', `${lines}\nz=1`);
    expect(outputOf('terraform fmt - < a.tfvars', { 'a.tfvars': after })).toBe(after);
  });
});
