import { countItem } from '../values/heap.js';
import { checkValueSize } from '../values/limits.js';
import { once } from '../values/once.js';
import type { Span } from '../values/span.js';
import type { Outline, OutlineNode } from './outline.js';

/** About what a node that an alias copies takes in memory. */
const NODE_SIZE = 128;

/**
 * Gives nodes as a reader sees them, with a copy of its anchor's node for each alias and merge key. Children are made only
 * when they are asked for. A copy has the place of the alias that has led to it.
 */
export function aliasFollower(): (node: OutlineNode) => OutlineNode {
  let copies = 0;

  const membersOf = (node: OutlineNode): { readonly member: OutlineNode; readonly isLent: boolean }[] => {
    const members = node.children.map((member) => ({ member, isLent: false }));
    if (node.merged === undefined) return members;
    const keys = new Set(node.children.map(({ key }) => key));
    const lent = node.merged.flatMap(({ target }) =>
      membersOf(target).flatMap(({ member }) => {
        checkValueSize(++copies * NODE_SIZE);
        return keys.has(member.key) || !keys.add(member.key) ? [] : { member, isLent: true };
      }),
    );
    return [...lent, ...members];
  };

  const follow = (node: OutlineNode, parent: OutlineNode | undefined, copiedAt: Span | undefined): OutlineNode => {
    countItem();
    const original = node.alias?.target ?? node;
    const place = copiedAt ?? (original === node ? undefined : node);
    if (place !== undefined) checkValueSize(++copies * NODE_SIZE);
    const children = once(() =>
      membersOf(original).map(({ member, isLent }) => follow(member, followed, place ?? (isLent ? node : undefined))),
    );
    const { start, end } = place ?? node;
    const followed: OutlineNode = {
      ...original,
      start,
      end,
      parent,
      key: node.key,
      merged: undefined,
      get children() {
        return children();
      },
    };
    return followed;
  };
  return (node) => follow(node, node.parent, undefined);
}

export function withAliasesFollowed(outline: Outline): Outline {
  return outline.hasAliases
    ? { ...outline, hasAliases: false, documents: outline.documents.map(aliasFollower()) }
    : outline;
}
