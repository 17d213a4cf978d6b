import { fillText } from '../../src/library/index.js';
import { fill } from '../support/fill.js';

const variables = {
  a: 'A',
  n: 7,
  price: 5,
  github: { sha: 's' },
  größe: 'G',
  'odd key: (1)': 'O',
  'Log:Level': 'L',
  o: { p: 'P' },
};

test.each([
  { behaviour: 'both default pairs, with padding', template: '{{a}} <<a>> {{  a\t}}', expected: 'A A A' },
  { behaviour: 'neighbours', template: '{{a}}{{n}}<<a>>', expected: 'A7A' },
  { behaviour: 'a name in any script', template: '{{größe}}', expected: 'G' },
  { behaviour: 'an odd key that exists', template: '{{odd key: (1)}} {{Log:Level}}', expected: 'O L' },
  { behaviour: 'a dollar sign before a placeholder', template: '${{price}}', expected: '$5' },
  { behaviour: 'a backslash before a placeholder', template: 'C:\\{{a}}', expected: 'C:\\A' },
  { behaviour: 'a stray START', template: '{{ {{a}} {{{a}}} << {{a}} >>', expected: '{{ A {A} << A >>' },
  { behaviour: 'a stray START on an earlier line', template: '{{\n{{a}}', expected: '{{\nA' },
  { behaviour: 'a default', template: '{{no:d}} {{a:d}} [{{no:}}]', expected: 'd A []' },
  {
    behaviour: 'a default with the separator or a bar',
    template: '{{no:http://h:80}} {{no:a|b}}',
    expected: 'http://h:80 a|b',
  },
  { behaviour: 'a default and a filter', template: '{{no:a|b | upper}}', expected: 'A|B' },
  { behaviour: 'a default that ends in a brace', template: '{{no:{"a":{}}}}', expected: '{"a":{}}' },
  { behaviour: 'an object in text', template: '{{o}}', expected: '{"p":"P"}' },
  {
    behaviour: 'own delimiters',
    template: '#{a}# {{a}} @{{-a-}}@',
    expected: 'A {{a}} A',
    options: { delimiters: ['#{ }#', '@{{- -}}@'] },
  },
  {
    behaviour: 'a path separator',
    template: 'buildvar(--o-p) var(--o)',
    expected: 'P var(--o)',
    options: { delimiters: 'buildvar(-- - )' },
  },
  {
    behaviour: 'equal delimiters',
    template: 'e.__x + __a__ __n____a__',
    expected: 'e.__x + A 7A',
    options: { delimiters: '__ __' },
  },
  { behaviour: "the shell's default", template: '${no:-d} ${a:-d}', expected: 'd A', options: { delimiters: '${ }' } },
  {
    behaviour: 'another default separator',
    template: '{{no??a:b}}',
    expected: 'a:b',
    options: { defaultSeparator: '??' },
  },
  {
    behaviour: 'defaults turned off',
    template: '{{no:d}}',
    expected: '{{no:d}}',
    options: { defaultSeparator: 'none' },
  },
  {
    behaviour: 'a colon as the path separator',
    template: '{{o:p}} {{o:q}}',
    expected: 'P {{o:q}}',
    options: { delimiters: '{{ : }}' },
  },
])('fills $behaviour', async ({ template, expected, options = {} }) => {
  expect(await fill(template, variables, options)).toBe(expected);
});

test.each([
  '{{ .Values.x }} {{ $labels.x }} {{#if a}} {{/if}} {{}} {{ }} {{ include "a" . }}',
  '{{ end }} {{else}} {{resolve:ssm:a}}',
  'cat <<EOF >> file',
  '${{ github.sha }} ${{ secrets.A }} ${{steps.a.outputs.b}}',
  '{{no>> <<no}} {{no\n}}',
  `{{no:${'x'.repeat(1018)}}}`,
  '{{ other | default "b" }}',
])('passes in silence: case %#', async (template) => {
  expect(await fillText(template, { variables })).toMatchObject({ text: template, unresolvedCount: 0, warnings: [] });
});

test('a placeholder may have 1,024 characters', async () => {
  expect(await fill(`{{no:${'😀'.repeat(1017)}}}`, {})).toBe('😀'.repeat(1017));
});

test('inserted text is not scanned again', async () => {
  expect(await fill('{{a}}{{c}}b}}', { a: '{{b}} $& $1', b: 'no', c: '{{' })).toBe('{{b}} $& $1{{b}}');
});

test('ignore-names neither fills nor reports', async () => {
  const result = await fillText('{{a}} {{job.x:d}} {{n}}', { variables, ignoreNames: ['a', 'job.*'] });
  expect(result).toMatchObject({ text: '{{a}} {{job.x:d}} 7', replacedCount: 1, unresolvedCount: 0 });
});

test('lines end at LF, CR and CRLF, and columns count characters', async () => {
  const { unresolved } = await fillText('\uFEFF😀é{{x}}\r\n\r\t{{y}}\n{{z}}');
  expect(unresolved).toEqual([
    { name: 'x', line: 1, column: 3 },
    { name: 'y', line: 3, column: 2 },
    { name: 'z', line: 4, column: 1 },
  ]);
});
