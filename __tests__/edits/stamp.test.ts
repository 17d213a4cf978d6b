import fc from 'fast-check';
import { parse } from 'yaml';
import { fillText } from '../../src/library/index.js';
import { CHUNK } from '../../src/workspace/byte-reader.js';
import { runAction } from '../support/action.js';
import { fillIn } from '../support/fill.js';
import { holds, trickyText } from '../support/generate.js';

const stamped = (text, stamp, v = '2.0', options = {}) =>
  fillText(text, { stamp, variables: { v }, strict: true, ...options });

test.each([
  // behaviour, line, before, after, format, value
  ['a string that the line leaves out', 'V = {{v}}', `V = '1'`, `V = '2.0'`],
  ['a string with an escaped quote', 'V = "{{v}}"', 'V = "a\\"b" + "c"', 'V = "2.0" + "c"'],
  ['a string in three quotes', 'V = "{{v}}"', 'V = """1"""', 'V = """2.0"""'],
  ['an empty string', 'V = {{v}}', 'V = ""; W = 1', 'V = "2.0"; W = 1'],
  ['a doubled quote in YAML', 'a: {{v}}', "a: 'it''s' # c", "a: '2.0' # c", 'yaml'],
  ['a backslash at the end of a literal string', 'a = {{v}}', "a = 'C:\\' # 'c'", "a = '2.0' # 'c'", 'toml'],
  ['a backslash at the end of an attribute', 'a="{{v}}"', '<x a="C:\\" b="c"/>', '<x a="2.0" b="c"/>', 'xml'],
  ['a word inside a string', 'Version {{v}}', 'say("Version 1")', 'say("Version 2.0")'],
  ['a string after an apostrophe', 'v = {{v}}', "# it's v = '1'", "# it's v = '2.0'"],
  ['a word up to a semicolon', 'MARKETING_VERSION = {{v}};', 'MARKETING_VERSION = 1.0.3;', 'MARKETING_VERSION = 2.0;'],
  ['one parameter of a URL', '?v={{v}}', 'a?v=1&b=2 c?v=1%2B#top', 'a?v=2.0&b=2 c?v=2.0#top'],
  ['a later parameter in HTML', '&amp;v={{v}}', '<a href="?a&amp;v=1&amp;b">', '<a href="?a&amp;v=2.0&amp;b">', 'html'],
  ['a whole URL with its parameters', 'URL={{v}}', 'URL=a?b=1&c=2#d', 'URL=2.0'],
  ['a version in Markdown', 'V {{v}}', '**V 1.0** |V v1.0-rc.1| V 1.0: a', '**V 2.0** |V 2.0| V 2.0: a'],
  ['a version before an operator', 'V={{v}}', 'V=1.0&&a V=1.0|b V=1.0\\\n', 'V=2.0&&a V=2.0|b V=2.0\\\n'],
  ['a version beside a comment', 'V={{v}}', 'V=1.0/*V=1.0*/ <!-- V=1.0-->', 'V=2.0/*V=2.0*/ <!-- V=2.0-->'],
  ['a number before syntax', 'V={{v}}', 'V=1/*a*/ |V=1| V=1\\\n', 'V=2.0/*a*/ |V=2.0| V=2.0\\\n'],
  ['all of a password that starts with digits', 'V={{v}}', 'V=1234!\n', 'V=2.0\n'],
  ['a word before an escape', 'V {{v}}', 'f("V 1.0\\nb", "V dev\\r\\n")', 'f("V 2.0\\nb", "V 2.0\\r\\n")', 'c'],
  ['all of a glob, a range or a token', 'V={{v}}', 'V=a/** V=1.0.* V=1.0||2.0 V=1|a', 'V=2.0 V=2.0 V=2.0 V=2.0'],
  ['all of a path', 'V={{v}}', 'V=10.0.0.1\\db "V=C:\\\\n" V=C:\\n', 'V=2.0 "V=2.0" V=2.0'],
  ['no key of a map', 'a: {{v}}', 'a:\n\n# c\n  a: 1\n', 'a:\n\n# c\n  a: "2.0"\n', 'yaml'],
  ['no header of a block', 'a: {{v}}$', 'a: |-\n  b\nc:\n  a: 1\n', 'a: |-\n  b\nc:\n  a: "2.0"\n', 'yaml'],
  ['no key of a list', 'a: {{v}}', 'a:\r\n- a:\r\n  b: 1\r\n', 'a:\r\n- a: "2.0"\r\n  b: 1\r\n', 'yaml'],
  ['no value that starts below', 'a = {{v}}', 'a =\n  b\n[s]\na =\n', 'a =\n  b\n[s]\na = 2.0\n', 'ini'],
  ['the text of an element', '<Version>{{v}}</Version>', '<Version>1.0-rc</Version>', '<Version>2.0</Version>', 'xml'],
  ['a suffix that the line keeps', 'app:{{v}}-alpine', 'app:1-rc-alpine', 'app:2.0-alpine'],
  ['a placeholder that starts the line', '{{v}} is out', 'Now 1.0 is out', 'Now 2.0 is out'],
  ['an empty value, with the space of the line', 'V = {{v}}', 'V =\r\nW = 1', 'V = 2.0\r\nW = 1'],
  ['an empty value that has its space', 'V = {{v}}', 'V = \nV =', 'V = 2.0\nV = 2.0'],
  ['an empty value that needs quotes', 'a: {{v}}', 'a:\nb: 1\n', 'a: "2.0"\nb: 1\n', 'yaml'],
  ['the rest of a line', 'Title: {{v}}$', 'Title: a (b) c  \n', 'Title: 2.0  \n'],
  ['only at the start of a line', '^v = {{v}}', '  v = 1\nx.v = 1', '  v = 2.0\nx.v = 1'],
  ['no longer name', 'v {{v}}', 'v 1\nvv 1\nv1\na-v 1', 'v 2.0\nvv 1\nv1\na-v 1'],
  ['signs of regular expressions', 'a.*[{{v}}]', 'a.*[1] ab[1]', 'a.*[2.0] ab[1]'],
  ["sed's own signs in a value", 'u = "{{v}}"', 'u = "x"', 'u = "a/b&\\\\1\\""', 'script', 'a/b&\\1"'],
  ['a comment', 'v{{v}} here', '// v1 here', '// v2.0 here', 'script'],
  ['two lines that agree', 'V = {{v}}\nV = "{{v}}"', 'V = "1"', 'V = "2.0"'],
  [
    'a file inside a ConfigMap',
    '"a": {{v}}',
    'x.json: |\n  {"a": "1"}\n',
    'x.json: |\n  {"a": "b\\\\"}\n',
    'yaml',
    'b\\',
  ],
])('stamps %s', async (...[, line, before, after, format = 'text', value = '2.0']) => {
  expect((await stamped(before, line, value, { format })).text).toBe(after);
  expect((await stamped(after, line, value, { format })).text).toBe(after);
});

