import type { Content, Escape } from '../parts.js';
import type { Position } from '../slot.js';
import { cannotHold } from '../syntax/positions.js';
import { UNPRINTABLE, writeDoubleQuoted } from './write-scalar.js';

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

/** The text that a reader gets from a block's lines. */
function read(header: string, source: string, indent: number): string {
  const margin = new RegExp(`^ {0,${indent}}`);
  const lines = source.split(/\r\n?|\n/).map((line) => line.replace(margin, ''));
  const folds = (line: string): boolean => header.startsWith('>') && /^[^ \t]/.test(line);
  let text = '';
  let previous = '';
  let breaks = -1;
  for (const line of lines) {
    breaks++;
    if (line === '') continue;
    text += (folds(previous) && folds(line) ? '\n'.repeat(breaks - 1) || ' ' : '\n'.repeat(breaks)) + line;
    previous = line;
    breaks = 0;
  }
  return text + '\n'.repeat(header.includes('+') ? breaks : header.includes('-') ? 0 : Math.min(breaks, 1));
}

/** Indents a value's lines. `doubled` adds the line break that folding takes from each run of them. */
function indenter({ lineBreak, indent }: Block, doubled: boolean): Escape {
  return (text, _before, after) =>
    text.replace(/\n+/g, (run: string, at: number) => {
      const lineIsEmpty = at + run.length === text.length && /^[\r\n]/.test(after);
      return lineBreak.repeat(run.length + (doubled ? 1 : 0)) + (lineIsEmpty ? '' : ' '.repeat(indent));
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

function write(content: Content, block: Block): string {
  const { header, afterHeader, indent, tail } = block;
  const body =
    afterHeader === undefined ? content.template : content.template.slice(header.length + afterHeader.length);
  const literal = read(header, body + tail, indent);
  const expected = content.render(undefined, literal, 'x');
  const fits =
    !content.ascii &&
    /[^ \t\n]/.test(expected) &&
    !content.texts.some((text) => UNPRINTABLE.test(text)) &&
    (indent > 0 || !/^(?:---|\.\.\.)/m.test(expected));

  for (const candidate of fits ? headersFor(expected, block) : []) {
    for (const doubled of header.startsWith('>') ? [true, false] : [false]) {
      // The slot ends where its last line does, which the indenter must see to leave that line empty.
      const lines = (standIn?: string): string =>
        content.render(indenter(block, doubled), `${body}\n`, standIn).slice(0, -1);
      if (read(candidate, lines('x') + tail, indent) !== expected) continue;
      return (afterHeader === undefined ? '' : candidate + afterHeader) + lines();
    }
  }
  if (afterHeader !== undefined) return writeDoubleQuoted(content, literal) + afterHeader.replace(/\r?\n$|\r$/, '');
  throw cannotHold(
    "The value needs another header for its block, and the header's comment holds a placeholder",
    'Move the comment to a line of its own',
  );
}

export function blockPosition(block: Block): Position {
  return { role: 'value', write: (content) => write(content, block) };
}
