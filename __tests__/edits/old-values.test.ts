// `{{old}}` and `get`, which read a value in the same way.
import { fillText } from '../../src/library/index.js';
import { runAction } from '../support/action.js';
import { runCli } from '../support/cli.js';
import { fillIn } from '../support/fill.js';
import { holds, trickyText } from '../support/generate.js';

// prettier-ignore
test.each([
  { name: 'a.json', before: '{"a": "1.9.4"}', set: 'a={{old | bump minor}}', after: '{"a": "1.10.0"}' },
  { name: 'a.json', before: '[7, 9]', set: '*={{old | add 1}}', after: '[8, 10]' },
  { name: 'a.json', before: '{"a": "\\u00e9"}', set: 'a=<{{old}}>', after: '{"a": "<\\u00e9>"}' },
  { name: 'a.yml', before: 'a: 0x1F\nb: [ 1 ]\n', set: '*={{old}}', after: 'a: 0x1F\nb: [ 1 ]\n' },
  { name: 'a.yml', before: 'a: 1.20', set: 'a=v{{old}}', after: 'a: v1.20' },
  { name: 'a.yml', before: 'a: &x b\nc: *x', set: 'c={{old | upper}}', after: 'a: &x b\nc: B' },
  { name: 'a.yml', before: 'a:', set: 'a={{old:0 | add 1}}', after: 'a: 1' },
  { name: 'a.yml', before: 'a: b', set: 'a={{old}}', variables: 'old=c', after: 'a: c' },
  { name: 'a.yml', before: 'a: b', set: 'a=x{{old}}', ignoreNames: 'old', after: 'a: x{{old}}' },
  { name: 'a.yml', before: 'a: b\n', set: 'n={{old:0 | add 1}}', ifPathMissing: 'create', after: 'a: b\n"n": 1\n' },
  { name: 'compose.yml', before: 'a: ${REG}/b$$', set: 'a={{old}}-c', after: 'a: ${REG}/b$$-c' },
  { name: '.env', before: 'P=$PATH:/a\n', set: 'P={{old}}:/b', after: 'P=$PATH:/a:/b\n' },
  { name: 'a.gradle', before: 'code 9\ncode 99\n', stamp: 'code {{old | add 1}}', after: 'code 10\ncode 100\n' },
  { name: 'a.yml', before: 'v: 1.4.0+17\n', stamp: 'v: {{old}}+{{n:230}}', after: 'v: 1.4.0+230\n' },
  { name: 'a.py', before: "v = 'a\\'b'", stamp: 'v = {{old}}{{x}}', variables: "x='", after: "v = 'a\\'b\\''" },
  { name: 'a.py', before: "v = 'a\\n\\'b'", stamp: 'v = {{old | upper}}', after: "v = 'A\\n\\'B'" },
  { name: 'a.py', before: "v = ''", stamp: 'v = {{x}}{{old}}{{x}}', variables: 'x=1', after: "v = '11'" },
  { name: 'a.json', before: '{"a": "0", "b": "0"}', stamp: '"a": {{x}}\n"b": {{x}}{{x}}', variables: 'x=1', after: '{"a": "1", "b": "11"}' },
  { name: 'a.json', before: '{"v": "1"}', stamp: '"v": {{x}}{{x}}', variables: 'x=1', after: '{"v": "11"}' },
])('in $name, old makes $after of $before', async ({ name, before, after, ...options }) => {
  const { files, warnings } = await fillIn({ [name]: before }, { ...options, strict: true });
  expect({ text: files[name], warnings }).toEqual({ text: after, warnings: [] });
});

test.each([
  { set: 'a={{old | bump patch}}', message: /^1:4: .*needs a version/ },
  { stamp: 'a: {{old | add 1}}', message: /^1:4: .*needs an integer/ },
  { set: 'a={{old | bmp patch}}', message: /Did you mean bump/ },
  { stamp: 'a: {{old | bump}}', message: /takes major, minor/ },
  { set: 'b={{old}}', ifPathMissing: 'create', message: /no old value.*default/ },
])('a step that fails with $message quotes no old value', async ({ message, ...options }) => {
  const error = await fillText('a: hunter22', { format: 'yaml', ...options }).catch((thrown) => thrown);
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain('hunter22');
});

