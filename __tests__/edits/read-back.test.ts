import { jest } from '@jest/globals';
import { entryOf } from '../../src/formats/index.js';
import { fill } from '../support/fill.js';

const TEXT = '{\n  "a": "x",\n  "b": [1, {"c": 2}],\n  "d": "y"\n}\n';
const run = (options) =>
  fill(TEXT, { v: 'p "q"' }, { format: 'json', strict: true, ifPathMissing: 'create', ...options });

/** Gives JSON's outline some wrong members, for one test. */
function plant(fault) {
  const { outliner } = entryOf('json');
  jest.spyOn(entryOf('json'), 'outliner').mockImplementation((...args) => {
    const outline = outliner(...args);
    return { ...outline, ...fault(outline) };
  });
}

/** A writer that gives `change` of the right form. */
const writing = (change) => (outline) => ({
  slotFor(node, value) {
    const slot = outline.slotFor(node, value);
    const write = (parts) => {
      const written = slot.position.write(parts);
      return { ...written, forms: written.forms.map(change) };
    };
    return { ...slot, position: { ...slot.position, write } };
  },
});

const lastOf = (outline) => outline.documents[0].children.at(-1);
const [BROKEN, MISREAD] = ['was well formed, and is not', 'does not read back'];

afterEach(() => jest.restoreAllMocks());

test.each([
  {
    behaviour: 'a writer that does not escape',
    fault: writing((form) => form.replaceAll('\\', '')),
    options: { set: 'a={{v}}' },
    message: BROKEN,
  },
  {
    behaviour: 'a writer that drops characters',
    fault: writing((form) => form.replaceAll('\\"', '')),
    options: { set: 'a={{v}}' },
    message: MISREAD,
  },
  {
    behaviour: 'a writer that adds a key',
    fault: writing((form) => `${form}", "e": "`),
    options: { set: 'a={{v}}' },
    message: MISREAD,
  },
  {
    behaviour: "an outline that gives another node's slot",
    fault: (outline) => ({ slotFor: (_, value) => outline.slotFor(lastOf(outline), value) }),
    options: { set: 'a={{v}}' },
    message: MISREAD,
  },
  {
    behaviour: 'an outline that removes one node too many',
    fault: (outline) => ({ remove: (nodes) => outline.remove(new Set([...nodes, lastOf(outline)])) }),
    options: { remove: 'b' },
    message: MISREAD,
  },
  {
    behaviour: 'an outline that removes the wrong item',
    fault: (outline) => ({ remove: ([{ parent }]) => outline.remove(new Set([parent.children[0]])) }),
    options: { remove: 'b[1]' },
    message: MISREAD,
  },
  {
    behaviour: 'an outline that adds to the wrong map',
    fault: (outline) => ({ extend: (_, entries) => outline.extend(outline.documents[0], entries) }),
    options: { set: 'b[1].e=3' },
    message: MISREAD,
  },
])('reading back finds $behaviour', async ({ fault, options, message }) => {
  await expect(run(options)).resolves.not.toBe(TEXT);
  plant(fault);
  await expect(run(options)).rejects.toThrow(message);
});

test('without strict, a result that is misread is written all the same', async () => {
  plant(writing((form) => form.replaceAll('\\"', '')));
  expect(await run({ set: 'a={{v}}', strict: false })).toContain('"a": "p q"');
});
