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
  { behaviour: 'a string that the line leaves out', line: 'V = {{v}}', before: `V = '1'`, after: `V = '2.0'` },
  {
    behaviour: 'a string with an escaped quote',
    line: 'V = "{{v}}"',
    before: 'V = "a\\"b" + "c"',
    after: 'V = "2.0" + "c"',
  },
  { behaviour: 'a string in three quotes', line: 'V = "{{v}}"', before: 'V = """1"""', after: 'V = """2.0"""' },
  { behaviour: 'an empty string', line: 'V = {{v}}', before: 'V = ""; W = 1', after: 'V = "2.0"; W = 1' },
  {
    behaviour: 'a doubled quote in YAML',
    line: 'a: {{v}}',
    before: "a: 'it''s' # c",
    after: "a: '2.0' # c",
    format: 'yaml',
  },
  {
    behaviour: 'a backslash at the end of a literal string',
    line: 'a = {{v}}',
    before: "a = 'C:\\' # 'c'",
    after: "a = '2.0' # 'c'",
    format: 'toml',
  },
  {
    behaviour: 'a backslash at the end of an attribute',
    line: 'a="{{v}}"',
    before: '<x a="C:\\" b="c"/>',
    after: '<x a="2.0" b="c"/>',
    format: 'xml',
  },
  {
    behaviour: 'a word inside a string',
    line: 'Version {{v}}',
    before: 'say("Version 1")',
    after: 'say("Version 2.0")',
  },
  { behaviour: 'a string after an apostrophe', line: 'v = {{v}}', before: "# it's v = '1'", after: "# it's v = '2.0'" },
  {
    behaviour: 'a word up to a semicolon',
    line: 'MARKETING_VERSION = {{v}};',
    before: 'MARKETING_VERSION = 1.0.3;',
    after: 'MARKETING_VERSION = 2.0;',
  },
  {
    behaviour: 'one parameter of a URL',
    line: '?v={{v}}',
    before: 'a?v=1&b=2 c?v=1%2B#top',
    after: 'a?v=2.0&b=2 c?v=2.0#top',
  },
  {
    behaviour: 'a later parameter in HTML',
    line: '&amp;v={{v}}',
    before: '<a href="?a&amp;v=1&amp;b">',
    after: '<a href="?a&amp;v=2.0&amp;b">',
    format: 'html',
  },
  { behaviour: 'a whole URL with its parameters', line: 'URL={{v}}', before: 'URL=a?b=1&c=2#d', after: 'URL=2.0' },
  {
    behaviour: 'a version in Markdown',
    line: 'V {{v}}',
    before: '**V 1.0** |V v1.0-rc.1| V 1.0: a',
    after: '**V 2.0** |V 2.0| V 2.0: a',
  },
  {
    behaviour: 'a version before an operator',
    line: 'V={{v}}',
    before: 'V=1.0&&a V=1.0|b V=1.0\\\n',
    after: 'V=2.0&&a V=2.0|b V=2.0\\\n',
  },
  {
    behaviour: 'a version beside a comment',
    line: 'V={{v}}',
    before: 'V=1.0/*V=1.0*/ <!-- V=1.0-->',
    after: 'V=2.0/*V=2.0*/ <!-- V=2.0-->',
  },
  {
    behaviour: 'a number before syntax',
    line: 'V={{v}}',
    before: 'V=1/*a*/ |V=1| V=1\\\n',
    after: 'V=2.0/*a*/ |V=2.0| V=2.0\\\n',
  },
  { behaviour: 'all of a password that starts with digits', line: 'V={{v}}', before: 'V=1234!\n', after: 'V=2.0\n' },
  {
    behaviour: 'a word before an escape',
    line: 'V {{v}}',
    before: 'f("V 1.0\\nb", "V dev\\r\\n")',
    after: 'f("V 2.0\\nb", "V 2.0\\r\\n")',
    format: 'c',
  },
  {
    behaviour: 'all of a glob, a range or a token',
    line: 'V={{v}}',
    before: 'V=a/** V=1.0.* V=1.0||2.0 V=1|a',
    after: 'V=2.0 V=2.0 V=2.0 V=2.0',
  },
  {
    behaviour: 'all of a path',
    line: 'V={{v}}',
    before: 'V=10.0.0.1\\db "V=C:\\\\n" V=C:\\n',
    after: 'V=2.0 "V=2.0" V=2.0',
  },
  {
    behaviour: 'no key of a map',
    line: 'a: {{v}}',
    before: 'a:\n\n# c\n  a: 1\n',
    after: 'a:\n\n# c\n  a: "2.0"\n',
    format: 'yaml',
  },
  {
    behaviour: 'no header of a block',
    line: 'a: {{v}}$',
    before: 'a: |-\n  b\nc:\n  a: 1\n',
    after: 'a: |-\n  b\nc:\n  a: "2.0"\n',
    format: 'yaml',
  },
  {
    behaviour: 'no key of a list',
    line: 'a: {{v}}',
    before: 'a:\r\n- a:\r\n  b: 1\r\n',
    after: 'a:\r\n- a: "2.0"\r\n  b: 1\r\n',
    format: 'yaml',
  },
  {
    behaviour: 'no value that starts below',
    line: 'a = {{v}}',
    before: 'a =\n  b\n[s]\na =\n',
    after: 'a =\n  b\n[s]\na = 2.0\n',
    format: 'ini',
  },
  {
    behaviour: 'the text of an element',
    line: '<Version>{{v}}</Version>',
    before: '<Version>1.0-rc</Version>',
    after: '<Version>2.0</Version>',
    format: 'xml',
  },
  {
    behaviour: 'a suffix that the line keeps',
    line: 'app:{{v}}-alpine',
    before: 'app:1-rc-alpine',
    after: 'app:2.0-alpine',
  },
  {
    behaviour: 'a placeholder that starts the line',
    line: '{{v}} is out',
    before: 'Now 1.0 is out',
    after: 'Now 2.0 is out',
  },
  {
    behaviour: 'an empty value, with the space of the line',
    line: 'V = {{v}}',
    before: 'V =\r\nW = 1',
    after: 'V = 2.0\r\nW = 1',
  },
  { behaviour: 'an empty value that has its space', line: 'V = {{v}}', before: 'V = \nV =', after: 'V = 2.0\nV = 2.0' },
  {
    behaviour: 'an empty value that needs quotes',
    line: 'a: {{v}}',
    before: 'a:\nb: 1\n',
    after: 'a: "2.0"\nb: 1\n',
    format: 'yaml',
  },
  { behaviour: 'the rest of a line', line: 'Title: {{v}}$', before: 'Title: a (b) c  \n', after: 'Title: 2.0  \n' },
  {
    behaviour: 'only at the start of a line',
    line: '^v = {{v}}',
    before: '  v = 1\nx.v = 1',
    after: '  v = 2.0\nx.v = 1',
  },
  { behaviour: 'no longer name', line: 'v {{v}}', before: 'v 1\nvv 1\nv1\na-v 1', after: 'v 2.0\nvv 1\nv1\na-v 1' },
  { behaviour: 'signs of regular expressions', line: 'a.*[{{v}}]', before: 'a.*[1] ab[1]', after: 'a.*[2.0] ab[1]' },
  {
    behaviour: "sed's own signs in a value",
    line: 'u = "{{v}}"',
    before: 'u = "x"',
    after: 'u = "a/b&\\\\1\\""',
    format: 'script',
    value: 'a/b&\\1"',
  },
  { behaviour: 'a comment', line: 'v{{v}} here', before: '// v1 here', after: '// v2.0 here', format: 'script' },
  { behaviour: 'two lines that agree', line: 'V = {{v}}\nV = "{{v}}"', before: 'V = "1"', after: 'V = "2.0"' },
  {
    behaviour: 'a file inside a ConfigMap',
    line: '"a": {{v}}',
    before: 'x.json: |\n  {"a": "1"}\n',
    after: 'x.json: |\n  {"a": "b\\\\"}\n',
    format: 'yaml',
    value: 'b\\',
  },
])('stamps $behaviour', async ({ line, before, after, format = 'text', value = '2.0' }) => {
  expect((await stamped(before, line, value, { format })).text).toBe(after);
  expect((await stamped(after, line, value, { format })).text).toBe(after);
});

