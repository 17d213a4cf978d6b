import { type Insertion, insertionAt, isEntries, keyPiece, type NewEntries, type NewPiece } from '../outline.js';
import { bracedPieces, extendBraces, linesAfter, linesAt } from '../syntax/layout.js';
import { isCollection, type YamlNode } from './node.js';
import { PLAIN_IN_BLOCK, PLAIN_IN_FLOW } from './positions.js';
import { layoutOf } from './read-block.js';
import { withTagLines } from './slots.js';

/** How much further a map's keys are indented than the key above them. */
function indentStepOf(text: string): number {
  const [, outer = '', inner = '  '] = /^( *)[\w"'][^\n]*:[ \t]*(?:#.*)?\r?\n(\1 +)[\w"']/m.exec(text) ?? [];
  return inner.length - outer.length;
}

function blockLinesOf(entries: NewEntries, indent: number, step: number): NewPiece[][] {
  return [...entries].flatMap(([name, added]) => {
    const key = [' '.repeat(indent), keyPiece(PLAIN_IN_BLOCK.string.key, name), ':'];
    if (isEntries(added)) return [key, ...blockLinesOf(added, indent + step, step)];
    return [[...key, ' ', { position: PLAIN_IN_BLOCK.typed.value, what: added }]];
  });
}

/** Blank lines after a block scalar may be part of its text, so new lines go below those. */
function linesBelow(source: string, last: YamlNode, lines: readonly NewPiece[][]): Insertion {
  if (last.kind !== 'block') return linesAfter(source, last.end, lines);
  const block = withTagLines(source, last);
  const { header, bodyStart, tail } = layoutOf(source, block);
  const isText = header.includes('+') || tail.includes(' ');
  if (!isText || !tail.endsWith('\n')) return linesAfter(source, block.end, lines);
  return linesAt(source, Math.max(block.end, bodyStart) + tail.length, lines);
}

/** Adds entries to a map, or makes one of a value that is left out. `last` is the innermost node at its end. */
export function extendYaml(
  source: string,
  node: YamlNode,
  last: YamlNode,
  entries: NewEntries,
): Insertion[] | undefined {
  const flowStyle = {
    key: PLAIN_IN_FLOW.string.key,
    value: PLAIN_IN_FLOW.typed.value,
    colon: ': ',
    opensUp: false,
  };
  const step = indentStepOf(source);
  const linesIndented = (indent: number): NewPiece[][] => blockLinesOf(entries, indent, step);

  if (isCollection(node)) {
    if (node.kind !== 'map' || node.style === 'pair') return undefined;
    if (node.style === 'block') return [linesBelow(source, last, linesIndented(node.indent))];
    return extendBraces(
      source,
      node,
      last === node ? undefined : { start: node.lastKey?.start ?? 0, end: last.end },
      entries,
      flowStyle,
    );
  }
  const { parent, start, end } = node;
  if (parent === undefined) return [linesAfter(source, undefined, linesIndented(0))];
  const isNull = /^(?:|~|null)$/.test(source.slice(start, end)) && node.indicatorEnd >= 0;
  if (!isNull) return undefined;
  const cleared = { start: node.properties?.end ?? node.indicatorEnd, end, pieces: [] };
  if (parent.style !== 'block')
    return [cleared, insertionAt(end, [' ', ...bracedPieces(source, entries, flowStyle, '')])];
  return [cleared, linesAfter(source, end, linesIndented(parent.kind === 'document' ? 0 : parent.indent + step))];
}
