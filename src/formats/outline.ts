import { Failure } from '../values/failure.js';
import { countItem } from '../values/heap.js';
import { noBreakSpaceNear } from '../values/no-break-space.js';
import { placeOf } from '../values/places.js';
import type { Edit, Span } from '../values/span.js';
import type { Value } from '../values/value.js';
import type { FileContext, Position, Slot } from './slot.js';

/** A value in a file, among the keys and items that lead to it. */
export interface OutlineNode extends Span {
  readonly kind: 'map' | 'list' | 'scalar';
  /** Its key, or its index in a list. Two children of a map may have one key. */
  key: string;
  parent: this | undefined;
  /** A scalar has some too if it is an XML element with attributes. */
  readonly children: this[];
  /** Which of the children with its key it is, where keys repeat by design: XML's elements and HCL's blocks. */
  ordinal?: number;
  readonly isAttribute?: boolean;
  /** In XML, the part of its name before the colon. */
  readonly prefix?: string;
  /** Set for a list that can also be read as a map, as Compose's `- NAME=value`. It has a node for each value. */
  entries?: OutlineNode[];
  /** The keys of a map that have no value, as INI allows. They can only be removed. */
  valueless?: this[];
  /** For one of those entries: the item that it stands for. */
  readonly item?: OutlineNode;
  /** It is YAML's alias of another node, and has that node's kind. */
  readonly alias?: Alias;
  /** The maps whose entries YAML's merge key lends it. */
  readonly merged?: readonly Alias[];
}

export interface Alias {
  readonly anchor: string;
  readonly target: OutlineNode;
}

/** A key or value that is to be added. */
export interface NewValue {
  readonly value: Value;
  readonly isKey?: boolean;
  /** For a map or list that is not empty: its members, for a format that lays them out one by one. */
  readonly members?: NewEntries | NewList;
}

export type NewEntries = ReadonlyMap<string, Added>;
export type NewList = readonly Added[];
export type Added = NewValue | NewEntries | NewList;

/** What a word with no quotes is, where `valueOf` does not tell. A `lookalike` is text that only looks like a number. */
export type WordKind = 'boolean' | 'date' | 'lookalike';

/** The file's own text, or something for a position to write. */
export type NewPiece = string | { readonly position: Position; readonly what: NewValue };

/** New text in place of a span, which is mostly empty. */
export interface Insertion extends Span {
  readonly pieces: readonly NewPiece[];
  /** Set if it goes after all else that is added at its offset, as a new section does. */
  readonly isLast?: boolean;
}

/** A scalar whose text may be a file of its own, as a literal block of YAML may. */
export interface TextBlock {
  /** The text that a reader gets. */
  readonly text: string;
  /** Turns an offset in that text into one in the file around it. */
  readonly outerOffset: (offset: number) => number;
  /** Whether it can hold the characters of a text. */
  readonly canHold: (text: string) => boolean;
  /** Adds the escapes of a program that reads the block after the format has. Most positions stay as they are. */
  readonly forReader: (position: Position) => Position;
  /** Turns edits of its text into as many edits of the file. Undefined if the result needs a new header. */
  readonly outerEdits: <Each extends Edit>(edits: readonly Each[]) => Each[] | undefined;
  /** The slot in which a new text takes its place. */
  readonly slot: () => Slot;
}

/** The values of a file by their paths, as its format's scanner finds them. */
export interface Outline<Node extends OutlineNode = OutlineNode> {
  readonly documents: readonly Node[];
  /** Set if steps ignore namespaces, and can name attributes. */
  readonly isMarkup?: boolean;
  /** Set if maps with one key are one map, as INI's sections are. Otherwise the last counts. */
  readonly mergesMaps?: boolean;
  readonly hasAliases?: boolean;
  /** Set if `remove` takes a whole document, as long as another stays. */
  readonly removesDocuments?: boolean;
  /** Only a text that has such blocks has this. */
  blockAt?(node: Node): TextBlock | undefined;
  /** The value of a scalar. Throws a Failure if it has none. */
  read(scalar: Node): Value;
  /** What `set` may rely on of a scalar. Undefined if that is no plain value, or depends on the reader. */
  valueOf(scalar: Node): Value | undefined;
  /** The slot in which `value` takes a node's place. Throws a Failure if it cannot. */
  slotFor(node: Node, value: Value): Slot;
  /** Adds entries to a map, in its layout. Undefined if the node takes none. */
  extend(node: Node, entries: NewEntries): readonly Insertion[] | undefined;
  /** Adds items to a list, in its layout, or in markup after an element of their name. Undefined if the node takes none. A format with no lists lacks this. */
  append?(node: Node, items: NewList): readonly Insertion[] | undefined;
  /** The edits that remove some nodes, in order. No node lies inside another. Throws a Failure if one must stay. */
  remove(nodes: ReadonlySet<Node>): Edit[];
  /** For a format whose keys are flat: the keys under which a path's rest is added to a map. */
  flatKeys?(node: Node, keys: readonly string[]): readonly string[];
  /** Returns false if adding these keys would not give what the user means, so that the path stays missing. */
  takesKeys?(node: Node, keys: readonly string[]): boolean;
  /** The kind of a word that is spelt so in this format. */
  wordKind?(spelling: string): WordKind | undefined;
  /** Whether a text that spells a number stays a string under a key. */
  staysString?(key: string, text: string): boolean;
  /** A tag such as `!Ref`, which stays before a new value and changes its meaning. */
  tagOf?(node: Node): string | undefined;
  /** Set if `1.0` is a number to all readers, and never a version. */
  readonly hasTypedNumbers?: boolean;
}

