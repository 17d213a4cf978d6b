import { type Span, SpanCursor } from '../../values/span.js';
import type { FileContext, InnerText, Position, Slot } from '../slot.js';
import { mask } from '../syntax/lexing.js';
import { LINE_COMMENT } from '../syntax/positions.js';
import { FileReader } from './file-reader.js';
import { hideForeignTags } from './foreign-tags.js';
import { isCollection, type Scalar } from './node.js';
import { stepOf } from './path.js';
import { PROPERTY } from './positions.js';
import { BlockText } from './read-block.js';
import { withLineFeeds, YamlScanner } from './scanner.js';
import { blockOf, positionOf, withTagLines } from './slots.js';
import { unpastable, writeBlock } from './write-block.js';

function blockSlot(source: string, text: string, scanned: Scalar, placeholders: SpanCursor): Slot {
  const scalar = withTagLines(source, scanned);
  const whole = blockOf(source, text, scalar);
  // A placeholder in the header's comment has a slot of its own.
  const keepsHeader = placeholders.nextStart(scalar.start) < whole.bodyStart;
  const block = keepsHeader ? { ...whole, afterHeader: undefined } : whole;
  const start = keepsHeader ? whole.bodyStart : scalar.start;
  const position: Position = {
    role: 'value',
    misreads: /\n/,
    pastesUnless: unpastable(source.slice(whole.bodyStart, scalar.end), block),
    write: (parts) => writeBlock(parts, block),
  };
  const name = stepOf(text, scanned);
  const open = (): InnerText => {
    const { header, bodyStart, indent, tail } = whole;
    const inner = new BlockText(header, source.slice(bodyStart, scalar.end) + tail, indent);
    return {
      text: inner.text,
      innerOffset: (offset) => inner.textOffset(offset - bodyStart),
      outerOffset: (offset) => Math.min(bodyStart + inner.sourceOffset(offset), scalar.end),
    };
  };
  const embedded = typeof name === 'string' && name.includes('.') ? { name, open } : undefined;
  return { start, end: scalar.end, position, embedded };
}

export function* yaml(source: string, placeholders: readonly Span[], file: FileContext): Generator<Slot> {
  const text = withLineFeeds(hideForeignTags(mask(source, placeholders), placeholders));

  const cursor = new SpanCursor(placeholders);
  const found: (Slot | Scalar)[] = [];
  let nextPlaceholder = cursor.nextStart(0);
  const holdsOne = (start: number, end: number): boolean => {
    if (nextPlaceholder < start) nextPlaceholder = cursor.nextStart(start);
    return nextPlaceholder < end;
  };
  const reader = new FileReader(text, file, (): boolean => scanner.step());
  const scanner = new YamlScanner(text, {
    node: (node) => {
      reader.kinds.observe(node);
      if (node.end > nextPlaceholder && !isCollection(node) && holdsOne(node.start, node.end)) found.push(node);
    },
    token: (type, start, end) => {
      if (holdsOne(start, end)) found.push({ start, end, position: type === 'comment' ? LINE_COMMENT : PROPERTY });
    },
  });
  const slotOf = (scalar: Scalar): Slot => {
    const { start, end, kind } = scalar;
    if (kind === 'alias') return { start, end, position: PROPERTY };
    const slot =
      kind === 'block' ? blockSlot(source, text, scalar, cursor) : { start, end, position: positionOf(text, scalar) };
    return slot.position.role === 'value' ? { ...slot, position: reader.positionAt(slot.position, scalar) } : slot;
  };
  while (scanner.step()) {
    if (found.length === 0) continue;
    for (const each of found) yield 'kind' in each ? slotOf(each) : each;
    found.length = 0;
  }
}
