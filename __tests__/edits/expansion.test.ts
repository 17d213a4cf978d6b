import { fillText } from '../../src/library/index.js';
import { fill } from '../support/fill.js';

const expand = { expandVariables: true, format: 'json' };
const chain = (length) => Object.fromEntries(Array.from({ length }, (_, n) => [`v${n}`, `{{v${n + 1}:end}}`]));

test.each([
  ['a value is escaped once', { x: '/{{y}}', y: 'a"b' }, '"/a\\"b"'],
  ['a whole placeholder keeps its type', { x: '{{y}}', y: [1] }, '[1]'],
  ['the leaves of an object are filled', { x: { a: '{{x.b}}!', b: 'c' } }, '{"a":"c!","b":"c"}'],
  ['defaults and filters apply', { x: '{{no:a | upper}}' }, '"A"'],
  ['a chain may have 32 levels', { x: '{{v0}}', ...chain(31) }, '"end"'],
])('%s', async (_, variables, expected) => {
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
  ['a cycle', { x: '{{y}}', y: '-{{x}}' }, 'x -> y -> x'],
  ['a longer chain', { x: '{{v0}}', ...chain(33) }, 'limit of 32 levels'],
])('%s fails', async (_, variables, message) => {
  await expect(fill('"{{x}}"', variables, expand)).rejects.toThrow(message);
});
