import { replaceMatches } from '../../values/span.js';
import type { Scalar, YamlNode } from './node.js';
import { BlockText, layoutOf } from './read-block.js';

// prettier-ignore
const ESCAPES: Readonly<Record<string, string>> = {
  0: '\0', a: '\x07', b: '\b', t: '\t', '\t': '\t', n: '\n', v: '\v', f: '\f', r: '\r', e: '\x1B',
  ' ': ' ', '"': '"', '/': '/', '\\': '\\', N: '\x85', _: '\xA0', L: '\u2028', P: '\u2029',
};
const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[^])/g;

/** What a run of white space means: one line break is a space, and each further one a line feed. */
function fold(space: string, lineFeed: string): string {
  let breaks = 0;
  for (let at = 0; at < space.length; at++)
    if (space[at] === '\n' || (space[at] === '\r' && space[at + 1] !== '\n')) breaks++;
  return breaks === 0 ? space : breaks === 1 ? ' ' : lineFeed.repeat(breaks - 1);
}

export function unfold(source: string): string {
  return /[\r\n]/.test(source) ? replaceMatches(source, /[ \t\r\n]+/g, (space) => fold(space, '\n')) : source;
}

/** Puts the inside of double quotes on one line. Its escapes stay. */
export function unfoldEscaped(source: string): string {
  return replaceMatches(source, /\\[\r\n][ \t\r\n]*|\\.|[ \t\r\n]+/g, (part) => {
    if (!part.startsWith('\\')) return fold(part, '\\n');
    return /^\\[\r\n]/.test(part) ? fold(part.slice(1), '\\n').trim() : part;
  });
}

export function readSingleQuoted(source: string): string {
  return unfold(source).replaceAll("''", "'");
}

export function readDoubleQuotedScalar(source: string, onBadEscape?: () => void): string {
  if (!/[\\\r\n]/.test(source)) return source;
  return replaceMatches(unfoldEscaped(source), ESCAPE, (escape) => {
    const meaning = escape.length > 2 ? String.fromCodePoint(parseInt(escape.slice(2), 16)) : ESCAPES[escape.charAt(1)];
    if (meaning === undefined) onBadEscape?.();
    return meaning ?? escape;
  });
}

/** A scalar's text as a reader gets it. For an alias it is the anchor's name. */
export function readScalar(text: string, scalar: Scalar, onBadEscape?: () => void): string {
  const { kind, start, end } = scalar;
  if (kind === 'plain' || kind === 'empty') return unfold(text.slice(start, end));
  if (kind === 'alias') return text.slice(start + 1, end);
  if (kind === 'single') return readSingleQuoted(text.slice(start + 1, end - 1));
  if (kind === 'double') return readDoubleQuotedScalar(text.slice(start + 1, end - 1), onBadEscape);
  const { header, bodyStart, tail } = layoutOf(text, scalar);
  return new BlockText(header, text.slice(bodyStart, Math.max(end, bodyStart)) + tail, scalar.indent).text;
}

/** The tag as it is spelt, such as `!!str`, or empty text. */
export function tagOf(text: string, { properties }: YamlNode): string {
  const tag = properties?.tag;
  return tag === undefined ? '' : text.slice(tag.start, tag.end);
}
