import fc from 'fast-check';
import { fillText } from '../../src/library/index.js';
import { runAction } from '../support/action.js';
import { fill } from '../support/fill.js';
import { holds } from '../support/generate.js';

test.each([
  {
    behaviour: 'a nested path',
    template: '{{a.b}} {{l.1}} {{l[0].n}}',
    maps: [{ a: { b: 1 }, l: [{ n: 2 }, 3] }],
    expected: '1 3 2',
  },
  {
    behaviour: 'a key that spells the whole rest wins',
    template: '{{a.b}} {{x.a.b}}',
    maps: [{ a: { b: 0 }, 'a.b': 1, x: { a: { b: 0 }, 'a.b': 2 } }],
    expected: '1 2',
  },
  {
    behaviour: 'only own keys',
    template: '{{constructor}} {{s.length}} {{l.length}}',
    maps: [{ s: 'a', l: [] }],
    expected: '{{constructor}} {{s.length}} {{l.length}}',
  },
  {
    behaviour: 'environment-style names',
    template: '{{db.host}} {{db.port}} {{api-key}}',
    maps: [{ DB_HOST: 1, DB__PORT: 2, API_KEY: 3 }],
    expected: '1 2 3',
  },
  {
    behaviour: 'in one layer the path comes first',
    template: '{{db.host}}',
    maps: [{ DB_HOST: 0, db: { host: 1 } }],
    expected: '1',
  },
  {
    behaviour: 'a stronger layer comes first',
    template: '{{db.host}}',
    maps: [{ db: { host: 0 } }, { DB_HOST: 1 }],
    expected: '1',
  },
  {
    behaviour: 'text that holds JSON',
    template: '{{KEY.email}} {{key.ids[0]}}',
    maps: [{ KEY: '{"email": "e", "ids": [1.50]}' }],
    expected: 'e 1.50',
  },
  {
    behaviour: 'objects merge',
    template: '{{a}}',
    maps: [{ a: { b: 1, c: { d: 1 } } }, { a: { c: { e: 2 } } }],
    expected: '{"b":1,"c":{"d":1,"e":2}}',
  },
  {
    behaviour: 'an object agrees with its leaves',
    template: '{{db}}',
    maps: [{ db: { port: 1, host: 'h' } }, { DB_PORT: 2 }],
    expected: '{"port":2,"host":"h"}',
  },
  {
    behaviour: 'arrays do not merge',
    template: '{{l}} {{l.1}}',
    maps: [{ l: [1, 2] }, { l: [3] }],
    expected: '[3] {{l.1}}',
  },
  {
    behaviour: 'null hides nothing',
    template: '{{a}} {{b}}',
    maps: [{ a: 1 }, { a: null, b: null }],
    expected: '1 null',
  },
  { behaviour: 'empty text is a value', template: '[{{a:d}}]', maps: [{ a: 1 }, { a: '' }], expected: '[]' },
])('$behaviour', async ({ template, maps, expected }) => {
  expect(await fill(template, maps)).toBe(expected);
});

test('under empty-as-missing, empty text and null are not set', async () => {
  expect(await fill('{{a}} {{b:d}} {{c:d}}', [{ a: 1 }, { a: '', b: '', c: null }], { emptyAsMissing: true })).toBe(
    '1 d d',
  );
});

test.each(['""', 'null', ''])('a withheld secret (%s) hides weaker layers, in an object too', (secret) => {
  const files = { 'a.txt': '{{db.password}} {{db}} {{db.host}}', 'v.yml': 'db: {password: dev, host: h}' };
  const { files: after, warnings } = runAction(files, { 'variable-files': 'v.yml', secrets: `DB_PASSWORD: ${secret}` });
  expect(after['a.txt']).toBe('{{db.password}} {{db}} h');
  expect(warnings[0].text).toContain('the secret "DB_PASSWORD" is empty');
});

test('the five sources, weakest first, with later and sorted files winning', () => {
  const from = (names, value) => Object.fromEntries([...names].map((name) => [name, value]));
  const { files } = runAction(
    {
      'a.txt': '{{A}} {{B}} {{C}} {{D}} {{E}} {{F}} {{G}}',
      'z.json': JSON.stringify(from('ABCDEFG', 'first')),
      'v/2.json': JSON.stringify(from('CDEFG', 'two')),
      'v/1.json': JSON.stringify(from('BCDEFG', 'one')),
      's.json': JSON.stringify(from('EFG', 'file')),
    },
    {
      'variable-files': 'z.json\nv/*',
      'env-variables': 'D\nE\nF\nG',
      'secret-files': 's.json',
      secrets: 'F=secret\nG=secret',
      variables: 'G=inline',
    },
    { env: from('DEFG', 'env') },
  );
  expect(files['a.txt']).toBe('first one two env file secret inline');
});

