import fc from 'fast-check';
import { load } from 'js-yaml';
import { parse } from 'yaml';
import { fill, fillIn, refuses, writes } from '../support/fill.js';
import { bare, holds, trickyData, trickyText } from '../support/generate.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('yaml', [
  { behaviour: 'plain text stays plain', template: 'a: {{x}}', x: "it's eu-1", expected: "a: it's eu-1" },
  { behaviour: 'text that spells a number is one', template: 'a: {{x}}', x: '8080', expected: 'a: 8080' },
  { behaviour: 'a version gets quotes', template: 'a: {{x}}', x: '1.10', expected: 'a: "1.10"' },
  { behaviour: 'a word of YAML 1.1 gets quotes', template: 'a: {{x}}', x: 'no', expected: 'a: "no"' },
  { behaviour: 'a number in base 60 gets quotes', template: '- {{x}}:22', x: 22, expected: '- "22:22"' },
  { behaviour: 'empty text gets quotes', template: 'a: {{x}}', x: '', expected: 'a: ""' },
  {
    behaviour: 'the whole scalar gets the quotes',
    template: 'a: app:{{x}} # note',
    x: 'b #c',
    expected: 'a: "app:b #c" # note',
  },
  {
    behaviour: 'an object is a flow collection',
    template: 'a: {{x}}',
    x: { b: [1, 'no'] },
    expected: 'a: {"b": [1, "no"]}',
  },
  { behaviour: 'quoted stays a string', template: 'a: "{{x}}"', x: 8080, expected: 'a: "8080"' },
  { behaviour: 'single quotes are doubled', template: "a: '{{x}}'", x: "it's", expected: "a: 'it''s'" },
  {
    behaviour: 'single quotes give way to a line break',
    template: "a: '''{{x}}'",
    x: 'b\nc',
    expected: 'a: "\'b\\nc"',
  },
  {
    behaviour: 'a comma matters in a flow collection',
    template: 'a: [{{x}}]\nb: {{x}}',
    x: 'c,d',
    expected: 'a: ["c,d"]\nb: c,d',
  },
  { behaviour: '!!str keeps a number a string', template: 'a: !!str {{x}}', x: 80, expected: 'a: !!str "80"' },
  {
    behaviour: 'a block indents each line',
    template: 'a: |\n  {{x}}\nb: 1',
    x: 'c\nd',
    expected: 'a: |\n  c\n  d\nb: 1',
  },
  {
    behaviour: 'a block keeps the line ends of the file',
    template: 'a: |\r\n  {{x}}\r\n',
    x: 'c\nd',
    expected: 'a: |\r\n  c\r\n  d\r\n',
  },
  {
    behaviour: 'a final line break changes the chomping',
    template: 'a: |-\n  {{x}}\nb: 1',
    x: 'c\n',
    expected: 'a: |\n  c\n\nb: 1',
  },
  {
    behaviour: 'empty text leaves the indentation before it',
    template: 'a: |+\n  b\n  {{x}}\nc: 1',
    x: '',
    expected: 'a: |+\n  b\n  \nc: 1',
  },
  {
    behaviour: 'a folded block keeps a line break',
    template: 'a: >-\n  {{x}}\n',
    x: 'c\nd',
    expected: 'a: >-\n  c\n\n  d\n',
  },
  {
    behaviour: 'leading space gets an indentation indicator',
    template: 'a: |\n  {{x}}\n',
    x: ' c',
    expected: 'a: |2\n   c\n',
  },
  {
    behaviour: 'a # in a block is no comment',
    template: 'a: |\n  # {{x}}\n',
    x: 'c\nd',
    expected: 'a: |\n  # c\n  d\n',
  },
  {
    behaviour: 'an apostrophe in plain text opens no string',
    template: "a: it's\nb: {{x}}",
    x: "'",
    expected: 'a: it\'s\nb: "\'"',
  },
  {
    behaviour: 'a comment keeps to its line',
    template: '# {{x}} {{no}}\na: 1',
    x: 'b\nc: 2',
    expected: '# b c: 2 {{no}}\na: 1',
  },
  { behaviour: 'a key stays', template: '{{x}}: {{x}}', x: 'v', expected: '{{x}}: v' },
  {
    behaviour: 'replace-keys fills a key as a string',
    template: '{{x}}: 1',
    x: 'on',
    expected: '"on": 1',
    options: { replaceKeys: true },
  },
  { behaviour: 'raw can add keys', template: 'a: 1\n{{x | raw}}\n', x: 'b: 2', expected: 'a: 1\nb: 2\n' },
  {
    behaviour: 'each document',
    template: 'a: "\n  b"\n---\n{{x}}\n...\n---\n- {{x}}',
    x: 'y',
    expected: 'a: "\n  b"\n---\n"y"\n...\n---\n- "y"',
  },
  {
    behaviour: 'a flow map that is indented too little',
    template: 's:\n  e: {\n  u: {{x}}\n  }',
    x: 'v, b',
    expected: 's:\n  e: {\n  u: "v, b"\n  }',
  },
  {
    behaviour: 'a flow list that is indented too little',
    template: 'a: [\n{{x}},\nb\n]',
    x: 'v, c',
    expected: 'a: [\n"v, c",\nb\n]',
  },
  {
    behaviour: 'a string that is indented too little',
    template: 'a: "b\nc: {{x}}\nd"',
    x: 'C:\\new',
    expected: 'a: "b\nc: C:\\\\new\nd"',
  },
  {
    behaviour: 'a bracket that is never closed ends with its entry',
    template: 'a: [b\nc: {{x}}',
    x: 'd,e',
    expected: 'a: [b\nc: d,e',
  },
  {
    behaviour: 'a quote that is never closed ends with its entry',
    template: 'a: "b\nc: "{{x}}"',
    x: '"',
    expected: 'a: "b\nc: "\\""',
  },
  {
    behaviour: 'a noncharacter is text like any other',
    template: 'a: \uFDD0{{x}}\uFDD1',
    x: 'b',
    expected: 'a: \uFDD0b\uFDD1',
  },
  { behaviour: 'a default is YAML', template: 'a: {{no:[1, 2]}}\nb: {{no:yes}}', x: 0, expected: 'a: [1, 2]\nb: yes' },
  {
    behaviour: 'the tags of Helm mislead nothing',
    template: '{{- if eq .a "b\'" }}\nn: {{ .Values.n | quote }}\n{{- end }}\na: {{x}}\nb: {{ .c }}-{{x}}\n',
    x: 'no',
    expected: '{{- if eq .a "b\'" }}\nn: {{ .Values.n | quote }}\n{{- end }}\na: "no"\nb: {{ .c }}-no\n',
  },
]);

