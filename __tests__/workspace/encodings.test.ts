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
  { encoding: 'utf8', mark: '\uFEFF', word: 'é😀', named: 'auto' },
  { encoding: 'utf16le', mark: '\uFEFF', word: 'é😀', named: 'auto' },
  { encoding: 'utf16be', mark: '\uFEFF', word: 'é😀', named: 'auto' },
  { encoding: 'utf16le', mark: '', word: 'é😀', named: 'auto' },
  { encoding: 'utf16be', mark: '', word: 'é😀', named: 'auto' },
  { encoding: 'utf32le', mark: '\uFEFF', word: 'é😀', named: 'auto' },
  { encoding: 'utf8', mark: '\uFEFF', word: 'é😀', named: 'windows-1252' },
  { encoding: 'windows-1252', mark: '', word: 'é€', named: 'windows-1252' },
  { encoding: 'shift_jis', mark: '', word: '表ボ', named: 'Shift_JIS' },
])('$encoding, with the mark $mark and mixed line ends, is kept', async ({ encoding, mark, word, named }) => {
  const text = (value) => bytes(`${mark}{"${word}":\r\n"${value}",\n"b": 1}`, encoding);
  expect(await filled('a.json', text('{{x}}'), `"${word}`, { encoding: named })).toBe(text(`\\"${word}`));
});

test.each([
  {
    behaviour: 'ASCII goes into any encoding',
    name: 'a.txt',
    before: '\xE9\x81 {{x}}',
    x: 'a',
    expected: '\xE9\x81 a',
  },
  {
    behaviour: 'JSON escapes what is not ASCII',
    name: 'a.json',
    before: '["\xE9{{x}}"]',
    x: 'é😀',
    expected: '["\xE9\\u00e9\\ud83d\\ude00"]',
  },
  {
    behaviour: 'YAML escapes it in double quotes',
    name: 'a.yml',
    before: '# \xE9\na: {{x}}',
    x: '😀',
    expected: '# \xE9\na: "\\U0001f600"',
  },
  {
    behaviour: 'XML uses references',
    name: 'a.xml',
    before: '<a>\xE9{{x}}</a>',
    x: 'é',
    expected: '<a>\xE9&#233;</a>',
  },
  {
    behaviour: 'XML follows its declaration',
    name: 'a.xml',
    before: '<?xml version="1.0" encoding="ISO-8859-1"?><a>{{x}}</a>',
    x: 'é',
    expected: '<?xml version="1.0" encoding="ISO-8859-1"?><a>\xE9</a>',
  },
  { behaviour: 'an empty file stays', name: 'a.json', before: '', x: 'a', expected: '' },
  {
    behaviour: 'a binary file is skipped',
    name: 'a.png',
    before: '\x89PNG\0\0\x01{{x}}',
    x: 'a',
    expected: '\x89PNG\0\0\x01{{x}}',
  },
  { behaviour: 'a PDF is skipped', name: 'a.pdf', before: '%PDF-1.4 <<x>>', x: 'a', expected: '%PDF-1.4 <<x>>' },
])('$behaviour', async ({ name, before, x, expected }) => {
  expect(await filled(name, before, x)).toBe(expected);
});

test.each([
  {
    behaviour: 'a value that is not ASCII, in an unknown encoding',
    name: 'a.txt',
    before: '\xE9 {{x}}',
    encoding: 'auto',
    message: /^a\.txt:1:3: .*encoding input/,
  },
  {
    behaviour: 'a value that the encoding lacks',
    name: 'a.txt',
    before: '{{x}}',
    encoding: 'shift_jis',
    message: /encoding lacks/,
  },
  {
    behaviour: 'a backslash that may be half a character',
    name: 'a.json',
    before: bytes('["表", "{{x}}"]', 'shift_jis'),
    encoding: 'auto',
    message: /encoding input/,
  },
  {
    behaviour: 'bytes that are not in the named encoding',
    name: 'a.txt',
    before: '\xE9 {{x}}',
    encoding: 'utf-8',
    message: /not valid in its encoding/,
  },
  {
    behaviour: 'an unknown name',
    name: 'a.txt',
    before: '{{x}}',
    encoding: 'klingon',
    message: /encoding input must be/,
  },
])('refuses $behaviour', async ({ name, before, encoding, message }) => {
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
