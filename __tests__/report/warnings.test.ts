import { fillText } from '../../src/library/index.js';
import { WARNINGS } from '../../src/report/warnings.js';
import { runAction } from '../support/action.js';
import { fillIn } from '../support/fill.js';

const SECRET = 'hunter22';
const STEP = { variables: { db: { host: 'h' }, NAME: 'n', none: null }, secrets: { PW: SECRET, GONE: '' } };
const HASH = { delimiters: '#{ }#' };
const DOLLAR = { delimiters: '${ }' };

/** For each warning: the template, the result, words of the remedy, and more options. */
const CASES = {
  'unknown-filter': [
    ['{{nope | uper}}', '{{nope | uper}}', '"nope | upper"'],
    ["{{x | default('a')}}", "{{x | default('a')}}", 'x:a'],
  ],
  'function-call': [['#{base64(PW)}#', '#{base64(PW)}#', '"PW | base64"', HASH]],
  'github-context': [['${{ secrets.PW }}', '${{ secrets.PW }}', 'placeholder for "PW"']],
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
    expect(result).toMatchObject({ text, warnings: [expect.stringContaining(WARNINGS[kind].problem)] });
    expect(result.warnings[0]).toContain(remedy);
    expect(result.warnings[0]).not.toContain(SECRET);
    await expect(fillText(template, { ...STEP, ...options, strict: true })).rejects.toThrow(result.warnings[0]);
  });
});

test.each([
  { template: '{{nope | uper}}', options: { ignoreNames: 'nope | uper' } },
  { template: '{{nope | uper}}', options: { ignoreNames: 'nope' } },
  { template: '#{Site Name}#', options: { ...HASH, ignoreNames: 'Site Name' } },
  { template: '{{GONE:}}', options: {} },
  { template: '{{db.hots:localhost}} {{db.host}}', options: {} },
  { template: 'a {{none | string}}', options: {} },
  { template: '{{no}}', options: { ifUnresolved: 'ignore' } },
  { template: '# {{nope | uper}}', options: { format: 'yaml' } },
])('$template is settled by $options', async ({ template, options }) => {
  expect((await fillText(template, { ...STEP, ...options, strict: true })).warnings).toEqual([]);
});

test.each([
  { options: { files: 'a.txt\nb.yaml\n*.toml' }, message: '"b.yaml" does not exist' },
  { options: { stripSuffix: '.tmpl' }, message: 'strip-suffix ".tmpl"' },
])('an input with no effect is a warning: $options', async ({ options, message }) => {
  const files = { 'a.txt': '{{a:1}}' };
  expect((await fillIn(files, options)).warnings).toEqual([expect.stringContaining(message)]);
  await expect(fillIn(files, { ...options, strict: true })).rejects.toThrow(message);
});

test.each([
  {
    name: 'deployment.yaml',
    text:
      '{{- if .Values.on }}\nimage: {{ .Values.image | default "a" | quote }}\n{{- with .Values.x }}\n' +
      'a: {{ toYaml . | nindent 4 }}\nb: {{ now | date "2006" }}\nc: {{ include "app.name" . | trunc 63 }}\n{{- end }}\n{{ end }}\n',
  },
  {
    name: 'page.gotmpl',
    text: '{{range $i, $e := .Items}}{{printf "%d" $i | html}}{{else}}{{template "x" .}}{{end}}{{/* a */}}',
  },
  {
    name: 'page.hbs',
    text: '{{#each items as |item|}}{{> row item}}{{else}}{{! none }}{{/each}}{{#if (eq a b)}}{{t "hi"}}{{/if}}',
  },
  {
    name: 'Cart.vue',
    text: '<p :a="{b: {NAME}}">{{ total * 2 }} {{ a || b }} {{ ok ? "y" : "n" }} {{ price | currency }} {{ f(x) }}</p>',
  },
  {
    name: 'app.component.html',
    text: "<p>{{ day | date:'short' }} {{ user$ | async }} {{ 'a.b' | translate }} {{ u?.name }}</p>",
  },
  {
    name: 'page.jinja',
    text: '{% for u in us %}{{ u.name | title }} {{ us | join(", ") }} {{ a ~ b }} {{ url_for("x") }}{% endfor %}',
  },
  {
    name: 'app.min.js',
    text: 'function f(a,b){if(a){{b()}}return{NAME:{a}}}var c=a<<2|b>>1,d={x:{NAME}},e=a<<b|c>>d;',
  },
  { name: 'style.css', text: '@media print{a{color:red}}@keyframes k{to{top:0}}' },
  { name: 'main.c', text: 'int m[2][2] = {{1, 2}, {3, 4}}; x = a << 3 | b >> 2; cout << NAME << endl;' },
  { name: '.github/workflows/ci.yml', text: 'jobs:\n  a:\n    env:\n      PW: ${{ secrets.PW }}\n' },
])('the ordinary tags of $name raise nothing', async ({ name, text }) => {
  const { files, warnings } = await fillIn({ [name]: text, 'own.txt': '{{NAME}}' }, { ...STEP, strict: true });
  expect([files[name], warnings]).toEqual([text, []]);
});

test('repeats of one warning leave annotations for others', () => {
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