test.each([
  {
    behaviour: 'no placeholder',
    line: 'a {{v}}\nV = 1',
    text: 'a 1',
    message: 'The stamp input, line 2: It has no placeholder',
  },
  { behaviour: 'no text', line: '{{v}}', text: 'a', message: 'no text to look for' },
  {
    behaviour: 'two values for one place',
    line: 'a = {{v}}\na = {{v | left 1}}',
    text: 'a = 1',
    message: 'different values',
  },
  { behaviour: 'a call', line: 'a = {{v}}', text: 'a = f()', message: 'start of a call' },
  { behaviour: 'a reference', line: 'a = {{v}}', text: 'a = ${X}', message: 'start of a call' },
  { behaviour: 'a string with a prefix', line: 'a = {{v}}', text: 'a = f"{b}"', message: 'start of a call' },
  { behaviour: 'an anchor', line: 'a: {{v}}', text: 'a: &b 1', message: 'start of a call' },
  { behaviour: 'a tag', line: 'a: {{v}}', text: 'a: !Ref b', message: 'start of a call' },
  { behaviour: 'a comparison', line: 'a = {{v}}', text: 'a == 1', message: 'matches in no file' },
  {
    behaviour: 'a misspelt word',
    line: 'VERSON = {{v}}',
    text: 'x\nVERSION = 1',
    message: 'The nearest text is at line 2',
  },
  { behaviour: 'a name that is not set', line: 'a = {{w}}', text: 'a = 1', message: '"w" is not set' },
])('refuses $behaviour', async ({ line, text, message }) => {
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
