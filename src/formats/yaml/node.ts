import type { Span } from '../../values/span.js';

/** A node's anchor and tag. Their spans include the `&` and the `!`. */
export interface Properties extends Span {
  readonly column: number;
  readonly startsLine: boolean;
  readonly anchor: Span | undefined;
  readonly tag: Span | undefined;
}

/** The scanner fills in a node's place once it has seen what follows the node. */
interface Placed {
  readonly start: number;
  end: number;
  /** The column at which it begins, with its properties, and whether nothing precedes it on that line. */
  readonly column: number;
  readonly startsLine: boolean;
  parent: Collection | undefined;
  /** Its key, if it is a value in a map. */
  key: YamlNode | undefined;
  /** Its index, if it is an item of a list. */
  index: number;
  role: 'value' | 'key' | 'markup' | 'fragment';
  properties: Properties | undefined;
  /** The offset after the `:`, `-` or other indicator before it, or -1 if there is none. */
  indicatorEnd: number;
}

/** The span of a `block` runs from its header to the end of its last line of text. */
export interface Scalar extends Placed {
  readonly kind: 'plain' | 'single' | 'double' | 'block' | 'alias' | 'empty';
  /** For a block: the indentation of its lines. */
  indent: number;
}

export interface Collection extends Placed {
  readonly kind: 'document' | 'map' | 'list';
  /** A `pair` is the map that `a: b` makes inside `[ ]`. */
  readonly style: 'block' | 'flow' | 'pair';
  /** The column of its keys or dashes. A flow collection has that of the block around it, and a document -1. */
  readonly indent: number;
  /** What must come next. An `entry` may come, as after the comma of a flow collection. */
  expects: 'entry' | 'key' | 'colon' | 'value' | 'nothing';
  /** How many nodes it has so far, counting keys. */
  size: number;
  lastKey: YamlNode | undefined;
  lastIndicatorEnd: number;
  /** For a flow collection: properties on earlier lines. They are its map's, if it turns out to be a key. */
  earlier: Properties | undefined;
}

export type YamlNode = Scalar | Collection;

export function isCollection(node: YamlNode): node is Collection {
  return node.kind === 'map' || node.kind === 'list' || node.kind === 'document';
}

export function newScalar(
  kind: Scalar['kind'],
  start: number,
  end: number,
  column: number,
  startsLine: boolean,
): Scalar {
  // prettier-ignore
  return {
    kind, start, end, column, startsLine, indent: 0,
    parent: undefined, key: undefined, index: 0, role: 'value', properties: undefined, indicatorEnd: -1,
  };
}

export function newCollection(
  kind: Collection['kind'],
  style: Collection['style'],
  { start, column, startsLine }: Pick<Placed, 'start' | 'column' | 'startsLine'>,
  indent: number,
): Collection {
  // prettier-ignore
  return {
    kind, start, end: start, column, startsLine, indent,
    parent: undefined, key: undefined, index: 0, role: 'value', properties: undefined, indicatorEnd: -1,
    style, expects: 'entry', size: 0, lastKey: undefined, lastIndicatorEnd: -1, earlier: undefined,
  };
}

/** Receives what the scanner finds, in the order in which each thing ends. So a collection follows its children. */
export interface Listener {
  readonly node: (node: YamlNode) => void;
  readonly token?: (type: 'comment' | 'property', start: number, end: number) => void;
  /** The text is not valid YAML here. Unless this throws, the scanner goes on with its best guess. */
  readonly fault?: (offset: number, problem: string) => void;
}
