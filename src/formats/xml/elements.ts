import { countItem } from '../../values/heap.js';
import { checkNesting } from '../../values/limits.js';
import type { Span } from '../../values/span.js';
import { type Insertion, malformed, type NewPiece } from '../outline.js';
import type { Position, Slot } from '../slot.js';
import { lineBreakOf, marginAt, SAMPLE, startsLine } from '../syntax/layout.js';
import { mask } from '../syntax/lexing.js';
import { type MarkupTag, readReferences } from '../syntax/markup.js';
import { cannotHold, surrounded } from '../syntax/positions.js';
import { XML_POSITIONS } from './positions.js';
import { scanXml, type XmlToken } from './scanner.js';

export interface Element extends Span {
  end: number;
  readonly name: string;
  readonly tag: MarkupTag;
  /** Where its end tag starts. There is none for `<a/>`. */
  contentEnd?: number;
  readonly elements: Element[];
  /** All else between its tags. */
  readonly content: XmlToken[];
}

/** The elements at the top of a well-formed text. */
export function readElements(source: string, placeholders: readonly Span[]): Element[] {
  const text = mask(source, placeholders);
  const roots: Element[] = [];
  const open: Element[] = [];
  const fail = (problem: string, offset: number): never => {
    throw malformed('XML', problem, source, offset);
  };
  for (const token of scanXml(text)) {
    const parent = open.at(-1);
    if (token.type !== 'tag') {
      countItem(parent?.content.push(token));
      continue;
    }
    const { start, end, attributes } = token;
    const name = source.slice(token.name.start, token.name.end);
    if (name === '' || end > text.length || attributes.some(({ value }) => !value?.quote)) fail('a broken tag', start);
    if (text[start + 1] === '/') {
      if (parent?.name !== name) return fail('an end tag does not match its start tag', start);
      parent.contentEnd = start;
      parent.end = end;
      open.pop();
    } else {
      const element: Element = { start, end, name, tag: token, elements: [], content: [] };
      countItem((parent?.elements ?? roots).push(element));
      if (text[end - 2] !== '/') checkNesting(open.push(element));
    }
  }
  for (const element of open.slice(-1)) fail('an element is never closed', element.start);
  return roots;
}

export function textOfElement(source: string, { content }: Element): string {
  const read = ({ type, start, end }: XmlToken): string => {
    const text = source.slice(start, end).replace(/\r\n?/g, '\n');
    return type === 'text' ? readReferences(text) : type === 'cdata' ? text : '';
  };
  return content.map(read).join('');
}

/** The `/>` of `<a/>`, with the space before it. */
function emptyEnd({ tag }: Element): Span {
  return { start: (tag.attributes.at(-1)?.value ?? tag.name).end, end: tag.end };
}

/** The slot of all the text in an element that has no elements in it. A comment there stays. */
export function textSlot(element: Element, asValue: (position: Position) => Position = (position) => position): Slot {
  const { tag, contentEnd, content, name } = element;
  const position = asValue(XML_POSITIONS.text);
  if (contentEnd === undefined) return { ...emptyEnd(element), position: surrounded(position, '>', `</${name}>`) };
  const texts = content.filter(({ type }) => type === 'text' || type === 'cdata');
  const [only = { type: 'text', start: contentEnd, end: contentEnd }] = texts;
  if (texts.length <= 1)
    return {
      start: only.start,
      end: only.end,
      position: only.type === 'cdata' ? asValue(XML_POSITIONS.cdata) : position,
    };
  if (texts.length === content.length) return { start: tag.end, end: contentEnd, position };
  throw cannotHold("A comment stands in the middle of this element's text", 'Move it out of the element');
}

/** The line break and margin before a new child, and one more level of indentation. Both are empty in a file on one line. */
export interface Spacing {
  readonly newLine: string;
  readonly unit: string;
}

/** How much further an element's children are indented than it is, or else the file's first indented element. */
function indentUnitAt(source: string, { start, elements: [first] }: Element): string {
  const [own, inner] = [marginAt(source, start), first === undefined ? '' : marginAt(source, first.start)];
  if (inner.length > own.length && inner.startsWith(own)) return inner.slice(own.length);
  return /^[ \t]+(?=<\w)/m.exec(source.slice(0, SAMPLE))?.[0] ?? '  ';
}

/** Adds elements inside an element. They follow `last`, which is one of its own. */
export function addElements(
  source: string,
  element: Element,
  write: (spacing: Spacing) => NewPiece[],
  last: Element | undefined = element.elements.at(-1),
): Insertion {
  const { start } = last ?? element;
  const hasLines = startsLine(source, start) && /[\r\n]\s*</.test(source.slice(0, SAMPLE).trimStart());
  const unit = hasLines ? indentUnitAt(source, element) : '';
  const newLine = hasLines ? lineBreakOf(source) + marginAt(source, start) : '';
  if (last !== undefined) {
    const end =
      last.end + (/^[ \t]*<!--(?:(?!-->).)*-->/.exec(source.slice(last.end, last.end + 1000))?.[0].length ?? 0);
    return { start: end, end, pieces: write({ newLine, unit }) };
  }
  const pieces = [...write({ newLine: newLine + unit, unit }), newLine];
  const { contentEnd, tag, name } = element;
  if (contentEnd === undefined) return { ...emptyEnd(element), pieces: ['>', ...pieces, `</${name}>`] };
  return { start: tag.end + source.slice(tag.end, contentEnd).trimEnd().length, end: contentEnd, pieces };
}
