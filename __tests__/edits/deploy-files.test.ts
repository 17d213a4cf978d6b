import { fillIn } from '../support/fill.js';

const edited = async (name, before, options) => {
  const { files, warnings } = await fillIn({ [name]: before }, { strict: true, ...options });
  expect(warnings).toEqual([]);
  return files[name];
};

test.each([
  {
    name: 'a.yml',
    before: 'r:\n- a.yaml\n- b.yaml # c\n- {a: b.yaml}\n',
    options: { remove: 'r[.=b.yaml]' },
    after: 'r:\n- a.yaml\n- {a: b.yaml}\n',
  },
  {
    name: 'a.json',
    before: '{"r": [1, "a]", 2]}',
    options: { set: 'r[.="a]"]=b\nr[.=2]=3' },
    after: '{"r": [1, "b", 3]}',
  },
  { name: 'a.toml', before: 'r = ["dev-a", "b"]', options: { remove: 'r[.=dev-*]' }, after: 'r = ["b"]' },
  { name: 'pom.xml', before: '<m><m>a</m><m>b</m></m>', options: { remove: 'm.m[.=a]' }, after: '<m><m>b</m></m>' },
])('[.=x] selects an item of $name by its value', async ({ name, before, options, after }) => {
  expect(await edited(name, before, options)).toBe(after);
});

describe('remove of a YAML document', () => {
  test.each([
    {
      behaviour: 'takes its marker and comments',
      before: 'k: a\n---\n# Source: s\nk: s\n\n---\nk: b\n',
      after: 'k: a\n---\nk: b\n',
    },
    {
      behaviour: 'leaves a file with no first marker so',
      before: '# Licence\nk: s\n---\nk: s\n---\nk: a\n',
      after: '# Licence\nk: a\n',
    },
    { behaviour: 'keeps a first marker', before: '---\r\nk: s\r\n---\r\nk: a\r\n', after: '---\r\nk: a\r\n' },
    { behaviour: 'takes the last', before: 'k: a\n\n--- {k: s}\n', after: 'k: a\n' },
    {
      behaviour: 'sees no marker in a block',
      before: 'k: a\n---\nk: s\nt: |\n  ---\n  x\n---\nk: b\n',
      after: 'k: a\n---\nk: b\n',
    },
    {
      behaviour: 'keeps apart the documents around it',
      before: 'k: a\n---\nk: s\n...\nk: b\n',
      after: 'k: a\n---\nk: b\n',
    },
    {
      behaviour: 'takes its directives',
      before: '%YAML 1.2\n---\nk: s\n...\n%YAML 1.2\n---\nk: a\n',
      after: '%YAML 1.2\n---\nk: a\n',
    },
  ])('$behaviour', async ({ before, after }) => {
    expect(await edited('a.yml', before, { remove: '[k=s]' })).toBe(after);
  });

  test('shares a step with set', async () => {
    expect(await edited('a.yml', 'k: a\n---\nk: s\n', { remove: '[k=s]', set: '[k=a].k=long' })).toBe('k: long\n');
  });

  test('fails if it would take all', () =>
    expect(edited('a.yml', 'k: s\n---\nk: t\n---\n', { remove: '[k=s]\n[k=t]' })).rejects.toThrow(
      "all of the file's documents",
    ));
});

