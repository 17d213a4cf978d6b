import {
  type Added,
  type Insertion,
  insertionAt,
  isEntries,
  isNewList,
  keyPiece,
  lineageOf,
  type NewEntries,
  type NewList,
  type NewPiece,
} from '../outline.js';
import { type BraceStyle, extendBrackets, valuePieces } from '../syntax/brackets.js';
import { linesAfter, linesAt, marginAt } from '../syntax/layout.js';
import { lineStart } from '../syntax/lexing.js';
import { cannotHold } from '../syntax/positions.js';
import type { TomlNode } from './node.js';
import { BARE_KEY, BARE_VALUE } from './positions.js';

const INLINE: BraceStyle = { key: BARE_KEY.key, value: BARE_VALUE, colon: ' = ', opensUp: false, padsBraces: true };

type Line = NewPiece[];

function dottedKey(keys: readonly string[]): NewPiece[] {
  return keys.flatMap((key, index) => [index === 0 ? '' : '.', keyPiece(BARE_KEY.key, key)]);
}

/** A line for each value. A table inside is written as dotted keys, which can stand beside any sibling. */
function assignments(entries: Iterable<readonly [string, Added]>, above: readonly string[]): Line[] {
  return [...entries].flatMap(([key, added]) =>
    isEntries(added)
      ? assignments(added, [...above, key])
      : [[...dottedKey([...above, key]), ' = ', ...valuePieces('', added, INLINE, '')]],
  );
}

/** A table, or a list of tables. */
function getsHeader(added: Added): boolean {
  return isEntries(added) || (isNewList(added) && added.every(isEntries));
}

/** The lines for the entries that get no header, and so stand in the table itself. */
function ownAssignments(entries: NewEntries): Line[] {
  const own = [...entries].filter(([, added]) => !getsHeader(added));
  return assignments(own, []);
}

/** The tables among some entries, each after a blank line and under its own header. */
function tablesIn(entries: NewEntries, above: readonly string[]): Line[] {
  return [...entries].flatMap(([key, added]) => {
    if (!getsHeader(added)) return [];
    return isEntries(added)
      ? table(added, [...above, key], false)
      : (added as NewEntries[]).flatMap((item) => table(item, [...above, key], true));
  });
}

function table(entries: NewEntries, keys: readonly string[], isItem: boolean): Line[] {
  const own = ownAssignments(entries);
  const header = [isItem ? '[[' : '[', ...dottedKey(keys), isItem ? ']]' : ']'];
  return [...(own.length > 0 || isItem ? [[], header, ...own] : []), ...tablesIn(entries, keys)];
}

function headerKeys({ parent, key }: TomlNode): string[] {
  if (parent === undefined) return [];
  return parent.kind === 'list' ? headerKeys(parent) : [...headerKeys(parent), key];
}

/** Where the last entry of a table, or of any table inside it, ends. */
function endOf(node: TomlNode): number {
  return node.children.reduce(
    (end, child) => (child.origin === 'value' ? end : Math.max(end, endOf(child))),
    node.last?.end ?? 0,
  );
}

function ownLines(text: string, table: TomlNode, lines: readonly Line[]): Insertion[] {
  const { last } = table;
  if (lines.length === 0) return [];
  if (last !== undefined)
    return [
      linesAfter(
        text,
        last.end,
        lines.map((line) => [marginAt(text, last.start), ...line]),
      ),
    ];
  if (table.origin === 'implied')
    return [linesAt(text, lineStart(text, table.start), [['[', ...dottedKey(headerKeys(table)), ']'], ...lines, []])];
  return [table.children.length === 0 ? linesAfter(text, undefined, lines) : linesAt(text, 0, [...lines, []])];
}

export function extendToml(text: string, table: TomlNode, entries: NewEntries): Insertion[] {
  // A dotted key starts at the table in which it is written.
  const above: string[] = [];
  let section = table;
  for (; section.origin === 'dotted' && section.parent !== undefined; section = section.parent)
    above.unshift(section.key);
  const { last } = table;
  if (section.origin === 'value') {
    if (last === undefined) return extendBrackets(text, table, undefined, entries, INLINE);
    return [
      insertionAt(
        last.end,
        assignments(entries, above).flatMap((line) => [', ', ...line]),
      ),
    ];
  }
  // A header at the file's end would mean the last item of a list of tables, whichever item is meant here.
  if (section !== table || lineageOf(table).some(({ kind }) => kind === 'list'))
    return ownLines(text, table, assignments(entries, above));

  const own = ownAssignments(entries);
  const needsNoBlankLine = own.length === 0 && /^\s*$|\n\r?\n$/.test(text);
  const tables = tablesIn(entries, headerKeys(table)).slice(needsNoBlankLine ? 1 : 0);
  return [...ownLines(text, table, own), { ...linesAfter(text, undefined, tables), isLast: true }];
}

export function appendToml(text: string, list: TomlNode, items: NewList): Insertion[] {
  if (list.origin === 'value') return extendBrackets(text, list, list.children.at(-1), items, INLINE);
  if (!items.every(isEntries)) throw cannotHold('It is a list of tables', 'Give the item as a JSON object');
  return [
    {
      ...linesAfter(
        text,
        endOf(list),
        items.flatMap((item) => table(item, headerKeys(list), true)),
      ),
      isLast: true,
    },
  ];
}
