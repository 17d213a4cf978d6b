import { textOf } from '../../values/serialize.js';
import type { Span } from '../../values/span.js';
import {
  attach,
  flattened,
  isEntries,
  keyPiece,
  malformed,
  type Insertion,
  type NewEntries,
  type Outline,
} from '../outline.js';
import type { Slot } from '../slot.js';
import { addEntry, entryLines, mapNode, valueSlot, type Entry, type EntryNode } from '../syntax/entries.js';
import { linesAfter, linesAt } from '../syntax/layout.js';
import { mask } from '../syntax/lexing.js';
import { cannotHold } from '../syntax/positions.js';
import { KEY, SECTION, VALUE } from './positions.js';
import { scanIni } from './scanner.js';

const STYLE = { key: KEY.key, value: VALUE };

/** A value without the quotes around it and the comment after it, which many readers allow. */
export function innerSpan(text: string, { start, end }: Span): Span {
  const source = text.slice(start, end);
  const quoted = /^(?:"[^"\r\n]*"|'[^'\r\n]*')(?=$|[ \t]+[#;])/.exec(source)?.[0];
  if (quoted !== undefined) return { start: start + 1, end: start + quoted.length - 1 };
  const comment = /[\r\n]/.test(source) ? -1 : source.search(/[ \t][#;]/);
  return { start, end: comment < 0 ? end : start + source.slice(0, comment).trimEnd().length };
}

function slotFor(text: string, entry: Required<Entry> | undefined, value: string): Slot {
  if (entry === undefined) throw cannotHold('It is a section', 'Set its keys one by one');
  const whole = entry.value;
  const source = text.slice(whole.start, whole.end);
  const inner = innerSpan(text, whole);
  const isQuoted = inner.start > whole.start;
  if (isQuoted && !value.includes(source.charAt(0))) return { ...inner, position: VALUE };
  if (value !== value.trim() && !/[\r\n]/.test(value))
    throw cannotHold("INI's readers drop space at the ends of a value", 'Remove it');
  // What looks like a comment may be the end of this very value, set before.
  const end =
    source.startsWith(value) && /[ \t][#;]/.test(value) ? whole.start + value.length : inner.end + (isQuoted ? 1 : 0);
  const isBelowKey = /^[\r\n]/.test(source);
  const slot = valueSlot(text, { key: entry.key, value: { ...whole, end: isBelowKey ? whole.start : end } });
  return { ...slot, end };
}

function extend(text: string, root: EntryNode, node: EntryNode, entries: NewEntries): Insertion[] {
  const last = node.children.findLast(({ entry }) => entry !== undefined);
  const like = (last ?? root.children.flatMap((child) => [child, ...child.children]).find(({ entry }) => entry))?.entry;
  const hasSections = root.children.length === 0 || root.children.some(({ kind }) => kind === 'map');
  const sections = node === root && hasSections ? [...entries].filter(([, added]) => isEntries(added)) : [];
  const own = flattened(new Map([...entries].filter(([name]) => !sections.some(([section]) => section === name))));

  const ownLines = entryLines(text, like, own, STYLE);
  const sectionLines = sections.flatMap(([name, added], index) => [
    ...(text === '' && index + own.length === 0 ? [] : [[]]),
    ['[', keyPiece(SECTION, name), ']'],
    ...entryLines(text, like, flattened(added as NewEntries), STYLE),
  ]);
  const above = last?.end ?? (node === root ? undefined : node.end);
  return [
    above === undefined ? linesAt(text, 0, ownLines) : linesAfter(text, above, ownLines),
    linesAfter(text, undefined, sectionLines),
  ];
}

export function outlineIni(text: string, placeholders: readonly Span[]): Outline<EntryNode> {
  const root = mapNode(0, text.length);
  let section = root;
  for (const { key, value } of scanIni(mask(text, placeholders))) {
    const name = text.slice(key.start, key.end);
    if (key.position === SECTION) section = attach(root, mapNode(key.start, key.end), name.trim());
    else if (value !== undefined) addEntry(section, name, { key, value });
    else if (name.startsWith('[')) throw malformed('INI', 'a bracket is never closed', text, key.start);
  }
  return {
    documents: [root],
    valueOf(node) {
      const { start, end } = innerSpan(text, node);
      return text.slice(start, end);
    },
    slotFor: ({ entry }, value) => slotFor(text, entry, textOf(value)),
    extend: (node, entries) => (node.kind === 'map' ? extend(text, root, node, entries) : undefined),
  };
}
