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
  {
    name: 'a.json',
    expected: '{\n  "db": {\n    "host": "h",\n    "port": 1\n  },\n  "list": ["a", 2],\n  "on": "true"\n}\n',
  },
  { name: 'a.yml', expected: 'db:\n  host: h\n  port: 1\nlist:\n  - a\n  - 2\n"on": "true"\n' },
  { name: 'a.toml', expected: 'list = ["a", 2]\non = "true"\n\n[db]\nhost = "h"\nport = 1\n' },
  { name: 'a.tfvars', expected: 'db = {\n  host = "h"\n  port = 1\n}\nlist = ["a", 2]\non   = "true"\n' },
  { name: 'a.properties', expected: 'db.host=h\ndb.port=1\nlist=["a",2]\non=true\n' },
  { name: '.env', expected: `DB_HOST=h\nDB_PORT=1\nlist='["a",2]'\non=true\n` },
  { name: 'env.sh', expected: `DB_HOST=h\nDB_PORT=1\nlist='["a",2]'\non=true\n` },
])('all variables become $name', async ({ name, expected }) => {
  expect(await written(name, '{{*}}', DATA)).toBe(expected);
});

test.each([
  { behaviour: 'text with no placeholder', name: 'a/b/c.txt', template: 'plain\n', x: '', expected: 'plain\n' },
  {
    behaviour: 'text as it is, with the final line break',
    name: 'key.pem',
    template: '{{x}}\n',
    x: 'a"\nb',
    expected: 'a"\nb\n',
  },
  { behaviour: 'JSON text as it is', name: 'a.json', template: '{{x}}', x: '{ "a": 1 }', expected: '{ "a": 1 }' },
  { behaviour: 'a list as JSON', name: 'a.json', template: '{{x}}', x: [1, 'a'], expected: '[1, "a"]\n' },
  { behaviour: 'a list as YAML', name: 'a.yml', template: '{{x}}\n', x: ['1', 'a'], expected: '- "1"\n- a\n' },
  { behaviour: 'an empty map', name: 'a.yml', template: '{{x}}', x: {}, expected: '{}\n' },
  { behaviour: 'a map for Compose', name: 'compose.yml', template: '{{x}}', x: { a: '$b' }, expected: 'a: $$b\n' },
  { behaviour: 'a script, escaped', name: 'a.sh', template: 'A="{{x}}"\n', x: '$b', expected: 'A="\\$b"\n' },
  {
    behaviour: 'decoded text, with no line break added',
    name: 'a.txt',
    template: '{{x | frombase64}}\n',
    x: 'w6k=',
    expected: 'é',
  },
])('writes $behaviour', async ({ name, template, x, expected }) => {
  expect(await written(name, template, { x })).toBe(expected);
});

test('each variable is written once, under the spelling that a map gives it', async () => {
  const variables = ['db: {host: a, port: 1}', 'DB_HOST=b\ndb.port=2\nGITHUB_TOKEN=t'];
  expect(await written('.env', '{{*}}', variables)).toBe('DB_HOST=b\nDB_PORT=2\n');
});

test.each([
  { name: '*.txt', template: 'a', options: {}, message: 'plain path' },
  { name: 'a => b', template: 'a', options: {}, message: 'plain path' },
  { name: 'a.txt', template: 'a', options: { stamp: 'a {{x}}' }, message: 'a step of its own' },
  { name: 'a.json', template: '{{x}}', options: {}, message: 'is not valid JSON' },
  { name: 'a.bin', template: '{{x | frombase64}}', options: {}, message: 'needs base64' },
  { name: 'a.xml', template: '{{*}}', options: {}, message: 'Name one of those in format' },
  { name: '.env', template: '{{*}}\nA=1', options: {}, message: 'the whole template' },
  { name: '.env', template: '{{* | tojson}}', options: {}, message: 'with no filter' },
  { name: '.env', template: '{{*}}', options: { secrets: "PW=it's$" }, message: '"PW": No quotes suit' },
  { name: 'a.toml', template: '{{*}}', options: { variables: { n: { m: null } } }, message: '"n": TOML has no null' },
  {
    name: 'a.sh',
    template: '{{*}}',
    options: { variables: 'a=b\n1a=b\nc=d' },
    message: /"1a": A shell's name .* Choose another name\.$/,
  },
  {
    name: '.env',
    template: '{{*}}',
    options: { variables: 'a=b\n1a=b\nc=d' },
    message: /"1a": A variable name .* Choose another name\.$/,
  },
  {
    name: 'a.tfvars',
    template: '{{*}}',
    options: { variables: { 'a b': { c: 1 }, d: 2 } },
    message: /"a b": A name .* Choose another name\.$/,
  },
  { name: '.env', template: '{{*}}', options: { envVariables: '*' }, message: 'env-variables cannot be *' },
  { name: '.env', template: '{{*}}', options: { secrets: 'PW=', strict: false }, message: 'the secret "PW" is empty' },
])('refuses $name from $template with $options', async ({ name, template, options, message }) => {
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
    { name: 'a.json', data: nested, read: JSON.parse },
    { name: 'a.yml', data: nested, read: parseYaml },
    { name: 'a.toml', data: nested, read: parseToml },
    {
      name: 'a.tfvars',
      data: flat(text.filter((value) => !/[$%]\{/.test(value) && value === value.normalize())),
      read: (file) => parseHcl('a.tfvars', file),
    },
    { name: 'a.properties', data: flat(text), read: getProperties },
    {
      name: '.env',
      data: flat(text.filter((value) => !/[\0\r'\\]/.test(value) && !value.includes('\n'))),
      read: dotenv.parse,
    },
  ])('$name', async ({ name, data, read }) => {
    await holds(
      [data],
      async (variables) => {
        expect(await read(await written(name, '{{*}}', variables))).toEqual(variables);
      },
      40,
    );
  });
});