test.each([
  {
    behaviour: 'one blank line of two',
    name: 'a.toml',
    before: 'a = 1\n\nb = 1\n\nc = 1\n',
    remove: 'b',
    after: 'a = 1\n\nc = 1\n',
  },
  {
    behaviour: 'the larger gap',
    name: '.env',
    before: 'a=1\r\n\r\nb=1\r\n\r\n\r\nc=1\r\n',
    remove: 'b',
    after: 'a=1\r\n\r\n\r\nc=1\r\n',
  },
  {
    behaviour: 'the gap between two entries that go',
    name: 'a.ini',
    before: 'a=1\nb=1\n\nc=1\nd=1\n',
    remove: 'b\nc',
    after: 'a=1\n\nd=1\n',
  },
  {
    behaviour: 'no blank line at either end',
    name: 'a.yml',
    before: 'a: 1\n\nb: 1\n\nc: 1\n',
    remove: 'a\nc',
    after: 'b: 1\n',
  },
  {
    behaviour: 'those that were at the ends',
    name: 'a.tf',
    before: '\na = 1\n\nb = 1\nc = 1\n\n',
    remove: 'a\nc',
    after: '\nb = 1\n\n',
  },
  {
    behaviour: 'no final line break, if there was none',
    name: 'a.properties',
    before: 'a=1\n\nb=1',
    remove: 'b',
    after: 'a=1',
  },
  {
    behaviour: 'the blank lines of a block that keeps them',
    name: 'a.yml',
    before: 'a: |+\n  x\n\nb: 1\n',
    remove: 'b',
    after: 'a: |+\n  x\n\n',
  },
  {
    behaviour: 'an empty JSON list on its line',
    name: 'a.json',
    before: '{"a": [\n  "//"\n]}',
    remove: 'a[0]',
    after: '{"a": []}',
  },
  {
    behaviour: 'the comment of an emptied JSON map',
    name: 'a.jsonc',
    before: '{\n  // c\n  "a": 1\n}',
    remove: 'a',
    after: '{\n  // c\n}',
  },
  {
    behaviour: 'the section of a key with no value',
    name: 'my.cnf',
    before: '[m]\nskip-a # c\nskip-b\n',
    remove: 'm.skip-a',
    after: '[m]\nskip-b\n',
  },
])('remove leaves $behaviour', async ({ name, before, remove, after }) => {
  expect(await edited(name, before, { remove })).toBe(after);
});

test('a key with no value is removed beside a change', async () => {
  expect(await edited('my.cnf', '[m]\nport = 1\nskip\n', { remove: 'm.skip', set: 'm.port=22' })).toBe(
    '[m]\nport = 22\n',
  );
});

test.each([
  {
    before: '<c>\n  <s>\n    <clear />\n  </s>\n</c>',
    after: '<c>\n  <s>\n    <clear />\n    <add key="A" value="1" x="2" />\n  </s>\n</c>',
  },
  { before: '<c>\n  <t />\n</c>', after: '<c>\n  <t />\n  <s>\n    <add key="A" value="1" x="2" />\n  </s>\n</c>' },
])('create adds the first item of a selector to $before', async ({ before, after }) => {
  expect(
    await edited('a.xml', before, { set: 'c.s.add[@key=A].@value=1\nc.s.add[@key=A].@x=2', ifPathMissing: 'create' }),
  ).toBe(after);
});

test.each([
  {
    name: 't.json',
    before: '{"containerDefinitions": [{"cpu": 1}]}',
    options: { set: 'containerDefinitions[0].environment[name=P].value=80\ncontainerDefinitions[0].cpu=2' },
    after: '{"containerDefinitions": [{"cpu": 2, "environment": [{"name": "P", "value": "80"}]}]}',
  },
  {
    name: 't.json',
    before: '{"containerDefinitions": [{"environment": []}]}',
    options: { set: 'containerDefinitions[0].environment=[{"value": true}]' },
    after: '{"containerDefinitions": [{"environment": [{"value":"true"}]}]}',
  },
  {
    name: 't.json',
    before: '{"containerDefinitions": [{"environment": [{"value": {{p}}}]}]}',
    options: {},
    after: '{"containerDefinitions": [{"environment": [{"value": "80"}]}]}',
  },
  {
    name: 't.yml',
    before: 'containerDefinitions:\n- environment:\n  - value: {{p}}\n',
    options: {},
    after: 'containerDefinitions:\n- environment:\n  - value: "80"\n',
  },
])("an ECS task's variable is a string: $before", async ({ name, before, options, after }) => {
  expect(await edited(name, before, { variables: 'p=80', ifPathMissing: 'create', ...options })).toBe(after);
});

test('a line that misses only some files of its heading is offered ignore before create', () =>
  expect(
    fillIn({ 'a.json': '{"d": {"core": 1}}', 'b.json': '{"d": {}}' }, { set: '*.json:\n  d.core=2' }),
  ).rejects.toThrow(/to ignore.*to create/));
