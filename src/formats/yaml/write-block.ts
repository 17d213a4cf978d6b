import { anyValueHas, enclose, paste, preview, render, type Escape, type Parts, type Written } from '../parts.js';
import { cannotHold } from '../syntax/positions.js';
import { BlockText } from './read-block.js';
import { inDoubleQuotes, UNPRINTABLE } from './write-scalar.js';

/** A literal or folded scalar. Its slot ends with its last line of text. */
export interface Block {
  /** The indicators, such as `|-` or `>2`. */
  readonly header: string;
  /** The rest of the header's line with its line break, unless the slot holds only the lines below. */
  readonly afterHeader: string | undefined;
  readonly lineBreak: string;
  readonly indent: number;
  /** The column of the key or dash that the scalar belongs to. */
  readonly parentIndent: number;
  /** The line break and blank lines after the slot. */
  readonly tail: string;
}

/** A value that could change a block's lines: it is empty, has space at an edge, or has a line break. */
const SHAPES_LINES = new RegExp(`^$|^[ \\t]|[ \\t]$|\\n|${UNPRINTABLE.source}`);

/** Whether the first line of text still shows the indentation. An empty default may have left space at its front. */
function showsIndent(body: string, indent: number): boolean {
  const blanks = /^[ \t\r\n]*/.exec(body)?.[0] ?? '';
  return !blanks.includes('\t') && blanks.length - blanks.lastIndexOf('\n') - 1 === indent;
}

/** What keeps a value from being pasted into a block with this body, if any can be. */
export function unpastable(body: string, { indent }: Block): RegExp | undefined {
  return indent > 0 && showsIndent(body, indent) ? SHAPES_LINES : undefined;
}

/** The own text of a block's lines as a reader sees it, in the same pieces. */
function readOwn(body: readonly string[], { header, indent, tail }: Block): string[] {
  const read = new BlockText(header, body.join('x') + tail, indent);
  let [sourceEnd, start] = [-1, 0];
  return body.map((piece, index) => {
    sourceEnd += piece.length + 1;
    const end = index + 1 < body.length ? read.textOffset(sourceEnd) : read.text.length;
    const literal = read.text.slice(start, end);
    start = end + 1;
    return literal;
  });
}

/** Indents a value's lines. `doubled` adds the line break that folding takes from each run of them. */
function indenter({ lineBreak, indent }: Block, doubled: boolean): Escape {
  const margin = ' '.repeat(indent);
  return (text, _before, after) =>
    text.replace(/\n+/g, (run: string, at: number) => {
      const lineIsEmpty = at + run.length === text.length && /^[\r\n]/.test(after);
      return lineBreak.repeat(run.length + (doubled ? 1 : 0)) + (lineIsEmpty ? '' : margin);
    });
}

/** The headers that could carry a text, the block's own first. */
function headersFor(expected: string, { header, afterHeader, indent, parentIndent }: Block): string[] {
  // Readers take the indentation from the first line, unless a digit states it.
  const digit =
    /\d/.exec(header)?.[0] ?? (/^\n*[ \t]/.test(expected) ? String(indent - Math.max(parentIndent, 0)) : '');
  if (!/^[1-9]?$/.test(digit)) return [];
  const own = header.includes(digit) ? header : header.charAt(0) + digit + header.slice(1);
  if (afterHeader === undefined) return own === header ? [own] : [];
  return [own, ...['', '+', '-'].map((chomping) => header.charAt(0) + digit + chomping)];
}

function canBeBlock(parts: Parts, expected: string, { indent }: Block): boolean {
  const hasMarker = indent === 0 && /^(?:---|\.\.\.)/m.test(expected);
  return !parts.asciiOnly && /[^ \t\n]/.test(expected) && !anyValueHas(parts, UNPRINTABLE) && !hasMarker;
}

/** Finds a header and lines from which readers get `expected`. The own text of `parts` is that of the lines. */
function fitBlock(parts: Parts, expected: string, block: Block): Written | undefined {
  if (!canBeBlock(parts, expected, block)) return undefined;
  const { header, afterHeader, indent, tail } = block;
  // The slot ends where its last line does, which the indenter must see to leave that line empty.
  const withLineEnd = parts.own.with(-1, `${parts.own.at(-1)}\n`);
  const candidates = (header.startsWith('>') ? [true, false] : [false]).map((doubled) => ({
    own: parts.own,
    forms: render(parts, indenter(block, doubled), withLineEnd).forms,
  }));
  for (const newHeader of headersFor(expected, block)) {
    const lines = candidates.find(
      (each) => new BlockText(newHeader, preview(parts, each) + tail, indent).text === expected,
    );
    if (lines !== undefined) return afterHeader === undefined ? lines : enclose(lines, newHeader + afterHeader, '');
  }
  return undefined;
}

/** What no block can hold becomes a double-quoted scalar, before the header's comment. */
function quoteBlock(parts: Parts, literal: readonly string[], { afterHeader }: Block): Written {
  if (afterHeader !== undefined)
    return enclose(inDoubleQuotes(parts, literal), '', afterHeader.replace(/\r?\n$|\r$/, ''));
  throw cannotHold(
    'The value needs a change to the | or > of its block, and a comment on that line holds a placeholder',
    'Move the comment to a line of its own',
  );
}

/** Readers get the block's text with each value in its placeholder's place. */
export function writeBlock(parts: Parts, block: Block): Written {
  const { header, afterHeader } = block;
  const front = (parts.own[0] ?? '').slice(afterHeader === undefined ? 0 : header.length + afterHeader.length);
  const obstacle = unpastable(front, block);
  const keepsLines = obstacle !== undefined && !parts.asciiOnly && !anyValueHas(parts, obstacle);
  if (keepsLines && parts.inserts.length > 0) return paste(parts);

  const body = parts.own.with(0, front);
  const literal = readOwn(body, block);
  return (
    fitBlock({ ...parts, own: body }, preview(parts, paste(parts, literal)), block) ?? quoteBlock(parts, literal, block)
  );
}

/** Readers get the values and nothing else. The slot is the whole block, and has no own text. */
export function replaceBlock(parts: Parts, block: Block): Written {
  const last = parts.inserts.at(-1);
  // The line break after the slot is the value's last. Without one, readers disagree unless the header strips it.
  const endsLine = block.tail !== '' && last?.text.endsWith('\n') === true;
  const inserts = endsLine ? parts.inserts.with(-1, { ...last, text: last.text.slice(0, -1) }) : parts.inserts;
  const lines = { ...parts, inserts, own: parts.own.with(0, ' '.repeat(block.indent)) };
  return fitBlock(lines, preview(parts), { ...block, tail: block.tail || '\n' }) ?? quoteBlock(parts, parts.own, block);
}
