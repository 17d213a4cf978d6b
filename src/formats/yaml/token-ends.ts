// Where each kind of YAML token ends. In all texts here a line ends with a line feed, perhaps after a carriage return.
import { find, findUnescaped, matchesAt, skip } from '../syntax/lexing.js';

export const [TAB, LF, CR, SPACE, HASH, COLON] = [0x09, 0x0a, 0x0d, 0x20, 0x23, 0x3a];

const PLAIN_IN_BLOCK = /[^:#\n]*/y;
const PLAIN_IN_FLOW = /[^:#\n,[\]{}]*/y;
const NAME = /[^ \t\r\n,[\]{}]*/y;
const DOCUMENT_MARKER = /(?:---|\.\.\.)(?![^ \t\r\n])/y;
const MARKER_LINE = new RegExp(`\\n${DOCUMENT_MARKER.source}`);
const AFTER_SCALAR = /[ \t]*(?:[\r\n#,\]}:]|$)/y;

/** The end of the text counts as blank. */
export function isBlankAt(text: string, at: number): boolean {
  if (at >= text.length) return true;
  const code = text.charCodeAt(at);
  return code === SPACE || code === LF || code === CR || code === TAB;
}

/** `-`, `?` and `:` are indicators only before a blank or, in a flow collection, a bracket or comma. */
export function isIndicatorAt(text: string, at: number, inFlow: boolean): boolean {
  return isBlankAt(text, at + 1) || (inFlow && ',[]{}'.includes(text.charAt(at + 1)));
}

/** Whether `---` or `...` stands at an offset, which must start a line. */
export function isDocumentMarker(text: string, at: number): boolean {
  return skip(text, DOCUMENT_MARKER, at) > at;
}

/** A plain scalar's line ends before `: ` or ` #`, without the space before that. */
export function plainLineEnd(text: string, start: number, inFlow: boolean): number {
  const ordinary = inFlow ? PLAIN_IN_FLOW : PLAIN_IN_BLOCK;
  let end = skip(text, ordinary, start);
  while (end < text.length) {
    const code = text.charCodeAt(end);
    const goesOn = code === COLON ? !isIndicatorAt(text, end, inFlow) : code === HASH && !isBlankAt(text, end - 1);
    if (!goesOn) break;
    end = skip(text, ordinary, end + 1);
  }
  while (end > start && isBlankAt(text, end - 1)) end--;
  return end;
}

/** The offset after the colon that makes a key of what ends at `end`, or -1. */
export function colonEnd(text: string, end: number, inFlow: boolean, mayTouchValue: boolean): number {
  for (let at = end; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === COLON) return mayTouchValue || isIndicatorAt(text, at, inFlow) ? at + 1 : -1;
    if (code !== SPACE && code !== TAB) break;
  }
  return -1;
}

/** The offset after an anchor, an alias or a tag. */
export function nameEnd(text: string, start: number): number {
  if (text.startsWith('!<', start)) return skip(text, /[^>\s]*>?/y, start);
  const end = skip(text, NAME, start + 1);
  return text[start] === '*' && text[end - 1] === ':' ? end - 1 : end;
}

function closingQuote(text: string, start: number): number {
  if (text[start] === '"') return findUnescaped(text, '"', start + 1);
  let close = find(text, "'", start + 1);
  while (text[close + 1] === "'") close = find(text, "'", close + 2);
  return close;
}

/** The line feed before the first line that is indented no further than `indent`, or the end of the text. */
export function outdentedLine(text: string, from: number, indent: number): number {
  for (let at = find(text, '\n', from); at < text.length; at = find(text, '\n', at + 1)) {
    const first = skip(text, / */y, at + 1);
    if (isDocumentMarker(text, at + 1) || (first - at - 1 <= indent && !isBlankAt(text, first))) return at;
  }
  return text.length;
}

/**
 * The offset after a quoted scalar, or -1 if it is not closed. Its later lines may be indented too little, as PyYAML
 * allows. But if text follows the quote that would then close it, that quote opens another scalar.
 */
export function quotedEnd(text: string, start: number, indent: number): number {
  const end = closingQuote(text, start) + 1;
  if (end > text.length) return -1;
  const scalar = text.slice(start, end);
  if (!scalar.includes('\n')) return end;
  if (MARKER_LINE.test(scalar)) return -1;
  return matchesAt(text, AFTER_SCALAR, end) || outdentedLine(scalar, 0, indent) === scalar.length ? end : -1;
}

export interface BlockLines {
  readonly indent: number;
  /** The end of the last line that has text, or -1. */
  readonly end: number;
}

/** Without a `stated` indentation, the first line that has text sets it. */
export function blockLines(text: string, from: number, parentIndent: number, stated: number | undefined): BlockLines {
  let indent = stated;
  let end = -1;
  for (let line = from; line < text.length;) {
    let first = line;
    while (first < text.length && text.charCodeAt(first) === SPACE) first++;
    const lineFeed = find(text, '\n', first);
    const lineEnd = text.charCodeAt(lineFeed - 1) === CR ? lineFeed - 1 : lineFeed;
    if (first < lineEnd) {
      const column = first - line;
      if (column < (indent ?? parentIndent + 1) || (column === 0 && isDocumentMarker(text, line))) break;
      indent ??= column;
      end = lineEnd;
    }
    line = lineFeed + 1;
  }
  return { indent: indent ?? Infinity, end };
}