test.each([
  // mistake, line, text, message
  ['no placeholder', 'a {{v}}\nV = 1', 'a 1', 'The stamp input, line 2: It has no placeholder'],
  ['no text', '{{v}}', 'a', 'no text to look for'],
  ['placeholders that touch', 'a {{v}}{{v}}', 'a 1', 'Two placeholders touch'],
  ['two values for one place', 'a = {{v}}\na = {{v | left 1}}', 'a = 1', 'different values'],
  ['a call', 'a = {{v}}', 'a = f()', 'start of a call'],
  ['a reference', 'a = {{v}}', 'a = ${X}', 'start of a call'],
  ['a string with a prefix', 'a = {{v}}', 'a = f"{b}"', 'start of a call'],
  ['an anchor', 'a: {{v}}', 'a: &b 1', 'start of a call'],
  ['a tag', 'a: {{v}}', 'a: !Ref b', 'start of a call'],
  ['a comparison', 'a = {{v}}', 'a == 1', 'matches in no file'],
  ['a misspelt word', 'VERSON = {{v}}', 'x\nVERSION = 1', 'The nearest text is at line 2'],
  ['a name that is not set', 'a = {{w}}', 'a = 1', '"w" is not set'],
])('refuses %s', async (_, line, text, message) => {
  await expect(stamped(text, line)).rejects.toThrow(message);
});

