import {
  type Added,
  type Insertion,
  isNewValue,
  type NewEntries,
  type NewList,
  type NewPiece,
  type NewValue,
  opened,
  type Outline,
  type OutlineNode,
} from '../outline.js';
import type { Position } from '../slot.js';
import { ANYWHERE } from '../text.js';

/** Adds a reader's rules to the position of a node's value, or of one that is added under the node by `keys`. */
export type PositionFor = (position: Position, node: OutlineNode, keys: readonly string[]) => Position;

/** The keys that lead to each new value. */
function keysOfValues(added: Added, keys: readonly string[] = []): [NewValue, readonly string[]][] {
  if (isNewValue(added)) return [[added, keys]];
  return [...added.entries()].flatMap(([key, member]) => keysOfValues(member, [...keys, String(key)]));
}

/** The same insertions, with the reader's rules in the position of each value. */
export function insertionsFor(
  insertions: readonly Insertion[] | undefined,
  node: OutlineNode,
  entries: NewEntries | NewList,
  positionFor: PositionFor,
): Insertion[] | undefined {
  const keysOf = new Map(keysOfValues(entries));
  const withRules = (piece: NewPiece): NewPiece => {
    const keys = typeof piece === 'string' ? undefined : keysOf.get(piece.what);
    return typeof piece === 'string' || keys === undefined
      ? piece
      : { ...piece, position: positionFor(piece.position, node, keys) };
  };
  return insertions?.map((insertion) => ({ ...insertion, pieces: insertion.pieces.map(withRules) }));
}

/** An outline whose values are written for the program that reads the file. */
export function withReader(outline: Outline, positionFor: PositionFor): Outline {
  const openedAt = <Tree extends NewEntries | NewList>(node: OutlineNode, tree: Tree): Tree =>
    opened(tree, (keys) => positionFor(ANYWHERE, node, keys).takesOnlyString === true);
  return {
    ...outline,
    slotFor(node, value) {
      const slot = outline.slotFor(node, value);
      return { ...slot, position: positionFor(slot.position, node, []) };
    },
    extend(node, given) {
      const entries = openedAt(node, given);
      return insertionsFor(outline.extend(node, entries), node, entries, positionFor);
    },
    append(node, given) {
      const items = openedAt(node, given);
      return insertionsFor(outline.append?.(node, items), node, items, positionFor);
    },
  };
}
