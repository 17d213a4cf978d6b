import { fillIn } from '../support/fill.js';

const MARKED = '<!-- a -->{{x | lines}}<!-- /a -->';

describe('the lines filter', () => {
  test.each([
    {
      behaviour: 'replaces the whole lines between markers',
      before: '<!-- a --> k\nold\n\nold\nk <!-- /a -->\n',
      after: '<!-- a --> k\nb\n\nc\nk <!-- /a -->\n',
    },
    {
      behaviour: "takes the first marker's indentation and the file's line ends",
      before: '  <!-- a -->\r\n  <!-- /a -->',
      after: '  <!-- a -->\r\n  b\r\n\r\n  c\r\n  <!-- /a -->',
    },
    {
      behaviour: 'leaves no line for an empty value',
      before: '<!-- a -->\nold\n<!-- /a -->',
      x: '',
      after: '<!-- a -->\n<!-- /a -->',
    },
    {
      behaviour: 'takes any text on one line',
      before: 'k <!-- a -->old (1)<!-- /a -->',
      x: 'b c',
      after: 'k <!-- a -->b c<!-- /a -->',
    },
    {
      behaviour: 'opens up markers on one line for several lines',
      before: '<!-- a --><!-- /a -->',
      after: '<!-- a -->\nb\n\nc\n<!-- /a -->',
    },
    {
      behaviour: 'escapes a value on one line',
      name: 'a.xml',
      stamp: '<a>{{x | lines}}</a>',
      before: '<a>o ld</a>',
      x: 'R&D',
      after: '<a>R&amp;D</a>',
    },
    {
      behaviour: 'writes entries between comments',
      name: 'a.yml',
      stamp: '# start {{x | lines}} # end',
      before: 'k:\n  # start\n  a: 1\n  # end\n',
      x: 'b: 2\nc: 3',
      after: 'k:\n  # start\n  b: 2\n  c: 3\n  # end\n',
    },
    { behaviour: 'takes a whole file', stamp: '{{x | lines}}', before: 'o\nld\n', after: 'b\n\nc\n' },
  ])('$behaviour', async ({ name = 'a.md', stamp = MARKED, before, x = 'b\n\nc\n', after }) => {
    const options = { stamp: `${name}:\n  ${stamp}`, get: `${name}:\n  ${stamp}`, variables: { x } };
    const result = await fillIn({ [name]: before }, options);
    expect([result.files[name], result.warnings, result.value.replaceAll('\r', '')]).toEqual([after, [], x.trimEnd()]);
    expect((await fillIn(result.root, options)).changed).toBe(false);
  });

  test.each([
    { behaviour: 'a missing marker', stamp: 'a {{x | lines}}', message: 'text on both sides' },
    { behaviour: 'a secret as lines of code', stamp: '# a {{s | lines}} # b', message: 'would run as code' },
    { behaviour: 'lines that break the file', stamp: '# a {{x | lines}} # b', message: 'well formed' },
  ])('refuses $behaviour', ({ stamp, message }) =>
    expect(
      fillIn({ 'a.yml': '# a\nk: 1\n# b\n' }, { stamp, variables: 'x=k: [', secrets: 's=k: 2', strict: true }),
    ).rejects.toThrow(message),
  );
});

test.each([
  { name: 'Makefile', before: 'V=0.11.1# kept', stamp: 'V={{v}}', after: 'V=2.0# kept' },
  { name: 'a.properties', before: 'V=0.11.1# gone', stamp: 'V={{v}}$', after: 'V=2.0' },
  { name: 'a.txt', before: 'V=1#x', stamp: 'V={{v}}', after: 'V=2.0' },
  { name: 'a.spec', before: 'Release: 3%{?dist}', stamp: 'Release: {{old | add 1}}', after: 'Release: 4%{?dist}' },
  { name: 'changelog', before: 'tool (1:1.2~rc1-1) unstable', stamp: 'tool ({{v}})', after: 'tool (2.0) unstable' },
  {
    name: 'changelog',
    before: 'tool (1:1.2~rc1-1) unstable',
    stamp: 'changelog:\n  tool ({{v}})',
    after: 'tool (2.0) unstable',
  },
  { name: 'a.txt', before: 'app:1.0:ro', stamp: 'app:{{v}}', after: 'app:2.0:ro' },
])('the old value in $before ends where it should', async ({ name, before, stamp, after }) => {
  expect(await fillIn({ [name]: before }, { stamp, variables: 'v=2.0', strict: true })).toMatchObject({
    files: { [name]: after },
    warnings: [],
  });
});

test('a place with ~ stays a miss where the step allows one', async () => {
  const files = { log: 'tool (1.2~rc1)' };
  expect((await fillIn(files, { stamp: 'tool ({{v}})', variables: 'v=2', ifPathMissing: 'ignore' })).files).toEqual(
    files,
  );
});

test.each([
  { text: 'tool (1.2~rc1)\ntool (1.1)', get: 'tool ({{v | first}})', warning: 'passed over' },
  { text: '<T>My app</T><T>App</T>', get: '<T>{{v}}</T>', warning: 'passed over' },
  { text: 'tool (1.1)\ntool (1.0~rc1)', get: 'tool ({{v | first}})' },
  { text: 'app-${V}.tgz app-$V.tgz app-*.tgz app-1.0.tgz', get: 'app-{{v}}.tgz' },
  { text: '<T>$(V)</T><T>1.0</T>', get: '<T>{{v}}</T>' },
  { text: '## [Unreleased]\n\n- Gift', get: '## [{{v}}] - {{d}}', warning: 'blank line' },
  { text: 'url "a"\nsum "1"', get: 'url "a" sum "{{s}}"' },
  { text: 'P=dio,cookie', get: 'P={{p}}', warning: 'goes on' },
  { text: 'NAME = My App', get: 'NAME = {{n}}', warning: 'goes on' },
  { text: 'a=1,b=2', get: 'a={{a}}' },
  { text: 'go 1.24 or later', get: 'go {{v}}' },
  { text: 'NAME = app # note', get: 'NAME = {{n}}' },
])('$get in $text gets the warning $warning, and passes under a heading', async ({ text, get, warning }) => {
  const { warnings } = await fillIn({ a: text }, { get: `a:\n  ${get}` });
  expect(warnings).toEqual(warning === undefined ? [] : [expect.stringContaining(warning)]);
});
