// The two formats for `.env` files that no name tells: `dotenv-expand` and `env-file`.
import nextEnv from '@next/env';
import { fillText } from '../../src/library/index.js';
import { fill, fillIn, refuses, writes } from '../support/fill.js';
import { holds, madeOf } from '../support/generate.js';
import { outputOf, testWith } from '../support/programs.js';

/** Next.js reads into the environment. */
function readAsNext(contents) {
  const [, parsed] = nextEnv.processEnv([{ path: '.env', contents, env: {} }], '.', console, true);
  for (const name of Object.keys(parsed)) delete process.env[name];
  return parsed;
}

const awkward = madeOf(['a', 'n', '$', '$A', '${A}', '$(b)', '\\', "'", '"', '`', ' ', '#', '\n', 'é', '=']);

test('Next.js reads each value of dotenv-expand back, and so does get', async () => {
  let compared = 0;
  await holds([awkward], async (x) => {
    const template = 'A={{x}}\nB="<{{x}}>" # c\nC=\'{{x}}\'\n';
    const text = await fill(template, { x }, { format: 'dotenv-expand' }).catch(({ message }) => {
      expect(message).toContain('no quotes that can hold');
    });
    if (text === undefined) return;
    compared++;
    const expected = { A: x, B: `<${x}>`, C: x };
    expect(readAsNext(text)).toEqual(expected);
    expect((await fillText(text, { format: 'dotenv-expand', get: 'A\nB\nC' })).values).toEqual(expected);
  });
  expect(compared).toBeGreaterThan(250);
});

writes('dotenv-expand', [
  { behaviour: 'a plain value is bare', template: 'A={{x}}', x: 'a', expected: 'A=a' },
  { behaviour: 'a dollar is escaped', template: 'A={{x}}', x: 'a$b', expected: "A='a\\$b'" },
  { behaviour: "the template's own reference stays", template: 'A=$B{{x}}', x: "c'", expected: "A=`${B}c'`" },
]);

test('a dollar that Vite would expand gets a warning, until the format is named', async () => {
  const files = { '.env': 'A={{x}}', 'package.json': '{"devDependencies": {"vite": "8"}}' };
  const warningsFor = async (format, given = files) =>
    (await fillIn(given, { files: '.env', variables: 'x=a$b', strict: true, format })).warnings;
  expect(await warningsFor('auto')).toEqual([expect.stringMatching(/:1:\d+: .*vite.*dotenv-expand/)]);
  expect([await warningsFor('dotenv-expand'), await warningsFor('dotenv')]).toEqual([[], []]);
  expect(await warningsFor('auto', { ...files, 'package.json': '{}' })).toEqual([]);
});

writes('env-file', [
  { behaviour: 'nothing is quoted', template: 'A={{x}}\n', x: ` it's "$a" #1`, expected: `A= it's "$a" #1\n` },
  {
    behaviour: 'set replaces the whole rest',
    template: 'A="a" # b\n',
    x: 'c',
    options: { set: 'A={{x}}' },
    expected: 'A=c\n',
  },
]);
refuses('env-file', [{ behaviour: 'a line break', template: 'A={{x}}', x: 'a\nB=b', message: 'line break' }]);

testWith('kubectl')('kubectl reads an env-file back', async () => {
  const variables = { A: ' two words ', B: `it's "$x" #1\\` };
  const { files } = await fillIn({}, { files: 'a.env', format: 'env-file', template: '{{*}}', variables });
  const command = 'kubectl create configmap a --from-env-file=a.env --dry-run=client -o json';
  expect(JSON.parse(outputOf(command, files)).data).toEqual(variables);
});
