import { runAction } from '../support/action.js';

test('an unresolved placeholder is an annotation with its place and the nearest name', () => {
  const inputs = { variables: 'db: {host: h, port: 1}', 'working-directory': 'app' };
  const { warnings, outputs } = runAction({ 'app/a.json': '{\n  "é": "{{db.hots}}", "p": "{{db.port}}"}' }, inputs);
  const text =
    'app/a.json:2:9: "db.hots" is not set. The nearest name is "db.host", in variables. Correct whichever of the two is misspelt.';
  expect(warnings).toEqual([
    { name: 'warning', file: 'app/a.json', line: '2', endLine: '2', col: '9', endColumn: '9', text },
  ]);
  expect(outputs).toEqual({
    changed: true,
    'changed-files': ['app/a.json'],
    'replaced-count': 1,
    'unresolved-count': 1,
    unresolved: [{ name: 'db.hots', file: 'app/a.json', line: 2, column: 9 }],
    value: '',
    values: '',
  });
});

test('ten annotations go to distinct names first, and the log lists the rest', () => {
  const { warnings, stdout } = runAction({ 'a.txt': `${'{{a}}\n'.repeat(12)}{{z}}` });
  expect(warnings.map(({ line }) => Number(line))).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 13]);
  expect(stdout.match(/^a\.txt:\d+/gm)).toEqual(['a.txt:10', 'a.txt:11', 'a.txt:12']);
});

test('the summary shows files, the layer behind each name, and what is unresolved', () => {
  const files = { 'a.txt': '{{region}} {{key}} {{size:1}} {{no}}', 'prod.yml': 'region: north' };
  const { summary } = runAction(files, { 'variable-files': 'prod.yml', secrets: 'KEY=hunter22' });
  const rows = [...summary.matchAll(/<td>(.*)<\/td>/g)].map(([, cells]) => cells.split('</td><td>'));
  expect(rows).toEqual([
    ['a.txt', '3', 'plain text'],
    ['key', 'secrets'],
    ['region', 'prod.yml'],
    ['size', 'its default'],
    ['no', 'a.txt:1:31', expect.stringContaining('is not set. Define it')],
  ]);
});

test('the summary of a failed step starts with its verdict, has each error once, and folds the rest', () => {
  const { summary } = runAction({ 'a.txt': '{{host}} {{hots}}' }, { variables: 'host=h', strict: true });
  expect(summary).toMatch(/^### infill failed, with 1 error\n[^]*#### Errors\n[^]*<details><summary>Names/);
  expect(summary.match(/<td>a.txt:1:10<\/td>.*Did you mean &#34;host/g)).toHaveLength(1);
  expect(summary.match(/is not set|####/g)).toEqual(['####', 'is not set']);
});

test('a misspelt input gets a warning, even under strict', () => {
  const { status, warnings } = runAction({ 'a.txt': '{{no:1}}' }, { strict: true, dry_run: true, token: 'x' });
  expect([status, warnings]).toMatchObject([0, [{ text: expect.stringContaining('Did you mean "dry-run"?') }]]);
});

test('summary: false writes none', () => {
  expect(runAction({ 'a.txt': '{{no:1}}' }, { summary: false }).summary).toBe('');
});

test("a run needs neither of the runner's files", () => {
  const env = { GITHUB_OUTPUT: '', GITHUB_STEP_SUMMARY: '' };
  expect(runAction({ 'a.txt': '{{no:1}}' }, {}, { env })).toMatchObject({
    status: 0,
    commands: [],
    files: { 'a.txt': '1' },
  });
});

test('a list of files too long for an output is cut, with a warning', () => {
  const names = Array.from({ length: 500 }, (_, n) => `${'d'.repeat(250)}/`.repeat(4) + n);
  const { outputs, warnings, summary } = runAction(Object.fromEntries(names.map((name) => [name, '{{no:1}}'])));
  expect(outputs['changed-files']).toEqual(names.sort().slice(0, outputs['changed-files'].length));
  expect(warnings).toMatchObject([
    { text: expect.stringContaining(`first ${outputs['changed-files'].length} of 500`) },
  ]);
  expect(summary).toMatch(/\d+ more are not listed/);
});

describe("users' text stays text", () => {
  const NAMES = [
    '::error::x',
    'a\n::error::x',
    'a\r::stop-commands::x',
    'a ##[error]x',
    'a%0A::error::x',
    'a,line=9::x',
  ];

  test.each(NAMES)('the file name %j issues no command', (name) => {
    const { commands, outputs } = runAction({ [name]: `{{no:1}}${'{{no}}'.repeat(12)}` });
    expect(commands.map(({ name: command, file, line }) => [command, file, line])).toEqual(
      Array(10).fill(['warning', name, '1']),
    );
    expect(outputs['changed-files']).toEqual([name]);
  });

  test('the runner finds no command inside a line of the log', () => {
    const name = '##[error]x';
    const { stdout } = runAction(
      { [name]: `{{${name} | no}}`.repeat(12) },
      { variables: JSON.stringify({ [name]: 1 }) },
    );
    expect(stdout.replace(/^::warning .*?::/gm, '')).not.toContain('##[');
  });

  test('names add no markup to the summary', () => {
    const name = '<img src=x> [a](b) `c` *d* |';
    const { summary } = runAction(
      { [`${name}\n\n# e`]: `{{${name}}} {{no}}` },
      { variables: JSON.stringify({ [name]: 1 }) },
    );
    expect(summary.replace(/<\/?(?:table|tr|th|td|details|summary)>/g, '')).not.toMatch(/[<>`*|]|\]\(|^# e/m);
    expect(summary).toContain('img src=x');
  });
});

describe('a step with several inputs', () => {
  const files = { 'a.yml': 'a: 1\nb:\n  c: 1\nl: [x]\nv: |\n  k: 1\nz: old\n' };
  const inputs = {
    set: 'a=2\nb.d=3\nl[]=y\nv.m={"n": 1}\nv.k=2',
    remove: 'b.c',
    replace: 'old => new',
    get: 'a',
    'if-path-missing': 'create',
  };

  test('says what it has done, and where in the result each new value is', () => {
    const { stdout, summary } = runAction(files, inputs);
    expect(
      stdout
        .split('\n')
        .filter((line) => / at |^Set/.test(line))
        .sort(),
    ).toEqual([
      'Added b.d at a.yml:3',
      'Added l[] at a.yml:4',
      'Added v.m at a.yml:8',
      'Read a at a.yml:1',
      'Removed b.c at a.yml:3',
      'Replaced the text of line 1 at a.yml:7',
      'Set 2 values, added 3 values, replaced 1 text, removed 1 value and changed 1 of 1 file.',
      'Set a at a.yml:1',
      'Set v.k at a.yml:6',
    ]);
    expect(summary).toContain('<td>Added</td><td>b.d</td><td>a.yml:3</td>');
  });

  test('says in a dry run what it would do', () => {
    expect(runAction(files, { ...inputs, 'dry-run': true }).stdout).toMatch(
      /^Would add b\.d at[^]*would set 2 values, add 3 values/m,
    );
  });
});
