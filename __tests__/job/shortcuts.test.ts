// The caches and the cutting of a file into pieces are shortcuts. Neither may change a result.
import fc from 'fast-check';
import { readOptions } from '../../src/inputs/options.js';
import { TextMedium } from '../../src/job/in-memory.js';
import { run } from '../../src/job/run.js';
import { fillText } from '../../src/library/index.js';
import { runAction } from '../support/action.js';
import { holds } from '../support/generate.js';

const VARIABLES = JSON.stringify({ env: 'prod', quote: `it's "a" \\ $b`, none: null, n: '8080', wide: 'é' });

/** All that a run gives: its bytes, its messages with their places, and what it would mask. */
async function resultOf(text, inputs, tuning) {
  const given = { variables: VARIABLES, secrets: 'PW=p"w \'#1', ...inputs };
  const medium = new TextMedium(text);
  const options = readOptions((name) => (name in given ? [String(given[name])] : []));
  const { messages, failed, replacedCount, secretForms, origins } = await run(options, medium, {
    environment: {},
    tuning,
  });
  return { text: failed ? undefined : medium.text, messages, replacedCount, secretForms, origins };
}

const tag = fc.constantFrom(...'env quote none n wide PW nope Stage instance nope:d'.split(' '), 'quote | tojson');

/** For each format, lines in which `@` is a placeholder. Some lines tell something about the whole file. */
const LINES = {
  json: ['"a": "@ @",', '"b": @,', '"legendFormat": "@ @",', '"title": "@ @",', '"c": ["@"],'],
  yaml: ['a: @', 'b: "@ @"', 'legendFormat: "@ @"', '# @', 'c: |\n  @ @', '@: 1'],
  sql: ["SELECT '@';", 'SELECT @;', '-- @', 'CREATE TABLE t (a int) ENGINE=InnoDB;', "SELECT 'a\n@';"],
  shell: ['a="@"', "b='@'", 'echo @', 'Stage=1', 'cat <<EOF\n@\nEOF', 'echo "never closed'],
  text: ['a @ b', '@', "'@'", 'server {', '$env {env}}'],
};
const CLOUDFORMATION = '"AWSTemplateFormatVersion": "2010-09-09",\n"Parameters": {"Stage": {}}';

const step = fc.constantFrom(...Object.keys(LINES)).chain((format) =>
  fc
    .record({
      lines: fc.array(fc.tuple(fc.constantFrom(...LINES[format]), tag, tag), { minLength: 1, maxLength: 12 }),
      delimiters: fc.constantFrom('{{ }}', '${ }'),
      strict: fc.boolean(),
    })
    .map(({ lines, delimiters, strict }) => {
      const spell = (name) => delimiters.replace(' ', () => name);
      const body = lines.map(([line, ...names]) => line.replace(/@/g, () => spell(names.shift()))).join('\n');
      const text = format === 'json' ? `{\n${body}\n${CLOUDFORMATION}\n}` : body;
      return { text, inputs: { format, delimiters, strict } };
    }),
);

test('a run with the caches equals one without', () =>
  holds(
    [step],
    async ({ text, inputs }) => {
      expect(await resultOf(text, inputs, {})).toEqual(await resultOf(text, inputs, { hasCaches: false }));
    },
    400,
  ));

test('any size of piece gives the same bytes and findings', () =>
  holds(
    [step, fc.integer({ min: 8, max: 80 })],
    async ({ text, inputs }, pieceSize) => {
      expect(await resultOf(text, inputs, { pieceSize })).toEqual(await resultOf(text, inputs, {}));
    },
    400,
  ));

const STAMPED = ['v = 1', 'v = "2"', 'v =', 'print v', 'v\n  = 3', 'n:1-alpine', '<t>a b</t>', '<t>a</t>', '# other'];
const STAMPS = ['v = {{env}}', 'v = {{env | first}}', 'v {{env | all}}', 'n:{{n}}', '<t>{{env}}</t>'];

test('any size of piece gives stamp the same bytes and findings', () =>
  holds(
    [
      fc.array(fc.constantFrom(...STAMPED), { minLength: 1, maxLength: 12 }),
      fc.constantFrom(...STAMPS),
      fc.integer({ min: 8, max: 40 }),
    ],
    async (lines, stamp, pieceSize) => {
      const [text, inputs] = [lines.join('\n'), { format: 'text', stamp }];
      expect(await resultOf(text, inputs, { pieceSize })).toEqual(await resultOf(text, inputs, {}));
    },
    400,
  ));

test('a slot that has been filled before does not hide an unresolved name', async () => {
  const text = '{"legendFormat": "{{instance}} {{env}}", "title": "{{instance}} {{env}}"}';
  await expect(fillText(text, { format: 'json', variables: 'env=a', strict: true })).rejects.toThrow('"instance"');
});

test('a large CloudFormation template knows its own parameters', async () => {
  const resources = Object.fromEntries(
    Array.from({ length: 1500 }, (_, n) => [`Topic${n}`, { Type: 'AWS::SNS::Topic', Name: { 'Fn::Sub': '${Stage}' } }]),
  );
  const text = JSON.stringify({ Resources: resources, Parameters: { Stage: {} } }, null, 2);
  expect(await fillText(text, { format: 'json', delimiters: '${ }', strict: true })).toMatchObject({ text });
});

test.each([
  { before: '{"l": ["a"]}', set: 'l[0]=x\nl[]=a', after: '{"l": ["x", "a"]}' },
  { before: '{"l": ["a"]}', set: 'l[]=a\nl[0]=x', after: '{"l": ["x", "a"]}' },
  { before: '{"l": ["a"]}', set: 'l[0]=x\nl[]=x', after: '{"l": ["x"]}' },
  { before: '{"l": [{"k": 1}]}', set: 'l[0].k=2\nl[]={"k": 2}', after: '{"l": [{"k": 2}]}' },
  { before: '{"m": {"a": 1, "a": 1}}', set: 'm={"a": 1, "b": 2}', after: '{"m": {"a":1,"b":2}}' },
])('$set is compared with what $before will hold', async ({ before, set, after }) => {
  expect((await fillText(before, { format: 'json', set, strict: true })).text).toBe(after);
});

test('the summary keeps a warning about a file with any name', () => {
  const files = { 'unresolved names.yml': 'j: 1\n', 'b.yml': 'k: a\n' };
  const { summary } = runAction(files, { files: 'unresolved names.yml\nb.yml', set: 'k=b' });
  expect(summary).toContain('<td>unresolved names.yml</td>');
});
