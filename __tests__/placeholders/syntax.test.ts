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
  ['both default pairs, with padding', '{{a}} <<a>> {{  a\t}}', 'A A A'],
  ['neighbours', '{{a}}{{n}}<<a>>', 'A7A'],
  ['a name in any script', '{{größe}}', 'G'],
  ['an odd key that exists', '{{odd key: (1)}} {{Log:Level}}', 'O L'],
  ['a dollar sign before a placeholder', '${{price}}', '$5'],
  ['a backslash before a placeholder', 'C:\\{{a}}', 'C:\\A'],
  ['a stray START', '{{ {{a}} {{{a}}} << {{a}} >>', '{{ A {A} << A >>'],
  ['a stray START on an earlier line', '{{\n{{a}}', '{{\nA'],
  ['a default', '{{no:d}} {{a:d}} [{{no:}}]', 'd A []'],
  ['a default with the separator or a bar', '{{no:http://h:80}} {{no:a|b}}', 'http://h:80 a|b'],
  ['a default and a filter', '{{no:a|b | upper}}', 'A|B'],
  ['a default that ends in a brace', '{{no:{"a":{}}}}', '{"a":{}}'],
  ['an object in text', '{{o}}', '{"p":"P"}'],
  ['own delimiters', '#{a}# {{a}} @{{-a-}}@', 'A {{a}} A', { delimiters: ['#{ }#', '@{{- -}}@'] }],
  ['a path separator', 'buildvar(--o-p) var(--o)', 'P var(--o)', { delimiters: 'buildvar(-- - )' }],
  ['equal delimiters', 'e.__x + __a__ __n____a__', 'e.__x + A 7A', { delimiters: '__ __' }],
  ["the shell's default", '${no:-d} ${a:-d}', 'd A', { delimiters: '${ }' }],
  ['another default separator', '{{no??a:b}}', 'a:b', { defaultSeparator: '??' }],
  ['defaults turned off', '{{no:d}}', '{{no:d}}', { defaultSeparator: 'none' }],
  ['a colon as the path separator', '{{o:p}} {{o:q}}', 'P {{o:q}}', { delimiters: '{{ : }}' }],
])('fills %s', async (_, template, expected, options = {}) => {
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
