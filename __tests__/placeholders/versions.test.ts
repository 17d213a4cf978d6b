import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import semver from 'semver';
import { bump } from '../../src/placeholders/versions.js';
import { fill } from '../support/fill.js';
import { holds } from '../support/generate.js';
import { outputOf, testWith } from '../support/programs.js';

const number = fc.constantFrom(0, 0, 1, 9, 10, 99);
const identifiers = fc.array(fc.oneof(number, fc.constantFrom('rc', 'beta', '1a', 'a-1')), { maxLength: 3 });
const version = fc
  .tuple(number, number, number, identifiers)
  .map(([major, minor, patch, rest]) => `${major}.${minor}.${patch}${rest.length > 0 ? '-' : ''}${rest.join('.')}`);

test("bump agrees with npm's semver, and keeps a v and a build", () =>
  holds(
    [version, fc.constantFrom('major', 'minor', 'patch', 'prerelease')],
    async (text, part) => {
      expect(bump(text, part)).toBe(semver.inc(text, part));
      expect(bump(`v${text}+b.7`, part)).toBe(`v${semver.inc(text, part)}+b.7`);
    },
    1000,
  ));

test("bump with a label agrees with npm's semver", () =>
  holds(
    [
      version,
      fc.constantFrom('premajor', 'preminor', 'prepatch', 'prerelease'),
      fc.constantFrom(undefined, 'rc', 'beta', 'a-1'),
    ],
    async (text, part, label) => expect(bump(text, part, label)).toBe(semver.inc(text, part, label)),
    1000,
  ));

/** Each pre-release, and what each bump makes of it. */
const stepsFrom = (versions) =>
  JSON.stringify(
    versions.flatMap((text) =>
      ['prerelease', 'release', 'major', 'preminor'].map((part) => [text, bump(text, part), part]),
    ),
  );

const hasPackaging = spawnSync('python3', ['-c', 'import packaging']).status === 0;

(hasPackaging ? test : test.skip)("Python's packaging reads each bump as a later version of the right kind", () => {
  const files = {
    'steps.json': stepsFrom([
      '2.1.0rc1',
      '2.1.0a9',
      '2.1b0',
      '2.1.0.dev3',
      '2.1.0rc1.dev2',
      '2.1.0.rc',
      '1.0.0rc1+local',
    ]),
    'a.py': `import json\nfrom packaging.version import Version as V\nprint([b for a, b, part in json.load(open('steps.json')) if not (V(b) > V(a) and V(b).is_prerelease == part.startswith('pre'))])`,
  };
  expect(outputOf('python3 a.py', files)).toBe('[]\n');
});

testWith('ruby')('RubyGems reads each bump as a later version of the right kind', () => {
  const files = {
    'steps.json': stepsFrom(['2.0.0.rc1', '2.0.0.beta.9', '2.0.0.pre', '7.1.0.alpha', '2.0.0.pre.rc1']),
    'a.rb': `require 'json'\nV = Gem::Version\np JSON.parse(File.read('steps.json')).reject { |a, b, part| V.new(b) > V.new(a) && V.new(b).prerelease? == part.start_with?('pre') }`,
  };
  expect(outputOf('ruby a.rb', files)).toBe('[]\n');
});

test.each([
  { old: '1.4.0-SNAPSHOT', value: '{{old | bump minor}}-SNAPSHOT', expected: '1.5.0-SNAPSHOT' },
  { old: '1.4.0', value: '{{old | bump patch}}-SNAPSHOT', expected: '1.4.1-SNAPSHOT' },
  { old: '1.4.0-SNAPSHOT', value: '{{old | bump minor}}', expected: '1.4.0' },
  { old: '1.3.2+17', value: '{{old | bump minor}}+{{n}}', expected: '1.4.0+42' },
  { old: '0.0.0', value: '{{v | bump patch}}+{{n}}', expected: '1.0.1+42' },
])('in set, $value makes $expected of $old', async ({ old, value, expected }) => {
  expect(await fill(`a: ${old}`, { n: 42, v: '1.0.0+7' }, { format: 'yaml', set: `a=${value}` })).toBe(
    `a: ${expected}`,
  );
});

test.each([
  { x: '1.4.0', filter: 'bump release', message: 'a pre-release' },
  { x: '1.4.0-alpine', filter: 'bump release', message: 'a pre-release' },
  { x: '1.4.0+4f2a9c1', filter: 'bump build', message: 'a build number' },
  { x: '1.4.0.Final', filter: 'bump patch', message: 'a version' },
])('$filter refuses $x', ({ x, filter, message }) => expect(fill(`{{x | ${filter}}}`, { x })).rejects.toThrow(message));

test.each([
  { x: '1.4.0-SNAPSHOT', filter: 'bump release', expected: '1.4.0' },
  { x: '1.4.0-dev', filter: 'trimsuffix -dev', expected: '1.4.0' },
  { x: '1.4.0', filter: 'trimsuffix -dev', expected: '1.4.0' },
  { x: '1.2.3+9', filter: 'bump build', expected: '1.2.3+10' },
  { x: '1.2.3.4', filter: 'bump build', expected: '1.2.3.5' },
  { x: '2.1.0a1', filter: 'bump prerelease alpha', expected: '2.1.0a2' },
  { x: '2.1.0rc1', filter: 'bump prerelease rc', expected: '2.1.0rc2' },
  { x: '2.1.0a3', filter: 'bump prerelease rc', expected: '2.1.0rc0' },
  { x: '2.0.0.beta.2', filter: 'bump preminor rc', expected: '2.1.0.rc.0' },
  { x: '1.25.3-alpine3.19', filter: 'bump patch', expected: '1.25.4-alpine3.19' },
  { x: '3.12-slim', filter: 'bump minor', expected: '3.13-slim' },
  { x: '1.0.0-cli.1', filter: 'bump patch', expected: '1.0.0' },
  { x: '1.2', filter: 'bump patch', expected: '1.2.1' },
  { x: '1.9', filter: 'bump minor', expected: '1.10' },
  { x: '1.2', filter: 'bump prerelease', expected: '1.2.1-0' },
  { x: '1.2.3.4', filter: 'bump minor', expected: '1.3.0.0' },
  { x: '24.04', filter: 'bump minor', expected: '24.05' },
  { x: 'v1.2.3-rc.1', filter: 'part patch', expected: '3' },
  { x: '1.2', filter: 'part patch', expected: '0' },
  { x: '0099', filter: 'add 1', expected: '0100' },
  { x: '7', filter: 'add -8', expected: '-1' },
  { x: '9007199254740993', filter: 'add 1', expected: '9007199254740994' },
  { x: 'refs/tags/v1', filter: 'split / -1', expected: 'v1' },
  { x: 'a', filter: 'split / 0', expected: 'a' },
  { x: 'a|b', filter: 'split "|" 1', expected: 'b' },
])('$filter makes $expected of $x', async ({ x, filter, expected }) => {
  expect(await fill(`{{x | ${filter}}}`, { x })).toBe(expected);
});

test.each(['bump patch', 'part major', 'add 1', 'split / 1'])('%s refuses a word, and does not quote it', (filter) =>
  expect(fill(`{{x | ${filter}}}`, { x: 'hunter22' })).rejects.toThrow(/^1:1: (?!.*hunter22).*filter needs/),
);

test("the same words in other tools' tags pass", async () => {
  const text = '{{ n | add:1 }} {{ n | split | wrap }} {{ hosts | first }} {{ .Values.n | add 1 }}';
  expect(await fill(text, {}, { strict: true })).toBe(text);
});
