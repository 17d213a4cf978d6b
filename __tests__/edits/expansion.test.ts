import { fillText } from '../../src/library/index.js';
import { fill } from '../support/fill.js';

const expand = { expandVariables: true, format: 'json' };
const chain = (length) => Object.fromEntries(Array.from({ length }, (_, n) => [`v${n}`, `{{v${n + 1}:end}}`]));

test.each([
  { behaviour: 'a value is escaped once', variables: { x: '/{{y}}', y: 'a"b' }, expected: '"/a\\"b"' },
  { behaviour: 'a whole placeholder keeps its type', variables: { x: '{{y}}', y: [1] }, expected: '[1]' },
  {
    behaviour: 'the leaves of an object are filled',
    variables: { x: { a: '{{x.b}}!', b: 'c' } },
    expected: '{"a":"c!","b":"c"}',
  },
  { behaviour: 'defaults and filters apply', variables: { x: '{{no:a | upper}}' }, expected: '"A"' },
  { behaviour: 'a chain may have 32 levels', variables: { x: '{{v0}}', ...chain(31) }, expected: '"end"' },
])('$behaviour', async ({ variables, expected }) => {
  expect(await fill('"{{x}}"', variables, expand)).toBe(expected);
});

test('a secret is never expanded, but can be expanded into a variable', async () => {
  const options = { ...expand, secrets: { s: 'p{{y}}w' } };
  expect(await fill('"{{x}}" // {{x}}', { x: '{{s}}!', y: 1 }, options)).toBe('"p{{y}}w!" // {{x}}');
});

test('a miss inside a value names the variable', async () => {
  const { warnings } = await fillText('"{{x}}"', { ...expand, variables: { x: 'a{{no}}' } });
  expect(warnings).toEqual([expect.stringContaining('1:2: "no", in the value of "x", is not set')]);
});

test.each([
  { behaviour: 'a cycle', variables: { x: '{{y}}', y: '-{{x}}' }, message: 'x -> y -> x' },
  { behaviour: 'a longer chain', variables: { x: '{{v0}}', ...chain(33) }, message: 'limit of 32 levels' },
])('$behaviour fails', async ({ variables, message }) => {
  await expect(fill('"{{x}}"', variables, expand)).rejects.toThrow(message);
});
