import { countItem } from '../../values/heap.js';
import { textOf } from '../../values/serialize.js';
import type { Span } from '../../values/span.js';
import { escapes } from '../escaping.js';
import {
  attach,
  flattened,
  type Insertion,
  isEntries,
  keyPiece,
  malformed,
  type NewEntries,
  opaqueString,
  type Outline,
} from '../outline.js';
import type { FileContext, Slot } from '../slot.js';
import {
  addEntry,
  type Entry,
  entryLines,
  type EntryNode,
  mapNode,
  modelEntry,
  spanOfEntry,
  valueSlot,
} from '../syntax/entries.js';
import { linesAfter, linesAt } from '../syntax/layout.js';
import { mask } from '../syntax/lexing.js';
import { cannotHold } from '../syntax/positions.js';
import { COMMENTS, deletions, linesOfEntries } from '../syntax/removal.js';
import { KEY, SECTION, withinQuotes } from './positions.js';
import { valuePositionIn } from './reader-positions.js';
import { iniReaderOf } from './readers.js';
import { scanIni } from './scanner.js';

/** A text in one pair of quotes of any kind, up to the line's end or a comment. */
const QUOTED = /^("""|'''|["'`])((?:\\.|(?!\1).)*\\?)\1(?=$|[ \t]*[#;])/;

/** The quotes around a value, if it has any. */
function quotesOf(source: string): string {
  return QUOTED.exec(source)?.[1] ?? '';
}

/** A value without the quotes around it and the comment after it, which many readers allow. */
function innerSpan(text: string, { start, end }: Span, hasComments = true): Span {
  const source = text.slice(start, end);
  const [whole, quotes = ''] = QUOTED.exec(source) ?? [];
  if (whole !== undefined) return { start: start + quotes.length, end: start + whole.length - quotes.length };
  const comment = !hasComments || /[\r\n]/.test(source) ? -1 : source.search(/[ \t][#;]/);
  return { start, end: comment < 0 ? end : start + source.slice(0, comment).trimEnd().length };
}

/** The lines of a value that goes on lose their indentation, as in Python's configparser. */
export function readIniValue(text: string, value: Span, hasComments = true): string {
  const inner = innerSpan(text, value, hasComments);
  const [front = '', ...later] = text.slice(inner.start, inner.end).split(/\r\n?|\n/);
  // Outside quotes, a pasted no-break space is padding too.
  const first = inner.start === value.start ? front.trim() : front;
  const lines = later.map((line) => line.trim()).filter((line) => !/^[#;]/.test(line));
  return (first === '' ? lines : [first, ...lines]).join('\n');
}

function slotFor(text: string, { entry, parent }: EntryNode, value: string, file: FileContext): Slot {
  if (entry === undefined) throw cannotHold('It is a section', 'Set its keys one by one');
  const position = valuePositionIn(file, parent?.key);
  const reader = iniReaderOf(file);
  const canEscape = reader?.escape !== undefined && escapes(file, 'reader');
  const whole = entry.value;
  const source = text.slice(whole.start, whole.end);
  const inner = innerSpan(text, whole, hasCommentsAfterValues(file));
  const quotes = quotesOf(source);
  if (quotes !== '' && (canEscape || !value.includes(quotes)))
    return { start: whole.start, end: inner.end + quotes.length, position: withinQuotes(position, quotes) };
  if (!canEscape && value !== value.trim() && !/[\r\n]/.test(value))
    throw cannotHold("INI's readers drop space at the ends of a value", 'Remove it');
  // What looks like a comment may be the end of this very value, set before.
  const isSetBefore = hasCommentsAfterValues(file) && source.startsWith(value) && /[ \t][#;]/.test(value);
  const end = isSetBefore ? whole.start + value.length : inner.end + quotes.length;
  const isBelowKey = /^[\r\n]/.test(source);
  return {
    ...valueSlot(text, {
      key: entry.key,
      value: { start: whole.start, end: isBelowKey ? whole.start : end, position },
    }),
    end,
  };
}

/** A reader that knows no quotes, which is configparser, knows no comment after a value either. */
function hasCommentsAfterValues(file: FileContext): boolean {
  const reader = iniReaderOf(file);
  return reader === undefined || reader.escape !== undefined;
}

function hasSections({ children }: EntryNode): boolean {
  return children.length === 0 || children.some(({ kind }) => kind === 'map');
}

function extend(text: string, root: EntryNode, node: EntryNode, entries: NewEntries, file: FileContext): Insertion[] {
  const style = { key: KEY.key, value: valuePositionIn(file, node.key) };
  const last = node.children.findLast(({ entry }) => entry !== undefined);
  const like =
    modelEntry(text, node.children) ??
    modelEntry(
      text,
      root.children.flatMap((child) => [child, ...child.children]),
    );
  const sections = node === root && hasSections(root) ? [...entries].filter(([, added]) => isEntries(added)) : [];
  const own = flattened(new Map([...entries].filter(([name]) => !sections.some(([section]) => section === name))));

  const ownLines = entryLines(text, like, own, style);
  const sectionLines = sections.flatMap(([name, added], index) => [
    ...(text === '' && index + own.length === 0 ? [] : [[]]),
    ['[', keyPiece(SECTION, name), ']'],
    ...entryLines(text, like, flattened(added as NewEntries), { ...style, value: valuePositionIn(file, name) }),
  ]);
  const above = last?.end ?? (node === root ? undefined : node.end);
  return [
    above === undefined ? linesAt(text, 0, ownLines) : linesAfter(text, above, ownLines),
    linesAfter(text, undefined, sectionLines),
  ];
}

/** A key that stands alone, such as MySQL's `skip-networking`. `line` may end in a comment. */
function addValueless(section: EntryNode, line: string, { start, end }: Span): EntryNode {
  const key = line.replace(/\s[#;].*/, '').trim();
  const node: EntryNode = { kind: 'scalar', start, end, key, parent: section, children: [] };
  countItem((section.valueless ??= []).push(node));
  return node;
}

export function outlineIni(text: string, placeholders: readonly Span[], file: FileContext): Outline<EntryNode> {
  const root = mapNode(0, text.length);
  let section = root;
  /** Each section from its header to its last key, and each key that has no value. */
  const extents = new Map<EntryNode, Span>();
  for (const { key, value } of scanIni(mask(text, placeholders))) {
    const name = text.slice(key.start, key.end);
    if (key.position === SECTION) section = attach(root, mapNode(key.start, key.end), name.trim());
    else if (value !== undefined) addEntry(section, name, { key, value });
    else if (name.startsWith('[')) throw malformed('INI', 'a bracket is never closed', text, key.start);
    else if (key.position.role !== 'comment') extents.set(addValueless(section, name, key), key);
    if (key.position.role !== 'comment') extents.set(section, { start: section.start - 1, end: (value ?? key).end });
  }
  return {
    documents: [root],
    mergesMaps: true,
    read(node) {
      const value = readIniValue(text, node, hasCommentsAfterValues(file));
      const reader = escapes(file, 'reader') ? iniReaderOf(file, node.parent?.key) : undefined;
      if (reader?.escapesHash) return value.replace(/[ \t]*(?<!\\)#.*/g, '').replaceAll('\\#', '#');
      if (reader?.escape !== undefined) return reader.read(text.slice(node.start, node.end)) ?? value;
      return reader?.doublesPercent ? value.replaceAll('%%', '%') : value;
    },
    remove(nodes) {
      const entries = [...nodes].map((node) => extents.get(node) ?? spanOfEntry(node.entry as Entry));
      return deletions(text, linesOfEntries(text, entries, COMMENTS.anything));
    },
    valueOf(node) {
      const { start, end } = innerSpan(text, node, hasCommentsAfterValues(file));
      const inside = text.slice(start, end);
      const reader = iniReaderOf(file, node.parent?.key);
      if (reader === undefined || !escapes(file, 'reader')) return inside;
      if (reader.escapesHash && inside.includes('#')) return opaqueString(inside);
      // What the reader rejects is still a string, though of no text that a value could equal.
      if (reader.escape === undefined)
        return reader.doublesPercent && inside.includes('%') ? opaqueString(inside) : inside;
      return reader.read(text.slice(node.start, node.end)) ?? opaqueString(inside);
    },
    slotFor: (node, value) => slotFor(text, node, textOf(value), file),
    flatKeys(node, [first = '', ...rest]) {
      return node === root && hasSections(root) && rest.length > 0
        ? [first, rest.join('.')]
        : [[first, ...rest].join('.')];
    },
    extend: (node, entries) => (node.kind === 'map' ? extend(text, root, node, entries, file) : undefined),
  };
}
