import fc from 'fast-check';
import { fillText } from '../../src/library/index.js';
import { runAction } from '../support/action.js';
import { fill } from '../support/fill.js';
import { holds } from '../support/generate.js';

test.each([
  ['a nested path', '{{a.b}} {{l.1}} {{l[0].n}}', [{ a: { b: 1 }, l: [{ n: 2 }, 3] }], '1 3 2'],
  [
    'a key that spells the whole rest wins',
    '{{a.b}} {{x.a.b}}',
    [{ a: { b: 0 }, 'a.b': 1, x: { a: { b: 0 }, 'a.b': 2 } }],
    '1 2',
  ],
  [
    'only own keys',
    '{{constructor}} {{s.length}} {{l.length}}',
    [{ s: 'a', l: [] }],
    '{{constructor}} {{s.length}} {{l.length}}',
  ],
  [
    'environment-style names',
    '{{db.host}} {{db.port}} {{api-key}}',
    [{ DB_HOST: 1, DB__PORT: 2, API_KEY: 3 }],
    '1 2 3',
  ],
  ['in one layer the path comes first', '{{db.host}}', [{ DB_HOST: 0, db: { host: 1 } }], '1'],
  ['a stronger layer comes first', '{{db.host}}', [{ db: { host: 0 } }, { DB_HOST: 1 }], '1'],
  ['text that holds JSON', '{{KEY.email}} {{key.ids[0]}}', [{ KEY: '{"email": "e", "ids": [1.50]}' }], 'e 1.50'],
  ['objects merge', '{{a}}', [{ a: { b: 1, c: { d: 1 } } }, { a: { c: { e: 2 } } }], '{"b":1,"c":{"d":1,"e":2}}'],
  [
    'an object agrees with its leaves',
    '{{db}}',
    [{ db: { port: 1, host: 'h' } }, { DB_PORT: 2 }],
    '{"port":2,"host":"h"}',
  ],
  ['arrays do not merge', '{{l}} {{l.1}}', [{ l: [1, 2] }, { l: [3] }], '[3] {{l.1}}'],
  ['null hides nothing', '{{a}} {{b}}', [{ a: 1 }, { a: null, b: null }], '1 null'],
  ['empty text is a value', '[{{a:d}}]', [{ a: 1 }, { a: '' }], '[]'],
])('%s', async (_, template, maps, expected) => {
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
  ['db.hots', 'db.host'],
  ['DB.Host', 'db.host'],
  ['host', 'db.host'],
  ['api.tokn', 'API_TOKEN'],
  ['zebra', undefined],
])('the nearest name to %s is %s', async (name, nearest) => {
  const { warnings } = await fillText(`{{${name}}}`, { variables: { db: { host: 1, port: 2 }, API_TOKEN: 3 } });
  expect(/(?:Did you mean|The nearest name is) "(.*)"/.exec(warnings[0])?.[1]).toBe(nearest);
});

describe('match-names', () => {
  test.each([
    ['exact', '{{lang}} {{db.host}} {{LANG}}', [{ LANG: 'C', DB_HOST: 'h' }], '{{lang}} {{db.host}} C'],
    ['exact', '{{db}}', [{ db: { port: 1 } }, { DB_PORT: 2 }], '{"port":1}'],
    ['any-case', '{{ENVCODE}} {{Db.Host}} {{L[0].N}}', [{ envCode: 1, db: { host: 2 }, l: [{ n: 3 }] }], '1 2 3'],
    ['any-case', '{{name}} {{Name}} {{nAme}}', [{ Name: 1, name: 2, NAME: 3 }], '2 1 3'],
    ['any-case', '{{name}}', [{ name: 1 }, { Name: 2 }], '2'],
    ['any-case', '{{db.host}}', [{ Db: { host: 1 }, dB: { port: 2 } }], '1'],
    ['any-case', '{{db}}', [{ db: { host: 1, a: 1, A: 2 } }, { Db: { Host: 2 } }], '{"host":2,"a":1,"A":2}'],
    ['any-case', '{{key.ID}} {{log:level}}', [{ Key: '{"id": 1}', Log__Level: 2 }], '1 2'],
  ])('%s: %s', async (matchNames, template, variables, expected) => {
    expect(await fill(template, variables, { matchNames })).toBe(expected);
  });

  test.each([
    ['{{envcode:x}}', { envCode: 1, EnvCode: 2 }, 'both "envCode" and "EnvCode"'],
    ['{{db.host}}', { Db: { host: 1 }, db: { Host: 2 } }, 'both "Db.host" and "db.Host"'],
    ['{{key.id}}', { key: '{"Id": 1, "iD": 2}' }, 'two keys inside a value'],
  ])('keys that tie for %s fail', async (template, variables, message) => {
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
