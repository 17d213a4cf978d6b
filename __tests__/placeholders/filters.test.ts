import { execFileSync } from 'node:child_process';
import { fillText } from '../../src/library/index.js';
import { fill, refuses, writes } from '../support/fill.js';
import { holds, trickyText } from '../support/generate.js';

writes('json', [
  ['string', '"{{x | string}}"', 1, '"1"'],
  ['number', '"{{x | number}}"', ' 12345678901234567890 ', '12345678901234567890'],
  ['boolean', '"{{x | boolean}}"', 'True', 'true'],
  ['fromjson', '"{{x | fromjson}}"', '{"a": [1]}', '{"a":[1]}'],
  ['tojson', '"{{x | tojson}}"', ['a'], '"[\\"a\\"]"'],
  ['base64', '"{{x | base64}}"', 'é', '"w6k="'],
  ['urlencode', '"{{x | urlencode}}"', "a b/'é~", '"a%20b%2F%27%C3%A9~"'],
  ['upper and lower', '"{{x | upper}} {{x|lower}}"', 'aB', '"AB ab"'],
  ['filters chain from left to right', '"{{x | trim | base64 | lower}}"', ' a\n', '"yq=="'],
  ['raw is not escaped in a string', '"{{x | raw}}"', '\\n', '"\\n"'],
  ['a default is filtered', '"{{no:1 | string}}"', 0, '"1"'],
]);

refuses('json', [
  ['a word as a number', '"{{x | number}}"', 'ten', 'The number filter'],
  ['leading zeros in a number', '"{{x | number}}"', '007', 'The number filter'],
  ['yes as a boolean', '"{{x | boolean}}"', 'yes', 'The boolean filter'],
  ['broken JSON', '"{{x | fromjson}}"', '{a}', 'The fromjson filter'],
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
    ['{{x | trimprefix v}}', 'vv1', 'v1'],
    ['{{x | trimprefix refs/tags/}}', '1', '1'],
    ['{{x | left 2}}', '🚀🚀🚀', '🚀🚀'],
    ['{{x | replaceall / - | upper}}', 'a/b/c', 'A-B-C'],
    ['{{x | replaceall "|" "" | replaceall . $&}}', 'a|b.', 'ab$&'],
    ['{{x | frombase64}}', 'Wm/D\nqw', 'Zoë'],
    ['{{no:v12 | trimprefix v | left 1}}', '', '1'],
    ['{{no:right|left}} {{no:a|left 1}} {{no:a|frombase64}}', '', 'right|left a|left 1 a|frombase64'],
  ])('%s', async (template, x, expected) => {
    expect(await fill(template, { x }, { strict: true })).toBe(expected);
  });

  test.each([
    ['{{x | left}}', 'one whole number'],
    ['{{x | left -1}}', 'one whole number'],
    ['{{x | replaceall "" a}}', 'a text that is not empty'],
    ["{{x | trimprefix 'v'}}", 'in plain double quotes'],
    ['{{x | trimprefix \\"v\\"}}', 'in plain double quotes'],
    ['{{x | upper 1}}', 'takes no argument'],
    ['{{x | frombase64}}', 'base64 of UTF-8 text'],
  ])('%s is explained', async (template, message) => {
    await expect(fill(template, { x: '/u3+7Q==' }, { strict: true })).rejects.toThrow(message);
  });
});
