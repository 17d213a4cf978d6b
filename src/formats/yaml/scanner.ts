import { replaceMatches } from '../../values/span.js';
import { find, lineEnd, skip, skipGap } from '../syntax/lexing.js';
import { Nesting, type Indicator } from './nesting.js';
import { newScalar, type Listener, type Scalar, type YamlNode } from './node.js';
import type { EntrySkipper } from './skip-entries.js';
import {
  blockLines,
  colonEnd,
  CR,
  HASH,
  isBlankAt,
  isDocumentMarker,
  isIndicatorAt,
  LF,
  nameEnd,
  outdentedLine,
  plainLineEnd,
  quotedEnd,
  SPACE,
  TAB,
} from './token-ends.js';

export const BLOCK_HEADER = /[|>](?:[1-9][-+]?|[-+][1-9]?)?/y;

/** Gives a lone carriage return, which also ends a line, the form that the scanner knows. Every offset holds. */
export function withLineFeeds(text: string): string {
  return text.includes('\r') ? replaceMatches(text, /\r(?!\n)/g, () => '\n') : text;
}

/**
 * Reads YAML, valid or not, a token at a time. It tells `Nesting` what each token is, and that tells the listener of
 * each node, with the keys and items that lead to it.
 */
export class YamlScanner {
  readonly #nesting: Nesting;
  /** The start of the next token. */
  #at = 0;
  #lineStart = 0;
  /** Set if no token precedes the next on its line. */
  #startsLine = true;
  /** The spaces that start this line. A tab does not indent. */
  #indent = 0;

  constructor(
    private readonly text: string,
    private readonly listener: Listener,
    /** Without one, the listener is told of every node. */
    private readonly skipper?: EntrySkipper,
  ) {
    this.#nesting = new Nesting(listener);
    this.#skipBlanks(0, true);
  }