refuses('yaml', [{ behaviour: 'an anchor with a space', template: 'a: &{{x}} 1', x: 'b c', message: 'An anchor' }]);

test('a dollar sign is doubled in Compose files alone', async () => {
  const template = 'a: ${HOST}/{{x}}';
  const names = ['compose.yml', 'Docker-Compose.prod.yaml', 'composer.yml'];
  const { files } = await fillIn(Object.fromEntries(names.map((name) => [name, template])), { variables: 'x=p$w' });
  expect(names.map((name) => files[name])).toEqual(['a: ${HOST}/p$$w', 'a: ${HOST}/p$$w', 'a: ${HOST}/p$w']);
});

const readers = [(text) => parse(text, { version: '1.1' }), (text) => parse(text), (text) => load(text)];

test('any value reads back exactly under YAML 1.1 and 1.2, and nothing else changes', () => {
  const data = trickyData(fc.constant(null));
  return roundTrips({
    format: 'yaml',
    readers,
    runs: 500,
    shapes: [
      shape('KEY: «{{x}}»\n', bare, data),
      shape("KEY:\n  - «{{x}}» # it's\n  - b\n", (value) => [bare(value), 'b'], data),
      shape('KEY:\n  «{{x}}»\n', bare, data),
      shape('KEY: [a, «{{x}}», {b: «{{x}}»}]\n', (value) => ['a', bare(value), { b: bare(value) }], data),
      shape('KEY:\n- &KEY «{{x}}»\n- *KEY\n', (value) => [bare(value), bare(value)], data),
      shape('KEY: !!str «{{x}}»\n'),
      shape("KEY: «it's#{{x}}»\n", (value) => `it's#${value}`),
      shape('KEY: «{{x}}/b»\n', (value) => `${value}/b`),
      shape('KEY: «a\n  {{x}}\n\n  b»\n', (value) => `a ${value}\nb`),
      shape('KEY: "«{{x}}»"\n'),
      shape('KEY: "\\" # «{{x}}»\\t"\n', (value) => `" # ${value}\t`),
      shape('KEY: «"a\n  {{x}}\n  b"»\n', (value) => `a ${value} b`),
      shape("KEY: «'{{x}}'»\n"),
      shape("KEY: {a: «'it''s \\ {{x}}'»}\n", (value) => ({ a: `it's \\ ${value}` })),
      shape('KEY: «|\n  {{x}}»\n', (value) => `${value}\n`),
      shape('KEY: «|- # note\n    {{x}}»\n'),
      shape('KEY:\n  - «|2+\n     "a\n    # {{x}} b»\n', (value) => [` "a\n# ${value} b\n`]),
      shape('KEY: «>-\n  a\n  {{x}}\n\n  b»\n', (value) => `a ${value}\nb`),
      shape('KEY: «>\n  {{x}}»\n', (value) => `${value}\n`),
      shape('# «{{x}}»\nKEY: 1 # «{{x}}»\n', () => 1),
    ],
  });
});

test('any key reads back exactly', async () => {
  const templates = fc.constantFrom('{{x}}: 1', '"{{x}}": 1', "'{{x}}' : 1", '{ {{x}}: 1 }', '? {{x}}\n: 1');
  await holds([templates, trickyText], async (template, x) => {
    const text = await fill(template, { x }, { format: 'yaml', replaceKeys: true });
    for (const read of readers) expect(read(text)).toEqual({ [x]: 1 });
  });
});
