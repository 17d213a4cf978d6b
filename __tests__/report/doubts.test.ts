import { fillText } from '../../src/library/index.js';
import { DOUBTS } from '../../src/report/doubts.js';
import { runAction } from '../support/action.js';
import { fillIn } from '../support/fill.js';

const SECRET = 'hunter22';
const STEP = { variables: { db: { host: 'h' }, NAME: 'n', none: null }, secrets: { PW: SECRET, GONE: '' } };
const HASH = { delimiters: '#{ }#' };
const DOLLAR = { delimiters: '${ }' };

/** For each doubt: the template, the result, words of the remedy, and more options. */
const CASES = {
  'unknown-filter': [
    ['{{nope | uper}}', '{{nope | uper}}', '"nope | upper"'],
    ["{{x | default('a')}}", "{{x | default('a')}}", 'x:a'],
  ],
  'function-call': [['#{base64(PW)}#', '#{base64(PW)}#', '"PW | base64"', HASH]],
  'github-context': [['${{ secrets.PW }}', '${{ secrets.PW }}', 'is "PW" here']],
  'no-braces': [['$NAME $other', '$NAME $other', 'envsubst', DOLLAR]],
  'half-delimiter': [
    ['{{db.host}', '{{db.host}', 'Complete'],
    ['a {db.host}}', 'a {db.host}}', 'Complete'],
    ['{{NAME>>', '{{NAME>>', 'Complete'],
  ],
  words: [['#{Site Name}#', '#{Site Name}#', 'rename', HASH]],
  nested: [['#{url-#{NAME}#}#', '#{url-n}#', 'one name', HASH]],
  'filter-in-default': [['{{PW:x | b64enc}}', SECRET, '"PW | base64"']],
  'empty-secret': [['{{GONE:devpass}}', 'devpass', '"GONE"']],
  'inexact-secret': [['"{{pw:none}}"', '"none"', '"PW"', { format: 'script' }]],
  'near-name': [['{{db.hots:localhost}}', 'localhost', '"db.host"']],
  code: [['[]T{{Title: "a"}}', '[]T"a"', 'ignore-names']],
  substring: [['${SHA:0:7}', '0:7', 'Cut the value', DOLLAR]],
  'null-in-text': [['http://{{none}}/', 'http://null/', 'empty-as-missing']],
  'placeholder-in-secret': [
    ['{{URL}}', 'a/{{NAME}}', 'variables', { secrets: { URL: 'a/{{NAME}}' }, expandVariables: true }],
  ],
  'trailing-zero': [['v: {{v}}', 'v: 1.10', 'string filter', { format: 'yaml', variables: 'v: 1.10' }]],
  'readers-disagree': [['A={{v}}', 'A="\'\\$"', 'base64', { format: 'dotenv', variables: { v: "'$" } }]],
};

describe.each(Object.keys(CASES))('%s', (kind) => {
  test.each(CASES[kind])('%s warns, and fails under strict', async (template, text, remedy, options = {}) => {
    const result = await fillText(template, { ...STEP, ...options });
    expect(result).toMatchObject({ text, warnings: [expect.stringContaining(DOUBTS[kind].problem)] });
    expect(result.warnings[0]).toContain(remedy);
    expect(result.warnings[0]).not.toContain(SECRET);
    await expect(fillText(template, { ...STEP, ...options, strict: true })).rejects.toThrow(result.warnings[0]);
  });
});

test.each([
  ['{{nope | uper}}', { ignoreNames: 'nope | uper' }],
  ['{{nope | uper}}', { ignoreNames: 'nope' }],
  ['#{Site Name}#', { ...HASH, ignoreNames: 'Site Name' }],
  ['{{GONE:}}', {}],
  ['{{db.hots:localhost}} {{db.host}}', {}],
  ['a {{none | string}}', {}],
  ['{{no}}', { ifUnresolved: 'ignore' }],
  ['# {{nope | uper}}', { format: 'yaml' }],
])('%s is settled by %j', async (template, options) => {
  expect((await fillText(template, { ...STEP, ...options, strict: true })).warnings).toEqual([]);
});

test.each([
  [{ files: 'a.txt\nb.yaml\n*.toml' }, '"b.yaml" does not exist'],
  [{ stripSuffix: '.tmpl' }, 'strip-suffix ".tmpl"'],
])('an input with no effect is a doubt: %j', async (options, message) => {
  const files = { 'a.txt': '{{a:1}}' };
  expect((await fillIn(files, options)).warnings).toEqual([expect.stringContaining(message)]);
  await expect(fillIn(files, { ...options, strict: true })).rejects.toThrow(message);
});

test.each([
  [
    'deployment.yaml',
    '{{- if .Values.on }}\nimage: {{ .Values.image | default "a" | quote }}\n{{- with .Values.x }}\n' +
      'a: {{ toYaml . | nindent 4 }}\nb: {{ now | date "2006" }}\nc: {{ include "app.name" . | trunc 63 }}\n{{- end }}\n{{ end }}\n',
  ],
  ['page.gotmpl', '{{range $i, $e := .Items}}{{printf "%d" $i | html}}{{else}}{{template "x" .}}{{end}}{{/* a */}}'],
  ['page.hbs', '{{#each items as |item|}}{{> row item}}{{else}}{{! none }}{{/each}}{{#if (eq a b)}}{{t "hi"}}{{/if}}'],
  [
    'Cart.vue',
    '<p :a="{b: {NAME}}">{{ total * 2 }} {{ a || b }} {{ ok ? "y" : "n" }} {{ price | currency }} {{ f(x) }}</p>',
  ],
  ['app.component.html', "<p>{{ day | date:'short' }} {{ user$ | async }} {{ 'a.b' | translate }} {{ u?.name }}</p>"],
  [
    'page.jinja',
    '{% for u in us %}{{ u.name | title }} {{ us | join(", ") }} {{ a ~ b }} {{ url_for("x") }}{% endfor %}',
  ],
  ['app.min.js', 'function f(a,b){if(a){{b()}}return{NAME:{a}}}var c=a<<2|b>>1,d={x:{NAME}},e=a<<b|c>>d;'],
  ['style.css', '@media print{a{color:red}}@keyframes k{to{top:0}}'],
  ['main.c', 'int m[2][2] = {{1, 2}, {3, 4}}; x = a << 3 | b >> 2; cout << NAME << endl;'],
  ['.github/workflows/ci.yml', 'jobs:\n  a:\n    env:\n      PW: ${{ secrets.PW }}\n'],
])('the ordinary tags of %s raise nothing', async (name, text) => {
  const { files, warnings } = await fillIn({ [name]: text, 'own.txt': '{{NAME}}' }, { ...STEP, strict: true });
  expect([files[name], warnings]).toEqual([text, []]);
});

test('repeats of one doubt leave annotations for others', () => {
  const { warnings } = runAction({ 'a.txt': `${'{{a | uper}}\n'.repeat(12)}{{b | lowr}}` });
  expect(warnings.at(-1).line).toBe('13');
});

test.each(['x7<<Kq9z>>p', 'x7{{Kq9z | uper}}p', 'x7{{Kq9z:a}}p'])(
  'no part of the secret %s is shown as a name',
  (secret) => {
    const { shown } = runAction({ 'a.txt': `${secret} {{no}}` }, { secrets: `PW=${secret}` });
    expect(shown).toContain('&#42;&#42;&#42;');
    expect(shown).not.toContain('Kq9z');
  },
);
