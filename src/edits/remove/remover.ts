import { addNamesake, type Outline, type OutlineNode } from '../../formats/outline.js';
import { Failure } from '../../values/failure.js';
import { placeOf } from '../../values/places.js';
import { applyEdits, SpanCursor } from '../../values/span.js';
import { type Reached, throughAlias } from '../paths/matcher.js';
import type { PathQuery } from '../paths/query.js';
import { type FoundNode, matchesOfNodes, type OutlinedFile } from '../paths/search.js';
import { withResultSpans } from '../shared/offsets.js';
import { errorAt, type FindingAt, NOTHING, type Outcome } from '../shared/outcome.js';
import type { SlotEdit } from '../shared/write-slot.js';
import { composed } from '../combine/compose.js';

const WHOLE_DOCUMENT =
  'It matches a whole document, which cannot be removed. Give a path inside it, or delete the file.';
const ALSO_CHANGED = 'This step both changes this value and removes it. Remove one of the two lines.';

/** Throws if a node cannot be removed on its own. */
function checkRemovable({ node, via }: Reached, { isMarkup }: Outline): void {
  if (via !== undefined) throw throughAlias(via, "Remove the value at the anchor's own path");
  if (node.parent === undefined || (isMarkup && node.parent.parent === undefined))
    throw new Failure('cannot-hold', WHOLE_DOCUMENT);
}

/** Finds the nodes of one outline in another, which has the same entries and perhaps more. */
function counterpartFinder(before: Outline, after: Outline): (node: OutlineNode) => OutlineNode | undefined {
  const found = new Map(before.documents.map((document, index) => [document, after.documents[index]]));
  const nameOf = ({ key, isAttribute }: OutlineNode): string => `${isAttribute ? '@' : '.'}${key}`;
  const find = (node: OutlineNode): OutlineNode | undefined => {
    const { parent } = node;
    if (found.has(node) || parent === undefined) return found.get(node);
    // Each list has the last of the namesakes first.
    const byName = new Map<string, OutlineNode[]>();
    for (const child of find(parent)?.children.toReversed() ?? []) addNamesake(byName, nameOf(child), child);
    for (const child of parent.children) found.set(child, byName.get(nameOf(child))?.pop());
    return found.get(node);
  };
  return find;
}

/** Removes nodes from the text as the step's other edits leave it, since commas and empty maps depend on those. */
function removeAfter(file: OutlinedFile, nodes: readonly OutlineNode[], earlier: readonly SlotEdit[]): SlotEdit[] {
  const conflict = (offset: number): Failure => new Failure('conflict', ALSO_CHANGED, placeOf(file.text, offset));
  const { outline } = earlier.length === 0 ? file : file.edited(applyEdits(file.text, earlier));
  const counterpartOf = outline === file.outline ? undefined : counterpartFinder(file.outline, outline);
  const counterparts = nodes.map((node) => {
    const counterpart = counterpartOf === undefined ? node : counterpartOf(node);
    if (counterpart === undefined) throw conflict(node.start);
    return counterpart;
  });
  const removals = outline.remove(new Set(counterparts));
  // Only the layout of a new entry, such as the comma before it, may go again.
  const cursor = new SpanCursor(removals);
  for (const { edit, result } of withResultSpans(earlier))
    if ((edit.writes !== undefined || !edit.isAddition) && cursor.overlaps(result)) throw conflict(edit.start);
  return composed(earlier, removals);
}

/** The outcome of the lines of `remove` in one file. Its edits include the `earlier` ones. */
export function removeEntries(file: OutlinedFile, lines: readonly PathQuery[], earlier: readonly SlotEdit[]): Outcome {
  const { outline, text } = file;
  const found: FoundNode[] = [];
  const findings: FindingAt[] = [];
  const nodes = new Set<OutlineNode>();
  for (const line of lines) {
    for (const reached of outline.documents.flatMap((document) => line.matcher.follow(outline, text, document))) {
      const { node } = reached;
      found.push({ line, node, old: undefined });
      try {
        checkRemovable(reached, outline);
        nodes.add(node.item ?? node);
      } catch (error) {
        findings.push(errorAt(node.start, line.typed, error, line));
      }
    }
  }
  const isInsideAnother = ({ parent }: OutlineNode): boolean =>
    parent !== undefined && (nodes.has(parent) || isInsideAnother(parent));
  const outermost = [...nodes].filter((node) => !isInsideAnother(node));
  const edits = outermost.length === 0 ? earlier : removeAfter(file, outermost, earlier);
  return { ...NOTHING, edits, findings, matches: matchesOfNodes(file, found), replaced: outermost.length };
}