test('an unresolved name fails without strict, and leaves the old value if it is ignored', async () => {
  await expect(fillText('a = 1', { stamp: 'a = {{w}}' })).rejects.toThrow('is not set');
  expect((await fillText('a = 1\na =', { stamp: 'a = {{w}}', ifUnresolved: 'ignore' })).text).toBe('a = 1\na =');
});

test('a secret stays out of comments, and a line that matches only there is missing', async () => {
  const options = { stamp: 'key: {{K}}', secrets: 'K=s3cret', format: 'yaml' };
  expect((await fillText('# key: a\nkey: b\n', options)).text).toBe('# key: a\nkey: s3cret\n');
  await expect(fillText('# key: a\n', options)).rejects.toThrow('matches in no file');
});

test('set and stamp edit one file, and must agree where they meet', async () => {
  const text = 'a: 1\nb: app:1\n';
  const options = { format: 'yaml', set: 'a=2\nc=3', ifPathMissing: 'create' };
  expect((await stamped(text, 'a: {{v}}\napp:{{v}}', '2', options)).text).toBe('a: 2\nb: app:2\nc: 3\n');
  await expect(stamped(text, 'a: {{v}}', '5', options)).rejects.toThrow('different values');
});

test('a large text is stamped piece by piece, with matches that span lines', async () => {
  const item = (v) => `url "app-${v}.tgz"\n\n  sha256 "${v}"\nV =${v && ` ${v}`}\n`;
  const count = Math.ceil((5 * CHUNK) / item('1').length);
  const stamp = 'app-{{v}}.tgz" sha256 "{{v}}"\nV = {{v}}';
  const before = item('1').replace('V = 1', 'V =').repeat(count);
  const result = runAction({ 'a.txt': before }, { stamp, variables: 'v=22', strict: true });
  expect(result.files['a.txt']).toBe(item('22').repeat(count));
  expect(result.outputs['replaced-count']).toBe(3 * count);
});

test('a file in UTF-16 keeps its encoding', async () => {
  const { files } = await fillIn(
    { 'a.rc': Buffer.from('\uFEFFV "1" é', 'utf16le') },
    { stamp: 'V {{v}}', variables: 'v=ü' },
    'utf16le',
  );
  expect(files['a.rc']).toBe('\uFEFFV "ü" é');
});

describe('for any value', () => {
  const filler = fc.array(fc.constantFrom('# key2: x', 'other: "key"', 'my-key: 1', '', 'list: [a, b]'), {
    maxLength: 1,
  });
  const old = fc.constantFrom('1', '"a \\" b"', "'it''s'", 'old', '""');
  const end = fc.constantFrom('', ' # note');

  test('only the old value and its quotes change, and a second run changes nothing', async () => {
    let compared = 0;
    await holds(
      [filler, old, end, trickyText],
      async (lines, value, rest, v) => {
        const [front, back] = [`${[...lines, 'key: '].join('\n')}`, `${rest}\nlast: 1\n`];
        const first = await stamped(front + value + back, 'key: {{v | string}}', v, { format: 'yaml', strict: false });
        expect([first.text.startsWith(front), first.text.endsWith(back), parse(first.text).key]).toEqual([
          true,
          true,
          v,
        ]);
        if (first.warnings.length > 0) return;
        compared++;
        expect((await stamped(first.text, 'key: {{v | string}}', v, { format: 'yaml' })).text).toBe(first.text);
      },
      300,
    );
    expect(compared).toBeGreaterThan(200);
  });
});
