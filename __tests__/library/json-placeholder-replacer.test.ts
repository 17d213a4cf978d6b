import fc from 'fast-check';
import published from 'json-placeholder-replacer';
import { JsonPlaceholderReplacer } from '../../src/library/index.js';
import { holds, madeOf } from '../support/generate.js';

const map = { a: 1, s: 'text', o: { p: [true] }, z: null };

test.each([
  ['types are kept, in arrays too', ['{{a}}', { b: '<<o>>' }, '{{z}}'], [1, { b: { p: [true] } }, null]],
  ['a longer string', ['{{a}}-<<s>>-{{o}}'], ['1-text-{"p":[true]}']],
  ['nested paths', ['<<o.p>>', '<<o.p.0>>'], [[true], true]],
  ['defaults', ['<<no:5>>', '<<no:a:b>>', '<<a:5>>'], [5, 'a:b', 1]],
  ['keys and unresolved placeholders stay', { '{{a}}': '{{A}}' }, { '{{a}}': '{{A}}' }],
  ['own delimiters', ['@{{-a-}}@', '{{a}}'], [1, '{{a}}'], { delimiterTags: [{ begin: '@{{-', end: '-}}@' }] }],
  ['equal delimiters', ['@@a@@ and @@s@@'], ['1 and text'], { delimiterTags: [{ begin: '@@', end: '@@' }] }],
  ['the options of 1.x', ['[a]'], [1], { begin: '[', end: ']' }],
  ['another default separator', ['<<no:=:a:b>>'], ['a:b'], { defaultValueSeparator: ':=:' }],
  ['nullish values', ['<<s:d>>', '<<a:d>>'], ['d', 1], { nullishValues: ['text'] }],
])('%s', (_, json, expected, options = {}) => {
  expect(new JsonPlaceholderReplacer(options).addVariableMap(map).replace(json)).toEqual(expected);
});

test('later maps win, setVariableMap replaces them all, and replaceWith uses only its own', () => {
  const replacer = new JsonPlaceholderReplacer()
    .addVariableMap({ a: 1, b: 1, c: 1 })
    .addVariableMap('{"b": 2, "c": null}');
  const template = () => ['{{a}}', '{{b}}', '{{c}}'];
  expect(replacer.replace(template())).toEqual([1, 2, 1]);
  expect(replacer.replaceWith(template(), { a: 3 }, { a: 4 })).toEqual([4, '{{b}}', '{{c}}']);
  expect(replacer.setVariableMap({ b: 5 }).replace(template())).toEqual(['{{a}}', 5, '{{c}}']);
});

test('the object is changed in place, cycles survive, and inserted objects are copies', () => {
  const json = { o: '{{o}}' };
  json.self = json;
  expect(new JsonPlaceholderReplacer().replaceWith(json, map)).toBe(json);
  expect(json.self).toBe(json);
  expect(json.o).toEqual(map.o);
  expect(json.o.p).not.toBe(map.o.p);
});

test('it agrees with json-placeholder-replacer 2.1 on generated objects and maps', () => {
  const name = fc.constantFrom('a', 'b', 'c', 'a.b', 'b.c', 'c.a.b', 'no');
  const fallback = fc.constantFrom('', '', ':5', ':text', ':true', ':a:b', ':', ':[1]');
  const placeholder = fc
    .tuple(name, fallback, fc.boolean())
    .map(([key, rest, curly]) => (curly ? `{{${key}${rest}}}` : `<<${key}${rest}>>`));
  const leaf = fc.oneof(fc.integer(), fc.boolean(), madeOf([...'a1 "\\$&\né'], 4));
  const data = (item) => fc.dictionary(fc.constantFrom('a', 'b', 'c'), item, { noNullPrototype: true });
  const variables = data(fc.oneof(leaf, fc.array(leaf, { maxLength: 2 }), data(fc.oneof(leaf, data(leaf)))));
  const text = madeOf(fc.oneof(placeholder, fc.constantFrom(' ', 'x', '"')), 3);
  const template = data(fc.oneof(text, leaf, fc.array(text, { maxLength: 2 }), data(text)));
  const options = fc.record({ nullishValues: fc.constantFrom([''], [false, 0]) }, { requiredKeys: [] });
  return holds(
    [template, fc.array(variables, { maxLength: 3 }), options],
    (json, maps, chosen) => {
      const fill = (Replacer) => new Replacer({ ...chosen }).replaceWith(JSON.parse(JSON.stringify(json)), ...maps);
      expect(fill(JsonPlaceholderReplacer)).toEqual(fill(published.JsonPlaceholderReplacer));
    },
    3000,
  );
});

describe('a deliberate difference from the published package', () => {
  const uneven = { delimiterTags: [{ begin: '${', end: '}' }] };

  test.each([
    ['inherited properties are no variables', '{{constructor}}', [map], '{{constructor}}'],
    ['delimiters may differ in length', '${ab}', [{ ab: 1 }], 1, uneven],
    ['padding is ignored', '{{ a }}', [map], 1],
    ['the whole text is first tried as a name', '{{Log:Level}}', [{ 'Log:Level': 'info' }], 'info'],
    ['brackets index an array', '{{o.p[0]}}', [map], true],
    ['inserted text is not scanned again', '{{b}} <<a>>', [{ a: '{{c}}', b: '<<a>>', c: 1 }], '<<a>> {{c}}'],
    ['a path may go through a key with dots', '{{a.b.c}}', [{ 'a.b': { c: 1 } }], 1],
    ['a character of END may stand inside', '<<no:b>c>>', [map], 'b>c'],
    ['null hides no earlier map', '{{a}}', [map, { a: null }], 1],
    ['a placeholder has at most 1,024 characters', `{{no:${'x'.repeat(1024)}}}`, [], `{{no:${'x'.repeat(1024)}}}`],
  ])('%s', (_, text, maps, expected, options = {}) => {
    const fill = (Replacer) => new Replacer({ ...options }).replaceWith([text], ...maps)[0];
    expect(fill(JsonPlaceholderReplacer)).toEqual(expected);
    expect(fill(published.JsonPlaceholderReplacer)).not.toEqual(expected);
  });
});
