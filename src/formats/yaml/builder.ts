import { type Alias, attach, type OutlineNode } from '../outline.js';
import { isCollection, type Scalar, type YamlNode } from './node.js';
import { readScalar } from './read-scalar.js';

export interface Outlined extends OutlineNode {
  readonly scanned: YamlNode;
  /** The innermost node at its end, in block collections. A flow map has its last value. */
  last: YamlNode;
  /** For a collection: its items, or its keys and values in turn, with those to which no path leads. */
  parts?: readonly Outlined[];
  alias?: Alias;
  merged?: Alias[];
  /** Set if it stands for the value in an item `NAME=value`. */
  readonly isAfterName?: boolean;
}

export function outlined(scanned: YamlNode, kind: OutlineNode['kind']): Outlined {
  return {
    kind,
    start: scanned.start,
    end: scanned.end,
    key: '',
    parent: undefined,
    children: [],
    scanned,
    last: scanned,
  };
}

/** Builds the nodes of one file. */
export class Builder {
  readonly aliases: Outlined[] = [];
  readonly blocks: Scalar[] = [];
  readonly #anchors = new Map<string, Outlined>();

  constructor(private readonly source: string) {}

  build(scanned: YamlNode, children: readonly Outlined[]): Outlined {
    if (scanned.kind === 'document') {
      this.#anchors.clear();
      return children[0] as Outlined;
    }
    const node = isCollection(scanned)
      ? this.#collection(outlined(scanned, scanned.kind), children)
      : this.#scalar(scanned);
    const anchor = scanned.properties?.anchor;
    if (anchor !== undefined) this.#anchors.set(this.source.slice(anchor.start + 1, anchor.end), node);
    return node;
  }

  #scalar(scanned: Scalar): Outlined {
    if (scanned.kind === 'block') this.blocks.push(scanned);
    const anchor = scanned.kind === 'alias' ? readScalar(this.source, scanned) : undefined;
    const target = anchor === undefined ? undefined : this.#anchors.get(anchor);
    const node = outlined(scanned, target?.kind ?? 'scalar');
    if (anchor === undefined || target === undefined) return node;
    node.alias = { anchor, target };
    this.aliases.push(node);
    return node;
  }

  #collection(node: Outlined, children: readonly Outlined[]): Outlined {
    node.parts = children;
    const last = children.at(-1);
    if (last !== undefined)
      node.last = isCollection(last.scanned) && last.scanned.style === 'block' ? last.last : last.scanned;
    if (node.kind === 'list') for (const item of children) attach(node, item);
    else
      for (let at = 0; at < children.length; at += 2)
        this.#entry(node, children[at] as Outlined, children[at + 1] as Outlined);
    return node;
  }

  /** No path leads through a key that is a collection. */
  #entry(map: Outlined, key: Outlined, value: Outlined): void {
    const { scanned } = (key.alias?.target as Outlined | undefined) ?? key;
    if (isCollection(scanned)) return;
    const name = readScalar(this.source, scanned);
    const lenders =
      name === '<<' && scanned.kind === 'plain' ? [value, ...value.children].flatMap(({ alias }) => alias ?? []) : [];
    if (lenders.length > 0) map.merged = [...(map.merged ?? []), ...lenders];
    else attach(map, value, name);
  }
}
