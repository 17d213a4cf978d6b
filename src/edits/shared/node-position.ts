import type { OutlineNode } from '../../formats/outline.js';
import { MAX_NESTING } from '../../values/limits.js';

/**
 * A number that tells a node from all others of its text, in any outline of that text. It is made of the node's offset,
 * and of how many nodes around it start there too. `start` is given to ask where the node is once it has moved.
 */
export function positionOf(node: OutlineNode, start: number = node.start): number {
  let rank = node.parent === undefined ? 0 : 1;
  for (let above = node.parent; above?.parent !== undefined && above.start === node.start; above = above.parent) rank++;
  return start * 2 * MAX_NESTING + rank;
}
