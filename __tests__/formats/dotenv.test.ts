import { parse } from 'dotenv';
import { fillText } from '../../src/library/index.js';
import { refuses, writes } from '../support/fill.js';
import { readInShell } from '../support/readers.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('dotenv', [
  ['a plain value is bare', 'A={{x}}', 'https://a.b/c', 'A=https://a.b/c'],
  ['single quotes keep a dollar sign', 'A={{x}} # note', 'p$w #1', "A='p$w #1' # note"],
  ['an apostrophe takes double quotes', "export A='{{x}}'", "it's", 'export A="it\'s"'],
  ['a line break adds no variable', 'A={{x}}', 'b\nC=d', 'A="b\nC=d"'],
  ['a line break takes single quotes only where double ones are not exact', 'A={{x}}', 'b\n$c', "A='b\n$c'"],
  ['the variables of the template stay alive', 'A=$HOME/{{x}}', 'b c', 'A="$HOME/b c"'],
  ['a value does not lengthen a variable name', 'A=$HOME{{x}}', 'b', 'A=${HOME}b'],
  ['a name stays', '{{x}}={{x}}', 'B', '{{x}}=B'],
  ['a comment keeps to its line', '# {{x}}', 'a\nB=c', '# a B=c'],
]);

refuses('dotenv', [
  ['NUL', 'A={{x}}', '\0', 'cannot hold a NUL'],
  ['a value that needs quotes inside a command', 'A=$(cat {{x}})', 'b; c', 'needs quotes'],
]);

test('where no form suits every reader, the value is written for a shell, with a warning', async () => {
  const { text, warnings } = await fillText('A={{x}}', { format: 'dotenv', variables: { x: "it's $5" } });
  expect(text).toBe('A="it\'s \\$5"');
  expect(warnings).toEqual([expect.stringMatching(/^1:3: "x".*written for a shell/)]);
});

const shapes = [
  shape('KEY=«{{x}}»\n'),
  shape("export KEY=«a:{{x}}@{{x}}» # it's\n", (value) => `a:${value}@${value}`),
  shape('KEY=«"{{x}}"»\n'),
  shape('KEY=«"a # {{x}}"»\n', (value) => `a # ${value}`),
  shape("KEY=«'{{x}}'»\n"),
  shape("KEY=«'$a\n{{x}}'»\n", (value) => `$a\n${value}`),
  shape('# «{{x}}»\nKEY=1\n', () => '1'),
];

test('a shell reads any value back exactly, and nothing else changes', () =>
  roundTrips({
    format: 'dotenv',
    readers: [(text) => readInShell(text)],
    lineEnds: ['\n'],
    runs: 200,
    shapes: [...shapes, shape('KEY=b\nKEY=«"$KEY/{{x}}"»\n', (value) => `b/${value}`)],
  }));

test('dotenv reads back exactly any value that is written with no warning', () => {
  const read = (text, { warnings }) => (warnings.length === 0 ? parse(text) : readInShell(text));
  return roundTrips({ format: 'dotenv', readers: [read], lineEnds: ['\n'], shapes });
});
