import { fillIn } from '../support/fill.js';

const application = (lines) => `spec:\n  source:\n    helm:\n      values: |\n${lines.replace(/^/gm, '        ')}\n`;

async function filled(lines, options) {
  const { files, warnings } = await fillIn({ 'a.yml': application(lines) }, options);
  return [files['a.yml'], warnings];
}

test.each([
  { before: 'tag: {{x}}', x: '1.10', pasted: 'tag: 1.10', escaped: 'tag: "1.10"' },
  { before: 'title: {{x}}', x: 'a: b', pasted: 'title: a: b', escaped: 'title: "a: b"' },
  { before: 'pw: "{{x}}"', x: 'a"b', pasted: 'pw: "a"b"', escaped: 'pw: "a\\"b"' },
])('$x in $before is escaped under strict, and gets a warning without', async ({ before, x, pasted, escaped }) => {
  expect(await filled(before, { variables: { x }, strict: true })).toEqual([application(escaped), []]);
  expect(await filled(before, { variables: { x } })).toEqual([
    application(pasted),
    [expect.stringContaining('Set strict to true')],
  ]);
});

test.each([
  { behaviour: 'a number', before: 'a: {{x}}', x: '8080', after: 'a: 8080' },
  { behaviour: 'a word', before: 'a: shop:{{x}} # {{x}}', x: 'v1', after: 'a: shop:v1 # v1' },
  { behaviour: 'entries alone on a line', before: 'a: 1\n{{x}}', x: 'b: 2\nc: 3', after: 'a: 1\nb: 2\nc: 3' },
  { behaviour: 'a value alone on a line', before: 'a:\n  {{x}}', x: 'b: 2', after: 'a:\n  b: 2' },
  { behaviour: 'text that is a list', before: 'a: {{x}}', x: '[b, c]', after: 'a: [b, c]' },
  { behaviour: 'text that is a map after a dash', before: 'a:\n- {{x}}', x: 'b: c', after: 'a:\n- b: c' },
  { behaviour: 'a map', before: 'a: {{x}}', x: { b: [1] }, after: 'a: {"b":[1]}' },
  { behaviour: 'what tojson has quoted', before: 'a: {{x | tojson}}', x: 'b', after: 'a: "b"' },
])('$behaviour is written as it is, with or without strict', async ({ before, x, after }) => {
  for (const strict of [false, true])
    expect(await filled(before, { variables: { x }, strict })).toEqual([application(after), []]);
});

test.each([
  { before: 'a: {{x}}', x: '"1.10"', after: 'a: "1.10"' },
  { before: 'a: "{{x}}"', x: 'b\\"c', after: 'a: "b\\"c"' },
])('a variable that is quoted by hand stays, with a warning: $x', async ({ before, x, after }) => {
  expect(await filled(before, { variables: { x }, strict: true })).toEqual([
    application(after),
    [expect.stringContaining('add the raw filter')],
  ]);
});

test('a secret is never a list, and stamp quotes a version', async () => {
  expect(await filled('a: {{x}}', { secrets: { x: '[b]' }, strict: true })).toEqual([application('a: "[b]"'), []]);
  expect(await filled('tag: v1', { stamp: 'tag: {{x}}', variables: 'x=1.10', strict: true })).toEqual([
    application('tag: "1.10"'),
    [],
  ]);
});
