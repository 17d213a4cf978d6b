import { parse } from 'dotenv';
import { fillText } from '../../src/library/index.js';
import { refuses, writes } from '../support/fill.js';
import { readInShell } from '../support/readers.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('dotenv', [
  { behaviour: 'a plain value is bare', template: 'A={{x}}', x: 'https://a.b/c', expected: 'A=https://a.b/c' },
  {
    behaviour: 'single quotes keep a dollar sign',
    template: 'A={{x}} # note',
    x: 'p$w #1',
    expected: "A='p$w #1' # note",
  },
  {
    behaviour: 'an apostrophe takes double quotes',
    template: "export A='{{x}}'",
    x: "it's",
    expected: 'export A="it\'s"',
  },
  { behaviour: 'a line break adds no variable', template: 'A={{x}}', x: 'b\nC=d', expected: 'A="b\nC=d"' },
  {
    behaviour: 'a line break takes single quotes only where double ones are not exact',
    template: 'A={{x}}',
    x: 'b\n$c',
    expected: "A='b\n$c'",
  },
  {
    behaviour: 'the variables of the template stay alive',
    template: 'A=$HOME/{{x}}',
    x: 'b c',
    expected: 'A="$HOME/b c"',
  },
  { behaviour: 'a value does not lengthen a variable name', template: 'A=$HOME{{x}}', x: 'b', expected: 'A=${HOME}b' },
  { behaviour: 'a name stays', template: '{{x}}={{x}}', x: 'B', expected: '{{x}}=B' },
  { behaviour: 'a comment keeps to its line', template: '# {{x}}', x: 'a\nB=c', expected: '# a B=c' },
]);

refuses('dotenv', [
  { behaviour: 'NUL', template: 'A={{x}}', x: '\0', message: 'cannot hold a NUL' },
  {
    behaviour: 'a value that needs quotes inside a command',
    template: 'A=$(cat {{x}})',
    x: 'b; c',
    message: 'needs quotes',
  },
]);

test('where no form suits every reader, the value is No quotes suit, with a warning', async () => {
  const { text, warnings } = await fillText('A={{x}}', { format: 'dotenv', variables: { x: "it's $5" } });
  expect(text).toBe('A="it\'s \\$5"');
  expect(warnings).toEqual([expect.stringMatching(/^1:3: "x".*No quotes suit/)]);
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
