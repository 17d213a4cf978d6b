import fc from 'fast-check';

import { splitJson } from '../../src/formats/json/scanner.js';
import { fillText } from '../../src/library/index.js';
import { fill, writes } from '../support/fill.js';
import { bare, holds, madeOf, trickyData } from '../support/generate.js';
import { readJsonc } from '../support/readers.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('json', [
  { behaviour: 'a string is escaped', template: '"{{x}}"', x: 'a"b\\c\n', expected: '"a\\"b\\\\c\\n"' },
  { behaviour: 'alone in a string, a number keeps its type', template: '["{{x}}"]', x: 8080, expected: '[8080]' },
  {
    behaviour: 'alone in a string, an object keeps its type',
    template: '["{{x}}"]',
    x: { a: [null] },
    expected: '[{"a":[null]}]',
  },
  { behaviour: 'alone in a string, text stays text', template: '["{{x}}"]', x: '8080', expected: '["8080"]' },
  {
    behaviour: 'in a longer string, an object is compact JSON',
    template: '"is {{x}}"',
    x: { a: 1 },
    expected: '"is {\\"a\\":1}"',
  },
  { behaviour: 'bare text that spells a number is one', template: '[{{x}}]', x: '8080', expected: '[8080]' },
  { behaviour: 'bare text that would lose a digit is a string', template: '[{{x}}]', x: '007', expected: '["007"]' },
  {
    behaviour: 'bare text cannot add a key',
    template: '{"a":{{x}}}',
    x: '1, "b": 2',
    expected: '{"a":"1, \\"b\\": 2"}',
  },
  {
    behaviour: 'the string filter holds in a bare position',
    template: '[{{x | string}}]',
    x: '80',
    expected: '["80"]',
  },
  { behaviour: 'raw is written as it is', template: '[{{x | raw}}]', x: '1, 2', expected: '[1, 2]' },
  {
    behaviour: 'a default that is JSON takes its type',
    template: '["{{no:8080}}", "{{no:[1]}}", {{no:{}}}]',
    x: 0,
    expected: '[8080, [1], {}]',
  },
  {
    behaviour: 'a default is in the escaping of the file',
    template: '"{{no:C:\\\\dir}}"',
    x: 0,
    expected: '"C:\\\\dir"',
  },
  { behaviour: 'a bare default that is not JSON is quoted', template: '[{{no:a b}}]', x: 0, expected: '["a b"]' },
  { behaviour: 'a key stays', template: '{"{{x}}" : "{{x}}"}', x: 'v', expected: '{"{{x}}" : "v"}' },
  {
    behaviour: 'replace-keys fills a key as a string',
    template: '{"{{x}}": 1, {{x}}: 2}',
    x: 7,
    expected: '{"7": 1, "7": 2}',
    options: { replaceKeys: true },
  },
  {
    behaviour: 'a line comment keeps to its line',
    template: '// {{x}} {{no}}\n1',
    x: 'a\nb',
    expected: '// a b {{no}}\n1',
  },
  { behaviour: 'a block comment cannot be ended', template: '/* {{x}} */ 1', x: '*/ 2', expected: '/* * / 2 */ 1' },
  {
    behaviour: 'a quote in a comment opens no string',
    template: '/* "\n*/ [{{x}}]',
    x: 'a',
    expected: '/* "\n*/ ["a"]',
  },
  {
    behaviour: 'slashes in a string open no comment',
    template: '["//", "/*",\n\n"{{x}}"]',
    x: 1,
    expected: '["//", "/*",\n\n1]',
  },
  { behaviour: 'single quotes of JSON5', template: "['{{x}}']", x: "it's", expected: "['it\\'s']" },
  {
    behaviour: 'a backslash before the value escapes nothing of it',
    template: '"C:\\{{x}}"',
    x: 'new',
    expected: '"C:\\\\new"',
  },
  {
    behaviour: 'each line of JSONL',
    template: '{"a":"{{x}}"}\n{"a":"{{x}}"}\n',
    x: true,
    expected: '{"a":true}\n{"a":true}\n',
  },
]);

test('a secret stays out of a comment, and nothing there is reported', async () => {
  const result = await fillText('// {{s}} {{no}} {{no:1}}', { format: 'json', secrets: { s: 'hunter22' } });
  expect(result).toMatchObject({ text: '// {{s}} {{no}} {{no:1}}', warnings: [], unresolvedCount: 0 });
});

test('numbers keep their spelling, and one that would lose its 0 warns', async () => {
  const result = await fillText('["{{v}}", "{{id}}"]', {
    format: 'json',
    variables: 'v: 1.10\nid: 12345678901234567890',
  });
  expect(result.text).toBe('[1.10, 12345678901234567890]');
  expect(result.warnings).toEqual([expect.stringMatching(/^1:3: "v".*string filter/)]);
});

test('any value reads back exactly, and nothing else changes', () => {
  const data = trickyData(fc.constant(null));

  return roundTrips({
    format: 'json',
    wrap: (entries) => `{\n${entries.join('')}}`,
    readers: [readJsonc],
    shapes: [
      shape('"KEY": «"{{x}}"»,\n', undefined, data),
      shape('"KEY":«{{x}}»,', bare, data),
      shape('"KEY": "\\"\\\\«{{x}}»\\u00e9 // /*",\n', (value) => `"\\${value}é // /*`),
      shape('"KEY": [1.50, "«{{x}}»:«{{x}}»"], // it\'s "\n', (value) => [1.5, `${value}:${value}`]),
      shape('/* "\n\n«{{x}}» */ "KEY": 1, // «{{x}}»\n', () => 1),
    ],
  });
});

test('skipping lines finds the same positions as reading each of them', () => {
  const pieces = ['"', "'", '\\"', '/*', '*/', '//', '\n', '\n', '\\\n', ':', ',', '[', ' ', 'a', '{{x}}', '{{x}}'];
  const options = { format: 'json', replaceKeys: true };
  // The lexer skips by line feeds alone, so with carriage returns in their place it reads every line.
  return holds(
    [madeOf(pieces, 25)],
    async (template) => {
      const read = await fill(template.replaceAll('\n', '\r'), { x: '"*/\'' }, options);
      expect(await fill(template, { x: '"*/\'' }, options)).toBe(read.replaceAll('\r', '\n'));
    },
    2000,
  );
});

test('the two sides of a split are filled as the whole is', async () => {
  const pieces = [
    '"',
    '\\',
    '/*',
    '*/',
    '//',
    '\n',
    '\n',
    '\r\n',
    '\n"',
    ':',
    '[',
    ' ',
    '{{x}}',
    '"{{x}}"',
    '{{no:',
    '}}',
  ];
  const filled = (text) => fill(text, { x: '"*/' }, { format: 'json' });
  let splits = 0;
  const agrees = async (front, rest) => {
    const at = splitJson(front);
    if (at > 0) splits++;
    expect((await filled(front.slice(0, at))) + (await filled(front.slice(at) + rest))).toBe(
      await filled(front + rest),
    );
  };
  await holds([madeOf(pieces, 20), madeOf(pieces, 5)], agrees, 2000);
  expect(splits).toBeGreaterThan(500);
});