/** The file's own placeholders count as letters. Throws a Failure if the file is malformed. */
export type Outliner = (text: string, placeholders: readonly Span[], file: FileContext) => Outline;

/**
 * For `valueOf`: a string whose text depends on its reader, as one with a template does. It has a NUL before its spelling,
 * so it has the type of a string and equals no value that a file can hold.
 */
export function opaqueString(spelling: string): string {
  return `\0${spelling}`;
}

/** Makes a node a child of another. Without a key, it is the next item. */
export function attach<Node extends OutlineNode>(
  parent: Node,
  child: Node,
  key: string = String(parent.children.length),
): Node {
  countItem();
  child.key = key;
  child.parent = parent;
  parent.children.push(child);
  return child;
}

/** Adds a node to those that have a name. */
export function addNamesake(byName: Map<string, OutlineNode[]>, name: string, node: OutlineNode): void {
  const namesakes = byName.get(name);
  if (namesakes === undefined) byName.set(name, [node]);
  else namesakes.push(node);
}

/** Numbers the children that share a key. */
export function numberRepeats(children: readonly OutlineNode[]): void {
  const counts = new Map<string, number>();
  for (const child of children) {
    child.ordinal = counts.get(child.key) ?? 0;
    counts.set(child.key, child.ordinal + 1);
  }
}

export function isEntries(added: Added): added is NewEntries {
  return added instanceof Map;
}

export function isNewList(added: Added): added is NewList {
  return Array.isArray(added);
}

export function isNewValue(added: Added): added is NewValue {
  return !isEntries(added) && !isNewList(added);
}

/** The same tree with each map or list as its members, except where `staysWhole` says so of the keys that lead to it. */
export function opened<Tree extends NewEntries | NewList>(
  tree: Tree,
  staysWhole: (keys: readonly string[]) => boolean = () => false,
  above: readonly string[] = [],
): Tree {
  const open = (added: Added, key: string): Added => {
    const keys = [...above, key];
    if (!isNewValue(added)) return opened(added, staysWhole, keys);
    if (added.members === undefined) return added;
    return staysWhole(keys) ? { ...added, members: undefined } : opened(added.members, staysWhole, keys);
  };
  const whole: NewEntries | NewList = tree;
  const result = isNewList(whole)
    ? whole.map((item, index) => open(item, String(index)))
    : new Map([...whole].map(([key, added]) => [key, open(added, key)]));
  return result as NewEntries | NewList as Tree;
}

/** For a map that holds no maps: nested keys are one key with dots. */
export function flattened(entries: NewEntries): [string, NewValue][] {
  return [...entries].flatMap(([key, added]): [string, NewValue][] => {
    if (isNewList(added))
      throw new Failure('malformed', 'No list can stand here. Leave out the brackets, and give the whole value.');
    return isEntries(added) ? flattened(added).map(([rest, leaf]) => [`${key}.${rest}`, leaf]) : [[key, added]];
  });
}

export function keyPiece(position: Position, key: string): NewPiece {
  return { position, what: { value: key, isKey: true } };
}

export function insertionAt(offset: number, pieces: readonly NewPiece[]): Insertion {
  return { start: offset, end: offset, pieces };
}

export function malformed(format: string, problem: string, text: string, offset: number): Failure {
  const place = placeOf(text, Math.min(offset, text.length));
  return (
    noBreakSpaceNear(text, place) ??
    new Failure('malformed', `This is not valid ${format} (${problem}). Correct the syntax here.`, place)
  );
}

/** The nodes from the top of the document down to this one, without the document. */
export function lineageOf(node: OutlineNode): OutlineNode[] {
  const nodes: OutlineNode[] = [];
  for (let at = node; at.parent !== undefined; at = at.parent) nodes.push(at);
  return nodes.reverse();
}
