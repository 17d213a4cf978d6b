import type { Outline, OutlineNode } from '../../formats/outline.js';
import { Failure } from '../../values/failure.js';
import { type Reached, throughAlias } from '../paths/matcher.js';
import type { OutlinedFile } from '../paths/outlined-file.js';
import type { PathQuery } from '../paths/query.js';
import { type FoundNode, matchesOfNodes } from '../paths/search.js';
import { errorAt, type FindingAt, type NodeChange, NOTHING, type Outcome } from '../shared/outcome.js';

const WHOLE_DOCUMENT =
  'It matches a whole document, which cannot be removed. Give a path inside it, or delete the file.';

const ALL_DOCUMENTS = "This would remove all of the file's documents. Delete the file, or exclude it.";

/** Throws if a node cannot be removed on its own. */
function checkRemovable({ node, via }: Reached, { isMarkup, removesDocuments }: Outline): void {
  if (via !== undefined) throw throughAlias(via, "Remove the value at the anchor's own path");
  if (node.parent === undefined ? !removesDocuments : isMarkup && node.parent.parent === undefined)
    throw new Failure('cannot-hold', WHOLE_DOCUMENT);
}

/** The outcome of the lines of `remove` in one file. */
export function findRemovals(file: OutlinedFile, lines: readonly PathQuery[]): Outcome {
  const { outline, text } = file;
  const found: FoundNode[] = [];
  const findings: FindingAt[] = [];
  const nodes = new Set<OutlineNode>();
  for (const line of lines) {
    for (const reached of outline.documents.flatMap((document) => line.matcher.follow(outline, text, document))) {
      const { node } = reached;
      found.push({ line, node, action: 'Removed' });
      try {
        checkRemovable(reached, outline);
        nodes.add(node.item ?? node);
      } catch (error) {
        findings.push(errorAt(node.start, line.typed, error, line));
      }
    }
  }
  if (outline.documents.every((document) => nodes.has(document))) {
    const { line, node } = found.findLast((each) => each.node.parent === undefined) as FoundNode;
    findings.push(errorAt(node.start, line.typed, new Failure('cannot-hold', ALL_DOCUMENTS), line));
    nodes.clear();
  }

  const isInsideAnother = ({ parent }: OutlineNode): boolean =>
    parent !== undefined && (nodes.has(parent) || isInsideAnother(parent));
  const outermost = [...nodes].filter((node) => !isInsideAnother(node));
  const changes = outermost.map((node): NodeChange => ({ action: 'remove', node, within: file, values: [] }));
  return { ...NOTHING, changes, findings, matches: matchesOfNodes(file, found), replaced: outermost.length };
}
