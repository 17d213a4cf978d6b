import { Parser } from 'acorn';
import jsx from 'acorn-jsx';
import fc from 'fast-check';
import { fill, fillIn, refuses, writes } from '../support/fill.js';
import { bare, holds, trickyData, trickyText } from '../support/generate.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('script', [
  {
    behaviour: 'each kind of string',
    template: '["{{x}}", \'{{x}}\', `{{x}}`]',
    x: '"\'`${',
    expected: '["\\"\'`${", \'"\\\'`${\', `"\'\\`$\\{`]',
  },
  { behaviour: 'quoted stays a string', template: 'a = "{{x}}"', x: 1, expected: 'a = "1"' },
  { behaviour: 'in code, text is a string', template: 'a = {{x}};', x: 'alert(1)', expected: 'a = "alert(1)";' },
  {
    behaviour: 'an object after an arrow gets parentheses',
    template: '() => {{x}}',
    x: { a: 1 },
    expected: '() => ({"a":1})',
  },
  {
    behaviour: 'a quote in a regular expression opens no string',
    template: 'a = /"/; b = {{x}};',
    x: 'c',
    expected: 'a = /"/; b = "c";',
  },
  { behaviour: 'a regular expression matches the value', template: '/^{{x}}$/', x: 'a.b/c', expected: '/^a\\.b\\/c$/' },
  {
    behaviour: 'shifts are no placeholder',
    template: 'a = b <<x>> c; d = "<<x>>"',
    x: 1,
    expected: 'a = b <<x>> c; d = "1"',
  },
  {
    behaviour: 'an object in JSX is no placeholder',
    template: '<a style={{x}} b={{ x: 1 }}>{{x}}</a>',
    x: 'c',
    expected: '<a style={{x}} b={{ x: 1 }}>c</a>',
  },
  {
    behaviour: 'a key stays',
    template: '({ "{{x}}": a ? "{{x}}" : 1 })',
    x: 'b',
    expected: '({ "{{x}}": a ? "b" : 1 })',
  },
  {
    behaviour: 'a key named __proto__ sets no prototype',
    template: 'a = {{x}}',
    x: JSON.parse('{"__proto__":1}'),
    expected: 'a = {["__proto__"]:1}',
  },
  {
    behaviour: 'a comment cannot be ended',
    template: '/* {{x}} */ // {{x}}',
    x: '*/\u2028',
    expected: '/* * /  */ // */ ',
  },
]);

refuses('script', [
  { behaviour: 'code inside a name', template: 'window_{{x}} = 1', x: 'a; b()', message: 'A name in code' },
]);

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
