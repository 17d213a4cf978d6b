import { countItem } from '../../values/heap.js';
import type { Span } from '../../values/span.js';
import { malformed } from '../outline.js';
import { scanXml } from './scanner.js';

/** People write fragments, so only an end tag that closes the wrong element is a fault. */
export function checkNewXml(text: string): void {
  const open: string[] = [];
  for (const token of scanXml(text)) {
    if (token.type !== 'tag' || text[token.end - 2] === '/') continue;
    const name = text.slice(token.name.start, token.name.end);
    if (text[token.start + 1] !== '/') countItem(open.push(name));
    else if ((open.pop() ?? name) !== name)
      throw malformed('XML', 'an end tag does not match its start tag', text, token.start);
  }
}

const STRAY_MARKUP = /<|&(?!#?[\p{L}\p{N}_.:-]+;)/u;

/** XML 1.0, sections 2.4 and 3.1: `<` and `&` are markup, and an element has each attribute once. */
export function validateXml(text: string): void {
  const textOf = ({ start, end }: Span): string => text.slice(start, end);
  for (const token of scanXml(text)) {
    const attributes = token.type === 'tag' ? token.attributes : [];
    const values = token.type === 'text' ? [token] : attributes.flatMap(({ value }) => value ?? []);
    const hasTwins = new Set(attributes.map(({ name }) => textOf(name))).size < attributes.length;
    if (hasTwins || values.some((value) => STRAY_MARKUP.test(textOf(value))))
      throw malformed('XML', 'a stray < or &, or an attribute twice', text, token.start);
  }
}
