import fs from 'node:fs';
import path from 'node:path';
import { FORMAT_NAMES } from '../../src/formats/index.js';
import { runAction } from '../support/action.js';
import { snapshot, workspace } from '../support/workspace.js';

const MB = 1_000_000;
const lines = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join('\n');
const run = (files, inputs, heap = 512) => runAction(files, inputs, { node: [`--max-old-space-size=${heap}`] });

function expectRefusal(result, message) {
  expect(result).toMatchObject({ status: 1, stderr: '', errors: [{ text: expect.stringContaining(message) }] });
}

describe('a limit is refused by name, within a 512 MB heap', () => {
  const DEEP = 100_000;

  test.each([
    [
      'a YAML alias bomb',
      'v.yml',
      `a0: &a0 x\n${lines(30, (n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`)}`,
      '64 MiB',
    ],
    ['text that doubles', 'v.env', lines(31, (n) => `a${n}={{a${n + 1}:xx}}{{a${n + 1}:xx}}`), '64 MiB'],
    ['lists that double', 'v.yml', lines(31, (n) => `a${n}: ["{{a${n + 1}:x}}", "{{a${n + 1}:x}}"]`), '64 MiB'],
    ['deep JSON', 'v.json', `{"a0": ${'['.repeat(DEEP)}${']'.repeat(DEEP)}}`, '256 levels'],
    ['deep flow YAML', 'v.yml', `a0: ${'['.repeat(DEEP)}${']'.repeat(DEEP)}`, '256 levels'],
    ['deep block YAML', 'v.yml', `a0:\n${'- '.repeat(DEEP)}x`, '256 levels'],
    ['deep TOML', 'v.toml', `a0 = ${'['.repeat(DEEP)}${']'.repeat(DEEP)}`, '256 levels'],
    ['a long TOML key', 'v.toml', `${'a0.'.repeat(DEEP)}a = 1`, '256 levels'],
  ])('%s', (_, name, text, message) => {
    expectRefusal(
      run({ 'a.txt': '{{a0}}', [name]: text }, { 'variable-files': name, 'expand-variables': true }),
      message,
    );
  });

  test.each([
    ['{{x | fromjson}}', `x=${'['.repeat(DEEP)}`, '256 levels'],
    ['{{x.0}}', `x=${'['.repeat(DEEP)}`, '256 levels'],
    [`{{x${' | tojson'.repeat(40)}}}`, 'x="', '64 MiB'],
  ])('a value that a placeholder unfolds: case %#', (template, variables, message) => {
    expectRefusal(run({ 'a.txt': template }, { variables }), message);
  });

  test.each([
    ['a.json', 256, {}],
    ['v.json', 64, { 'variable-files': 'v.json' }],
  ])('%s of more than %i MiB', (name, size, inputs) => {
    const root = workspace({ [name]: '' });
    fs.truncateSync(path.join(root, name), size * 2 ** 20 + 1);
    expectRefusal(run(root, inputs), `${size} MiB`);
  });
});

describe('below the limits, a large input is filled within a 512 MB heap', () => {
  test.each(FORMAT_NAMES)('20 MB of {{ as %s', (format) => {
    const { status, outputs } = run({ a: `${'{{'.repeat(10 * MB)}\n`, b: 'a = "{{x}}"' }, { format, variables: 'x=1' });
    expect([status, outputs['changed-files']]).toEqual([0, ['b']]);
  });

  test.each([
    ['a.json', '[%0]', '{"name":"{{x}}","text":"#"},'],
    ['a.yml', '[%0]', '{name: {{x}}, text: "#"},'],
    ['a.js', '[%0]', '{name:"{{x}}",text:/"/},'],
    ['a.xml', '<a>%</a>', '<b name="{{x}}">text</b>'],
  ])('%s of one 20 MB line', (name, frame, item) => {
    const padded = item + ' '.repeat(100 - item.length);
    const { outputs } = run({ [name]: frame.replace('%', padded.repeat(200_000)) }, { variables: 'x=v' });
    expect(outputs['replaced-count']).toBe(200_000);
  });

  test("200,000 unresolved names against 2,000 variables stay inside GitHub's sizes", () => {
    const files = {
      'a.txt': lines(200_000, (n) => `{{setting.nr${n}}}`),
      'v.env': lines(2000, (n) => `setting.no${n}=1`),
    };
    const { status, outputs, summary, warnings } = run(files, { 'variable-files': 'v.env' });
    expect([status, outputs['unresolved-count'], outputs.unresolved.length, warnings.length]).toEqual([
      0, 200_000, 500, 10,
    ]);
    expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
    expect(2 * JSON.stringify(outputs).length).toBeLessThan(MB);
  });

  test('a YAML variable file of 10 MB, as a list of small maps', () => {
    const files = {
      'a.txt': '{{l[299999].port}}',
      'v.yml': `l:\n${lines(300_000, (n) => `- name: n${n}\n  port: ${n}`)}`,
    };
    expect(run(files, { 'variable-files': 'v.yml' }).files['a.txt']).toBe('299999');
  });

  test('50 MB of YAML in one block, with a placeholder on each line', () => {
    const block = (value) => `a: |\n${`  a line of some length, with ${value} in the middle\n`.repeat(MB)}`;
    expect(run({ 'a.yml': block('{{x}}') }, { variables: 'x=v' }).files['a.yml'] === block('v')).toBe(true);
  });

  test('8,000 layers with one name each', () => {
    const files = { 'a.txt': lines(8000, (n) => `{{k${n}}}`), 'v.yml': lines(8000, (n) => `---\nk${n}: ${n}`) };
    expect(run(files, { 'variable-files': 'v.yml' }).files['a.txt']).toBe(lines(8000, String));
  });

  test('2,000 exclusions over 5,000 files', () => {
    const files = Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`d${n % 50}/f${n}.txt`, '{{x}}']));
    const exclusions = lines(2000, (n) => [`!d${n % 50}/f${n}.txt`, `!**/f${n}.*`, `!*/[a-f]${n}.txt`][n % 3]);
    const { outputs } = run(files, { files: `**\n${exclusions}`, variables: 'x=1', 'dry-run': true });
    expect(outputs['replaced-count']).toBe(3000);
  });

  test('text streams: 100 MB within a 32 MB heap', () => {
    const { outputs } = run({ 'a.txt': `${'é'.repeat(497)} {{x}}`.repeat(100_000) }, { variables: 'x=1' }, 32);
    expect(outputs['replaced-count']).toBe(100_000);
  });
});

describe('what cannot fit a 64 MB heap is refused, and leaves nothing', () => {
  const fill = { variables: 'x=1', strict: true };
  const set = { set: 'v=2' };
  const from = (name) => ({ 'variable-files': name });
  const many = (part) => part.repeat((8 * MB) / part.length);

  test.each([
    ['a file as large as the heap', 'z.yml', () => `a: {{x}}\n#${'.'.repeat(64 * MB)}`, fill],
    ['placeholders', 'z.yml', () => `a: ${many('{{x}}')}`, fill],
    ['names in streamed text', 'z.txt', () => lines(MB, (n) => `{{a${n}:1}}`), fill],
    ['deep YAML', 'z.yml', () => `${many('- ')}{{x}}`, fill],
    ['deep JavaScript', 'z.js', () => `${many('(')}"{{x}}"`, fill],
    ['deep TOML', 'z.toml', () => `a = ${many('[')}"{{x}}"`, fill],
    ['deep HCL', 'z.tf', () => `a = ${many('"${')}"{{x}}"`, fill],
    ['deep shell', 'z.sh', () => `a=${many('$(')}"{{x}}"`, fill],
    ['waiting here-documents', 'z.sh', () => `cat ${many('<<A ')}"{{x}}"`, fill],
    ['attributes', 'z.xml', () => `<a ${many('b="" ')}c="{{x}}"/>`, fill],
    ['the paths of JSON', 'z.json', () => `{"v":1,"a":[${many('1,')}1]}`, set],
    ['the paths of XML', 'z.xml', () => `<v>${many('<b/>')}</v>`, set],
    ['the paths of HCL', 'z.tf', () => `a = [${many('1,')}]`, set],
    ['JSON variables', 'v.json', () => `{"a":[${many('{},')}1]}`, from('v.json')],
    ['YAML variables', 'v.yml', () => `a:\n${many('- {}\n')}`, from('v.yml')],
    ['TOML variables', 'v.toml', () => lines(300_000, (n) => `[k${n}]`), from('v.toml')],
    ['dotenv variables', 'v.env', () => lines(2 * MB, (n) => `k${n}=1`), from('v.env')],
  ])('%s', (_, name, make, inputs) => {
    const root = workspace({ 'a.json': '{"v": "{{x}}"}', [name]: make() });
    const before = snapshot(root);
    expectRefusal(run(root, inputs, 64), `${name}: This needs more memory`);
    expect(snapshot(root)).toEqual(before);
  });
});

test.each([
  { kind: 'strings', item: 'f("a","b");', stamp: 'V = {{x}}' },
  { kind: 'matches', item: 'V="a";f(1);', stamp: 'V = {{x}}' },
  { kind: 'empty matches', item: 'V="";f("é");', stamp: 'V="{{x}}"' },
  { kind: 'plain code', item: 'f(a,b)+g(c);', stamp: 'V = {{x}}' },
])('stamp on a script of one 16 MB line of $kind gets its result or a refusal in a 64 MB heap', ({ item, stamp }) => {
  const result = run({ 'a.js': `V="0";${item.repeat((16 * MB) / item.length)}` }, { stamp, variables: 'x=1' }, 64);
  if (result.status === 0) expect(result.files['a.js'].slice(0, 6)).toBe('V="1";');
  else expectRefusal(result, 'more memory');
});
