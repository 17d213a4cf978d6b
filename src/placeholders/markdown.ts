// Finds the headings of a Markdown text, by CommonMark 0.31, chapter 4. Those inside lists and quotes do not count.

export interface MarkdownHeading {
  readonly level: number;
  readonly title: string;
  /** The index of its first line, and of the line after it. */
  readonly start: number;
  readonly end: number;
}

const ATX_HEADING = /^ {0,3}(#{1,6})(?:[ \t]+(.*)|$)/;
const SETEXT_UNDERLINE = /^ {0,3}(?:=+|-+)[ \t]*$/;
const THEMATIC_BREAK = /^ {0,3}([-*_])(?:[ \t]*\1){2,}[ \t]*$/;
const FENCE = /^ {0,3}(?:(`{3,})[^`]*$|(~{3,}))/;
const LIST_ITEM = /^ {0,3}(?:[-+*]|\d{1,9}[.)])(?: {1,4}(?! )|[ \t]|$)/;
const QUOTE = /^ {0,3}>/;
export const LINK_DEFINITION = /^ {0,3}\[[^\]]+\]:[ \t]*\S+(?:[ \t]+["'(].*)?[ \t]*$/;

/** The starts of HTML blocks that changelogs use, and what matches the last line of each. */
const HTML_BLOCKS: readonly (readonly [start: RegExp, end: RegExp])[] = [
  [/^ {0,3}<!--/, /-->/],
  [/^ {0,3}<(?:pre|script|style|textarea)(?:[\s>]|$)/i, /<\/(?:pre|script|style|textarea)>/i],
  [/^ {0,3}<\/?(?:details|summary|div|p|table|ul|ol|h[1-6]|blockquote|center)(?:[\s/>]|$)/i, /^\s*$/],
];

function indentationOf(line: string): number {
  return (/^[ \t]*/.exec(line)?.[0] ?? '').replaceAll('\t', '    ').length;
}

/** If a line opens a block of code or HTML: the index of that block's last line. */
function endOfVerbatimBlock(lines: readonly string[], index: number): number | undefined {
  const line = lines[index] ?? '';
  const [, backticks, fence = backticks] = FENCE.exec(line) ?? [];
  const end =
    fence === undefined ? HTML_BLOCKS.find(([start]) => start.test(line))?.[1] : new RegExp(`^ {0,3}${fence}+[ \\t]*$`);
  if (end === undefined) return undefined;
  let last = fence === undefined ? index : index + 1;
  while (last < lines.length && !end.test(lines[last] ?? '')) last++;
  return last;
}

/** `lines` have no line breaks. */
export function headingsOf(lines: readonly string[]): MarkdownHeading[] {
  const headings: MarkdownHeading[] = [];
  /** The first line of the open paragraph. One in a list or a quote is `nested`, and no underline makes it a heading. */
  let paragraph: number | 'nested' | undefined;
  /** The indentation of the open list item's content. */
  let itemMargin = Infinity;

  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? '';
    if (line.trim() === '') {
      paragraph = undefined;
      continue;
    }
    if (indentationOf(line) >= itemMargin) {
      paragraph = 'nested';
      continue;
    }
    if (typeof paragraph === 'number' && SETEXT_UNDERLINE.test(line)) {
      headings.push({
        level: line.includes('=') ? 1 : 2,
        title: lines.slice(paragraph, index).join(' '),
        start: paragraph,
        end: index + 1,
      });
      paragraph = undefined;
      continue;
    }

    const [, marks, title = ''] = ATX_HEADING.exec(line) ?? [];
    if (marks !== undefined) headings.push({ level: marks.length, title, start: index, end: index + 1 });
    const last = endOfVerbatimBlock(lines, index);
    const marker = LIST_ITEM.exec(line)?.[0];
    if (marks !== undefined || last !== undefined || THEMATIC_BREAK.test(line)) {
      [paragraph, itemMargin, index] = [undefined, Infinity, last ?? index];
    } else if (marker !== undefined || QUOTE.test(line)) {
      [paragraph, itemMargin] = ['nested', marker?.length ?? Infinity];
    } else if (paragraph === undefined) {
      itemMargin = Infinity;
      if (indentationOf(line) < 4 && !LINK_DEFINITION.test(line)) paragraph = index;
    }
  }
  return headings;
}
