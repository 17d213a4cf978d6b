import { fillIn } from '../support/fill.js';

const valuesOf = async (files, options) => (await fillIn(files, options)).values;

describe('filters on a path', () => {
  const files = {
    'a.yml': 'sdk: ^3.35.1\nversion: 1.4.0+17\ntags: [v1, v2]\nnone:\nl: [{n: a | b, v: x}]\nb | upper: kept\n',
  };

  test.each([
    { behaviour: 'apply in turn', get: 'sdk | trimprefix ^ | part minor => m', values: { m: '35' } },
    { behaviour: 'leave the path as the name', get: 'sdk | left 2', values: { sdk: '^3' } },
    {
      behaviour: 'may hold what no path can',
      get: 'version | replaceall . = | replaceall "|" [ => v',
      values: { v: '1=4=0+17' },
    },
    { behaviour: 'apply to each match of a wildcard', get: 'tags.* | trimprefix v => t', values: { t: ['1', '2'] } },
    { behaviour: 'may pick the first match', get: 'tags.* | upper | first => t', values: { t: 'V1' } },
    { behaviour: 'leave a null alone', get: 'none | upper', values: { none: null } },
    { behaviour: 'do not start inside brackets', get: 'l[n=a | b].v | upper => v', values: { v: 'X' } },
    { behaviour: 'are part of a key that exists', get: 'b | upper', values: { 'b | upper': 'kept' } },
    {
      behaviour: 'are part of a key that exists, under a heading',
      get: 'a.yml:\n  b | upper',
      values: { 'b | upper': 'kept' },
    },
  ])('$behaviour', async ({ get, values }) => {
    expect(await valuesOf(files, { get })).toEqual(values);
  });

  test('an unknown one is an error', async () => {
    await expect(valuesOf(files, { get: 'sdk | uper' })).rejects.toThrow('Did you mean "sdk | upper"?');
  });

  test.each([
    { behaviour: 'disguise', text: 'Xk7mQ2v', filters: 'left 3' },
    { behaviour: 'uncover', text: 'Xk7-m-Q2v', filters: 'replaceall - ""' },
    { behaviour: 'uncover and disguise again', text: 'Xk7-m-Q2v', filters: 'replaceall - "" | left 3' },
  ])('cannot $behaviour a secret', async ({ text, filters }) => {
    for (const get of [`a | ${filters}`, `a: {{a | ${filters}}}`])
      await expect(valuesOf({ 'a.yml': `a: ${text}` }, { get, secrets: 'S=Xk7mQ2v' })).rejects.toThrow(
        'holds a secret',
      );
  });
});

test.each([
  { name: 'notes.md', text: '# One\n\n- two\n\n', value: '# One\n\n- two' },
  { name: 'a.json', text: '{\r\n  "a": "\\n"\r\n}\r\n', value: '{\r\n  "a": "\\n"\r\n}' },
  { name: 'a.yml', text: '"a\\t\n  b"\n', value: '"a\\t\n  b"' },
  { name: 'VERSION', text: '1.2.3\n', value: '1.2.3' },
])('a placeholder alone reads all of $name', async ({ name, text, value }) => {
  expect(await valuesOf({ [name]: text }, { get: `${name}:\n  {{x}}` })).toEqual({ x: value });
});

describe.each([
  {
    name: 'Info.plist',
    text: '<plist><dict><key>V</key><string>$(MARKETING_VERSION)</string></dict></plist>',
    path: 'V',
  },
  { name: 'pom.xml', text: '<project><version>${revision}</version></project>', path: 'project.version' },
  { name: 'main.tf', text: 'v = "${var.version}"\n', path: 'v' },
  { name: 'Cargo.toml', text: '[package]\nversion.workspace = true\n', path: 'package.version' },
])('a reference in $name', ({ name, text, path }) => {
  test('gets a warning, even under a heading', async () => {
    expect((await fillIn({ [name]: text }, { get: `${name}:\n  ${path}` })).warnings).toEqual([
      expect.stringContaining('only refers'),
    ]);
  });

  test('is named by a filter that fails on it', async () => {
    await expect(fillIn({ [name]: text }, { get: `${path} | bump minor` })).rejects.toThrow('it is a reference');
  });
});
