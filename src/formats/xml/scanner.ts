import type { Span } from '../../values/span.js';
import type { FileContext, Slot } from '../slot.js';
import { find, findEnd, mask, skip } from '../syntax/lexing.js';
import { type MarkupTag, scanTag, slotsOfTag } from '../syntax/markup.js';
import { inAndroidString, opensStrings } from './android.js';
import { inPlistElement } from './plist-text.js';
import { ATTRIBUTES, XML_POSITIONS } from './positions.js';

/** The span of a CDATA section is that of its text. */
export type XmlToken = MarkupTag | (Span & { readonly type: keyof typeof XML_POSITIONS });

const UNQUOTED_VALUE = /(?:[^\s/>]|\/(?!>)){0,4096}/y;

/** A DOCTYPE ends at the `[` of its subset, whose declarations are then read one by one. */
function declarationEnd(text: string, from: number): number {
  for (let at = from; ;) {
    at = skip(text, /[^"'>[]*/y, at);
    const quote = text[at];
    if (quote !== '"' && quote !== "'") return Math.min(at + 1, text.length);
    at = findEnd(text, quote, at + 1);
  }
}

/** Reads XML, well-formed or not. */
export function* scanXml(text: string): Generator<XmlToken> {
  for (let start = 0, end; start < text.length; start = end) {
    if (text[start] !== '<') {
      end = find(text, '<', start);
      yield { type: 'text', start, end };
    } else if (text.startsWith('<!--', start)) {
      end = findEnd(text, '-->', start + 4);
      yield { type: 'comment', start, end };
    } else if (text.startsWith('<![CDATA[', start)) {
      const close = find(text, ']]>', start);
      yield { type: 'cdata', start: start + '<![CDATA['.length, end: close };
      end = close + ']]>'.length;
    } else if (text[start + 1] === '?' || text[start + 1] === '!') {
      end = text[start + 1] === '?' ? findEnd(text, '?>', start) : declarationEnd(text, start);
      yield { type: 'declaration', start, end };
    } else {
      const tag = scanTag(text, start, UNQUOTED_VALUE);
      yield tag;
      end = tag.end;
    }
  }
}

/** Follows the tags of Android's resources. It tells after each whether the text that comes next is a string's. */
function stringTracker(text: string): (tag: MarkupTag) => boolean {
  let depth = 0;
  let isString = false;
  return ({ start, end }) => {
    if (text[start + 1] === '/') depth--;
    else if (text[end - 2] !== '/' && ++depth === 2) isString = opensStrings(text.slice(start, end));
    return isString && depth >= 2;
  };
}

export function* xml(source: string, placeholders: readonly Span[], file: FileContext): Generator<Slot> {
  const text = mask(source, placeholders);
  const isStringAfter = file.format === 'android' ? stringTracker(text) : undefined;
  const isPlist = /<plist[\s>]/.test(text.slice(0, 1024));
  let isInString = false;
  /** In a property list: the name in the latest tag, with the slash of an end tag. */
  let element = '';
  for (const token of scanXml(text)) {
    if (token.type === 'tag') {
      isInString = isStringAfter?.(token) === true;
      if (isPlist) element = text.slice(token.start + 1, token.name.end);
      yield* slotsOfTag(token, ATTRIBUTES);
    } else {
      const position = token.type === 'text' ? inPlistElement(XML_POSITIONS.text, element) : XML_POSITIONS[token.type];
      const isText = isInString && (token.type === 'text' || token.type === 'cdata');
      yield { start: token.start, end: token.end, position: isText ? inAndroidString(position, file) : position };
    }
  }
}
