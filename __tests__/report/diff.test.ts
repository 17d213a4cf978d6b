import fc from 'fast-check';
import { fillText } from '../../src/library/index.js';
import { CHUNK } from '../../src/workspace/byte-reader.js';
import { runAction } from '../support/action.js';
import { fillIn } from '../support/fill.js';
import { holds, trickyText } from '../support/generate.js';

const diffOf = async (text, options) =>
  (await fillText(text, { diff: true, ...options })).diff.split('\n').slice(0, -1);
const long = 'x'.repeat(200);

test.each([
  {
    behaviour: 'only changed lines',
    text: 'a\n{{v}} {{v}}\r\nb\r{{v}}',
    options: {},
    lines: ['-2: {{v}} {{v}}', '+2: 1 1', '-4: {{v}}', '+4: 1'],
  },
  {
    behaviour: 'numbers after added lines',
    text: '{{lines}}\n{{v}}\n',
    options: { variables: { lines: 'a\nb', v: 1 } },
    lines: ['-1: {{lines}}', '+1: a', '+2: b', '-2: {{v}}', '+3: 1'],
  },
  {
    behaviour: 'a long line is cut around its changes',
    text: `${long}{{v}}${long}`,
    options: {},
    lines: [`-1: …${'x'.repeat(40)}{{v}}${'x'.repeat(40)}…`, `+1: …${'x'.repeat(40)}1${'x'.repeat(40)}…`],
  },
  { behaviour: 'a short secret', text: 'a{{s}}b', options: { secrets: 's=7' }, lines: ['-1: a{{s}}b', '+1: a***b'] },
  {
    behaviour: 'a long secret',
    text: 'a{{s}}b',
    options: { secrets: { s: `${long}\n${long}\n${long}` } },
    lines: ['-1: a{{s}}b', '+1: a***', '+3: ***b'],
  },
  {
    behaviour: "a secret's default",
    text: '{{s:devpass}}',
    options: { secrets: 's=7' },
    lines: ['-1: ***', '+1: ***'],
  },
  {
    behaviour: 'a secret that is there already',
    text: 'hunter22 {{v}}',
    options: { secrets: 's=hunter22' },
    lines: ['-1: *** {{v}}', '+1: *** 1'],
  },
  {
    behaviour: 'a created key',
    text: 'a: 1\n',
    options: { format: 'yaml', set: 'b=2', ifPathMissing: 'create' },
    lines: ['+2: b: 2'],
  },
  {
    behaviour: 'the value that a secret replaces',
    text: '{"a": "x", "b": "7", "c": 1}',
    options: { format: 'json', set: 'a=u:{{s}}\nb={{s}}\nc=2', secrets: 's=7' },
    lines: ['-1: {"a": "***", "b": ***, "c": 1}', '+1: {"a": "u:***", "b": ***, "c": 2}'],
  },
  { behaviour: 'nothing', text: 'a: 1', options: { format: 'yaml', set: 'a=1' }, lines: [] },
])('the diff shows $behaviour', async ({ text, options, lines }) => {
  expect(await diffOf(text, { variables: { v: 1 }, ...options })).toEqual(lines);
});

test('the lines of a large file keep their numbers, under the names of its template and target', async () => {
  const text = `${'a\r\n'.repeat(CHUNK)}{{v}}\n`;
  const { diff } = await fillIn({ a: text }, { files: 'a => b', variables: { v: 1 }, diff: true });
  expect(diff).toBe(`--- a\n+++ b\n-${CHUNK + 1}: {{v}}\n+${CHUNK + 1}: 1\n`);
});

test('no part of a secret shows where a long line is read in two pieces', async () => {
  const secret = 'Zq'.repeat(12);
  const texts = Array.from({ length: 60 }, (_, shift) => `${'.'.repeat(CHUNK - shift)}{{v}}${secret}{{v}}${long}`);
  const { diff } = await fillIn({ ...texts }, { variables: { v: 1 }, secrets: { secret }, diff: true });
  expect(diff).toContain('1***1');
  expect(diff).not.toMatch(/[Zq]/);
});

test('a target that is right already has no diff', async () => {
  expect((await fillIn({ a: '{{v}}', b: '1' }, { files: 'a => b', variables: { v: 1 }, diff: true })).diff).toBe('');
});

