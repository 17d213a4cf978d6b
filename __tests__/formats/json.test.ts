import fc from 'fast-check';

import { splitJson } from '../../src/formats/json/scanner.js';
import { fillText } from '../../src/library/index.js';
import { fill, writes } from '../support/fill.js';
import { bare, holds, madeOf, trickyData } from '../support/generate.js';
import { readJsonc } from '../support/readers.js';
import { roundTrips, shape } from '../support/round-trip.js';

writes('json', [
  ['a string is escaped', '"{{x}}"', 'a"b\\c\n', '"a\\"b\\\\c\\n"'],
  ['alone in a string, a number keeps its type', '["{{x}}"]', 8080, '[8080]'],
  ['alone in a string, an object keeps its type', '["{{x}}"]', { a: [null] }, '[{"a":[null]}]'],
  ['alone in a string, text stays text', '["{{x}}"]', '8080', '["8080"]'],
  ['in a longer string, an object is compact JSON', '"is {{x}}"', { a: 1 }, '"is {\\"a\\":1}"'],
  ['bare text that spells a number is one', '[{{x}}]', '8080', '[8080]'],
  ['bare text that would lose a digit is a string', '[{{x}}]', '007', '["007"]'],
  ['bare text cannot add a key', '{"a":{{x}}}', '1, "b": 2', '{"a":"1, \\"b\\": 2"}'],
  ['the string filter holds in a bare position', '[{{x | string}}]', '80', '["80"]'],
  ['raw is written as it is', '[{{x | raw}}]', '1, 2', '[1, 2]'],
  ['a default that is JSON takes its type', '["{{no:8080}}", "{{no:[1]}}", {{no:{}}}]', 0, '[8080, [1], {}]'],
  ['a default is in the escaping of the file', '"{{no:C:\\\\dir}}"', 0, '"C:\\\\dir"'],
  ['a bare default that is not JSON is quoted', '[{{no:a b}}]', 0, '["a b"]'],
  ['a key stays', '{"{{x}}" : "{{x}}"}', 'v', '{"{{x}}" : "v"}'],
  ['replace-keys fills a key as a string', '{"{{x}}": 1, {{x}}: 2}', 7, '{"7": 1, "7": 2}', { replaceKeys: true }],
  ['a line comment keeps to its line', '// {{x}} {{no}}\n1', 'a\nb', '// a b {{no}}\n1'],
  ['a block comment cannot be ended', '/* {{x}} */ 1', '*/ 2', '/* * / 2 */ 1'],
  ['a quote in a comment opens no string', '/* "\n*/ [{{x}}]', 'a', '/* "\n*/ ["a"]'],
  ['slashes in a string open no comment', '["//", "/*",\n\n"{{x}}"]', 1, '["//", "/*",\n\n1]'],
  ['single quotes of JSON5', "['{{x}}']", "it's", "['it\\'s']"],
  ['a backslash before the value escapes nothing of it', '"C:\\{{x}}"', 'new', '"C:\\\\new"'],
  ['each line of JSONL', '{"a":"{{x}}"}\n{"a":"{{x}}"}\n', true, '{"a":true}\n{"a":true}\n'],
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
