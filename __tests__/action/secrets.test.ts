import fc from 'fast-check';
import { runAction } from '../support/action.js';
import { runCli } from '../support/cli.js';
import { holds, trickyText } from '../support/generate.js';

describe('masks', () => {
  test.each([
    {
      behaviour: 'a secret that is used, and no other',
      name: 'a.txt',
      template: '{{a}}',
      secrets: { a: 'hunter22', b: 'unused' },
      expected: ['hunter22'],
    },
    {
      behaviour: 'a leaf of JSON text',
      name: 'a.txt',
      template: '{{a.b}}',
      secrets: { a: '{"b": "leaf-1", "c": "leaf-2"}' },
      expected: ['leaf-1'],
    },
    {
      behaviour: 'a filtered form',
      name: 'a.txt',
      template: '{{a | base64}}',
      secrets: { a: 'hunter22' },
      expected: ['hunter22', 'aHVudGVyMjI='],
    },
    {
      behaviour: 'a re-quoted form',
      name: 'a.yml',
      template: "a: '{{a}}'",
      secrets: { a: "it's me" },
      expected: ["it's me", "it''s me"],
    },
    {
      behaviour: 'each line',
      name: 'a.yml',
      template: 'a: |\n  {{a}}\n',
      secrets: { a: 'line-1\n}\nline-2' },
      expected: ['line-1', 'line-2'],
    },
    {
      behaviour: 'neither a boolean nor a short text',
      name: 'a.txt',
      template: '{{a}} {{b}} {{c}}',
      secrets: { a: true, b: 'false', c: 'abc' },
      expected: [],
    },
  ])('$behaviour', ({ name, template, secrets, expected }) => {
    expect(runAction({ [name]: template }, { secrets: JSON.stringify(secrets) }).masks).toEqual(expected);
  });

  test('a secret from a file, expanded into a variable', () => {
    const inputs = { 'secret-files': 's.env', variables: 'url=db://{{a | urlencode}}', 'expand-variables': true };
    const { masks } = runAction({ 'a.txt': '{{url}}', 's.env': 'a=p@ss word' }, inputs);
    expect(masks).toEqual(expect.arrayContaining(['p@ss word', 'db://p%40ss%20word']));
  });

  test('come before anything else is printed', () => {
    const { stdout } = runAction({ 'a.txt': '{{no}} {{a}}' }, { secrets: 'a=hunter22' });
    expect(stdout).toMatch(/^::add-mask::hunter22\r?\n::warning/);
  });
});

describe('no part of a value is ever shown', () => {
  // No message holds these letters by chance.
  const word = fc.stringMatching(/^zq[jqxz]{6}$/);
  const secret = fc.tuple(trickyText, word, trickyText, word).map((parts) => parts.join(''));
  const pasted = fc.constantFrom('S=%', 'S: %', 'S = "%"', '{"S": "%"}', '{"S": %', 'S: [%', "S='%", 'S: *%', 'S: !%');
  const source = fc.constantFrom('secrets', 'variables', 's.json', 's.yml', 's.toml', 's.env');
  const templates = {
    'a.json': '["{{S}}", "{{S | base64}}", "{{S.x}}", "{{SS}}", "{{S | number}}", "{{S | fromjson}}"]',
    'a.xml': '<a {{S}}="{{S}}">{{S | nope}}</a>',
    'a.yml': 'a: &{{S}} {{S}}',
    '.env': 'A={{S}}\nB=$(c {{S}})',
  };

  /** The value arrives whole, as JSON, or is pasted in unescaped, which often breaks the map. */
  const scene = fc.tuple(secret, fc.option(pasted, { freq: 3 }), source).map(([value, frame, where]) => {
    const map = frame?.replace('%', () => value) ?? JSON.stringify({ S: value });
    const inputs = where.includes('.') ? { 'secret-files': where } : { [where]: map };
    return { files: { ...templates, ...(where.includes('.') && { [where]: map }) }, inputs };
  });

  test('by the action, in debug mode too', () =>
    holds(
      [scene],
      ({ files, inputs }) => {
        const { shown, stderr } = runAction(files, { ...inputs, 'replace-keys': true }, { env: { RUNNER_DEBUG: '1' } });
        expect([stderr, shown]).toEqual(['', expect.not.stringMatching(/zq[jqxz]{2}|met a bug/i)]);
      },
      40,
    ));

  test('by the command line', () =>
    holds(
      [scene],
      ({ files, inputs }) => {
        const flags = Object.entries(inputs).map(([name, value]) => `--${name}=${value}`);
        const { stdout, stderr } = runCli(files, ['files', '**', '--summary', '--json', ...flags]);
        expect(stdout + stderr).not.toMatch(/zq[jqxz]{2}|met a bug/i);
      },
      30,
    ));

  test.each([
    [['files', '**', '--secret-files', 'PASSWORD=zqjjxx']],
    [['files', '**', '--env-variables', 'PASSWORD=zqjjxx']],
    [['files', '**', '--secret=zqjjxx']],
    [['files', '**', '--dry-run=zqjjxx']],
    [['text', '-t', '< . >', '--data-inline', '{"a": zqjjxx}']],
    [['json', 'broken.json']],
  ])('by a wrong call: %j', (args) => {
    const { status, stdout, stderr } = runCli({ 'broken.json': '{"a": zqjjxx}' }, args);
    expect(status).toBeGreaterThan(0);
    expect(stdout + stderr).not.toContain('zqjj');
  });
});

test.each([
  {
    behaviour: 'the nearest path',
    files: { 'a.yml': 'tokens:\n  Zq7hunter22: 1\n' },
    inputs: { remove: 'tokens.Zq7hunter2' },
  },
  {
    behaviour: 'the nearest path, in brackets',
    files: { 'a.yml': '"Zq7hunter22 [1]": 1\n' },
    inputs: { get: '["Zq7hunter2 [1]"]' },
  },
  { behaviour: 'the nearest name', files: { 'a.txt': '{{Zq7hunter2x}}' }, inputs: { variables: 'Zq7hunter22=1' } },
])('a suggestion shows no key that holds a secret: $behaviour', ({ files, inputs }) => {
  const { shown } = runAction(files, { ...inputs, secrets: 'PW=Zq7hunter22', summary: false });
  expect(shown).toMatch(/nearest \w+ (?:that exists )?is "\S*\*\*\*/);
  expect(shown).not.toContain('Zq7hunter22');
});
