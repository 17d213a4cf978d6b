// Removes nodes from the text as the step's other edits leave it, since commas and empty maps depend on those.

import type { OutlineNode } from '../../formats/outline.js';
import { Failure, recoverable } from '../../values/failure.js';
import { placeOf } from '../../values/places.js';
import { SpanCursor } from '../../values/span.js';
import { composed } from '../shared/compose.js';
import { type OutlinedText, outlineEdited } from '../shared/document.js';
import { positionOf } from '../shared/node-position.js';
import { OffsetMap, withResultSpans } from '../shared/offsets.js';
import type { SlotEdit } from '../shared/write-slot.js';

const ALSO_CHANGED = 'This step both changes this value and removes it. Remove one of the two lines.';
const MALFORMED =
  'This cannot be removed, because the other lines of the step leave the file not well formed. Correct those lines.';

/** The nodes at some positions. */
function nodesAt(documents: readonly OutlineNode[], positions: ReadonlySet<number>): Map<number, OutlineNode> {
  const found = new Map<number, OutlineNode>();
  const visit = (node: OutlineNode): void => {
    if (positions.has(positionOf(node))) found.set(positionOf(node), node);
    node.children.forEach(visit);
    node.valueless?.forEach(visit);
  };
  documents.forEach(visit);
  return found;
}

/** Gives the position of each node after some edits. There is none for a node whose start they replace. */
function positionsAfter(nodes: readonly OutlineNode[], edits: readonly SlotEdit[]): (number | undefined)[] {
  const [cursor, map] = [new SpanCursor(edits), new OffsetMap(edits)];
  return nodes.map((node) => {
    // An empty node is held by the character before it.
    const lead = node.start === node.end && node.start > 0 ? 1 : 0;
    const held = node.start - lead;
    return cursor.overlaps({ start: held, end: held + 1 })
      ? undefined
      : positionOf(node, map.characterAfter(held) + lead);
  });
}

/** The edits that make some others, and also remove some nodes. All offsets are those of `before`. */
export function withRemovals(
  before: OutlinedText,
  edits: readonly SlotEdit[],
  removed: readonly OutlineNode[],
): SlotEdit[] {
  if (edits.length === 0) return composed([], before.outline.remove(new Set(removed)));
  const conflict = (message: string, offset = 0): Failure =>
    new Failure('conflict', message, placeOf(before.text, offset));
  const nodes = removed.toSorted((a, b) => a.start - b.start);
  let edited: OutlinedText;
  try {
    edited = outlineEdited(before, edits);
  } catch (error) {
    recoverable(error);
    throw conflict(MALFORMED, nodes[0]?.start);
  }

  const positions = positionsAfter(nodes, edits);
  const found = nodesAt(edited.outline.documents, new Set(positions.filter((position) => position !== undefined)));
  const moved = nodes.map(({ start }, index) => {
    const node = found.get(positions[index] ?? -1);
    if (node === undefined) throw conflict(ALSO_CHANGED, start);
    return node;
  });
  const removals = edited.outline.remove(new Set(moved));
  // Only the layout of a new entry, such as the comma before it, may go again.
  const cursor = new SpanCursor(removals);
  for (const { edit, result } of withResultSpans(edits)) {
    const isLayout = edit.writes === undefined && (edit.isAddition === true || edit.content.trim() === '');
    if (!isLayout && cursor.overlaps(result)) throw conflict(ALSO_CHANGED, edit.start);
  }
  return composed(edits, removals);
}
