import { countItem } from '../../values/heap.js';
import type { InnerText } from '../slot.js';
import type { Scalar } from './node.js';
import { lastUpTo } from './read-block.js';
import { readDoubleQuotedScalar, readSingleQuoted } from './read-scalar.js';

const DOUBLE_QUOTED_ESCAPE = /\\(?:x..|u....|U........|\r?\n\s*|[^])|[ \t]*\r?\n\s*/g;
const SINGLE_QUOTED_ESCAPE = /''|[ \t]*\r?\n\s*/g;

/** The text that a reader gets from a quoted scalar. `text` is what was scanned, and `source` what the file holds. */
export function quotedText(source: string, text: string, { kind, start, end }: Scalar): InnerText {
  const [escapes, read] =
    kind === 'double' ? [DOUBLE_QUOTED_ESCAPE, readDoubleQuotedScalar] : [SINGLE_QUOTED_ESCAPE, readSingleQuoted];
  // Where each stretch with no escape in it starts: in the file, and in the text.
  const [inSource, inText] = [[start + 1], [0]];
  let inner = '';
  for (const { 0: escape, index } of text.slice(start + 1, end - 1).matchAll(escapes)) {
    inner += source.slice(inSource.at(-1), start + 1 + index) + read(escape);
    countItem(inSource.push(start + 1 + index + escape.length));
    inText.push(inner.length);
  }
  const moved = (offset: number, from: readonly number[], to: readonly number[]): number => {
    const stretch = lastUpTo(from, offset);
    return (to[stretch] ?? 0) + offset - (from[stretch] ?? 0);
  };
  return {
    text: inner + source.slice(inSource.at(-1), end - 1),
    innerOffset: (offset) => moved(offset, inSource, inText),
    outerOffset: (offset) => moved(offset, inText, inSource),
  };
}
