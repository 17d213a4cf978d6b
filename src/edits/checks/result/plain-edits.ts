// The edits that cannot change a file's structure, so that its result need not be read.

import { lineStart, skipGap } from '../../../formats/syntax/lexing.js';
import { lineBefore } from '../../../values/span.js';
import type { Outcome } from '../../shared/outcome.js';
import type { SlotEdit } from '../../shared/write-slot.js';

const PLAIN_WORD = /^[\w.:/@+-]*$/;
/** So many characters before an edit are looked at. */
const REACH = 200;

/** A writer has put a plain word in the place of another. Text that no path has found must also follow a key or a tag. */
function swapsWords(text: string, { start, end, content, writes }: SlotEdit, isByPath: boolean): boolean {
  if (writes?.isVerbatim !== false || !PLAIN_WORD.test(content) || !PLAIN_WORD.test(text.slice(start, end)))
    return false;
  return isByPath || /[:=>][^<]*$/.test(lineBefore(text, start, REACH));
}

/** One line goes that has a plain value, and the next is not indented further. */
function deletesPlainLine(text: string, { start, end, content }: SlotEdit): boolean {
  const line = text.slice(start, end);
  const isPlainLine = /^[\w.:/@+\-="',<> \t]*\r?\n$/.test(line) && lineStart(text, start) === start;
  return content === '' && isPlainLine && skipGap(text, end) - end <= skipGap(text, start) - start;
}

/** The first edit of an outcome that could change the structure of its text. */
export function firstRiskyEdit(text: string, { edits, changes }: Outcome): SlotEdit | undefined {
  const isByPath = changes.length > 0;
  const removesScalars = isByPath && changes.every(({ action, node }) => action === 'remove' && node.kind === 'scalar');
  return edits.find(
    (edit) =>
      edit.content !== text.slice(edit.start, edit.end) &&
      !(removesScalars ? deletesPlainLine(text, edit) : swapsWords(text, edit, isByPath)),
  );
}