test("the environment is opt-in, and never gives the runner's own", () => {
  const env = { APP_X: '1', OTHER: '2', ACTIONS_RUNTIME_TOKEN: 't' };
  const template = '{{APP_X}} {{OTHER}} {{INPUT_FILES:-}} {{ACTIONS_RUNTIME_TOKEN:-}}';
  const { files, warnings } = runAction({ 'a.txt': template }, { 'env-variables': 'A*\nINPUT_*' }, { env });
  expect(files['a.txt']).toBe('1 {{OTHER}} - -');
  expect(warnings[0].text).toContain('list it in env-variables');
});

test.each([
  { name: 'db.hots', nearest: 'db.host' },
  { name: 'DB.Host', nearest: 'db.host' },
  { name: 'host', nearest: 'db.host' },
  { name: 'api.tokn', nearest: 'API_TOKEN' },
  { name: 'zebra', nearest: undefined },
])('the nearest name to $name is $nearest', async ({ name, nearest }) => {
  const { warnings } = await fillText(`{{${name}}}`, { variables: { db: { host: 1, port: 2 }, API_TOKEN: 3 } });
  expect(/(?:Did you mean|The nearest name is) "(.*)"/.exec(warnings[0])?.[1]).toBe(nearest);
});

describe('match-names', () => {
  test.each([
    {
      matchNames: 'exact',
      template: '{{lang}} {{db.host}} {{LANG}}',
      variables: [{ LANG: 'C', DB_HOST: 'h' }],
      expected: '{{lang}} {{db.host}} C',
    },
    {
      matchNames: 'exact',
      template: '{{db}}',
      variables: [{ db: { port: 1 } }, { DB_PORT: 2 }],
      expected: '{"port":1}',
    },
    {
      matchNames: 'any-case',
      template: '{{ENVCODE}} {{Db.Host}} {{L[0].N}}',
      variables: [{ envCode: 1, db: { host: 2 }, l: [{ n: 3 }] }],
      expected: '1 2 3',
    },
    {
      matchNames: 'any-case',
      template: '{{name}} {{Name}} {{nAme}}',
      variables: [{ Name: 1, name: 2, NAME: 3 }],
      expected: '2 1 3',
    },
    { matchNames: 'any-case', template: '{{name}}', variables: [{ name: 1 }, { Name: 2 }], expected: '2' },
    {
      matchNames: 'any-case',
      template: '{{db.host}}',
      variables: [{ Db: { host: 1 }, dB: { port: 2 } }],
      expected: '1',
    },
    {
      matchNames: 'any-case',
      template: '{{db}}',
      variables: [{ db: { host: 1, a: 1, A: 2 } }, { Db: { Host: 2 } }],
      expected: '{"host":2,"a":1,"A":2}',
    },
    {
      matchNames: 'any-case',
      template: '{{key.ID}} {{log:level}}',
      variables: [{ Key: '{"id": 1}', Log__Level: 2 }],
      expected: '1 2',
    },
  ])('$matchNames: $template', async ({ matchNames, template, variables, expected }) => {
    expect(await fill(template, variables, { matchNames })).toBe(expected);
  });

  test.each([
    { template: '{{envcode:x}}', variables: { envCode: 1, EnvCode: 2 }, message: 'both "envCode" and "EnvCode"' },
    {
      template: '{{db.host}}',
      variables: { Db: { host: 1 }, db: { Host: 2 } },
      message: 'both "Db.host" and "db.Host"',
    },
    { template: '{{key.id}}', variables: { key: '{"Id": 1, "iD": 2}' }, message: 'two keys inside a value' },
  ])('keys that tie for $template fail', async ({ template, variables, message }) => {
    await expect(fill(template, variables, { matchNames: 'any-case' })).rejects.toThrow(message);
  });

  test('in a published file a secret still needs its exact name', async () => {
    const result = await fillText('{{token}}', { secrets: 'Token=abcd', matchNames: 'any-case', format: 'html' });
    expect(result).toMatchObject({ text: '{{token}}', warnings: [expect.stringContaining('exact name: "Token"')] });
  });
});

test('the index over many layers changes no answer', () => {
  const key = fc.constantFrom('a', 'b', 'A', 'a.b', 'A_B', 'A__B', 'A_0', 'a-b', 'ab', '-', 'é');
  const leaf = fc.constantFrom(1, 'x', '', null, [2, { b: 3 }], '{"b": 4}');
  const map = (value) => fc.dictionary(key, value, { maxKeys: 2, noNullPrototype: true });
  const layers = fc.array(map(fc.oneof(leaf, map(fc.oneof(leaf, map(leaf))))), { maxLength: 3 });
  const template = '{{a}} {{a.b}} {{a.b.b}} {{a[1].b}} {{a.0}} {{a:b}} {{a-b}} {{A.B}} {{É}} {{a.-}}';
  const idle = Array.from({ length: 40 }, (_, n) => ({ [`idle${n}`]: n }));
  return holds(
    [layers, layers, fc.constantFrom('auto', 'exact', 'any-case')],
    async (variables, secrets, matchNames) => {
      const outcome = (maps) => fill(template, maps, { secrets, matchNames }).catch(({ message }) => message);
      expect(await outcome([...variables, ...idle])).toBe(await outcome(variables));
    },
  );
});
