import fc from 'fast-check';
import { getProperties } from 'properties-file';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { fillText } from '../../src/library/index.js';
import { runAction } from '../support/action.js';
import { refuses, writes } from '../support/fill.js';
import { holds, trickyText } from '../support/generate.js';
import { readInShell } from '../support/readers.js';

const STRICT = { strict: true };

writes('yaml', [
  {
    behaviour: 'JSON keeps types',
    template: 'a.json: |\n  {"n": {{x}}}\n',
    x: '80',
    expected: 'a.json: |\n  {"n": 80}\n',
    options: STRICT,
  },
  {
    behaviour: 'tojson is not escaped twice',
    template: 'a.json: |\n  [{{x | tojson}}]\n',
    x: 'a"',
    expected: 'a.json: |\n  ["a\\""]\n',
    options: STRICT,
  },
  {
    behaviour: 'nor in YAML',
    template: 'a.yml: |\n  k: {{x | tojson}}\n',
    x: '80',
    expected: 'a.yml: |\n  k: "80"\n',
    options: STRICT,
  },
  {
    behaviour: 'nor shellquote',
    template: 'a.sh: |\n  A={{x | shellquote}}\n',
    x: 'a\nb',
    expected: "a.sh: |\n  A='a\n  b'\n",
    options: STRICT,
  },
  {
    behaviour: 'shellquote in longer text stays',
    template: 'a.yml: |\n  k: a {{x | shellquote}}\n',
    x: 'b',
    expected: "a.yml: |\n  k: a 'b'\n",
    options: STRICT,
  },
  {
    behaviour: 'indent counts outer columns',
    template: 'a.yml: |\n  k:\n    {{x | indent}}\n',
    x: 'a: 1\nb: 2',
    expected: 'a.yml: |\n  k:\n    a: 1\n    b: 2\n',
    options: STRICT,
  },
  {
    behaviour: 'a key that is no file name',
    template: 'a.b: |\n  "{{x}}"\n',
    x: '"',
    expected: 'a.b: |\n  """\n',
    options: STRICT,
  },
  {
    behaviour: 'nothing changes without strict',
    template: 'a.json: |\n  "{{x}}"\n',
    x: '"',
    expected: 'a.json: |\n  """\n',
  },
]);

refuses('yaml', [
  {
    behaviour: 'what the inner format cannot hold',
    template: 'a.ini: |\n  k={{x}}\n',
    x: 'a\nb',
    message: 'no escape',
    options: STRICT,
  },
]);

test('a finding has its place in the outer file', async () => {
  const template = 'data:\n  a.yml: |\n    b.json: |\n      {\n        "k": "{{no}}"}\n';
  await expect(fillText(template, { format: 'yaml', ...STRICT })).rejects.toMatchObject({
    place: { line: 5, column: 15 },
  });
});

test('a secret is masked in its inner and outer forms', () => {
  const { masks, files } = runAction(
    { 'a.yml': 'a.sh: |\n  A="{{pw}}"\n' },
    { secrets: 'pw="ab$c\\u0001"', strict: true },
  );
  expect(files['a.yml']).toBe('a.sh: "A=\\"ab\\\\$c\\u0001\\"\\n"\n');
  expect(masks).toEqual(expect.arrayContaining(['ab$c\x01', 'ab\\$c\x01', 'ab\\\\$c\\u0001']));
});

const FILES = [
  ['a.json', ['{', '  "k": "<{{x}}>"', '}'], JSON.parse],
  ['a.yml', ["# it's", 'k: <{{x}}>'], parseYaml],
  ['a.yaml', ['k: |-', '  <{{x}}>'], parseYaml],
  ['a.toml', ["k = '<{{x}}>'"], parseToml],
  ['a.properties', ['', 'k=<{{x}}>'], getProperties],
  ['a.sh', ['k="<{{x}}>"'], readInShell],
  ['b.yml', ['c.json: |', '  {"k": "<{{x}}>"}'], (text) => JSON.parse(parseYaml(text)['c.json'])],
];

test("the inner format's parser reads back every value", () =>
  holds(
    [fc.constantFrom(...FILES), fc.constantFrom('|', '|-', '|+ # note'), fc.constantFrom('\n', '\r\n'), trickyText],
    async ([name, lines, read], header, lineEnd, x) => {
      const template = ['data:', `  ${name}: ${header}`, ...lines.map((line) => `    ${line}`), 'z: 1', ''].join(
        lineEnd,
      );
      const { text } = await fillText(template, { format: 'yaml', variables: { x }, ...STRICT });
      const { data, z } = parseYaml(text);
      expect({ text, z, k: read(data[name]).k }).toEqual({ text, z: 1, k: `<${x}>` });
    },
    500,
  ));
