import fc from 'fast-check';
import { stringify } from 'yaml';
import { madeOf, trickyText } from './generate.js';

const data = fc.letrec((tie) => ({
  node: fc.oneof({ maxDepth: 4 }, trickyText, fc.lorem({ maxCount: 8 }), tie('list'), tie('map')),
  list: fc.array(tie('node'), { maxLength: 3 }),
  map: fc.dictionary(fc.oneof(fc.lorem({ maxCount: 1 }), trickyText), tie('node'), {
    maxKeys: 3,
    noNullPrototype: true,
  }),
})).map;

const style = fc.record({
  collectionStyle: fc.constantFrom('any', 'any', 'flow'),
  defaultStringType: fc.constantFrom('PLAIN', 'QUOTE_DOUBLE', 'QUOTE_SINGLE', 'BLOCK_LITERAL', 'BLOCK_FOLDED'),
  defaultKeyType: fc.constant('PLAIN'),
  indent: fc.integer({ min: 2, max: 4 }),
  indentSeq: fc.boolean(),
  lineWidth: fc.constantFrom(20, 80),
  minContentWidth: fc.constant(0),
});

/** Maps as a program writes them, in every style. */
export const writtenYaml = fc
  .tuple(data, style)
  .map(([map, options]) => `# Written by a program.\n${stringify(map, options)}`);

// prettier-ignore
const PIECES = [
  'a: ', 'b: ', 'c:', 'd', 'e f', '\n', '\n', '\n ', '\n  ', '\n  ', '\n    ', '\r\n', '- ', '- ', '? ', ': ', ' ', ', ', '[', ']', '{', '}',
  '[g, h]', '{i: j}', '"k"', "'l''m'", '"n\n  o"', '"\\t"', '|\n  p', '>-\n   q\n   r', '|+\n', ' # s', '#', '&t ', '*t', '!!str ',
  '\n---\n', '\t', ':', '-',
];

/** Texts as a careless hand types them. Most are not valid. */
export const typedYaml = madeOf(PIECES, 10).map((text) => `z: ${text}\n`);
