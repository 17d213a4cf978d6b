import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { fillText } from '../../src/library/index.js';
import { CHUNK } from '../../src/workspace/byte-reader.js';
import { fill, fillIn, writes } from '../support/fill.js';
import { holds, madeOf, trickyText } from '../support/generate.js';

const options = { delimiters: 'envsubst' };

test.each([
  { template: '$PORT ${PORT}x $PORT.x $PORT-1', expected: '80 80x 80.x 80-1', names: [] },
  { template: '$host ${host} $1 $_ $ ${} ${PORT', expected: '$host ${host} $1 $_ $ ${} ${PORT', names: [] },
  {
    template: '${NO:-1} ${PORT:8080} ${PORT | upper} ${ PORT }',
    expected: '${NO:-1} ${PORT:8080} ${PORT | upper} ${ PORT }',
    names: [],
  },
  { template: '$$PORT \\$PORT ${A:-$PORT}', expected: '$80 \\80 ${A:-80}', names: [] },
  { template: '$lower $PORT_2 ${NOPE}', expected: 'set $PORT_2 ${NOPE}', names: ['PORT_2', 'NOPE'] },
])('$template gives $expected', async ({ template, expected, names }) => {
  const variables = { PORT: 80, HOST: 'leak', lower: 'set' };
  const { text, unresolved, warnings } = await fillText(template, { ...options, variables });
  expect([text, unresolved.map(({ name }) => name), warnings.length]).toEqual([expected, names, names.length]);
  expect(warnings.join()).not.toContain('default');
});

writes('yaml', [
  {
    behaviour: 'a value is escaped',
    template: 'a: $x\nb: "${x}!"',
    x: '*"',
    expected: 'a: "*\\""\nb: "*\\"!"',
    options,
  },
]);
writes('compose', [
  { behaviour: "Compose's $$ stays", template: 'a: $$x $x', x: 'p$', expected: 'a: $$x p$$', options },
]);
writes('shell', [
  {
    behaviour: 'a script gets one word',
    template: 'echo $x "$x" $1',
    x: 'a $b',
    expected: `echo 'a $b' "a \\$b" $1`,
    options,
  },
]);
writes('text', [
  {
    behaviour: 'other pairs work beside it',
    template: '$x {{x}}',
    x: 1,
    expected: '1 1',
    options: { delimiters: ['envsubst', '{{ }}'] },
  },
]);

test('a name is whole wherever a piece of a long line ends', async () => {
  const texts = Array.from(
    { length: 30 },
    (_, shift) => `${' '.repeat(CHUNK - shift)}$A \${AB} $ABC $A${' '.repeat(9)}`,
  );
  const { files } = await fillIn({ ...texts }, { ...options, variables: { A: 1, AB: 2, ABC: 3 } });
  expect(Object.values(files).map((text) => text.trim())).toEqual(texts.map(() => '1 2 3 1'));
});

const hasEnvsubst = /GNU/.test(spawnSync('envsubst', ['--version'], { encoding: 'utf8' }).stdout ?? '');
if (!hasEnvsubst) console.warn('GNU envsubst is not installed, so the comparison with it is skipped.');

(hasEnvsubst ? test : test.skip)('a text file comes out as from GNU envsubst', () => {
  const template = madeOf([...'$${}:-\\ \n1_éABa', '$A', '${A}', '$a', '${AB}', '$_A', '$B', '${', '\r\n'], 30);
  const variables = fc.record({ A: trickyText, a: trickyText, AB: trickyText, _A: trickyText }, { requiredKeys: [] });
  return holds([template, variables], async (input, values) => {
    const names = Object.keys(values).map((name) => `$${name}`);
    const env = { PATH: process.env.PATH, ...values };
    const { stdout } = spawnSync('envsubst', [names.join(' ')], { input, env, encoding: 'utf8' });
    expect(await fill(input, values, options)).toBe(stdout);
  });
});
