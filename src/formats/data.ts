// Reads the nodes of any outline as data, for `old`, `get` and variable files.

import { unlessFailing } from '../values/failure.js';
import { countItem } from '../values/heap.js';
import { checkNesting } from '../values/limits.js';
import type { Value, ValueMap } from '../values/value.js';
import { aliasFollower } from './aliases.js';
import { addNamesake, type Outline, type OutlineNode, type Outliner } from './outline.js';
import type { FileContext } from './slot.js';

/** What a second reader, such as Compose, may take for an escape. */
const MAY_BE_ESCAPED = /[$%\\]/;

function scalarOf(outline: Outline, node: OutlineNode): Value {
  const value = outline.read(node);
  if (typeof value !== 'string' || !MAY_BE_ESCAPED.test(value)) return value;
  return unlessFailing(() => outline.slotFor(node, value))?.position.readAgain?.(value) ?? value;
}

/** The entries of one map, or of several that count as one. As in a path, an element hides an attribute of its name. */
function entriesOf(outline: Outline, maps: readonly OutlineNode[], depth: number): ValueMap {
  const byKey = new Map<string, OutlineNode[]>();
  for (const child of maps.flatMap(({ children }) => children)) {
    const key = child.isAttribute && byKey.has(child.key) ? `@${child.key}` : child.key;
    addNamesake(byKey, key, child);
  }
  return new Map([...byKey].map(([key, namesakes]) => [key, namesakesOf(outline, namesakes, depth)]));
}

/** The value of a key that a map has once or more. Elements and blocks that repeat are a list. */
function namesakesOf(outline: Outline, nodes: readonly OutlineNode[], depth: number): Value {
  const last = nodes.at(-1) as OutlineNode;
  if (nodes.length > 1 && last.ordinal) return nodes.map((node) => memberOf(outline, node, depth));
  const isMerged = nodes.length > 1 && outline.mergesMaps && last.kind === 'map';
  return isMerged ? entriesOf(outline, nodes, depth + 1) : memberOf(outline, last, depth);
}

/** Inside a map, an element that has attributes and no text is the map of those. */
function memberOf(outline: Outline, node: OutlineNode, depth: number): Value {
  const value = valueOf(outline, node, depth);
  return value === '' && node.children.length > 0 ? entriesOf(outline, [node], depth + 1) : value;
}

function valueOf(outline: Outline, node: OutlineNode, depth: number): Value {
  countItem();
  if (node.kind === 'scalar') return scalarOf(outline, node);
  checkNesting(depth);
  if (node.kind === 'list') return node.children.map((item) => valueOf(outline, item, depth + 1));
  return entriesOf(outline, [node], depth + 1);
}

/** What the file's reader gets from a node. Throws a Failure if a value in it cannot be read. */
export function dataOf(outline: Outline, node: OutlineNode): Value {
  return valueOf(outline, outline.hasAliases ? aliasFollower()(node) : node, 1);
}

/** The check of a new file in a format whose outline is strict enough: it must have one, and each value must be readable. */
export function readingAll(outliner: Outliner): (text: string, file: FileContext) => void {
  return (text, file) => {
    const outline = outliner(text, [], file);
    for (const document of outline.documents) dataOf(outline, document);
  };
}
