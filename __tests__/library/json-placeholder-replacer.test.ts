import fc from 'fast-check';
import published from 'json-placeholder-replacer';
import { JsonPlaceholderReplacer } from '../../src/library/index.js';
import { holds, madeOf } from '../support/generate.js';

const map = { a: 1, s: 'text', o: { p: [true] }, z: null };

test.each([
  {
    behaviour: 'types are kept, in arrays too',
    json: ['{{a}}', { b: '<<o>>' }, '{{z}}'],
    expected: [1, { b: { p: [true] } }, null],
  },
  { behaviour: 'a longer string', json: ['{{a}}-<<s>>-{{o}}'], expected: ['1-text-{"p":[true]}'] },
  { behaviour: 'nested paths', json: ['<<o.p>>', '<<o.p.0>>'], expected: [[true], true] },
  { behaviour: 'defaults', json: ['<<no:5>>', '<<no:a:b>>', '<<a:5>>'], expected: [5, 'a:b', 1] },
  { behaviour: 'keys and unresolved placeholders stay', json: { '{{a}}': '{{A}}' }, expected: { '{{a}}': '{{A}}' } },
  {
    behaviour: 'own delimiters',
    json: ['@{{-a-}}@', '{{a}}'],
    expected: [1, '{{a}}'],
    options: { delimiterTags: [{ begin: '@{{-', end: '-}}@' }] },
  },
  {
    behaviour: 'equal delimiters',
    json: ['@@a@@ and @@s@@'],
    expected: ['1 and text'],
    options: { delimiterTags: [{ begin: '@@', end: '@@' }] },
  },
  { behaviour: 'the options of 1.x', json: ['[a]'], expected: [1], options: { begin: '[', end: ']' } },
  {
    behaviour: 'another default separator',
    json: ['<<no:=:a:b>>'],
    expected: ['a:b'],
    options: { defaultValueSeparator: ':=:' },
  },
  {
    behaviour: 'nullish values',
    json: ['<<s:d>>', '<<a:d>>'],
    expected: ['d', 1],
    options: { nullishValues: ['text'] },
  },
])('$behaviour', ({ json, expected, options = {} }) => {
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
    {
      behaviour: 'inherited properties are no variables',
      text: '{{constructor}}',
      maps: [map],
      expected: '{{constructor}}',
    },
    { behaviour: 'delimiters may differ in length', text: '${ab}', maps: [{ ab: 1 }], expected: 1, options: uneven },
    { behaviour: 'padding is ignored', text: '{{ a }}', maps: [map], expected: 1 },
    {
      behaviour: 'the whole text is first tried as a name',
      text: '{{Log:Level}}',
      maps: [{ 'Log:Level': 'info' }],
      expected: 'info',
    },
    { behaviour: 'brackets index an array', text: '{{o.p[0]}}', maps: [map], expected: true },
    {
      behaviour: 'inserted text is not scanned again',
      text: '{{b}} <<a>>',
      maps: [{ a: '{{c}}', b: '<<a>>', c: 1 }],
      expected: '<<a>> {{c}}',
    },
    { behaviour: 'a path may go through a key with dots', text: '{{a.b.c}}', maps: [{ 'a.b': { c: 1 } }], expected: 1 },
    { behaviour: 'a character of END may stand inside', text: '<<no:b>c>>', maps: [map], expected: 'b>c' },
    { behaviour: 'null hides no earlier map', text: '{{a}}', maps: [map, { a: null }], expected: 1 },
    {
      behaviour: 'a placeholder has at most 1,024 characters',
      text: `{{no:${'x'.repeat(1024)}}}`,
      maps: [],
      expected: `{{no:${'x'.repeat(1024)}}}`,
    },
  ])('$behaviour', ({ text, maps, expected, options = {} }) => {
    const fill = (Replacer) => new Replacer({ ...options }).replaceWith([text], ...maps)[0];
    expect(fill(JsonPlaceholderReplacer)).toEqual(expected);
    expect(fill(published.JsonPlaceholderReplacer)).not.toEqual(expected);
  });
});
