import { parse as parseDotenv } from 'dotenv';
import fc from 'fast-check';
import { getProperties } from 'properties-file';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { runAction } from '../support/action.js';
import { fillIn } from '../support/fill.js';
import { holds, trickyText } from '../support/generate.js';

const edited = async (before, options, name = 'a.yml') => {
  const { files, warnings } = await fillIn({ [name]: before }, { strict: true, ...options });
  expect(warnings).toEqual([]);
  return files[name];
};

const CREATE = { ifPathMissing: 'create' };

test.each([
  {
    behaviour: 'sets a value in a YAML map',
    before: 'v: | # c\n  a:\n    t: v1 # c\nw: 1\n',
    options: { set: 'v.a.t=1.10' },
    after: 'v: | # c\n  a:\n    t: "1.10" # c\nw: 1\n',
  },
  {
    behaviour: 'takes the format from the key',
    before: 'a.toml: |\n  [db]\n  n = 1\n',
    options: { set: 'a.toml.db.n={{old | add 1}}' },
    after: 'a.toml: |\n  [db]\n  n = 2\n',
  },
  {
    behaviour: 'finds JSON by its text',
    before: 'v: |-\n  {"a": 1}',
    options: { set: 'v.b=x', ...CREATE },
    after: 'v: |-\n  {"a": 1, "b": "x"}',
  },
  {
    behaviour: 'finds an attribute of XML',
    before: 'a.xml: |\n  <a b="1"/>\n',
    options: { set: '["a.xml"].a.b=<' },
    after: 'a.xml: |\n  <a b="&lt;"/>\n',
  },
  {
    behaviour: 'goes on to any depth',
    before: 'v: |\r\n  w: |\r\n    a: 1\r\n',
    options: { set: 'v.w.b.c=2', ...CREATE },
    after: 'v: |\r\n  w: |\r\n    a: 1\r\n    b:\r\n      c: 2\r\n',
  },
  {
    behaviour: "adds a selector's item",
    before: 'v: |\n  l:\n    - k: a\n',
    options: { set: 'v.l[k=b].x=1', ...CREATE },
    after: 'v: |\n  l:\n    - k: a\n    - k: b\n      x: 1\n',
  },
  {
    behaviour: 'fills an empty file',
    before: 'd:\n  a.env: |\n  b: 1\n',
    options: { set: 'd["a.env"].A=1', ...CREATE },
    after: 'd:\n  a.env: |\n    A=1\n  b: 1\n',
  },
  {
    behaviour: 'removes the first and the last line',
    before: 'v: |-\n  a: 1\n  b: 2\n  c: 3\nw: 1',
    options: { remove: 'v.a\nv.c' },
    after: 'v: |-\n  b: 2\nw: 1',
  },
  {
    behaviour: 'adds and removes in one map',
    before: 'v: |\n  {\n    "a": 1\n  }\n',
    options: { set: 'v.b=2', remove: 'v.a', ...CREATE },
    after: 'v: |\n  {\n    "b": 2\n  }\n',
  },
  {
    behaviour: 'shares the block with stamp',
    before: 'v: |\n  a: 1\n  b: 1\n',
    options: { set: 'v.a=2', stamp: 'b: {{old | add 2}}' },
    after: 'v: |\n  a: 2\n  b: 3\n',
  },
  {
    behaviour: 'names a variable by its whole path',
    before: 'v: |\n  a: 1\n',
    options: { set: 'v.a', variables: 'v.a=2' },
    after: 'v: |\n  a: 2\n',
  },
  {
    behaviour: 'is not entered by a wildcard',
    before: 'a: 1\nv: |\n  a: 1\n',
    options: { set: '**.a=2' },
    after: 'a: 2\nv: |\n  a: 1\n',
  },
  {
    behaviour: 'is entered by its key after a wildcard',
    before: 'x:\n  v: |\n    a: 1\n',
    options: { set: '**.v.a=2' },
    after: 'x:\n  v: |\n    a: 2\n',
  },
  {
    behaviour: 'is escaped for Compose too',
    name: 'compose.yml',
    before: 'services: {}\nc: |\n  a: x\n',
    options: { set: 'c.a=p$w' },
    after: 'services: {}\nc: |\n  a: p$$w\n',
  },
])('a path into a block $behaviour', async ({ name, before, options, after }) => {
  expect(await edited(before, options, name)).toBe(after);
});

test.each(['|', '|-', '|+'].flatMap((header) => ['', '\n'].map((end) => [header, end])))(
  'keys are added to a last block with %s and to the map around it, where the file ends in %j',
  async (header, end) => {
    for (const [key, line, path, read] of [
      ['v', 'a: 1', 'v.t.b', parseYaml],
      ['a.toml', '[a]', 'a.toml.t.b', parseToml],
      ['a.ini', '[a]', 'a.ini.t.b', parseToml],
    ]) {
      const data = parseYaml(await edited(`${key}: ${header}\n  ${line}${end}`, { set: `${path}=2\nx=3`, ...CREATE }));
      expect([read(data[key]).t.b, data.x]).toEqual([2, 3]);
    }
  },
);

test('a block and a key inside it can both be removed', async () => {
  expect(await edited('v: |\n  a: 1\nw: 1\n', { remove: 'v\nv.a' })).toBe('w: 1\n');
});

