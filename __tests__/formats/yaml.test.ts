import fc from 'fast-check';
import { load } from 'js-yaml';
import { parse } from 'yaml';
import { fill, fillIn, refuses, writes } from '../support/fill.js';
import { bare, holds, trickyData, trickyText } from '../support/generate.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('yaml', [
  ['plain text stays plain', 'a: {{x}}', "it's eu-1", "a: it's eu-1"],
  ['text that spells a number is one', 'a: {{x}}', '8080', 'a: 8080'],
  ['a version gets quotes', 'a: {{x}}', '1.10', 'a: "1.10"'],
  ['a word of YAML 1.1 gets quotes', 'a: {{x}}', 'no', 'a: "no"'],
  ['a number in base 60 gets quotes', '- {{x}}:22', 22, '- "22:22"'],
  ['empty text gets quotes', 'a: {{x}}', '', 'a: ""'],
  ['the whole scalar gets the quotes', 'a: app:{{x}} # note', 'b #c', 'a: "app:b #c" # note'],
  ['an object is a flow collection', 'a: {{x}}', { b: [1, 'no'] }, 'a: {"b": [1, "no"]}'],
  ['quoted stays a string', 'a: "{{x}}"', 8080, 'a: "8080"'],
  ['single quotes are doubled', "a: '{{x}}'", "it's", "a: 'it''s'"],
  ['single quotes give way to a line break', "a: '''{{x}}'", 'b\nc', 'a: "\'b\\nc"'],
  ['a comma matters in a flow collection', 'a: [{{x}}]\nb: {{x}}', 'c,d', 'a: ["c,d"]\nb: c,d'],
  ['!!str keeps a number a string', 'a: !!str {{x}}', 80, 'a: !!str "80"'],
  ['a block indents each line', 'a: |\n  {{x}}\nb: 1', 'c\nd', 'a: |\n  c\n  d\nb: 1'],
  ['a block keeps the line ends of the file', 'a: |\r\n  {{x}}\r\n', 'c\nd', 'a: |\r\n  c\r\n  d\r\n'],
  ['a final line break changes the chomping', 'a: |-\n  {{x}}\nb: 1', 'c\n', 'a: |\n  c\n\nb: 1'],
  ['empty text leaves the indentation before it', 'a: |+\n  b\n  {{x}}\nc: 1', '', 'a: |+\n  b\n  \nc: 1'],
  ['a folded block keeps a line break', 'a: >-\n  {{x}}\n', 'c\nd', 'a: >-\n  c\n\n  d\n'],
  ['leading space gets an indentation indicator', 'a: |\n  {{x}}\n', ' c', 'a: |2\n   c\n'],
  ['a # in a block is no comment', 'a: |\n  # {{x}}\n', 'c\nd', 'a: |\n  # c\n  d\n'],
  ['an apostrophe in plain text opens no string', "a: it's\nb: {{x}}", "'", 'a: it\'s\nb: "\'"'],
  ['a comment keeps to its line', '# {{x}} {{no}}\na: 1', 'b\nc: 2', '# b c: 2 {{no}}\na: 1'],
  ['a key stays', '{{x}}: {{x}}', 'v', '{{x}}: v'],
  ['replace-keys fills a key as a string', '{{x}}: 1', 'on', '"on": 1', { replaceKeys: true }],
  ['raw can add keys', 'a: 1\n{{x | raw}}\n', 'b: 2', 'a: 1\nb: 2\n'],
  ['each document', 'a: "\n  b"\n---\n{{x}}\n...\n---\n- {{x}}', 'y', 'a: "\n  b"\n---\n"y"\n...\n---\n- "y"'],
  ['a flow map that is indented too little', 's:\n  e: {\n  u: {{x}}\n  }', 'v, b', 's:\n  e: {\n  u: "v, b"\n  }'],
  ['a flow list that is indented too little', 'a: [\n{{x}},\nb\n]', 'v, c', 'a: [\n"v, c",\nb\n]'],
  ['a string that is indented too little', 'a: "b\nc: {{x}}\nd"', 'C:\\new', 'a: "b\nc: C:\\\\new\nd"'],
  ['a bracket that is never closed ends with its entry', 'a: [b\nc: {{x}}', 'd,e', 'a: [b\nc: d,e'],
  ['a quote that is never closed ends with its entry', 'a: "b\nc: "{{x}}"', '"', 'a: "b\nc: "\\""'],
  ['a noncharacter is text like any other', 'a: \uFDD0{{x}}\uFDD1', 'b', 'a: \uFDD0b\uFDD1'],
  ['a default is YAML', 'a: {{no:[1, 2]}}\nb: {{no:yes}}', 0, 'a: [1, 2]\nb: yes'],
  [
    'the tags of Helm mislead nothing',
    '{{- if eq .a "b\'" }}\nn: {{ .Values.n | quote }}\n{{- end }}\na: {{x}}\nb: {{ .c }}-{{x}}\n',
    'no',
    '{{- if eq .a "b\'" }}\nn: {{ .Values.n | quote }}\n{{- end }}\na: "no"\nb: {{ .c }}-no\n',
  ],
]);

refuses('yaml', [['an anchor with a space', 'a: &{{x}} 1', 'b c', 'An anchor']]);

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