  /** Reads one token. Returns false at the end of the text. */
  step(): boolean {
    const { text } = this;
    const start = this.#at;
    if (start >= text.length) {
      this.#nesting.nextDocument(-1);
      return false;
    }
    const first = text.charAt(start);
    if (first === '#') {
      this.#moveTo(this.#comment(start));
    } else if (start !== this.#lineStart || !this.#betweenDocuments(start)) {
      if (this.#startsLine) this.#enterLine(first);
      if (!this.#startsLine || !this.#skipEntries(start)) this.#token(first, start);
    }
    return true;
  }

  /** Passes over the entries from this line on that the skipper allows. Returns whether there were any. */
  #skipEntries(start: number): boolean {
    const nesting = this.#nesting;
    if (this.skipper === undefined || !nesting.isBetweenEntries(start - this.#lineStart)) return false;
    const skipped = this.skipper.entriesFrom(start, nesting.open);
    if (skipped === undefined) return false;
    nesting.countEntries(skipped.count);
    this.#skipBlanks(skipped.end, true);
    return true;
  }

  #token(first: string, start: number): void {
    switch (first) {
      case '"':
      case "'":
        return this.#quoted(first === '"' ? 'double' : 'single', start);
      case '-':
      case '?':
      case ':':
        return this.#indicatorOrPlain(first, start);
      case '[':
      case '{':
        this.#nesting.openFlow(first === '[' ? 'list' : 'map', this.#indicator());
        return this.#moveTo(start + 1);
      case ',':
      case ']':
      case '}':
        return this.#nesting.inFlow ? this.#flowIndicator(first, start) : this.#misplaced(start);
      case '&':
      case '!':
        return this.#property(first, start);
      case '*':
        return this.#add(this.#scalar('alias', nameEnd(this.text, start)));
      case '|':
      case '>':
        return this.#nesting.inFlow ? this.#misplaced(start) : this.#block(start);
      case '@':
      case '`':
      case '%':
        return this.#misplaced(start);
      default:
        return this.#plain(start);
    }
  }

  /** Reads `---`, `...` or a directive, if this line starts with one. */
  #betweenDocuments(start: number): boolean {
    const { text } = this;
    if (isDocumentMarker(text, start)) {
      this.#nesting.nextDocument(text[start] === '-' ? start + 3 : -1);
      this.#moveTo(start + 3);
    } else if (text[start] === '%' && this.#nesting.isBeforeDocument) {
      this.#moveTo(skip(text, /[^#\n]*/y, start));
    }
    return this.#at > start;
  }

  /** A flow collection may go on in lines that are indented too little, but only with a token that it expects. */
  #enterLine(first: string): void {
    const nesting = this.#nesting;
    const isDash = first === '-' && isBlankAt(this.text, this.#at + 1);
    if (nesting.inFlow) {
      const isExpected = !isDash && (nesting.expectsNode || ',]}:'.includes(first));
      if (isExpected || this.#indent > nesting.open.indent) return;
      nesting.abandonFlows();
    }
    nesting.enterLine(this.#indent, isDash);
  }

  #indicatorOrPlain(first: string, start: number): void {
    const nesting = this.#nesting;
    const { inFlow } = nesting;
    // As in JSON, a value may touch the colon after a quoted key.
    const isAwaited = inFlow && first === ':' && nesting.open.expects === 'colon';
    if (!isAwaited && !isIndicatorAt(this.text, start, inFlow)) return this.#plain(start);
    if (first === '-' && inFlow) return this.#misplaced(start);
    this.#checkIndentation();
    if (first === '-') nesting.dash(this.#indicator());
    else if (first === '?') nesting.question(this.#indicator());
    else nesting.colon(this.#indicator());
    this.#moveTo(start + 1);
  }

  #flowIndicator(first: string, start: number): void {
    if (first === ',') {
      this.#nesting.comma(this.#indicator());
      return this.#moveTo(start + 1);
    }
    const flow = this.#nesting.closeFlow();
    if ((flow.kind === 'list') !== (first === ']')) this.#fault(start, 'the brackets do not pair');
    flow.end = start + 1;
    this.#add(flow);
  }

  #property(first: string, start: number): void {
    const span = { start, end: nameEnd(this.text, start) };
    const isAnchor = first === '&';
    if (isAnchor && span.end === start + 1) this.#fault(start, 'an anchor has no name');
    if (!isIndicatorAt(this.text, span.end - 1, this.#nesting.inFlow)) this.#fault(span.end, 'a space is missing');
    this.listener.token?.('property', start, span.end);
    this.#nesting.addProperty({
      ...this.#indicator(),
      end: span.end,
      anchor: isAnchor ? span : undefined,
      tag: isAnchor ? undefined : span,
    });
    this.#moveTo(span.end);
  }

  #quoted(kind: 'single' | 'double', start: number): void {
    const { indent } = this.#nesting.open;
    const end = quotedEnd(this.text, start, indent);
    if (end >= 0) return this.#add(this.#scalar(kind, end));
    this.#fault(start, 'a quote is never closed');
    this.#moveTo(outdentedLine(this.text, start, indent));
  }

  #misplaced(start: number): void {
    this.#fault(start, 'plain text cannot start with this character');
    this.#plain(start);
  }

  /** A plain scalar goes on in each line that is indented further than its parent, unless that line has a key. */
  #plain(start: number): void {
    const { text } = this;
    const { inFlow } = this.#nesting;
    const scalar = this.#scalar('plain', plainLineEnd(text, start, inFlow));
    let colon = colonEnd(text, scalar.end, inFlow, false);
    if (colon >= 0) this.#checkIndentation();
    this.#moveTo(Math.max(colon, scalar.end));
    while (colon < 0 && this.#startsLine && this.#mayContinuePlain(inFlow)) {
      const end = plainLineEnd(text, this.#at, inFlow);
      if (end === this.#at) break;
      const nextColon = colonEnd(text, end, inFlow, false);
      if (nextColon >= 0 && !inFlow) scalar.role = scalar.startsLine ? 'fragment' : 'markup';
      if (nextColon >= 0 && (!inFlow || this.#indent <= this.#nesting.open.indent)) break;
      scalar.end = end;
      colon = nextColon;
      this.#moveTo(Math.max(colon, end));
    }
    this.#nesting.add(scalar, colon);
  }

  #mayContinuePlain(inFlow: boolean): boolean {
    const { text } = this;
    const at = this.#at;
    if (at >= text.length || (!inFlow && this.#indent <= this.#nesting.open.indent)) return false;
    return text.charCodeAt(at) !== HASH && (at > this.#lineStart || !isDocumentMarker(text, at));
  }

  #block(start: number): void {
    const { text } = this;
    const headerEnd = skip(text, BLOCK_HEADER, start);
    const scalar = this.#scalar('block', headerEnd);
    const rest = skipGap(text, headerEnd);
    if (text[rest] === '#') this.#comment(rest);
    else if (!isBlankAt(text, rest)) this.#fault(rest, "text follows a block's header");

    const parentIndent = this.#nesting.open.indent;
    const digit = /\d/.exec(text.slice(start, headerEnd))?.[0];
    const stated = digit === undefined ? undefined : Math.max(parentIndent, 0) + Number(digit);
    const lineFeed = find(text, '\n', headerEnd);
    const lines = blockLines(text, lineFeed + 1, parentIndent, stated);
    scalar.indent = lines.indent;
    scalar.end = Math.max(lines.end, headerEnd);
    this.#nesting.add(scalar, -1);
    this.#moveTo(Math.max(lines.end, lineFeed));
  }

  /** Reads a comment, and returns its end. */
  #comment(start: number): number {
    if (start > 0 && !isBlankAt(this.text, start - 1)) this.#fault(start, 'a space is missing before a comment');
    const end = lineEnd(this.text, start);
    this.listener.token?.('comment', start, end);
    return end;
  }

  /** Adds a node that is neither plain nor a block. */
  #add(node: YamlNode): void {
    const { inFlow } = this.#nesting;
    const colon = colonEnd(this.text, node.end, inFlow, inFlow);
    if (colon >= 0) this.#checkIndentation();
    this.#nesting.add(node, colon);
    this.#moveTo(Math.max(colon, node.end));
  }

  #scalar(kind: Scalar['kind'], end: number): Scalar {
    const { start, column, startsLine } = this.#indicator();
    return newScalar(kind, start, end, column, startsLine);
  }

  /** Where the next token stands. A node begins with the properties before it on its line. */
  #indicator(): Indicator {
    const start = this.#at;
    const { own } = this.#nesting;
    if (own !== undefined) return { start, column: own.column, startsLine: own.startsLine };
    return { start, column: this.#startsLine ? this.#indent : start - this.#lineStart, startsLine: this.#startsLine };
  }

  #checkIndentation(): void {
    const hasTab = this.#startsLine && this.#at - this.#lineStart > this.#indent;
    if (hasTab && !this.#nesting.inFlow) this.#fault(this.#at, 'a tab as indentation');
  }

  /** Passes a token that ends at `end`, and the blanks after it. */
  #moveTo(end: number): void {
    this.#skipBlanks(end, false);
  }

  #skipBlanks(from: number, isLineStart: boolean): void {
    const { text } = this;
    let lineStart = isLineStart ? from : -1;
    let firstTab = -1;
    let at = from;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === SPACE || code === CR) continue;
      if (code === LF) lineStart = at + 1;
      else if (code !== TAB) break;
      else if (firstTab < lineStart) firstTab = at;
    }
    this.#at = at;
    this.#startsLine = lineStart >= 0;
    if (lineStart < 0) return;
    this.#lineStart = lineStart;
    this.#indent = (firstTab < lineStart ? at : firstTab) - lineStart;
  }

  #fault(offset: number, problem: string): void {
    this.listener.fault?.(offset, problem);
  }
}
