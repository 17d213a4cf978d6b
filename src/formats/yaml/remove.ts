import { Failure } from '../../values/failure.js';
import { placeOf } from '../../values/places.js';
import { type Edit, joinedSpans, type Span, SpanCursor } from '../../values/span.js';
import type { Alias } from '../outline.js';
import { findEnd, gapStart, lineEnd, skip, skipGap } from '../syntax/lexing.js';
import {
  COMMENTS,
  deletion,
  deletions,
  leftoverBlankLines,
  membersInBrackets,
  ownLines,
  parentsOf,
} from '../syntax/removal.js';
import type { Builder, Outlined } from './builder.js';
import { type Collection, isCollection, type Scalar, type YamlNode } from './node.js';
import { documentsRemoved } from './remove-documents.js';

/** An entry of a map, or an item of a list, from its key or dash on. */
interface Member extends Span {
  readonly isRemoved: boolean;
}

const endOf = ({ kind, end, properties, indicatorEnd }: YamlNode): number =>
  Math.max(kind === 'empty' ? 0 : end, properties?.end ?? 0, indicatorEnd);

/** `first` is its key or, in a list, the item itself. `last` is the innermost node at the end of `value`. */
function spanOfMember(text: string, first: YamlNode, value: YamlNode, last: YamlNode): Span {
  const { indicatorEnd, properties, start } = first;
  const hasIndicator = indicatorEnd > 0 && /[-?]/.test(text.charAt(indicatorEnd - 1));
  return {
    start: hasIndicator ? indicatorEnd - 1 : Math.min(properties?.start ?? start, start),
    end: Math.max(endOf(first), endOf(value), endOf(last)),
  };
}

/** The runs of members that are removed and have no line between them, each to the end of its last line. */
function runsOf(text: string, members: readonly Member[]): Span[] {
  const runs: Span[] = [];
  for (const { start, end } of members.filter(({ isRemoved }) => isRemoved)) {
    const last = runs.at(-1);
    const goesOn = last !== undefined && text.indexOf('\n', last.end) + 1 >= gapStart(text, start);
    runs.push({ start: goesOn ? (runs.pop() as Span).start : start, end: lineEnd(text, end) });
  }
  return runs;
}

/** For a run that starts after a dash, as in `- a: 1`. The member on the next line moves up to take its place. */
function afterDash(text: string, run: Span, members: readonly Member[]): Edit {
  const next = members.find(({ isRemoved }) => !isRemoved)?.start ?? run.end;
  const isOnNextLine = /^\r?\n *$/.test(text.slice(run.end, next));
  return deletion(isOnNextLine ? { start: run.start, end: next } : { start: gapStart(text, run.start), end: run.end });
}

function removeFromBlock(text: string, collection: Collection, members: readonly Member[]): Edit[] {
  const { kind, parent, properties, indicatorEnd } = collection;
  const empty = members.every(({ isRemoved }) => isRemoved) ? (kind === 'map' ? '{}' : '[]') : undefined;

  return runsOf(text, members).flatMap((run, index) => {
    const lines = ownLines(text, run, COMMENTS.hash);
    const isEmptied = index === 0 && empty !== undefined;
    if (isEmptied && (lines === undefined || parent?.kind === 'document'))
      return { start: run.start, end: run.end, content: empty };
    if (lines === undefined) return afterDash(text, run, members);
    const lead = properties?.end ?? indicatorEnd;
    return isEmptied ? [{ start: lead, end: lead, content: ` ${empty}` }, deletion(lines)] : deletion(lines);
  });
}

/** The edits that remove some of a collection's members. One that loses its last is still a map or a list. */
function removeMembers(text: string, collection: Collection, members: readonly Member[]): Edit[] {
  if (collection.style === 'block') return removeFromBlock(text, collection, members);
  if (collection.style === 'pair') return members.map(({ start, end }) => ({ start, end, content: '{}' }));
  return membersInBrackets(text, members, (index) => members[index]?.isRemoved === true, COMMENTS.hash).map(deletion);
}

