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
