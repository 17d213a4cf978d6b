import {
  type Insertion,
  insertionAt,
  isNewList,
  isNewValue,
  keyPiece,
  type NewEntries,
  type NewList,
  type NewPiece,
  type NewValue,
} from '../outline.js';
import { type BraceStyle, extendBrackets, padsBraces, valuePieces } from '../syntax/brackets.js';
import { linesAfter, linesAt } from '../syntax/layout.js';
import { isCollection, type YamlNode } from './node.js';
import { PLAIN_IN_BLOCK, PLAIN_IN_FLOW } from './positions.js';
import { layoutOf } from './read-block.js';
import { withTagLines } from './slots.js';

/** How much further a map's keys are indented than the key above them. */
function indentStepOf(text: string): number {
  const [, outer = '', inner = '  '] = /^( *)[\w"'][^\n]*:[ \t]*(?:#.*)?\r?\n(\1 +)[\w"']/m.exec(text) ?? [];
  return inner.length - outer.length;
}

/** How a file indents its block collections. */
interface BlockStyle {
  /** How much further a map's keys stand than the key above them. */
  readonly step: number;
  /** The same for a list's dashes. */
  readonly dashStep: number;
}

function blockStyleOf(text: string): BlockStyle {
  const step = indentStepOf(text);
  const [, outer, inner = ''] = /^( *(?:- +)?)[\w"'][^\n]*:[ \t]*(?:#.*)?\r?\n( *)- /m.exec(text) ?? [];
  return { step, dashStep: outer === undefined ? step : Math.max(inner.length - outer.length, 0) };
}

function blockLinesOf(members: NewEntries | NewList, indent: number, style: BlockStyle): NewPiece[][] {
  const margin = ' '.repeat(indent);
  const scalar = (what: NewValue): NewPiece => ({ position: PLAIN_IN_BLOCK.typed.value, what });
  if (isNewList(members)) {
    return members.flatMap((item) => {
      if (isNewValue(item)) return [[margin, '- ', scalar(item)]];
      // The item's first line starts after the dash, in place of its own margin.
      const [[, ...first] = [], ...rest] = blockLinesOf(item, indent + 2, style);
      return [[margin, '- ', ...first], ...rest];
    });
  }
  return [...members].flatMap(([name, added]) => {
    const key = [margin, keyPiece(PLAIN_IN_BLOCK.string.key, name), ':'];
    if (isNewValue(added)) return [[...key, ' ', scalar(added)]];
    return [key, ...blockLinesOf(added, indent + (isNewList(added) ? style.dashStep : style.step), style)];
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

/** Adds to the collections of one file. */
export class YamlExtender {
  readonly #block: BlockStyle;
  readonly #flow: BraceStyle;

  constructor(private readonly source: string) {
    this.#block = blockStyleOf(source);
    const [key, value] = [PLAIN_IN_FLOW.string.key, PLAIN_IN_FLOW.typed.value];
    this.#flow = { key, value, colon: ': ', opensUp: false, padsBraces: padsBraces(source) };
  }

  /** Adds to a map or list, or makes one of a value that is left out. `last` is the innermost node at its end. */
  add(node: YamlNode, last: YamlNode, members: NewEntries | NewList): Insertion[] | undefined {
    const { source } = this;
    const linesIndented = (indent: number): NewPiece[][] => blockLinesOf(members, indent, this.#block);
    if (isCollection(node)) {
      if (node.kind !== (isNewList(members) ? 'list' : 'map') || node.style === 'pair') return undefined;
      if (node.style === 'block') return [linesBelow(source, last, linesIndented(node.indent))];
      const start = node.kind === 'map' ? (node.lastKey?.start ?? 0) : (last.properties?.start ?? last.start);
      return extendBrackets(source, node, last === node ? undefined : { start, end: last.end }, members, this.#flow);
    }
    const { parent, start, end } = node;
    if (parent === undefined) return [linesAfter(source, undefined, linesIndented(0))];
    const isNull = /^(?:|~|null)$/.test(source.slice(start, end)) && node.indicatorEnd >= 0;
    if (!isNull) return undefined;
    const cleared = { start: node.properties?.end ?? node.indicatorEnd, end, pieces: [] };
    if (parent.style !== 'block')
      return [cleared, insertionAt(end, [' ', ...valuePieces(source, members, this.#flow, '')])];
    const step = isNewList(members) && parent.kind === 'map' ? this.#block.dashStep : this.#block.step;
    return [cleared, linesAfter(source, end, linesIndented(parent.kind === 'document' ? 0 : parent.indent + step))];
  }
}
