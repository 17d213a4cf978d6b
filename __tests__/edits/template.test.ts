import fs from 'node:fs';
import path from 'node:path';
import { parse as parseHcl } from '@cdktf/hcl2json';
import dotenv from 'dotenv';
import fc from 'fast-check';
import { getProperties } from 'properties-file';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { runAction } from '../support/action.js';
import { runCli } from '../support/cli.js';
import { fillIn } from '../support/fill.js';
import { holds, trickyText } from '../support/generate.js';

async function written(name, template, variables, options = {}) {
  return (await fillIn({}, { files: name, template, variables, strict: true, ...options })).files[name];
}

const DATA = { db: { host: 'h', port: 1 }, list: ['a', 2], on: 'true' };

test.each([
  ['a.json', '{\n  "db": {\n    "host": "h",\n    "port": 1\n  },\n  "list": ["a", 2],\n  "on": "true"\n}\n'],
  ['a.yml', 'db:\n  host: h\n  port: 1\nlist:\n  - a\n  - 2\n"on": "true"\n'],
  ['a.toml', 'list = ["a", 2]\non = "true"\n\n[db]\nhost = "h"\nport = 1\n'],
  ['a.tfvars', 'db = {\n  host = "h"\n  port = 1\n}\nlist = ["a", 2]\non   = "true"\n'],
  ['a.properties', 'db.host=h\ndb.port=1\nlist=["a",2]\non=true\n'],
  ['.env', `DB_HOST=h\nDB_PORT=1\nlist='["a",2]'\non=true\n`],
  ['env.sh', `DB_HOST=h\nDB_PORT=1\nlist='["a",2]'\non=true\n`],
])('all variables become %s', async (name, expected) => {
  expect(await written(name, '{{*}}', DATA)).toBe(expected);
});

test.each([
  // behaviour, file, template, value of x, expected
  ['text with no placeholder', 'a/b/c.txt', 'plain\n', '', 'plain\n'],
  ['text as it is, with the final line break', 'key.pem', '{{x}}\n', 'a"\nb', 'a"\nb\n'],
  ['JSON text as it is', 'a.json', '{{x}}', '{ "a": 1 }', '{ "a": 1 }'],
  ['a list as JSON', 'a.json', '{{x}}', [1, 'a'], '[1, "a"]\n'],
  ['a list as YAML', 'a.yml', '{{x}}\n', ['1', 'a'], '- "1"\n- a\n'],
  ['an empty map', 'a.yml', '{{x}}', {}, '{}\n'],
  ['a map for Compose', 'compose.yml', '{{x}}', { a: '$b' }, 'a: $$b\n'],
  ['a script, escaped', 'a.sh', 'A="{{x}}"\n', '$b', 'A="\\$b"\n'],
  ['decoded text, with no line break added', 'a.txt', '{{x | frombase64}}\n', 'w6k=', 'é'],
])('writes %s', async (_, name, template, x, expected) => {
  expect(await written(name, template, { x })).toBe(expected);
});

test('each variable is written once, under the spelling that a map gives it', async () => {
  const variables = ['db: {host: a, port: 1}', 'DB_HOST=b\ndb.port=2\nGITHUB_TOKEN=t'];
  expect(await written('.env', '{{*}}', variables)).toBe('DB_HOST=b\nDB_PORT=2\n');
});

test.each([
  // file, template, more options, message
  ['*.txt', 'a', {}, 'plain path'],
  ['a => b', 'a', {}, 'plain path'],
  ['a.txt', 'a', { stamp: 'a {{x}}' }, 'a step of its own'],
  ['a.json', '{{x}}', {}, 'is no JSON'],
  ['a.bin', '{{x | frombase64}}', {}, 'needs base64'],
  ['a.xml', '{{*}}', {}, 'Name one of those in format'],
  ['.env', '{{*}}\nA=1', {}, 'the whole template'],
  ['.env', '{{* | tojson}}', {}, 'with no filter'],
  ['.env', '{{*}}', { secrets: "PW=it's$" }, '"PW": No quoting'],
  ['a.toml', '{{*}}', { variables: { n: { m: null } } }, '"n": TOML has no null'],
  ['a.sh', '{{*}}', { variables: 'a=b\n1a=b\nc=d' }, /"1a": A shell's name .* Choose another name\.$/],
  ['.env', '{{*}}', { variables: 'a=b\n1a=b\nc=d' }, /"1a": A variable name .* Choose another name\.$/],
  ['a.tfvars', '{{*}}', { variables: { 'a b': { c: 1 }, d: 2 } }, /"a b": A name .* Choose another name\.$/],
  ['.env', '{{*}}', { envVariables: '*' }, 'env-variables cannot be *'],
  ['.env', '{{*}}', { secrets: 'PW=', strict: false }, 'the secret "PW" is empty'],
])('refuses %s from %j with %j', async (name, template, options, message) => {
  await expect(written(name, template, 'x=a!', options)).rejects.toThrow(message);
});

test('a new file gets the usual mode, and a second run changes nothing', async () => {
  const options = { files: 'a.txt', template: '{{x}}', variables: 'x=1' };
  const { root } = await fillIn({}, options);
  expect(fs.statSync(path.join(root, 'a.txt')).mode & 0o777).toBe(0o666 & ~process.umask());
  expect((await fillIn(root, options)).changed).toBe(false);
});

test('secrets are masked as they are written, and the diff hides them', () => {
  const secrets = JSON.stringify({ PW: 'Xk7"mQ2v', KEY: Buffer.from('line-one\nline-two').toString('base64') });
  const all = runAction({}, { files: 'a.json', template: '{{*}}', secrets, diff: true });
  const key = runAction({}, { files: 'key', template: '{{KEY | frombase64}}', secrets, diff: true });
  expect([...all.masks, ...key.masks]).toEqual(expect.arrayContaining(['Xk7\\"mQ2v', 'line-two']));
  expect(all.shown + key.shown).not.toMatch(/mQ2v|line-/);
});

test('with - for a file, the command line prints the result', () => {
  const { stdout } = runCli({}, ['files', '-', '--template', '{{*}}', '--format', 'dotenv', '--variables', 'a.b=1']);
  expect(stdout).toBe('A_B=1\n');
});

describe('a file from all variables reads back as those variables', () => {
  const text = trickyText.filter((value) => value.isWellFormed());
  const key = fc.constantFrom('a', 'b_c', 'No', 'x-y');
  const nested = fc.dictionary(
    key,
    fc.oneof(text, fc.integer(), fc.dictionary(fc.constantFrom('k', 'null'), text, { minKeys: 1 })),
    { minKeys: 1 },
  );
  const flat = (values) => fc.dictionary(fc.constantFrom('A', 'B_C', 'd'), values, { minKeys: 1 });

  test.each([
    ['a.json', nested, JSON.parse],
    ['a.yml', nested, parseYaml],
    ['a.toml', nested, parseToml],
    [
      'a.tfvars',
      flat(text.filter((value) => !/[$%]\{/.test(value) && value === value.normalize())),
      (file) => parseHcl('a.tfvars', file),
    ],
    ['a.properties', flat(text), getProperties],
    ['.env', flat(text.filter((value) => !/[\0\r'\\]/.test(value) && !value.includes('\n'))), dotenv.parse],
  ])('%s', async (name, data, read) => {
    await holds(
      [data],
      async (variables) => {
        expect(await read(await written(name, '{{*}}', variables))).toEqual(variables);
      },
      40,
    );
  });
});
