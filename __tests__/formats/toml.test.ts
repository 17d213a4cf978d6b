import { parse } from 'smol-toml';
import { refuses, writes } from '../support/fill.js';
import { bare, trickyData } from '../support/generate.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('toml', [
  ['quoted stays a string', 'a = "{{x}}"', 80, 'a = "80"'],
  ['bare text that spells a number is one', 'a = {{x}}', '80', 'a = 80'],
  ['other bare text is quoted', 'a = {{x}} # note', '1.10', 'a = "1.10" # note'],
  ['an object is an inline table', 'a = {{x}}', { b: [1, 'c'] }, 'a = {"b" = [1, "c"]}'],
  ['a literal string keeps its quotes if it can', "a = '{{x}}'", 'C:\\b', "a = 'C:\\b'"],
  ['a literal string changes its quotes if it must', "a = 'C:\\{{x}}'", "it's", 'a = "C:\\\\it\'s"'],
  ['a long literal string takes line breaks', "a = '''\n{{x}}'''", 'b\nc', "a = '''\nb\nc'''"],
  ['keys and headers stay', '[{{x}}]\n{{x}} = {{x}}', 1, '[{{x}}]\n{{x}} = 1'],
  ['replace-keys quotes a key if it must', '[t.{{x}}]', 'a.b', '[t."a.b"]', { replaceKeys: true }],
  ['a default is TOML', 'a = {{no:1979-05-27}}\nb = {{no:c}}', 0, 'a = 1979-05-27\nb = "c"'],
]);

refuses('toml', [['null', 'a = {{x}}', null, 'TOML has no null']]);

test('any value reads back exactly, and nothing else changes', () =>
  roundTrips({
    format: 'toml',
    readers: [(text) => parse(text)],
    runs: 500,
    shapes: [
      shape("KEY = «{{x}}» # it's\n", bare, trickyData()),
      shape(
        'KEY = [\n  «{{x}}», # "\n  { a = «{{x}}» },\n]\n',
        (value) => [bare(value), { a: bare(value) }],
        trickyData(),
      ),
      shape('KEY = "«{{x}}»"\n'),
      shape('KEY."a=b" = "\\" # «{{x}}»"\n', (value) => ({ 'a=b': `" # ${value}` })),
      shape("KEY = «'\\\"{{x}}'»\n", (value) => `\\"${value}`),
      shape('KEY = """«{{x}}»"""\n'),
      shape('KEY = """\n"«{{x}}»" """\n', (value) => `"${value}" `),
      shape('KEY = """a\\\n  «{{x}} »b"""\n', (value) => `a${value} b`),
      shape("KEY = «'''{{x}}'''»\n"),
      shape("KEY = «'''\n'\\{{x}}'\"'''»\n", (value) => `'\\${value}'"`),
      shape('# «{{x}}»\nKEY = 1\n', () => 1),
    ],
  }));
