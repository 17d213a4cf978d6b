import { Decimal, isList, isMap, type Value } from '../../values/value.js';
import { enclose } from '../parts.js';
import type { Slot } from '../slot.js';
import { lineEnd } from '../syntax/lexing.js';
import { cannotHold, surrounded } from '../syntax/positions.js';
import { isCollection, type Scalar, type YamlNode } from './node.js';
import { tagOf } from './read-scalar.js';
import { blockOf, plainAt, positionOf, withTagLines } from './slots.js';
import { replaceBlock } from './write-block.js';

/** What each of YAML's own tags demands of its value. */
const TAGGED: Readonly<Record<string, (value: Value) => boolean>> = {
  '!!int': (value) => value instanceof Decimal && /^-?\d+$/.test(value.spelling),
  '!!float': (value) => value instanceof Decimal,
  '!!bool': (value) => typeof value === 'boolean',
  '!!null': (value) => value === null,
  '!!map': isMap,
  '!!seq': isList,
};

function blockSlot(source: string, text: string, scanned: Scalar, value: Value): Slot {
  const scalar = withTagLines(source, scanned);
  const { start, end } = scalar;
  const block = blockOf(source, text, scalar);
  const { write } = plainAt(scalar).typed.value;
  if (end < block.bodyStart || end === start + block.header.length)
    return { start, end, position: { role: 'value', write } };
  if (typeof value === 'string')
    return { start, end, position: { role: 'value', write: (parts) => replaceBlock(parts, block) } };
  const comment = source.slice(start + block.header.length, lineEnd(source, start));
  return { start, end, position: { role: 'value', write: (parts) => enclose(write(parts), '', comment) } };
}

/** The slot in which a value takes the place of a node. Its anchor and tag stay. */
export function replacementSlot(source: string, text: string, node: YamlNode, value: Value): Slot {
  const tag = tagOf(text, node);
  if (TAGGED[tag]?.(value) === false)
    throw cannotHold(`The tag ${tag} allows no such value`, 'Correct the value, or remove the tag');
  if (node.kind === 'block') return blockSlot(source, text, node, value);
  if (node.kind === 'empty' && node.indicatorEnd < 0) throw cannotHold('This key has no colon after it', 'Add one');

  const { start, end } = node;
  const keepsQuotes = typeof value === 'string' || tag === '!!str';
  const position = keepsQuotes ? positionOf(text, node) : plainAt(node).typed.value;
  if (node.kind === 'empty') return { start, end, position: surrounded(position, ' ', '') };
  if (!isCollection(node) || node.style !== 'block') return { start, end, position };
  // Entries on lines of their own give way to a value after the key, unless a comment stands there.
  const lead = node.properties?.end ?? node.indicatorEnd;
  if (source.slice(lead, start).trim() === '') return { start: lead, end, position: surrounded(position, ' ', '') };
  return { start, end, position: surrounded(position, node.indent === node.parent?.indent ? '  ' : '', '') };
}
