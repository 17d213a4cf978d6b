import fs from 'node:fs';
import path from 'node:path';
import { FORMAT_NAMES } from '../../src/formats/index.js';
import { runAction } from '../support/action.js';
import { workspace } from '../support/workspace.js';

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

  test('text streams: 100 MB within a 32 MB heap', () => {
    const { outputs } = run({ 'a.txt': `${'é'.repeat(497)} {{x}}`.repeat(100_000) }, { variables: 'x=1' }, 32);
    expect(outputs['replaced-count']).toBe(100_000);
  });
});
