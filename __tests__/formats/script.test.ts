import { Parser } from 'acorn';
import jsx from 'acorn-jsx';
import fc from 'fast-check';
import { fill, fillIn, refuses, writes } from '../support/fill.js';
import { bare, holds, trickyData, trickyText } from '../support/generate.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('script', [
  ['each kind of string', '["{{x}}", \'{{x}}\', `{{x}}`]', '"\'`${', '["\\"\'`${", \'"\\\'`${\', `"\'\\`$\\{`]'],
  ['quoted stays a string', 'a = "{{x}}"', 1, 'a = "1"'],
  ['in code, text is a string', 'a = {{x}};', 'alert(1)', 'a = "alert(1)";'],
  ['an object after an arrow gets parentheses', '() => {{x}}', { a: 1 }, '() => ({"a":1})'],
  ['a quote in a regular expression opens no string', 'a = /"/; b = {{x}};', 'c', 'a = /"/; b = "c";'],
  ['a regular expression matches the value', '/^{{x}}$/', 'a.b/c', '/^a\\.b\\/c$/'],
  ['shifts are no placeholder', 'a = b <<x>> c; d = "<<x>>"', 1, 'a = b <<x>> c; d = "1"'],
  [
    'an object in JSX is no placeholder',
    '<a style={{x}} b={{ x: 1 }}>{{x}}</a>',
    'c',
    '<a style={{x}} b={{ x: 1 }}>c</a>',
  ],
  ['a key stays', '({ "{{x}}": a ? "{{x}}" : 1 })', 'b', '({ "{{x}}": a ? "b" : 1 })'],
  ['a key named __proto__ sets no prototype', 'a = {{x}}', JSON.parse('{"__proto__":1}'), 'a = {["__proto__"]:1}'],
  ['a comment cannot be ended', '/* {{x}} */ // {{x}}', '*/\u2028', '/* * /  */ // */ '],
]);

refuses('script', [['code inside a name', 'window_{{x}} = 1', 'a; b()', 'A name in code']]);

test('a cast in TypeScript is no element', async () => {
  const { files } = await fillIn({ 'a.ts': 'const a = <T>b; const c = "{{x}}";' }, { variables: 'x="' });
  expect(files['a.ts']).toBe('const a = <T>b; const c = "\\"";');
});

test('any value reads back exactly, and nothing else changes', () =>
  roundTrips({
    format: 'script',
    wrap: (entries) => `const out = {};\n${entries.join('\n')}\nreturn out;`,
    readers: [(text) => new Function(text)()],
    runs: 500,
    shapes: [
      shape('out.KEY = «{{x}}»;', bare, trickyData(fc.constant(null))),
      shape('out.KEY = (() => «{{x}}»)();', bare, trickyData()),
      shape('out.KEY = "«{{x}}»";'),
      shape("out.KEY = [/['\"]/.source, 4 / 2, '\\'«{{x}}»'];", (value) => ['[\'"]', 2, `'${value}`]),
      shape('out.KEY = `$«{{x}}»{${"«{{x}}»"}«{{x}}»`;', (value) => `$${value}{${value}${value}`),
      shape('out.KEY = /^«{{x}}»$/.test("«{{x}}»");', () => true),
      shape("/* it's «{{x}}»*/ out.KEY = 1; // «{{x}}»", () => 1),
    ],
  }));

test('any value reads back exactly from JSX', () =>
  holds([trickyText], async (x) => {
    const text = await fill('<a b="{{x}}">{{x}}</a>', { x }, { format: 'script' });
    const [{ expression }, ...others] = Parser.extend(jsx()).parse(text, { ecmaVersion: 'latest' }).body;
    const children = expression.children.map((child) => child.value ?? child.expression.value);
    const attributes = expression.openingElement.attributes.map(({ value }) => value.value);
    expect({ others, children, attributes }).toEqual({ others: [], children: [x], attributes: [x] });
  }));
