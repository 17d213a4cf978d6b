// What dotenv, properties and INI have in common: lines that each give a key its value.

import type { Span } from '../../values/span.js';
import {
  attach,
  flattened,
  keyPiece,
  type NewEntries,
  type NewPiece,
  type NewValue,
  type Outline,
  type OutlineNode,
} from '../outline.js';
import type { Position, Slot } from '../slot.js';
import { linesAfter, marginAt } from './layout.js';
import { isEscaped } from './lexing.js';
import { surrounded } from './positions.js';
import { COMMENTS, deletions, linesOfEntries } from './removal.js';

/** A line of its own. A comment has only a `key`, and so has a line that gives no value. */
export interface Entry {
  readonly key: Slot;
  readonly value?: Slot;
}

export function* slotsOfEntries(entries: Iterable<Entry>): Generator<Slot> {
  for (const { key, value } of entries) {
    yield key;
    if (value !== undefined) yield value;
  }
}

export interface EntryNode extends OutlineNode {
  readonly entry?: Required<Entry>;
}

export function mapNode(start: number, end: number): EntryNode {
  return { kind: 'map', start, end, key: '', parent: undefined, children: [] };
}

export function addEntry(map: EntryNode, key: string, entry: Required<Entry>): void {
  const { start, end } = entry.value;
  attach(map, { kind: 'scalar', start, end, key, parent: map, children: [], entry }, key);
}

/** How one of these formats reads and writes an entry. */
export interface EntryStyle {
  readonly key: Position;
  readonly value: Position;
  readonly readKey: (source: string) => string;
  readonly readValue: (source: string, position: Position) => string;
  /** Whether all of the format's readers get that from a value. By default they do. */
  readonly readersAgree?: (source: string, position: Position) => boolean;
  /** Set if a backslash at the end of a line joins the next line to it. */
  readonly joinsLines?: boolean;
}

/** Lines for new entries, with the margin and the separator of an entry that the file has. */
export function entryLines(
  text: string,
  like: Required<Entry> | undefined,
  entries: readonly [string, NewValue][],
  style: Pick<EntryStyle, 'key' | 'value'>,
): NewPiece[][] {
  const between = like === undefined ? '' : text.slice(like.key.end, like.value.start);
  const spaced =
    /^ +[=:]$/.test(between) && /^[\r\n]?$/.test(text.charAt(like?.value.start ?? 0)) ? `${between} ` : between;
  const separator = /^[ \t]*[=:][ \t]*$/.test(spaced) ? spaced : '=';
  const margin =
    like === undefined
      ? ''
      : marginAt(text, like.key.start) + (/^export\s+/.exec(text.slice(like.key.start, like.key.end))?.[0] ?? '');
  return entries.map(([key, what]) => [margin, keyPiece(style.key, key), separator, { position: style.value, what }]);
}

/** The slot of an entry's value. Where that is empty, it brings the separator or the space that the line lacks. */
export function valueSlot(text: string, { key, value }: Required<Entry>): Slot {
  if (value.start < value.end) return value;
  const between = text.slice(key.end, value.start);
  const before = between === '' ? '=' : /^ +[=:]$/.test(between) ? ' ' : '';
  return { ...value, position: surrounded(value.position, before, /^[#;]/.test(text.charAt(value.end)) ? ' ' : '') };
}

/** The entry whose spacing new ones follow: the last that has a value, and has it on one line. */
export function modelEntry(text: string, nodes: readonly EntryNode[]): Required<Entry> | undefined {
  const isOnOneLine = ({ entry, start, end }: EntryNode): boolean =>
    entry !== undefined && start < end && !/[\r\n]/.test(text.slice(start, end));
  return (nodes.findLast(isOnOneLine) ?? nodes.findLast(({ entry }) => entry !== undefined))?.entry;
}

/** An entry from its key to the end of its value. */
export function spanOfEntry({ key, value = key }: Entry): Span {
  return { start: key.start, end: value.end };
}

/** The outline of a file that is one map of texts. */
export function outlineEntries(text: string, entries: Iterable<Entry>, style: EntryStyle): Outline<EntryNode> {
  const root = mapNode(0, text.length);
  for (const { key, value } of entries)
    if (value !== undefined) addEntry(root, style.readKey(text.slice(key.start, key.end)), { key, value });
  const read = ({ start, end, entry }: EntryNode): string =>
    style.readValue(text.slice(start, end), entry?.value.position ?? style.value);
  return {
    documents: [root],
    read,
    valueOf: (node) =>
      node.entry && style.readersAgree?.(text.slice(node.start, node.end), node.entry.value.position) !== false
        ? read(node)
        : undefined,
    remove(nodes) {
      const entries = [...nodes].map(({ entry }) => spanOfEntry(entry as Entry));
      return deletions(text, linesOfEntries(text, entries, COMMENTS.anything));
    },
    slotFor: ({ entry }) => valueSlot(text, entry as Required<Entry>),
    flatKeys: (_, keys) => [keys.join('.')],
    extend(node, added: NewEntries) {
      if (node !== root) return undefined;
      const last = root.children.at(-1);
      const lines = entryLines(text, modelEntry(text, root.children), flattened(added), style);
      // An empty line ends a last value that would go on.
      const goesOn = style.joinsLines === true && last !== undefined && isEscaped(text, last.end);
      return [linesAfter(text, last?.end, goesOn ? [[], ...lines] : lines)];
    },
  };
}
