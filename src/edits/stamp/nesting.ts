// A key with nothing after it on its line may still have a value: the lines below it.

import { entryOf, type FormatName } from '../../formats/index.js';
import { skip, skipGap } from '../../formats/syntax/lexing.js';
import { lineBefore, type Span } from '../../values/span.js';

/** The rest of a line, and the blank lines and comments after it. */
const NOTHING = /[ \t]*(?:#[^\r\n]*)?(?:\r\n?|\n)/y;
/** A key stands after its line's indentation, and after the dashes of the YAML items that it starts. */
const BEFORE_KEY = /[ \t]*(?:-[ \t]+)*/y;
const YAML_BLOCK_HEADER = /^\|[-+\d]{0,2}(?:[ \t]+#.*)?$/;
const YAML_ITEM = /^-\s/;
/** So many characters before an old value are looked at. */
const REACH = 1024;

/** Whether the real value starts on a later line than what was taken for it, as a YAML map or block does. */
export function startsBelow(text: string, { start, end }: Span, format: FormatName): boolean {
  if (!entryOf(format).nestsByIndentation || (start < end && !YAML_BLOCK_HEADER.test(text.slice(start, end))))
    return false;
  const line = lineBefore(text, start, REACH);
  const key = line.trim();
  if (!/[:=]$/.test(key) || /^[#;]/.test(key)) return false;

  let next = end;
  for (let after = skip(text, NOTHING, next); after > next; after = skip(text, NOTHING, next)) next = after;
  if (next === end) return false;
  const content = skipGap(text, next);
  if (content === text.length) return false;
  const deeper = content - next - skip(line, BEFORE_KEY, 0);
  return deeper > 0 || (deeper === 0 && key.endsWith(':') && YAML_ITEM.test(text.slice(content, content + 2)));
}
