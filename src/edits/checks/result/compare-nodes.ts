import { dataOf } from '../../../formats/data.js';
import { addNamesake, type OutlineNode } from '../../../formats/outline.js';
import { unlessFailing } from '../../../values/failure.js';
import { countItem } from '../../../values/heap.js';
import { textOf } from '../../../values/serialize.js';
import { isMapOrList, JSON_NUMBER, type Value } from '../../../values/value.js';
import type { OutlinedText } from '../../shared/document.js';
import { positionOf } from '../../shared/node-position.js';
import type { NodeChange } from '../../shared/outcome.js';

// Compares the nodes of a text before and after a step, as they are written: no alias is followed, and no path matched.

/** A value's text, without the differences that a format may bring: its line ends, and how it spells a number. */
function comparable(text: string): string {
  return JSON_NUMBER.test(text) ? String(Number(text)) : text.replace(/\r\n?/g, '\n');
}

/** What a reader may get from each scalar in or below some nodes. */
function readingsBelow({ text, outline }: OutlinedText, nodes: readonly OutlineNode[]): Set<string> {
  const readings = new Set<string>();
  const visit = (node: OutlineNode): void => {
    countItem();
    const entries = node.parent?.entries?.filter(({ item }) => item === node) ?? [];
    for (const scalar of node.kind === 'scalar' ? [node, ...entries] : []) {
      const values = [
        text.slice(scalar.start, scalar.end),
        outline.valueOf(scalar),
        unlessFailing(() => outline.read(scalar)),
        unlessFailing(() => dataOf(outline, scalar)),
      ];
      for (const value of values) if (value !== undefined) readings.add(comparable(textOf(value)));
    }
    node.children.forEach(visit);
  };
  nodes.forEach(visit);
  return readings;
}

/** A map or list counts if each of its leaves does, or its JSON, which is how a field of text holds it. */
function isAmong(value: Value, readings: ReadonlySet<string>): boolean {
  if (readings.has(comparable(textOf(value)))) return true;
  return isMapOrList(value) && [...value.values()].every((member) => isAmong(member, readings));
}

/** The members of a map by their keys. Items and documents have no names, and are one group. */
function byName(members: readonly OutlineNode[]): Map<string, OutlineNode[]> {
  const groups = new Map<string, OutlineNode[]>();
  for (const member of members) {
    const { parent, isAttribute, key } = member;
    addNamesake(
      groups,
      parent === undefined || parent.kind === 'list' ? '' : `${isAttribute ? '@' : '.'}${key}`,
      member,
    );
  }
  return groups;
}

class Comparison {
  /** By the position of the node, for each action. */
  readonly #changes: Record<NodeChange['action'], Map<number, NodeChange>> = {
    set: new Map(),
    add: new Map(),
    remove: new Map(),
  };
  /** The nodes of the result that the old text lacks. */
  readonly #added: OutlineNode[] = [];

  constructor(
    private readonly before: OutlinedText,
    private readonly after: OutlinedText,
    changes: readonly NodeChange[],
  ) {
    for (const change of changes) this.#changes[change.action].set(positionOf(change.node), change);
  }

  isAsMeant(): boolean {
    if (!this.#membersAgree(this.before.outline.documents, this.after.outline.documents, false)) return false;
    const readings = readingsBelow(this.after, this.#added);
    return [...this.#changes.add.values()].every(({ values }) => values.every((value) => isAmong(value, readings)));
  }

  #changeAt(action: NodeChange['action'], node: OutlineNode): NodeChange | undefined {
    const changes = this.#changes[action];
    return changes.size === 0 ? undefined : changes.get(positionOf(node));
  }

  /** Whether all that a node holds is removed. If only its members spell it, as TOML's dotted keys do, it goes with them. */
  #isHollow({ children }: OutlineNode): boolean {
    return children.length > 0 && children.every((child) => this.#changeAt('remove', child) || this.#isHollow(child));
  }

  /** In markup, an item is added beside an element of its name. */
  #isExtended(node: OutlineNode): boolean {
    if (this.#changeAt('add', node)) return true;
    return this.before.outline.isMarkup === true && node.children.some((child) => this.#changeAt('add', child));
  }

  /** Whether two rows of members have the same names in the same order, as those of most nodes do. */
  #lineUp(olds: readonly OutlineNode[], news: readonly OutlineNode[]): boolean {
    const staysInPlace = (old: OutlineNode, index: number): boolean =>
      old.key === news[index]?.key && old.isAttribute === news[index].isAttribute && !this.#changeAt('remove', old);
    return olds.length === news.length && olds.every(staysInPlace);
  }

  #membersAgree(olds: readonly OutlineNode[], news: readonly OutlineNode[], mayGrow: boolean): boolean {
    if (this.#lineUp(olds, news)) return olds.every((old, index) => this.#agrees(old, news[index]));
    const unpaired = byName(news);
    for (const [name, namesakes] of byName(olds)) {
      const found = unpaired.get(name) ?? [];
      const kept = namesakes.filter((old) => !this.#changeAt('remove', old));
      const expected = found.length < kept.length ? kept.filter((old) => !this.#isHollow(old)) : kept;
      if (!expected.every((old, index) => this.#agrees(old, found[index]))) return false;
      unpaired.set(name, found.slice(expected.length));
    }
    const added = [...unpaired.values()].flat();
    for (const node of added) this.#added.push(node);
    return mayGrow || added.length === 0;
  }

  #agrees(old: OutlineNode, fresh: OutlineNode | undefined): boolean {
    if (fresh === undefined) return false;
    const isExtended = this.#isExtended(old);
    const values = this.#changeAt('set', old)?.values;
    if (values !== undefined) {
      if (!values.every((value) => isAmong(value, readingsBelow(this.after, [fresh])))) return false;
      // An element keeps its attributes. Any other node is replaced whole.
      if (!this.before.outline.isMarkup) return true;
    } else if (old.alias !== undefined) {
      return old.alias.anchor === fresh.alias?.anchor;
    } else if (!isExtended && !this.#keepsValue(old, fresh)) {
      return false;
    }
    return (
      old.children.length + fresh.children.length === 0 || this.#membersAgree(old.children, fresh.children, isExtended)
    );
  }

  #keepsValue(old: OutlineNode, fresh: OutlineNode): boolean {
    // What loses its last entry or element may read as a scalar.
    if (old.kind !== fresh.kind)
      return old.children.some((child) => this.#changeAt('remove', child) || this.#isHollow(child));
    if (old.kind !== 'scalar') return true;
    const { before, after } = this;
    const source = before.text.slice(old.start, old.end);
    const freshSource = after.text.slice(fresh.start, fresh.end);
    if (source === freshSource && !/[\r\n]/.test(source)) return true;
    const [value, freshValue] = [before.outline.valueOf(old), after.outline.valueOf(fresh)];
    return value === undefined || freshValue === undefined
      ? source === freshSource
      : textOf(value) === textOf(freshValue);
  }
}

/** Whether each node that was set has its new value, each that was removed is gone, and every other is as it was. */
export function isAsMeant(before: OutlinedText, after: OutlinedText, changes: readonly NodeChange[]): boolean {
  return new Comparison(before, after, changes).isAsMeant();
}