function keepsBlankLines(text: string, { start }: Scalar): boolean {
  return /^[|>]\d?\+/.test(text.slice(start, start + 3));
}

const BLANK_LINES = /(?:[ \t]*\r?\n)*/y;

/**
 * Where the lines that ended a block scalar go, it would take in the blank lines or the indented comment after them.
 * Returns what else must go to prevent that. `gone` has the end of each deletion, by its start.
 */
function afterBlock(text: string, block: Scalar, gone: ReadonlyMap<number, number>): Span[] {
  const spans: Span[] = [];
  let at = skip(text, BLANK_LINES, lineEnd(text, block.end));
  if (!gone.has(at)) return [];
  for (let end = gone.get(at); end !== undefined; end = gone.get(at)) {
    at = skip(text, BLANK_LINES, end);
    if (keepsBlankLines(text, block) || /[ \t]/.test(text.slice(end, at))) spans.push({ start: end, end: at });
  }
  const [start, end] = [at + Math.max(block.parent?.indent ?? 0, 0), skipGap(text, at)];
  return text[end] === '#' && start < end ? [...spans, { start, end }] : spans;
}

/** Puts the edits of all collections in order, and keeps the file's block scalars as they read. */
function settledEdits(text: string, edits: readonly Edit[], blocks: readonly Scalar[]): Edit[] {
  const spans = joinedSpans(edits.filter(({ content }) => content === ''));
  const gone = new Map(spans.map(({ start, end }) => [start, end]));
  const cursor = new SpanCursor(spans);
  const further = blocks.flatMap((block) => (cursor.overlaps(block) ? [] : afterBlock(text, block, gone)));
  const kept = new Set(
    blocks
      .filter((block) => keepsBlankLines(text, block) && !cursor.overlaps(block))
      .map(({ end }) => findEnd(text, '\n', end)),
  );
  // A block scalar's last line break is part of its value.
  const deleted =
    blocks.length === 0
      ? deletions(text, spans)
      : joinedSpans([...spans, ...further, ...leftoverBlankLines(text, spans, kept)]).map(deletion);
  return [...edits.filter(({ content }) => content !== ''), ...deleted].sort((a, b) => a.start - b.start);
}

function membersOf(source: string, { kind, parts = [] }: Outlined, removed: ReadonlySet<Outlined>): Member[] {
  return parts.flatMap((value, index) => {
    if (kind === 'map' && index % 2 === 0) return [];
    const first = (kind === 'map' ? parts[index - 1] : undefined) ?? value;
    const last = isCollection(value.scanned) && value.scanned.style === 'block' ? value.last : value.scanned;
    return { ...spanOfMember(source, first.scanned, value.scanned, last), isRemoved: removed.has(value) };
  });
}

export function removeYaml(
  source: string,
  { aliases, blocks }: Builder,
  documents: readonly Outlined[],
  nodes: ReadonlySet<Outlined>,
): Edit[] {
  const holders = parentsOf(nodes).map((parent) => ({ parent, members: membersOf(source, parent, nodes) }));
  const gone = holders.flatMap(({ members }) => members.filter(({ isRemoved }) => isRemoved));
  const cursor = new SpanCursor(gone.sort((a, b) => a.start - b.start));
  for (const node of aliases) {
    const { anchor, target } = node.alias as Alias;
    const definition = (target as Outlined).scanned.properties?.anchor ?? target;
    if (cursor.overlaps(node) || !cursor.overlaps(definition)) continue;
    const text = `The anchor "${anchor}" is still used on line ${placeOf(source, node.start)?.line}, so it cannot be removed. Remove each use of it too.`;
    throw new Failure('conflict', text, placeOf(source, definition.start));
  }
  const edits = holders.flatMap(({ parent, members }) => removeMembers(source, parent.scanned as Collection, members));
  const wholes = documentsRemoved(source, documents, (document) => nodes.has(document));
  return settledEdits(source, [...edits, ...wholes.map(deletion)], blocks);
}
