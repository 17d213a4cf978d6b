import { execFileSync } from 'node:child_process';
import { fillText } from '../../src/library/index.js';
import { fill, refuses, writes } from '../support/fill.js';
import { holds, trickyText } from '../support/generate.js';

writes('json', [
  { behaviour: 'string', template: '"{{x | string}}"', x: 1, expected: '"1"' },
  { behaviour: 'number', template: '"{{x | number}}"', x: ' 12345678901234567890 ', expected: '12345678901234567890' },
  { behaviour: 'boolean', template: '"{{x | boolean}}"', x: 'True', expected: 'true' },
  { behaviour: 'fromjson', template: '"{{x | fromjson}}"', x: '{"a": [1]}', expected: '{"a":[1]}' },
  { behaviour: 'tojson', template: '"{{x | tojson}}"', x: ['a'], expected: '"[\\"a\\"]"' },
  { behaviour: 'base64', template: '"{{x | base64}}"', x: 'é', expected: '"w6k="' },
  { behaviour: 'urlencode', template: '"{{x | urlencode}}"', x: "a b/'é~", expected: '"a%20b%2F%27%C3%A9~"' },
  { behaviour: 'upper and lower', template: '"{{x | upper}} {{x|lower}}"', x: 'aB', expected: '"AB ab"' },
  {
    behaviour: 'filters chain from left to right',
    template: '"{{x | trim | base64 | lower}}"',
    x: ' a\n',
    expected: '"yq=="',
  },
  { behaviour: 'raw is not escaped in a string', template: '"{{x | raw}}"', x: '\\n', expected: '"\\n"' },
  { behaviour: 'a default is filtered', template: '"{{no:1 | string}}"', x: 0, expected: '"1"' },
]);

refuses('json', [
  { behaviour: 'a word as a number', template: '"{{x | number}}"', x: 'ten', message: 'The number filter' },
  { behaviour: 'leading zeros in a number', template: '"{{x | number}}"', x: '007', message: 'The number filter' },
  { behaviour: 'yes as a boolean', template: '"{{x | boolean}}"', x: 'yes', message: 'The boolean filter' },
  { behaviour: 'broken JSON', template: '"{{x | fromjson}}"', x: '{a}', message: 'The fromjson filter' },
]);

test('a known name with an unknown filter is unresolved', async () => {
  const result = await fillText('{{x | quote}}', { variables: 'x=1' });
  expect(result).toMatchObject({
    text: '{{x | quote}}',
    warnings: [expect.stringContaining('unknown filter "quote"')],
  });
});

test('shellquote gives a shell one word', () =>
  holds(
    [trickyText],
    async (x) => {
      const script = await fill("printf '[%s]' {{x | shellquote}}", { x });
      expect(execFileSync('/bin/sh', ['-c', script], { encoding: 'utf8' })).toBe(`[${x}]`);
    },
    100,
  ));

describe('a filter with arguments', () => {
  test.each([
    { template: '{{x | trimprefix v}}', x: 'vv1', expected: 'v1' },
    { template: '{{x | trimprefix refs/tags/}}', x: '1', expected: '1' },
    { template: '{{x | left 2}}', x: '🚀🚀🚀', expected: '🚀🚀' },
    { template: '{{x | replaceall / - | upper}}', x: 'a/b/c', expected: 'A-B-C' },
    { template: '{{x | replaceall "|" "" | replaceall . $&}}', x: 'a|b.', expected: 'ab$&' },
    { template: '{{x | frombase64}}', x: 'Wm/D\nqw', expected: 'Zoë' },
    { template: '{{no:v12 | trimprefix v | left 1}}', x: '', expected: '1' },
    {
      template: '{{no:right|left}} {{no:a|left 1}} {{no:a|frombase64}}',
      x: '',
      expected: 'right|left a|left 1 a|frombase64',
    },
  ])('$template', async ({ template, x, expected }) => {
    expect(await fill(template, { x }, { strict: true })).toBe(expected);
  });

  test.each([
    { template: '{{x | left}}', message: 'one whole number' },
    { template: '{{x | left -1}}', message: 'one whole number' },
    { template: '{{x | replaceall "" a}}', message: 'a text that is not empty' },
    { template: "{{x | trimprefix 'v'}}", message: 'in plain double quotes' },
    { template: '{{x | trimprefix \\"v\\"}}', message: 'in plain double quotes' },
    { template: '{{x | upper 1}}', message: 'takes no argument' },
    { template: '{{x | frombase64}}', message: 'base64 of UTF-8 text' },
  ])('$template is explained', async ({ template, message }) => {
    await expect(fill(template, { x: '/u3+7Q==' }, { strict: true })).rejects.toThrow(message);
  });
});