test('get reads inside a block, through an alias and with filters', async () => {
  const files = { 'a.yml': 'v: &v |\n  a: {t: v1.10}\n  l: [1, 2]\nw: *v\n' };
  expect((await fillIn(files, { get: 'w.a.t | trimprefix v\nv.l.* => l' })).values).toEqual({
    'w.a.t': '1.10',
    l: [1, 2],
  });
});

test.each([
  { behaviour: 'a folded block', before: 'v: >\n  a: 1\n', set: 'v.a=2', message: 'only into a block with |' },
  { behaviour: 'a script', before: 'v: |\n  echo a\n', set: 'v.a=2', message: 'only into a block with |' },
  { behaviour: 'a wildcard', before: 'v: |\n  a: 1\n', set: '*.a=2', message: 'matches in no file' },
  {
    behaviour: 'a misspelt key',
    before: 'v: |\n  image: 1\n',
    set: 'v.imag=2',
    message: 'In the block "v": The nearest path that exists is "image"',
  },
  {
    behaviour: 'a malformed file, at its line',
    before: 'x: 1\na.json: |\n  {\n    "a" 1\n  }\n',
    set: 'a.json.a=2',
    message: 'a.yml:4:9: This is not valid JSON',
  },
  { behaviour: 'an alias', before: 'v: &v |\n  a: 1\nw: *v\n', set: 'w.a=2', message: 'alias of the anchor "v"' },
  {
    behaviour: 'a block that is set whole too',
    before: 'v: |\n  a: 1\n',
    set: 'v.a=2\nv=x',
    message: 'different values',
  },
])('a path into $behaviour fails', ({ before, set, message }) =>
  expect(edited(before, { set })).rejects.toThrow(message),
);

test('a block is read back as a file of its own', async () => {
  const { warnings } = await fillIn(
    { 'a.yml': 'a.json: |\n  {"a": 1}\n' },
    { set: 'a.json.a={{x | raw}}', variables: 'x=[' },
  );
  expect(warnings).toEqual([expect.stringMatching(/^a\.yml:2:.*is not with this raw value/)]);
});

test('a secret in a block is masked, and hidden in the diff with the value that it replaces', () => {
  const inputs = { set: 'v.pw={{PW}}', secrets: 'PW="Xk7\\"mQ2v"', diff: true };
  const { shown, masks } = runAction({ 'a.yml': 'v: |\n  {"pw": "earlier"}\n' }, inputs);
  expect([shown, masks]).toEqual([expect.not.stringMatching(/Xk7|earlier/), expect.arrayContaining(['Xk7\\"mQ2v'])]);
});

const INNER_FILES = [
  { key: 'a.json', lines: ['{', '  "a": "x",', '  "b": "y",', '  "c": "z"', '}'], read: JSON.parse },
  { key: 'values', lines: ['a: x', '', 'b: "y"', 'c: z'], read: parseYaml },
  { key: 'a.yml', lines: ['b: "y"', 'a: |-', '  x', 'c: |-', '  z'], read: parseYaml },
  { key: 'a.toml', lines: ["a = 'x'", 'b = """y"""', 'c = "z"'], read: (text) => ({ ...parseToml(text) }) },
  { key: 'a.properties', lines: ['a=x', 'b = y', 'c: z'], read: getProperties },
  {
    key: '.env',
    lines: ['a=x', 'b=y', 'c=z'],
    read: parseDotenv,
    values: fc.constantFrom('a b', 'a\nb', '\n\n a\n', '#'),
  },
];

test.each(INNER_FILES)(
  'any value in $key reads back, with each line end and chomping',
  async ({ key, lines, read, values = trickyText }) => {
    const names = fc.constantFrom('a', 'b', 'c');
    let compared = 0;
    await holds(
      [
        values,
        fc.constantFrom('|', '|-', '|+', '|2'),
        fc.constantFrom('\n', '\r\n'),
        fc.constantFrom('', '\n', '\n\nnext: 1\n'),
        names,
        names,
        fc.boolean(),
      ],
      async (value, header, lineBreak, tail, setName, removed, adds) => {
        const body = lines.map((line) => (line === '' ? '' : `    ${line}`)).join('\n');
        const before = `data:\n  ${key}: ${header}\n${body}${tail}`.replaceAll('\n', lineBreak);
        const pathOf = (name) => `data["${key}"].${name}`;
        const target = adds ? 'd' : setName;
        const options = {
          set: { [pathOf(target)]: value },
          remove: removed === target ? undefined : pathOf(removed),
          ...CREATE,
        };
        // A block cannot hold a control character that its file has no escape for.
        const after = await edited(before, options).catch((error) => expect(error.message).toMatch(/character that/));
        if (after === undefined) return;
        const expected = { a: 'x', b: 'y', c: 'z', [target]: value };
        if (removed !== target) delete expected[removed];
        const outer = parseYaml(after);
        expect([read(outer.data[key]), outer.next]).toEqual([expected, parseYaml(before).next]);
        expect(after.replaceAll(lineBreak, '')).not.toMatch(/[\r\n]/);
        compared++;
      },
      200,
    );
    expect(compared).toBeGreaterThan(170);
  },
);
