import { parse } from 'smol-toml';
import { refuses, writes } from '../support/fill.js';
import { bare, trickyData } from '../support/generate.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('toml', [
  { behaviour: 'quoted stays a string', template: 'a = "{{x}}"', x: 80, expected: 'a = "80"' },
  { behaviour: 'bare text that spells a number is one', template: 'a = {{x}}', x: '80', expected: 'a = 80' },
  { behaviour: 'other bare text is quoted', template: 'a = {{x}} # note', x: '1.10', expected: 'a = "1.10" # note' },
  {
    behaviour: 'an object is an inline table',
    template: 'a = {{x}}',
    x: { b: [1, 'c'] },
    expected: 'a = {"b" = [1, "c"]}',
  },
  {
    behaviour: 'a literal string keeps its quotes if it can',
    template: "a = '{{x}}'",
    x: 'C:\\b',
    expected: "a = 'C:\\b'",
  },
  {
    behaviour: 'a literal string changes its quotes if it must',
    template: "a = 'C:\\{{x}}'",
    x: "it's",
    expected: 'a = "C:\\\\it\'s"',
  },
  {
    behaviour: 'a long literal string takes line breaks',
    template: "a = '''\n{{x}}'''",
    x: 'b\nc',
    expected: "a = '''\nb\nc'''",
  },
  { behaviour: 'keys and headers stay', template: '[{{x}}]\n{{x}} = {{x}}', x: 1, expected: '[{{x}}]\n{{x}} = 1' },
  {
    behaviour: 'replace-keys quotes a key if it must',
    template: '[t.{{x}}]',
    x: 'a.b',
    expected: '[t."a.b"]',
    options: { replaceKeys: true },
  },
  {
    behaviour: 'a default is TOML',
    template: 'a = {{no:1979-05-27}}\nb = {{no:c}}',
    x: 0,
    expected: 'a = 1979-05-27\nb = "c"',
  },
]);

refuses('toml', [{ behaviour: 'null', template: 'a = {{x}}', x: null, message: 'TOML has no null' }]);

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
