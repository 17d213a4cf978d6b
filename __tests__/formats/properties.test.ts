import { getProperties } from 'properties-file';
import { fill, writes } from '../support/fill.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('properties', [
  { behaviour: 'backslashes and line breaks', template: 'a={{x}}', x: 'C:\\b\nc=d', expected: 'a=C:\\\\b\\nc=d' },
  { behaviour: 'leading space', template: 'a = {{x}}', x: '  b ', expected: 'a = \\  b ' },
  { behaviour: 'what is not ASCII', template: 'a={{x}}', x: 'é😀', expected: 'a=\\u00e9\\ud83d\\ude00' },
  { behaviour: 'a sign after a key that has none', template: 'a {{x}}', x: '=b', expected: 'a \\=b' },
  { behaviour: 'a key stays', template: '{{x}}={{x}}', x: 'b', expected: '{{x}}=b' },
  {
    behaviour: 'replace-keys escapes a key',
    template: '{{x}}=1',
    x: 'a b:c',
    expected: 'a\\ b\\:c=1',
    options: { replaceKeys: true },
  },
  { behaviour: 'a # on a continued line is no comment', template: 'a=\\\n  #{{x}}', x: '\n', expected: 'a=\\\n  #\\n' },
  { behaviour: 'a comment keeps to its line', template: '! {{x}}', x: 'a\nb=c', expected: '! a b=c' },
]);

test('any value reads back exactly, and nothing else changes', () =>
  roundTrips({
    format: 'properties',
    readers: [(text) => getProperties(text)],
    shapes: [
      shape('KEY=«{{x}}»\n'),
      shape('  KEY : «{{x}}»\n'),
      shape('KEY = a\\=\\\\«{{x}}» # b\n', (value) => `a=\\${value} # b`),
      shape('KEY=a,\\\n    «{{x}}»,\\\n    b\n', (value) => `a,${value},b`),
      shape('# «{{x}}»\nKEY=1\n', () => '1'),
    ],
  }));

test.each([
  ['dir=x\\', 'dir=x\\\n\nc=4'],
  ['dir=x\\\\', 'dir=x\\\\\nc=4'],
  ['dir=x\\\n', 'dir=x\\\n\nc=4'],
])('create does not join its key to the last value of %j', async (text, expected) => {
  expect(await fill(text, {}, { format: 'properties', set: 'c=4', ifPathMissing: 'create', strict: true })).toBe(
    expected,
  );
});
