import { createHash } from 'node:crypto';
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
    {
      behaviour: 'a YAML alias bomb',
      name: 'v.yml',
      text: `a0: &a0 x\n${lines(30, (n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`)}`,
      message: '64 MiB',
    },
    {
      behaviour: 'text that doubles',
      name: 'v.env',
      text: lines(31, (n) => `a${n}={{a${n + 1}:xx}}{{a${n + 1}:xx}}`),
      message: '64 MiB',
    },
    {
      behaviour: 'lists that double',
      name: 'v.yml',
      text: lines(31, (n) => `a${n}: ["{{a${n + 1}:x}}", "{{a${n + 1}:x}}"]`),
      message: '64 MiB',
    },
    {
      behaviour: 'deep JSON',
      name: 'v.json',
      text: `{"a0": ${'['.repeat(DEEP)}${']'.repeat(DEEP)}}`,
      message: '256 levels',
    },
    {
      behaviour: 'deep flow YAML',
      name: 'v.yml',
      text: `a0: ${'['.repeat(DEEP)}${']'.repeat(DEEP)}`,
      message: '256 levels',
    },
    { behaviour: 'deep block YAML', name: 'v.yml', text: `a0:\n${'- '.repeat(DEEP)}x`, message: '256 levels' },
    {
      behaviour: 'deep TOML',
      name: 'v.toml',
      text: `a0 = ${'['.repeat(DEEP)}${']'.repeat(DEEP)}`,
      message: '256 levels',
    },
    { behaviour: 'a long TOML key', name: 'v.toml', text: `${'a0.'.repeat(DEEP)}a = 1`, message: '256 levels' },
  ])('$behaviour', ({ name, text, message }) => {
    expectRefusal(
      run({ 'a.txt': '{{a0}}', [name]: text }, { 'variable-files': name, 'expand-variables': true }),
      message,
    );
  });

  test.each([
    { template: '{{x | fromjson}}', variables: `x=${'['.repeat(DEEP)}`, message: '256 levels' },
    { template: '{{x.0}}', variables: `x=${'['.repeat(DEEP)}`, message: '256 levels' },
    { template: `{{x${' | tojson'.repeat(40)}}}`, variables: 'x="', message: '64 MiB' },
  ])('a value that a placeholder unfolds: case $#', ({ template, variables, message }) => {
    expectRefusal(run({ 'a.txt': template }, { variables }), message);
  });

  test.each([
    { name: 'a.json', size: 256, inputs: {} },
    { name: 'v.json', size: 64, inputs: { 'variable-files': 'v.json' } },
  ])('$name of more than $size MiB', ({ name, size, inputs }) => {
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
    { name: 'a.json', frame: '[%0]', item: '{"name":"{{x}}","text":"#"},' },
    { name: 'a.yml', frame: '[%0]', item: '{name: {{x}}, text: "#"},' },
    { name: 'a.js', frame: '[%0]', item: '{name:"{{x}}",text:/"/},' },
    { name: 'a.xml', frame: '<a>%</a>', item: '<b name="{{x}}">text</b>' },
  ])('$name of one 20 MB line', ({ name, frame, item }) => {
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
    {
      behaviour: 'a file as large as the heap',
      name: 'z.yml',
      make: () => `a: {{x}}\n#${'.'.repeat(64 * MB)}`,
      inputs: fill,
    },
    { behaviour: 'placeholders', name: 'z.yml', make: () => `a: ${many('{{x}}')}`, inputs: fill },
    { behaviour: 'names in streamed text', name: 'z.txt', make: () => lines(MB, (n) => `{{a${n}:1}}`), inputs: fill },
    { behaviour: 'deep YAML', name: 'z.yml', make: () => `${many('- ')}{{x}}`, inputs: fill },
    { behaviour: 'deep JavaScript', name: 'z.js', make: () => `${many('(')}"{{x}}"`, inputs: fill },
    { behaviour: 'deep TOML', name: 'z.toml', make: () => `a = ${many('[')}"{{x}}"`, inputs: fill },
    { behaviour: 'deep HCL', name: 'z.tf', make: () => `a = ${many('"${')}"{{x}}"`, inputs: fill },
    { behaviour: 'deep shell', name: 'z.sh', make: () => `a=${many('$(')}"{{x}}"`, inputs: fill },
    { behaviour: 'waiting here-documents', name: 'z.sh', make: () => `cat ${many('<<A ')}"{{x}}"`, inputs: fill },
    { behaviour: 'attributes', name: 'z.xml', make: () => `<a ${many('b="" ')}c="{{x}}"/>`, inputs: fill },
    { behaviour: 'the paths of JSON', name: 'z.json', make: () => `{"v":1,"a":[${many('1,')}1]}`, inputs: set },
    { behaviour: 'the paths of XML', name: 'z.xml', make: () => `<v>${many('<b/>')}</v>`, inputs: set },
    { behaviour: 'the paths of HCL', name: 'z.tf', make: () => `a = [${many('1,')}]`, inputs: set },
    { behaviour: 'JSON variables', name: 'v.json', make: () => `{"a":[${many('{},')}1]}`, inputs: from('v.json') },
    { behaviour: 'YAML variables', name: 'v.yml', make: () => `a:\n${many('- {}\n')}`, inputs: from('v.yml') },
    {
      behaviour: 'TOML variables',
      name: 'v.toml',
      make: () => lines(300_000, (n) => `[k${n}]`),
      inputs: from('v.toml'),
    },
    {
      behaviour: 'dotenv variables',
      name: 'v.env',
      make: () => lines(2 * MB, (n) => `k${n}=1`),
      inputs: from('v.env'),
    },
  ])('$behaviour', ({ name, make, inputs }) => {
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

test('a million matches with different old values get one finding, in a 64 MB heap', () => {
  const { status, warnings } = run({ 'a.txt': lines(MB, (n) => `v ${n}`) }, { stamp: 'v {{x}}', variables: 'x=a' }, 64);
  expect([status, warnings]).toMatchObject([0, [{ text: expect.stringContaining('1, 2, 3, 4, 5 and 999995 more') }]]);
});

describe('in a 256 MB heap, a step gets its result or a refusal', () => {
  const noise = (bytes) => createHash('shake256', { outputLength: bytes }).update('seed').digest('base64');
  const manyLines = (word) => lines(2 * MB, (n) => `${word} number ${n}`);
  const aliases = `a0: &a0 [x, y]\n${lines(12, (n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(5)}]`)}`;
  const check = { files: 'a.txt => b.txt', variables: 'x=1', check: true, diff: true };
  const secret = { files: 'a.json', 'secret-files': 'key => x', diff: true };

  test.each([
    {
      behaviour: 'check of a large target that differs in one line',
      make: () => ({ 'a.txt': `{{x}}\n${manyLines('line')}`, 'b.txt': `2\n${manyLines('line')}` }),
      inputs: check,
      error: 'would change',
    },
    {
      behaviour: 'check of a large target that differs in all',
      make: () => ({ 'a.txt': `{{x}}\n${manyLines('line')}`, 'b.txt': manyLines('LINE') }),
      inputs: check,
      error: 'would change',
    },
    { behaviour: 'get of all values below nested aliases', make: () => ({ 'a.yml': aliases }), inputs: { get: '**' } },
    { behaviour: 'get of nested aliases as one value', make: () => ({ 'a.yml': aliases }), inputs: { get: 'a12' } },
    { behaviour: 'get of a million items', make: () => ({ 'a.json': `[${'1,'.repeat(MB)}1]` }), inputs: { get: '*' } },
    {
      behaviour: 'get of millions of matches',
      make: () => ({ 'a.txt': lines(4 * MB, (n) => `v ${n}`) }),
      inputs: { get: 'v {{x | all}}' },
    },
    {
      behaviour: 'diff with a secret of one 5 MB line',
      make: () => ({ 'a.json': '"{{x}}"', key: noise(4 * MB) }),
      inputs: secret,
    },
    {
      behaviour: 'diff with a secret of 5 MB in lines',
      make: () => ({ 'a.json': '"{{x}}"', key: noise(4 * MB).replace(/.{64}/g, '$&\n') }),
      inputs: secret,
    },
    {
      behaviour: 'diff with a secret of 5 MB of words',
      make: () => ({ 'a.json': '"{{x}}"', key: noise(4 * MB).replace(/[a-h]/g, ' ') }),
      inputs: secret,
    },
    {
      behaviour: 'diff with a secret of one letter',
      make: () => ({ 'a.json': '"{{x}}"', key: 'a'.repeat(5 * MB) }),
      inputs: secret,
    },
  ])('$behaviour', ({ make, inputs, error = 'more memory' }) => {
    const { status, stderr, errors } = run(make(), inputs, 256);
    expect(stderr).toBe('');
    if (status !== 0) expect(errors[0].text).toMatch(new RegExp(`more memory|limit of|${error}`));
  });

  test('diff hides each of 10,000 secrets', () => {
    const files = {
      'a.yml': lines(10_000, (n) => `k${n}: "{{k${n}}}"`),
      's.env': lines(10_000, (n) => `k${n}=secret-value-${n}`),
    };
    const { status, shown } = run(files, { 'secret-files': 's.env', diff: true }, 256);
    expect([status, shown.includes('secret-value')]).toEqual([0, false]);
  });
});
