import { filesThatMayBeMaps, Identity } from '../../formats/identify.js';
import type { OutlineNode, TextBlock } from '../../formats/outline.js';
import { withReader } from '../../formats/syntax/with-reader.js';
import { ANYWHERE } from '../../formats/text.js';
import { unlessFailing } from '../../values/failure.js';
import { hasPaths, type OutlinedText, outlineText } from './document.js';
import type { TaggedSpan } from './passage.js';
import type { CanEncode } from './write-slot.js';

/** A file inside a block of another, with its outline. */
export interface InnerFile extends OutlinedText {
  readonly block: TextBlock;
  /** The block's node, and the text whose node that is. */
  readonly node: OutlineNode;
  readonly outer: OutlinedText;
  readonly canEncode: CanEncode;
}

/** The format of a block whose key tells none: its text must then be a map. */
function mapIn(text: string, placeholders: readonly TaggedSpan[]): OutlinedText | undefined {
  for (const file of filesThatMayBeMaps(text)) {
    const outlined = unlessFailing(() => outlineText(text, placeholders, file));
    if (outlined?.outline.documents.every(({ kind }) => kind === 'map')) return outlined;
  }
  return undefined;
}

/** A block's text, with the escapes of any program that reads the block before the text's own reader does. */
export function forReaderOf({ forReader }: TextBlock, outlined: OutlinedText): OutlinedText {
  return forReader(ANYWHERE) === ANYWHERE
    ? outlined
    : { ...outlined, outline: withReader(outlined.outline, forReader) };
}

/** The outline of a block, if its key is the name of a file with paths or its text is a map. Throws if such a file is malformed. */
export function outlineBlock(
  key: string,
  block: TextBlock,
  placeholders: readonly TaggedSpan[],
): OutlinedText | undefined {
  const { text } = block;
  const file = new Identity({ name: key, shown: '', named: 'auto', head: (length) => text.slice(0, length) }).forPaths(
    true,
  );
  const outlined = hasPaths(file)
    ? outlineText(text, placeholders, file)
    : file.format === 'text'
      ? mapIn(text, placeholders)
      : undefined;
  return outlined && forReaderOf(block, outlined);
}
