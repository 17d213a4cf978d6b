import fc from 'fast-check';
import semver from 'semver';
import { bump } from '../../src/placeholders/versions.js';
import { fill } from '../support/fill.js';
import { holds } from '../support/generate.js';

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

test.each([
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
