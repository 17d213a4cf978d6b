// Filling, `set` and variable files read each syntax alike.
import { parse } from 'yaml';
import { fillText } from '../../src/library/index.js';
import { fill, fillIn } from '../support/fill.js';

test("a YAML block that ends in another tool's tag stays whole when it is quoted", async () => {
  const text = await fill('a: |\n  {{x}}\n  {{ $labels.instance }}\nb: 1\n', { x: '' }, { format: 'yaml' });
  expect(parse(text)).toEqual({ a: '\n{{ $labels.instance }}\n', b: 1 });
});

describe('a slash in a script', () => {
  test.each([
    { behaviour: 'divides after a non-null assertion', template: 'total! / n + "{{x}}" + a / b' },
    { behaviour: 'divides after two of them', template: 'f(a)!! / n + "{{x}}" + a / b' },
    { behaviour: 'starts a regular expression after a negation', template: 'if (a) !/"/.test("{{x}}")' },
    { behaviour: 'starts one after a negation on a new line', template: 'a\n!/"/.test("{{x}}")' },
    { behaviour: 'starts one after the of of a loop', template: 'for (const m of /"/.exec(s)) g("{{x}}", "z")' },
    { behaviour: 'starts one after a pattern and of', template: 'for (const {m} of /"/.exec(s)) g("{{x}}", "z")' },
    { behaviour: 'divides after a variable that is named of', template: 'for (a = of / 2, b = "{{x}}" / 1; ; );' },
    { behaviour: 'starts one after for await', template: 'for await (a of b) /"/.test("{{x}}")' },
    { behaviour: 'starts one after break', template: 'break\n/"/.test("{{x}}")' },
    { behaviour: 'divides at the start of a line, before a space', template: 'a\n  / n + "{{x}}" + a / b' },
  ])('$behaviour', async ({ template }) => {
    expect(await fill(template, { x: 'a"b' }, { format: 'script' })).toBe(template.replace('{{x}}', 'a\\"b'));
  });

  test.each(['let a: number\n/"/.test("{{x}}")', '(a as T<U> / n) + "{{x}}" + a / b'])(
    'is ambiguous in %j, so a value that needs escaping fails',
    async (template) => {
      await expect(fill(template, { x: 'a"b' }, { format: 'script' })).rejects.toThrow(
        /may either divide|No value can/,
      );
    },
  );

  test('a plain value is written before an ambiguous one', async () => {
    const template = 'f("{{x}}") as T<U> / n + "a" / b';
    expect(await fill(template, { x: 'v1' }, { format: 'script' })).toBe(template.replace('{{x}}', 'v1'));
  });
});

test('set does not look inside a dotenv value in backticks', async () => {
  await expect(fillText('A=`one\nB=two`\n', { format: 'dotenv', set: 'B=3' })).rejects.toThrow('matches in no file');
});

test("a null's warning does not depend on the other files", async () => {
  const { warnings } = await fillIn({ 'a.txt': '{{n}}', 'b.txt': 'http://{{n}}/' }, { variables: { n: null } });
  expect(warnings).toEqual([expect.stringMatching(/^b\.txt:1:8: .*null/)]);
});

test.each([
  { format: 'yaml', template: 'k: "{{no:x\\ey\\_ | string}}"', expected: 'k: "x\\u001by\u00a0"' },
  { format: 'json', template: '"{{no:x\\vy | string}}"', expected: '"x\\u000by"' },
  { format: 'script', template: '"{{no:x\\0y | string}}"', expected: '"x\\u0000y"' },
  { format: 'toml', template: 'k = "{{no:x\\ey | string}}"', expected: 'k = "x\\u001by"' },
  { format: 'properties', template: 'k={{no:x\\by\\x41 | string}}', expected: 'k=xbyx41' },
  { format: 'compose', template: 'k: "{{no:a$$b | string}}"', expected: 'k: "a$$b"' },
  {
    format: 'android',
    template: `<resources><string name="a">{{no:it\\'s | string}}</string></resources>`,
    expected: `<resources><string name="a">it\\'s</string></resources>`,
  },
  { format: 'shell', template: "echo $'{{no:a\\\\b | string}}'", expected: "echo $'a\\\\b'" },
  { format: 'sql', template: "SELECT E'{{no:a\\\\b | string}}'", expected: "SELECT E'a\\\\b'" },
])("in $format, a filter leaves the meaning of a default's escapes alone", async ({ format, template, expected }) => {
  expect(await fill(template, {}, { format })).toBe(expected);
});

test('a filter refuses a default with an entity that it cannot read', async () => {
  await expect(fill('<p>{{no:a&nbsp;b | upper}}</p>', {}, { format: 'html' })).rejects.toThrow('named entity');
});

test('a TOML variable file keeps its order and its characters', async () => {
  const given = { 'a.txt': '{{t}} {{a | urlencode}}', 'v.toml': 'a = "\\uFDD20xZ"\n[t]\nb = 1\n10 = 2\n2 = 3\n' };
  const { files } = await fillIn(given, { variableFiles: 'v.toml' });
  expect(files['a.txt']).toBe('{"b":1,"10":2,"2":3} %EF%B7%920xZ');
});

test.each(['a = 01', 'a = 1__0', 'a = "\\q"', 'a = 2020-13-01', '[t]\n[t]', '[t]\n[[t]]'])(
  'the TOML variable file %j is refused',
  async (text) => {
    const run = fillIn({ 'a.txt': '{{a}}', 'v.toml': text }, { variableFiles: 'v.toml' });
    await expect(run).rejects.toThrow(/^v\.toml:\d:\d: This is not valid TOML/);
  },
);
