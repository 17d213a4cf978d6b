import { withAliasesFollowed } from '../../formats/aliases.js';
import { lineageOf, type OutlineNode, type TextBlock } from '../../formats/outline.js';
import { expected, Failure, unlessFailing } from '../../values/failure.js';
import { checkNesting } from '../../values/limits.js';
import { placeOf } from '../../values/places.js';
import type { Document, OutlinedText } from '../shared/document.js';
import { type InnerFile, outlineBlock } from '../shared/inner-file.js';
import type { CanEncode } from '../shared/write-slot.js';

/** A file with its outline, ready to be searched for paths. It may lie inside a block of another. */
export interface OutlinedFile extends OutlinedText {
  readonly shown: string;
  readonly canEncode: CanEncode;
  /** The keys that lead to its block, through all files around it. */
  readonly keysAbove: readonly string[];
  /** The file inside one of its nodes, if there is one. A block is parsed when it is first asked for. */
  readonly inside: (node: OutlineNode) => (OutlinedFile & InnerFile) | undefined;
}

/** How one source opens a file, and each inside it. */
export interface Opening {
  readonly document: Document;
  /** Set for an input that changes nothing. Its paths then lead through every alias. */
  readonly onlyReads: boolean;
  /** Set if a malformed block is a miss like any other. */
  readonly allowsMisses: boolean;
}

/** The same failure, at its place in the file around a block. */
function placedOutside(error: unknown, { text, outerOffset }: TextBlock, outerText: string): Failure {
  const { code, message, place } = expected(error);
  const linesAbove = text.split('\n', (place.line ?? 1) - 1).join('\n');
  const offset = (place.line ?? 1) > 1 ? linesAbove.length + 1 : 0;
  return new Failure(
    code,
    message,
    placeOf(outerText, outerOffset(Math.min(offset + (place.column ?? 1) - 1, text.length))),
  );
}

/** Does some work on a block's text. A failure gets its place in the file around that. */
export function withinBlock<Result>(block: TextBlock, outerText: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw placedOutside(error, block, outerText);
  }
}

export function openForPaths(
  outlined: OutlinedText,
  canEncode: CanEncode,
  opening: Opening,
  keysAbove: readonly string[] = [],
): OutlinedFile {
  const { document, onlyReads, allowsMisses } = opening;
  const outline = onlyReads ? withAliasesFollowed(outlined.outline) : outlined.outline;

  const open = (node: OutlineNode, block: TextBlock): ReturnType<OutlinedFile['inside']> => {
    const read = (): OutlinedText | undefined => outlineBlock(node.key, block, document.placeholdersIn(block.text));
    const inner = allowsMisses ? unlessFailing(read) : withinBlock(block, outlined.text, read);
    const canHold: CanEncode = (text) => canEncode(text) && block.canHold(text);
    const keys = [...keysAbove, ...lineageOf(node).map(({ key }) => key)];
    checkNesting(keys.length);
    return inner && { ...openForPaths(inner, canHold, opening, keys), block, node, outer: outlined };
  };
  const opened = new Map<OutlineNode, ReturnType<typeof open>>();
  const inside: OutlinedFile['inside'] = (node) => {
    if (!opened.has(node)) {
      const block = outline.blockAt?.(node);
      opened.set(node, block && open(node, block));
    }
    return opened.get(node);
  };
  const leadsInto = (node: OutlineNode): boolean => inside(node) !== undefined;
  return { ...outlined, outline, shown: document.stepFile.shown, canEncode, keysAbove, inside, leadsInto };
}
