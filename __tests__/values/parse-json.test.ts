import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { parseJson, tryJson } from '../../src/values/parse-json.js';
import { serialize } from '../../src/values/serialize.js';
import { holds, madeOf } from '../support/generate.js';

const PIECES = [
  ...'{}[][],,:" \n\r\t\\-0.e',
  '1',
  '"a"',
  '"a":',
  '"\\u00e9\\n"',
  'true',
  'null',
  '/*',
  '*/',
  '//',
  '/**/',
];
const texts = fc.oneof(madeOf(PIECES, 9), fc.json());

function attempt(read) {
  try {
    return { value: read() };
  } catch {
    return 'refused';
  }
}

test('strict JSON is what JSON.parse takes', () =>
  holds(
    [texts],
    (text) => {
      const ours = tryJson(text);
      expect(ours === undefined ? 'refused' : { value: JSON.parse(serialize(ours)) }).toEqual(
        attempt(() => JSON.parse(text)),
      );
    },
    10_000,
  ));

test('JSON with comments and trailing commas is what jsonc-parser takes', () =>
  holds(
    [madeOf(PIECES, 9)],
    (text) => {
      const errors = [];
      const value = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? null;
      expect(attempt(() => JSON.parse(serialize(parseJson(text))))).toEqual(errors.length > 0 ? 'refused' : { value });
    },
    10_000,
  ));

test('numbers keep their spelling, and keys their order', () => {
  const text = '{"b":[1.10,-0,1E400,12345678901234567890],"2":0,"1":0}';
  expect(serialize(parseJson(text))).toBe(text);
});

test.each([
  { text: '{\n "a" 1}', wanted: 'a colon', line: 2, column: 6 },
  { text: "{'a': 1}", wanted: 'a name in double quotes', line: 1, column: 2 },
  { text: '["a\nb"]', wanted: 'a closing quote or a valid escape', line: 1, column: 4 },
  { text: '[1 2]', wanted: 'a comma or ]', line: 1, column: 4 },
  { text: '{} {}', wanted: 'the end', line: 1, column: 4 },
])('$text is refused with its place', ({ text, wanted, line, column }) => {
  expect(() => parseJson(text)).toThrow(
    expect.objectContaining({ message: expect.stringContaining(wanted), place: { line, column } }),
  );
});
