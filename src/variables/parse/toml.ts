import { malformed, type Outline, type OutlineNode } from '../../formats/outline.js';
import { outlineToml } from '../../formats/toml/outline.js';
import { isTomlDate } from '../../formats/toml/positions.js';
import { countItem } from '../../values/heap.js';
import { checkNesting } from '../../values/limits.js';
import { replaceMatches } from '../../values/span.js';
import { Decimal, JSON_NUMBER, type Value, type ValueMap } from '../../values/value.js';
import { asMap } from './as-map.js';

const DIGITS = /\d+(?:_\d+)*/.source;

/** The numbers of TOML. The outline is more lenient, since `set` reads no value that it leaves alone. */
const VALID_NUMBER = new RegExp(
  [
    `[-+]?(?:inf|nan|(?!0[\\d_])${DIGITS}(?:\\.${DIGITS})?(?:[eE][-+]?${DIGITS})?)`,
    /0x[\da-fA-F]+(?:_[\da-fA-F]+)*|0o[0-7]+(?:_[0-7]+)*|0b[01]+(?:_[01]+)*/.source,
  ]
    .map((pattern) => `^(?:${pattern})$`)
    .join('|'),
);
const VALID_ESCAPE = /\\(?:[btnfre"\\]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[ \t]*\n)/g;

/** A number keeps its spelling, so `1.10` stays that. A date is text. */
function bareValue(source: string): Value | undefined {
  if (source === 'true' || source === 'false') return source === 'true';
  if (!VALID_NUMBER.test(source)) return isTomlDate(source) ? source : undefined;
  const digits = source.replace(/^\+|_/g, '');
  if (/^0[xob]/.test(digits)) return new Decimal(String(BigInt(digits)));
  return JSON_NUMBER.test(digits) ? new Decimal(digits) : source;
}

export function parseToml(source: string): ValueMap {
  const text = replaceMatches(source, /\r\n/g, () => '\n');
  const outline: Outline = outlineToml(text, []);

  const valueOf = (node: OutlineNode, depth: number): Value => {
    countItem();
    if (node.kind === 'scalar') return scalarOf(node);
    checkNesting(depth);
    if (node.kind === 'list') return node.children.map((item) => valueOf(item, depth + 1));
    return new Map(node.children.map((child) => [child.key, valueOf(child, depth + 1)]));
  };
  const scalarOf = (node: OutlineNode): Value => {
    const spelling = text.slice(node.start, node.end);
    if (spelling.startsWith('"') && spelling.replace(VALID_ESCAPE, '').includes('\\'))
      throw malformed('TOML', 'a backslash starts no escape', text, node.start);
    const value = /^["']/.test(spelling) ? outline.valueOf(node) : bareValue(spelling);
    if (value === undefined) throw malformed('TOML', 'expected a value', text, node.start);
    return value;
  };
  return asMap(valueOf(outline.documents[0] as OutlineNode, 1));
}