const SECRET_PLACES = [
  ['json', '{"a": "{{s}}", "b": "x{{s | base64}}", "c": {{url}}}'],
  ['yaml', 'a: {{s}}\nb: \'x {{s}}\'\nc: |\n  {{s | urlencode}} {{s}}\napp.json: |\n  {"a": "{{s}}"}\nd: {{copy}}'],
  ['toml', "a = '{{s}}'\nb = {{db}}"],
  ['xml', '<a b="{{s}}"><![CDATA[{{s}}]]>{{copy}}</a>'],
  ['properties', 'a={{s | upper}} {{url}}'],
  ['shell', 'a={{s}} b="{{s}}" c={{copy}}'],
  ['text', `${long}{{s | tojson}}{{db}}${long}`],
  ['json', '{"a": "QOLD", "b": {"c": ["QOLD"]}}', 'a=x{{s}}\nb={{db}}\nn.m={{s}}'],
  [
    'yaml',
    "a: |\n  QOLD\n  QOLD\nb:\n  - QOLD\nc: 'QOLD'\nd: QOLD\n  QOLD\n",
    'a={{s}}\nb={{db}}\nc={{s}}x\nd={{url}}',
  ],
  ['xml', '<r a="QOLD"><b>QOLD</b></r>', 'r.a={{s}}\nr.b={{s}}\nr.c={{s}}'],
  ['toml', "a = '''\nQOLD'''\nb = ['QOLD']\n", 'a={{s}}\nb={{db}}'],
  ['dotenv', 'A="QOLD"\n', 'A={{s}}\nB={{s}}'],
];

test.each(SECRET_PLACES.map(([format, text, set]) => [format, text, set]))(
  'no form of a secret is in the diff of %s: %j',
  async (format, text, set) => {
    let shown = 0;
    await holds(
      [fc.array(trickyText, { minLength: 2, maxLength: 3 })],
      async (parts) => {
        // Every escaping keeps these letters, and base64 is looked for as it is written.
        const s = parts.join('QZQZ');
        const variables = { url: 'u:{{s}}', db: { user: 'u' }, ...(!/\{\{|<</.test(s) && { copy: s }) };
        const options = { format, set, variables, secrets: { s, db: { pw: s } }, expandVariables: true };
        const result = await fillText(text, { ...options, diff: true, strict: true, ifPathMissing: 'create' }).catch(
          (error) => expect(error.name).toBe('InfillError'),
        );
        if (result === undefined) return;
        expect(result.diff).toContain('***');
        expect(result.diff).not.toMatch(/QZ|ZQ|QOLD/);
        expect(result.diff).not.toContain(Buffer.from(s).toString('base64'));
        shown++;
      },
      60,
    );
    expect(shown).toBeGreaterThan(10);
  },
);

describe('the action', () => {
  test('shows no command and no markup', () => {
    const v = 'x\n::add-path::/tmp\r##[error]b\n```\n<img src=x>\x1B[31m';
    const { stdout, commands, summary } = runAction(
      { '::a': '{{v}}' },
      { variables: JSON.stringify({ v }), diff: true },
    );
    const [, fenced] = /^```diff\n([^]*?)\n```\n\n$/m.exec(summary);
    expect(commands).toEqual([]);
    expect(stdout).toContain(fenced);
    expect(
      fenced
        .split(/[\r\n]/)
        .map((line) => line[0])
        .join(''),
    ).toBe('-+-+++++');
    expect(fenced).not.toContain('\x1B');
  });

  test('keeps the summary within its size, and counts what it leaves out', () => {
    const { stdout, summary } = runAction({ a: 'é {{v}}\n'.repeat(50_000) }, { variables: 'v=1', diff: true });
    expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
    for (const text of [stdout, summary]) {
      const [, leftOut] = /leaves out (\d+) more lines/.exec(text);
      expect(text.match(/^[-+]\d+: /gm).length + Number(leftOut)).toBe(100_000);
    }
  });

  test('has no diff when it fails', () => {
    const { shown } = runAction({ a: '{{v}}', b: '{{no}}' }, { variables: 'v=zebra', diff: true, strict: true });
    expect(shown).not.toContain('zebra');
  });

  test('names the changed files with their formats, and the inline names that nothing used', () => {
    const { stdout, summary } = runAction(
      { 'a.yml': 'a: {{db.host}} {{pw}} {{held:}}', 'v.env': 'shared=1' },
      {
        'variable-files': 'v.env',
        variables: 'db: {host: h, port: 1}\nold: {a: 1}',
        secrets: 'PW=abcdef\nHELD=\nSPARE=ghijkl\ndGFpbA==',
      },
    );
    expect(stdout).toContain('\nChanged a.yml\n');
    expect(summary).toContain('<td>a.yml</td><td>3</td><td>yaml</td>');
    expect(
      summary
        .split('#### Unused')[1]
        .match(/(?<=<td>).*?(?=<)/g)
        .join(' '),
    ).toBe('SPARE secrets db.port variables old variables');
  });
});
