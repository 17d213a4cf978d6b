import { getProperties } from 'properties-file';
import { writes } from '../support/fill.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('properties', [
  ['backslashes and line breaks', 'a={{x}}', 'C:\\b\nc=d', 'a=C:\\\\b\\nc=d'],
  ['leading space', 'a = {{x}}', '  b ', 'a = \\  b '],
  ['what is not ASCII', 'a={{x}}', 'é😀', 'a=\\u00e9\\ud83d\\ude00'],
  ['a sign after a key that has none', 'a {{x}}', '=b', 'a \\=b'],
  ['a key stays', '{{x}}={{x}}', 'b', '{{x}}=b'],
  ['replace-keys escapes a key', '{{x}}=1', 'a b:c', 'a\\ b\\:c=1', { replaceKeys: true }],
  ['a # on a continued line is no comment', 'a=\\\n  #{{x}}', '\n', 'a=\\\n  #\\n'],
  ['a comment keeps to its line', '! {{x}}', 'a\nb=c', '! a b=c'],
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
