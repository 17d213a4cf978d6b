// What the lines of a step add below one node. Several lines may add to the same new map, list or item.

import type { Added, NewEntries, NewList } from '../../formats/outline.js';
import { Failure } from '../../values/failure.js';
import type { SetValue } from '../shared/write-value.js';

/** A key, or an item of a list. Steps with the same `item` mean the same new item. */
export type NewStep = string | { readonly item: string };

/** A new map or list. The key of an item only tells it from the others. */
class Tree {
  isList = false;
  readonly members = new Map<string, Tree | SetValue>();
}

export function insideReplaced(): Failure {
  return new Failure(
    'conflict',
    'This path is inside a value that an earlier line sets whole. Put it into that value, or into a step of its own.',
  );
}

export class Additions {
  readonly #tree = new Tree();

  /** Of two values for one place, the later wins. */
  add(steps: readonly NewStep[], value: SetValue): void {
    let tree = this.#tree;
    steps.forEach((step, index) => {
      const isItem = typeof step !== 'string';
      const key = isItem ? step.item : step;
      if (tree.members.size > 0 && tree.isList !== isItem)
        throw new Failure('conflict', 'One line makes a list here, and another a map. Correct one of their paths.');
      const inner = index === steps.length - 1 ? value : (tree.members.get(key) ?? new Tree());
      tree.isList = isItem;
      tree.members.set(key, inner);
      if (inner instanceof Tree) tree = inner;
      else if (inner !== value || index < steps.length - 1) throw insideReplaced();
    });
  }

  get members(): NewEntries | NewList {
    return membersOf(this.#tree);
  }

  get values(): SetValue[] {
    const valuesIn = (tree: Tree): SetValue[] =>
      [...tree.members.values()].flatMap((inner) => (inner instanceof Tree ? valuesIn(inner) : inner));
    return valuesIn(this.#tree);
  }
}

function membersOf(tree: Tree): NewEntries | NewList {
  const members = [...tree.members].map(([key, inner]): [string, Added] => [
    key,
    inner instanceof Tree ? membersOf(inner) : inner,
  ]);
  return tree.isList ? members.map(([, item]) => item) : new Map(members);
}
