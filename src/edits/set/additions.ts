// What the lines of a step add below one node. Several lines may add to the same new map, list or item.

import type { Added, NewEntries, NewList } from '../../formats/outline.js';
import { Failure } from '../../values/failure.js';
import type { SetValue } from '../shared/write-value.js';

/** A key, or an item of a list. Steps with the same `item` mean the same new item. */
export type NewStep = string | { readonly item: string };

type Tree = Map<string, Tree | SetValue>;

/** Starts the key of an item, which no path can spell. */
const ITEM = '\0';

export function insideReplaced(): Failure {
  return new Failure(
    'conflict',
    'This path is inside a value that an earlier line sets whole. Put it into that value, or into a step of its own.',
  );
}

export class Additions {
  readonly #tree: Tree = new Map();

  /** Of two values for one place, the later wins. */
  add(steps: readonly NewStep[], value: SetValue): void {
    let tree = this.#tree;
    steps.forEach((step, index) => {
      const key = typeof step === 'string' ? step : ITEM + step.item;
      const [first] = tree.keys();
      if (first !== undefined && first.startsWith(ITEM) !== key.startsWith(ITEM))
        throw new Failure('conflict', 'One line makes a list here, and another a map. Correct one of their paths.');
      const inner = index === steps.length - 1 ? value : (tree.get(key) ?? new Map());
      tree.set(key, inner);
      if (inner instanceof Map) tree = inner as Tree;
      else if (inner !== value || index < steps.length - 1) throw insideReplaced();
    });
  }

  get members(): NewEntries | NewList {
    return membersOf(this.#tree);
  }

  get values(): SetValue[] {
    const valuesIn = (tree: Tree): SetValue[] =>
      [...tree.values()].flatMap((inner) => (inner instanceof Map ? valuesIn(inner) : inner));
    return valuesIn(this.#tree);
  }
}

function membersOf(tree: Tree): NewEntries | NewList {
  const members = [...tree].map(([key, inner]): [string, Added] => [
    key,
    inner instanceof Map ? membersOf(inner) : inner,
  ]);
  return members[0]?.[0].startsWith(ITEM) ? members.map(([, item]) => item) : new Map(members);
}