// prettier-ignore
test.each([
  { name: 'a.yml', text: 'go: 1.20\nm: {l: [1]}', get: 'go\nm => n', value: '1.20', values: { go: 1.2, n: { l: [1] } } },
  { name: 'a.yml', text: 'b: &b {i: x}\ns:\n  p: *b\n  q: {<<: *b}\n  r: {<<: *b, i: y}', get: 's.*.i => i', values: { i: ['x', 'x', 'y'] } },
  { name: 'compose.yml', text: 'services:\n  a:\n    environment: [P=a$$b]', get: 'services.a.environment.P => p', values: { p: 'a$b' } },
  { name: 'a.toml', text: 'n = 1_000\n[t]\nd = 2030-01-31', get: 'n\nt', values: { n: 1000, t: { d: '2030-01-31' } } },
  { name: 'a.xml', text: '<r><a k="1"/><a k="2"/><b>&amp;</b></r>', get: 'r', values: { r: { a: [{ k: '1' }, { k: '2' }], b: '&' } } },
  { name: 'a.plist', text: '<plist><dict><key>a</key><false/></dict></plist>', get: 'a', value: 'false', values: { a: false } },
  { name: '.env', text: 'A="a\\nb" # c\nB=a b', get: 'A\nB', values: { A: 'a\nb', B: 'a b' } },
  { name: 'setup.cfg', text: '[s]\na = 1%%\nl =\n  x\n  y\n', get: 's', values: { s: { a: '1%', l: 'x\ny' } } },
  { name: 'a.tf', text: 'v "a" { d = 1 }\nv "b" {\n  d = <<-E\n    x\n  E\n}\n', get: 'v.*.d => d', values: { d: [1, 'x\n'] } },
  { name: 'a.py', text: "v = 'O\\'Neil'\nn = 7", get: 'v = {{v | upper}}\nn = {{n}}', values: { v: "O'NEIL", n: '7' } },
  { name: 'a.txt', text: 'v 1\nv 2', get: 'v {{a | first}}\nv {{b | all}}', values: { a: '1', b: ['1', '2'] } },
  { name: 'VERSION', text: '0.9\n', stamp: 'VERSION:\n  {{old | bump minor}}', get: 'VERSION:\n  {{v}}', values: { v: '0.10' } },
  { name: 'a.yml', text: 'a: 1\nb: 2', set: 'a=3', remove: 'b', get: 'b\na', ifPathMissing: 'ignore', dryRun: true, value: '', values: { b: null, a: 3 } },
])('in $name, get reads $values', async ({ name, text, value = expect.any(String), values, ...options }) => {
  const result = await fillIn({ [name]: text }, { ...options, strict: true });
  expect([result.value, result.values, result.warnings]).toEqual([value, values, []]);
});

test.each([
  { format: 'json', text: '{"a": "x"}', path: 'a' },
  { format: 'compose', text: 'a: x\n', path: 'a' },
  { format: 'toml', text: 'a = "x"\n', path: 'a' },
  { format: 'properties', text: 'a=x\n', path: 'a' },
  { format: 'hcl', text: 'a = "x"\n', path: 'a' },
])('in $format, get reads what set has written', ({ format, text, path }) =>
  holds(
    [trickyText],
    async (x) => {
      expect((await fillText(text, { format, set: { [path]: x }, get: path })).value).toBe(x);
    },
    60,
  ),
);

test.each(['python', 'go', 'java', 'ruby', 'php', 'rust', 'c', 'csharp', 'kotlin', 'script'])(
  'in %s, get reads what stamp has written',
  (format) =>
    holds(
      [trickyText.filter((x) => !/\n/.test(x))],
      async (x) => {
        const line = 'V = "{{x}}"';
        const text = format === 'php' ? '<?php V = "";' : 'V = "";';
        expect((await fillText(text, { format, stamp: line, get: line, variables: { x } })).value).toBe(x);
      },
      60,
    ),
);

test('a wildcard lists its matches by file, and any other line checks that files agree', async () => {
  const files = { 'b.yml': 'v: [3]\nn: 2\nk: a', 'a.yml': 'v: [1, 2]\nn: 1\nk: a' };
  expect((await fillIn(files, { get: 'v.*\nk' })).values).toEqual({ 'v.*': [1, 2, 3], k: 'a' });
  await expect(fillIn(files, { get: 'n' })).rejects.toThrow(/"n" has different values at \S*a.yml:2, \S*b.yml:2\./);
});

// prettier-ignore
test.each([
  { behaviour: 'that the step has written', set: 'a.yml:\n  a=u:{{PW | urlencode}}@db', get: 'a.yml:\n  a' },
  { behaviour: 'that is short', set: 'a.yml:\n  a=u:{{PIN}}@db', get: 'a.yml:\n  a' },
  { behaviour: 'inside a map', get: 'a.yml:\n  m' },
  { behaviour: 'of which a line takes a part', get: 'a.yml:\n  Xk7 {{rest}}' },
  { behaviour: 'from a secret file', 'secret-files': 's.yml', get: 's.yml:\n  n' },
])('get refuses a secret $behaviour', ({ behaviour, ...inputs }) => {
  const files = { 'a.yml': 'a: x\nm:\n  b: Xk7 mQ2vL\n', 's.yml': 'n: 1' };
  const { errors, outputs, shown } = runAction(files, { files: '', secrets: 'PW=Xk7 mQ2vL\nPIN=71', ...inputs });
  expect([behaviour, errors, outputs]).toMatchObject([behaviour, [{ text: expect.stringContaining('secret') }], { value: '', values: '' }]);
  expect(shown).not.toContain('mQ2vL');
});

test('a value adds no output and no command, and is not logged', () => {
  const k = 'one\nEOF\nchanged=true\n::error::x';
  const { outputs, commands, stdout, summary } = runAction({ 'a.json': JSON.stringify({ k }) }, { get: 'k' });
  expect([outputs, commands]).toMatchObject([{ value: k, values: { k }, changed: false }, []]);
  expect(stdout + summary).not.toContain('EOF');
});

test("a value past GitHub's limit fails the step before any file changes", () => {
  const files = { 'a.json': JSON.stringify({ a: 1, k: 'x'.repeat(600_000) }) };
  expect(runAction(files, { set: 'a=2', get: 'k' })).toMatchObject({
    files,
    errors: [{ text: expect.stringContaining('1 MB') }],
    outputs: { value: '' },
  });
});

test('the command line prints each value on a line', () => {
  const files = { 'a.yml': 'a: 1.20\nb: [x]' };
  expect(runCli(files, ['files', 'a.yml', '--get', 'a', '--get', 'b']).stdout).toBe('1.20\n["x"]\n');
  expect(runCli(files, ['files', 'a.yml', '--get', 'a', '--json']).stdout).toContain(
    '"value":"1.20","values":{"a":1.20}}',
  );
});
