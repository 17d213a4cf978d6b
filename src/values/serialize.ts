import { Decimal, isList, isMap, mapLeaves, type Value } from './value.js';

/** How a format spells data on one line. What is left out is spelt as in compact JSON. */
export interface Notation {
  readonly string: (text: string) => string;
  readonly key?: (text: string) => string;
  readonly number?: (spelling: string) => string;
  readonly null?: () => string;
  readonly colon?: string;
  readonly comma?: string;
}

const COMPACT_JSON: Notation = { string: (text) => JSON.stringify(text) };

export function serialize(value: Value, notation: Notation = COMPACT_JSON): string {
  if (typeof value === 'string') return notation.string(value);
  if (value instanceof Decimal) return notation.number?.(value.spelling) ?? value.spelling;
  if (value === null) return notation.null?.() ?? 'null';
  const { key = notation.string, colon = ':', comma = ',' } = notation;
  if (isList(value)) return `[${value.map((item) => serialize(item, notation)).join(comma)}]`;
  if (!isMap(value)) return String(value);
  return `{${[...value].map(([name, item]) => key(name) + colon + serialize(item, notation)).join(comma)}}`;
}

/** A value as part of a longer text. */
export function textOf(value: Value): string {
  return typeof value === 'string' ? value : serialize(value);
}

/** The text of each leaf, in order. */
export function leafTexts(value: Value): string[] {
  const texts: string[] = [];
  mapLeaves(value, (leaf) => {
    texts.push(textOf(leaf));
    return leaf;
  });
  return texts;
}
