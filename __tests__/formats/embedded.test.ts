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
  ['JSON keeps types', 'a.json: |\n  {"n": {{x}}}\n', '80', 'a.json: |\n  {"n": 80}\n', STRICT],
  ['tojson is not escaped twice', 'a.json: |\n  [{{x | tojson}}]\n', 'a"', 'a.json: |\n  ["a\\""]\n', STRICT],
  ['nor in YAML', 'a.yml: |\n  k: {{x | tojson}}\n', '80', 'a.yml: |\n  k: "80"\n', STRICT],
  ['nor shellquote', 'a.sh: |\n  A={{x | shellquote}}\n', 'a\nb', "a.sh: |\n  A='a\n  b'\n", STRICT],
  ['shellquote in longer text stays', 'a.yml: |\n  k: a {{x | shellquote}}\n', 'b', "a.yml: |\n  k: a 'b'\n", STRICT],
  [
    'indent counts outer columns',
    'a.yml: |\n  k:\n    {{x | indent}}\n',
    'a: 1\nb: 2',
    'a.yml: |\n  k:\n    a: 1\n    b: 2\n',
    STRICT,
  ],
  ['a key that is no file name', 'a.b: |\n  "{{x}}"\n', '"', 'a.b: |\n  """\n', STRICT],
  ['nothing changes without strict', 'a.json: |\n  "{{x}}"\n', '"', 'a.json: |\n  """\n'],
]);

refuses('yaml', [['what the inner format cannot hold', 'a.ini: |\n  k={{x}}\n', 'a\nb', 'no escape', STRICT]]);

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
