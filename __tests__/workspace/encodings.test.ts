import fc from 'fast-check';
import iconv from 'iconv-lite';
import { fillText } from '../../src/library/index.js';
import { CHUNK } from '../../src/workspace/byte-reader.js';
import { fill, fillIn } from '../support/fill.js';
import { holds, madeOf } from '../support/generate.js';

const bytes = (text, encoding) => iconv.encode(text, encoding).toString('latin1');

async function filled(name, before, x, options = {}) {
  const { files } = await fillIn({ [name]: Buffer.from(before, 'latin1') }, { variables: { x }, ...options }, 'latin1');
  return files[name];
}

test.each([
  ['utf8', '\uFEFF', 'é😀', 'auto'],
  ['utf16le', '\uFEFF', 'é😀', 'auto'],
  ['utf16be', '\uFEFF', 'é😀', 'auto'],
  ['utf16le', '', 'é😀', 'auto'],
  ['utf16be', '', 'é😀', 'auto'],
  ['utf32le', '\uFEFF', 'é😀', 'auto'],
  ['utf8', '\uFEFF', 'é😀', 'windows-1252'],
  ['windows-1252', '', 'é€', 'windows-1252'],
  ['shift_jis', '', '表ボ', 'Shift_JIS'],
])('%s, with the mark %j and mixed line ends, is kept', async (encoding, mark, word, named) => {
  const text = (value) => bytes(`${mark}{"${word}":\r\n"${value}",\n"b": 1}`, encoding);
  expect(await filled('a.json', text('{{x}}'), `"${word}`, { encoding: named })).toBe(text(`\\"${word}`));
});

test.each([
  ['ASCII goes into any encoding', 'a.txt', '\xE9\x81 {{x}}', 'a', '\xE9\x81 a'],
  ['JSON escapes what is not ASCII', 'a.json', '["\xE9{{x}}"]', 'é😀', '["\xE9\\u00e9\\ud83d\\ude00"]'],
  ['YAML escapes it in double quotes', 'a.yml', '# \xE9\na: {{x}}', '😀', '# \xE9\na: "\\U0001f600"'],
  ['XML uses references', 'a.xml', '<a>\xE9{{x}}</a>', 'é', '<a>\xE9&#233;</a>'],
  [
    'XML follows its declaration',
    'a.xml',
    '<?xml version="1.0" encoding="ISO-8859-1"?><a>{{x}}</a>',
    'é',
    '<?xml version="1.0" encoding="ISO-8859-1"?><a>\xE9</a>',
  ],
  ['an empty file stays', 'a.json', '', 'a', ''],
  ['a binary file is skipped', 'a.png', '\x89PNG\0\0\x01{{x}}', 'a', '\x89PNG\0\0\x01{{x}}'],
  ['a PDF is skipped', 'a.pdf', '%PDF-1.4 <<x>>', 'a', '%PDF-1.4 <<x>>'],
])('%s', async (_, name, before, x, expected) => {
  expect(await filled(name, before, x)).toBe(expected);
});

test.each([
  ['a value that is not ASCII, in an unknown encoding', 'a.txt', '\xE9 {{x}}', 'auto', /^a\.txt:1:3: .*encoding input/],
  ['a value that the encoding lacks', 'a.txt', '{{x}}', 'shift_jis', /encoding lacks/],
  [
    'a backslash that may be half a character',
    'a.json',
    bytes('["表", "{{x}}"]', 'shift_jis'),
    'auto',
    /encoding input/,
  ],
  ['bytes that are not in the named encoding', 'a.txt', '\xE9 {{x}}', 'utf-8', /not valid in its encoding/],
  ['an unknown name', 'a.txt', '{{x}}', 'klingon', /encoding input must be/],
])('refuses %s', async (_, name, before, encoding, message) => {
  await expect(filled(name, before, 'é', { encoding })).rejects.toThrow(message);
});

test('a file is filled as its text is, in any encoding and wherever its pieces end', () => {
  const pieces = [
    '{{x}}',
    '<<x>>',
    '{{no}}',
    '{{名}}',
    '{{no:表}}',
    '${{env.x}}',
    '{',
    '}',
    '"',
    '表',
    'a',
    ' ',
    '\r\n',
    '\n"',
  ];
  const encodings = fc.constantFrom(['utf8', ''], ['utf8', '\uFEFF'], ['utf16le', '\uFEFF'], ['shift_jis', '']);
  const variables = fc.record({ x: fc.constantFrom('', 'v', '表"'), 名: fc.constant(1) });
  const lead = fc.oneof(fc.constant(CHUNK), fc.nat(30));
  const format = fc.constantFrom('text', 'json');
  return holds(
    [madeOf(pieces, 12), encodings, variables, lead, format],
    async (tail, [encoding, mark], map, short, name) => {
      const text = '.'.repeat((CHUNK - short) / iconv.encode('.', encoding).length) + tail;
      const options = { variables: map, format: name, encoding };
      const whole = await fillText(text, options);
      const result = await fillIn({ a: iconv.encode(mark + text, encoding) }, options, 'latin1');
      const expected = bytes(mark + whole.text, encoding);
      expect([result.files.a.length, result.files.a.slice(-300)]).toEqual([expected.length, expected.slice(-300)]);
      expect(result.unresolved).toEqual(whole.unresolved.map((each) => ({ ...each, file: 'a' })));
    },
    200,
  );
});

test('a value that is written again from memory is written as it was the first time', () => {
  const entries = ['"{{x}}"', '{{x}}', "'{{x}}'", '"-{{x}}"', '{{x}}/{{x}}', '{{no:1}}', '"{{x | string}}"'];
  const formats = fc.constantFrom(
    ['json', '[%]\n'],
    ['yaml', '- %\n'],
    ['toml', 'a = %\n'],
    ['dotenv', 'A=%\n'],
    ['text', '%\n'],
  );
  const values = fc.constantFrom('a', '1', "'", 'é', '', 1, ['$']);
  return holds([fc.array(fc.constantFrom(...entries)), formats, values], async (chosen, [format, line], x) => {
    const lines = chosen.map((entry) => line.replace('%', entry));
    const write = (text) => fill(text, { x }, { format });
    expect(await write(lines.join(''))).toBe((await Promise.all(lines.map(write))).join(''));
  });
});
