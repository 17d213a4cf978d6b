import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { fillText } from '../../src/library/index.js';
import { holds } from '../support/generate.js';

// No name is the dotted path of others, so that each path has one meaning.
const elementName = fc.constantFrom('name', 'a:name', 'b:name', 'item', 'a:item', 'x.y', 'a:x.y');
const attributeName = fc.constantFrom('name', 'a:name', 'b:name', 'a:x.y');

const { element } = fc.letrec((tie) => ({
  element: fc.record({
    name: elementName,
    attributes: fc.uniqueArray(attributeName, { maxLength: 3 }),
    children: fc.oneof(
      { maxDepth: 3 },
      fc.constant([]),
      fc.uniqueArray(tie('element'), { selector: ({ name }) => name, maxLength: 3 }),
    ),
  }),
}));

/** A document in which each value is a different number. */
function documentOf(root) {
  let count = 0;
  const write = ({ name, attributes, children }) =>
    `<${name}${attributes.map((each) => ` ${each}="${count++}"`).join('')}>${children.map(write).join('') || count++}</${name}>`;
  return `<root xmlns:a="u" xmlns:b="v">${write(root)}</root>`;
}

/** Each value as saxes reads it, by its path. */
function valuesOf(text) {
  const [values, open, parser] = [{}, [], new SaxesParser()];
  parser.on('opentag', ({ name, attributes }) => {
    open.push(name);
    for (const [key, value] of Object.entries(attributes))
      if (!key.startsWith('xmlns')) values[[...open, `@${key}`].join('.')] = value;
  });
  parser.on('text', (value) => (values[open.join('.')] = value));
  parser.on('closetag', () => open.pop());
  parser.write(text).close();
  return values;
}

test('a path reads and changes its own node alone, where names repeat at several depths', async () => {
  await holds([element, fc.nat()], async (root, pick) => {
    const text = documentOf(root);
    const before = valuesOf(text);
    const path = Object.keys(before)[pick % Object.keys(before).length];
    const options = { format: 'xml', strict: true };
    expect((await fillText(text, { ...options, get: path })).value).toBe(before[path]);
    expect(valuesOf((await fillText(text, { ...options, set: `${path}=new` })).text)).toEqual({
      ...before,
      [path]: 'new',
    });
  });
});

test("an attribute that is named without its @ is not its ancestor's", async () => {
  const manifest = (name) =>
    `<manifest><application android:name=".App"><activity android:name="${name}"/></application></manifest>`;
  const set = 'manifest.application.activity.android:name=.Other';
  expect((await fillText(manifest('.Main'), { format: 'xml', set })).text).toBe(manifest('.Other'));
});

test.each([
  ['&#x01F600;', '\u{1F600}'],
  ['&#0000000065;', 'A'],
  ['&#x10FFFD;', '\u{10FFFD}'],
  ['&#x110000;', '&#x110000;'],
])('the character reference %s is read as %j', async (reference, value) => {
  expect(await fillText(`<a>${reference}</a>`, { format: 'xml', get: 'a' })).toMatchObject({ value });
});
