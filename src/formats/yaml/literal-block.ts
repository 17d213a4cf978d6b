// A literal block as a text of its own, whose edits change only their own bytes in the file.

import { applyEdits, type Edit } from '../../values/span.js';
import type { TextBlock } from '../outline.js';
import { lineStart } from '../syntax/lexing.js';
import type { FileReader } from './file-reader.js';
import type { Scalar } from './node.js';
import { BlockText } from './read-block.js';
import { replacementSlot } from './replace.js';
import { blockOf, withTagLines } from './slots.js';
import { UNPRINTABLE } from './write-scalar.js';

/** The lines of a block in its file. */
interface Lines {
  readonly source: string;
  readonly inner: string;
  readonly outerOffset: (offset: number) => number;
  readonly margin: string;
  readonly lineBreak: string;
}

function outerEditsOf<Each extends Edit>(
  edits: readonly Each[],
  { source, inner, outerOffset, margin, lineBreak }: Lines,
): Each[] {
  const startsLine = (offset: number): boolean => offset === 0 || inner[offset - 1] === '\n';
  const beforeMargin = (offset: number): number =>
    startsLine(offset) ? lineStart(source, outerOffset(offset)) : outerOffset(offset);
  /** Set while the result is at the start of a line that has no margin yet. An empty line never gets one. */
  let lacksMargin = false;

  return edits.map((edit, index) => {
    if (edits[index - 1]?.end !== edit.start) lacksMargin = startsLine(edit.start);
    const lines = edit.content
      .split('\n')
      .map((line, number) => ((number > 0 || lacksMargin) && line !== '' ? margin + line : line));
    if (edit.content !== '') lacksMargin = edit.content.endsWith('\n');
    const outer = {
      ...edit,
      start: beforeMargin(edit.start),
      end: beforeMargin(edit.end),
      content: lines.join(lineBreak),
    };
    if (edits[index + 1]?.start === edit.end) return outer;

    // The text that follows has a margin if it starts a line, and needs one if it does so in the result.
    if (startsLine(edit.end)) return lacksMargin ? outer : { ...outer, end: outerOffset(edit.end) };
    return lacksMargin && /[^\n]/.test(inner.charAt(edit.end)) ? { ...outer, content: outer.content + margin } : outer;
  });
}

/**
 * The same result, with the lines that are added at a text's end put before its last line break. The file around the block
 * adds its own entries at that place, and those must follow.
 */
function beforeLastLineBreak<Each extends Edit>(edits: readonly Each[], text: string): readonly Each[] {
  const first = edits.findIndex(({ end }) => end === text.length);
  if (edits[first]?.start !== text.length || !text.endsWith('\n') || !edits.at(-1)?.content.endsWith('\n'))
    return edits;
  return edits.map((edit, index) => {
    if (index < first) return edit;
    const content =
      (index === first ? '\n' : '') + (index === edits.length - 1 ? edit.content.slice(0, -1) : edit.content);
    return { ...edit, start: text.length - 1, end: text.length - 1, content };
  });
}

/** `text` is what was scanned, and `source` what the file holds. Undefined for a folded block, whose lines are not its text's. */
export function literalBlock(source: string, text: string, scanned: Scalar, reader: FileReader): TextBlock | undefined {
  const scalar = withTagLines(source, scanned);
  const { header, bodyStart, tail, lineBreak, parentIndent } = blockOf(source, text, scalar);
  if (!header.startsWith('|')) return undefined;

  const indent = Number.isFinite(scalar.indent) ? scalar.indent : parentIndent + 2;
  const body = { start: bodyStart, end: Math.max(scalar.end, bodyStart) + tail.length };
  const read = new BlockText(header, source.slice(body.start, body.end), indent);
  const outerOffset = (offset: number): number => bodyStart + read.sourceOffset(offset);
  const lines = { source, inner: read.text, outerOffset, margin: ' '.repeat(indent), lineBreak };

  /** Readers take the indentation from the first line of text, unless the header states it. */
  const readsAs = (expected: string, newBody: string): boolean =>
    (/\d/.test(header) || expected === '' || /^[ \r\n]*/.exec(newBody)?.[0].split('\n').at(-1)?.length === indent) &&
    new BlockText(header, newBody, indent).text === expected;

  return {
    text: read.text,
    outerOffset,
    canHold: (added) => !UNPRINTABLE.test(added),
    forReader: (position) => reader.positionAt(position, scanned, false),
    outerEdits(edits) {
      const outer = outerEditsOf(beforeLastLineBreak(edits, read.text), lines);
      const inBody = outer.map(({ start, end, content }) => ({
        start: start - bodyStart,
        end: end - bodyStart,
        content,
      }));
      const newBody = applyEdits(source.slice(body.start, body.end), inBody);
      return lineBreak !== '' && readsAs(applyEdits(read.text, edits), newBody) ? outer : undefined;
    },
    slot: () => replacementSlot(source, text, scanned, ''),
  };
}
