import { SpanCursor, type Span } from '../../values/span.js';
import type { FileContext, Position, Slot } from '../slot.js';
import { mask } from '../syntax/lexing.js';
import { LINE_COMMENT } from '../syntax/positions.js';
import { hideForeignTags } from './foreign-tags.js';
import { isCollection, type Scalar } from './node.js';
import { DOUBLE, forCompose, PLAIN_IN_BLOCK, PLAIN_IN_FLOW, PROPERTY, SINGLE } from './positions.js';
import { layoutOf } from './read-block.js';
import { tagOf } from './read-scalar.js';
import { withLineFeeds, YamlScanner } from './scanner.js';
import { writeBlock, type Block } from './write-block.js';

function blockSlot(source: string, text: string, scalar: Scalar, placeholders: SpanCursor): Slot {
  const { header, headerLineEnd, bodyStart, tail } = layoutOf(text, scalar);
  const keepsHeader = placeholders.nextStart(scalar.start) < bodyStart;
  const block: Block = {
    header,
    afterHeader: keepsHeader ? undefined : source.slice(scalar.start + header.length, bodyStart),
    lineBreak: source.slice(headerLineEnd, bodyStart),
    indent: scalar.indent,
    parentIndent: scalar.parent?.indent ?? -1,
    tail,
  };
  const position: Position = { role: 'value', write: (parts) => writeBlock(parts, block) };
  return { start: keepsHeader ? bodyStart : scalar.start, end: scalar.end, position };
}

function positionOf(text: string, scalar: Scalar): Position {
  const { kind, role, parent } = scalar;
  if (kind === 'alias') return PROPERTY;
  if (kind !== 'plain') return (kind === 'double' ? DOUBLE : SINGLE)[role];
  const plain = parent?.style === 'block' ? PLAIN_IN_BLOCK : PLAIN_IN_FLOW;
  return (tagOf(text, scalar) === '!!str' ? plain.string : plain.typed)[role];
}

export function* yaml(source: string, placeholders: readonly Span[], file: FileContext): Generator<Slot> {
  const text = withLineFeeds(hideForeignTags(mask(source, placeholders), placeholders));
  const isCompose = /^(?:docker-)?compose(?![a-z])/.test(file.name);
  const cursor = new SpanCursor(placeholders);
  const found: (Slot | Scalar)[] = [];
  let nextPlaceholder = cursor.nextStart(0);
  const holdsOne = (start: number, end: number): boolean => {
    if (nextPlaceholder < start) nextPlaceholder = cursor.nextStart(start);
    return nextPlaceholder < end;
  };
  const scanner = new YamlScanner(text, {
    node: (node) => {
      if (node.end > nextPlaceholder && !isCollection(node) && holdsOne(node.start, node.end)) found.push(node);
    },
    token: (type, start, end) => {
      if (holdsOne(start, end)) found.push({ start, end, position: type === 'comment' ? LINE_COMMENT : PROPERTY });
    },
  });
  const slotOf = (scalar: Scalar): Slot => {
    const { start, end, kind } = scalar;
    const slot =
      kind === 'block' ? blockSlot(source, text, scalar, cursor) : { start, end, position: positionOf(text, scalar) };
    return isCompose && kind !== 'alias' && slot.position.role === 'value'
      ? { ...slot, position: forCompose(slot.position) }
      : slot;
  };
  while (scanner.step()) {
    if (found.length === 0) continue;
    for (const each of found) yield 'kind' in each ? slotOf(each) : each;
    found.length = 0;
  }
}
