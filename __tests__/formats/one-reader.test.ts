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
    ['divides after a non-null assertion', 'total! / n + "{{x}}" + a / b'],
    ['divides after two of them', 'f(a)!! / n + "{{x}}" + a / b'],
    ['starts a regular expression after a negation', 'if (a) !/"/.test("{{x}}")'],
    ['starts one after a negation on a new line', 'a\n!/"/.test("{{x}}")'],
    ['starts one after the of of a loop', 'for (const m of /"/.exec(s)) g("{{x}}", "z")'],
    ['starts one after a pattern and of', 'for (const {m} of /"/.exec(s)) g("{{x}}", "z")'],
    ['divides after a variable that is named of', 'for (a = of / 2, b = "{{x}}" / 1; ; );'],
    ['starts one after for await', 'for await (a of b) /"/.test("{{x}}")'],
    ['starts one after break', 'break\n/"/.test("{{x}}")'],
    ['divides at the start of a line, before a space', 'a\n  / n + "{{x}}" + a / b'],
  ])('%s', async (_, template) => {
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
  ['yaml', 'k: "{{no:x\\ey\\_ | string}}"', 'k: "x\\u001by\u00a0"'],
  ['json', '"{{no:x\\vy | string}}"', '"x\\u000by"'],
  ['script', '"{{no:x\\0y | string}}"', '"x\\u0000y"'],
  ['toml', 'k = "{{no:x\\ey | string}}"', 'k = "x\\u001by"'],
  ['properties', 'k={{no:x\\by\\x41 | string}}', 'k=xbyx41'],
  ['compose', 'k: "{{no:a$$b | string}}"', 'k: "a$$b"'],
  [
    'android',
    `<resources><string name="a">{{no:it\\'s | string}}</string></resources>`,
    `<resources><string name="a">it\\'s</string></resources>`,
  ],
  ['shell', "echo $'{{no:a\\\\b | string}}'", "echo $'a\\\\b'"],
  ['sql', "SELECT E'{{no:a\\\\b | string}}'", "SELECT E'a\\\\b'"],
])("in %s, a filter leaves the meaning of a default's escapes alone", async (format, template, expected) => {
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
