import { countItem } from './heap.js';
import { checkNesting, checkValueSize } from './limits.js';

/** A number in JSON's syntax, kept as it was spelt: a double would lose `1.10` and 20-digit ids. */
export class Decimal {
  constructor(readonly spelling: string) {}
}

/** A `Map` keeps the order of its keys, and has no prototype to read from or pollute. */
export type ValueMap = ReadonlyMap<string, Value>;
export type Value = string | boolean | null | Decimal | readonly Value[] | ValueMap;

export const NUMBER_SYNTAX = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/.source;
export const JSON_NUMBER = new RegExp(`^${NUMBER_SYNTAX}$`);
export const PLAIN_DECIMAL = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;

export function isMap(value: Value | undefined): value is ValueMap {
  return value instanceof Map;
}

export function isMapOrList(value: Value | undefined): value is ValueMap | readonly Value[] {
  return isMap(value) || isList(value);
}

export function isList(value: Value | undefined): value is readonly Value[] {
  return Array.isArray(value);
}

/** The member of a map or array that a key names. */
export function childOf(value: Value | undefined, key: string): Value | undefined {
  if (isMap(value)) return value.get(key);
  return isList(value) && /^(?:0|[1-9]\d*)$/.test(key) ? value[Number(key)] : undefined;
}

/** The number or boolean that a text spells with nothing lost, or else the text. */
export function retype(text: string): Value {
  if (text === 'true' || text === 'false') return text === 'true';
  if (!PLAIN_DECIMAL.test(text)) return text;
  const number = Number(text);
  return String(number) === text && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? new Decimal(text) : text;
}

/** A copy with each leaf replaced. Keys stay. */
export function mapLeaves(value: Value, change: (leaf: Value) => Value): Value {
  countItem();
  if (isList(value)) return value.map((item) => mapLeaves(item, change));
  if (isMap(value)) return new Map([...value].map(([key, item]) => [key, mapLeaves(item, change)]));
  return change(value);
}

interface Extent {
  readonly size: number;
  readonly depth: number;
}

const extents = new WeakMap<object, Extent>();
/** A smaller subtree is measured faster than it is remembered. */
const WORTH_REMEMBERING = 256;

/** Aliases and expansion share subtrees, so each is measured once however often it is repeated. */
function extentOf(value: Value): Extent {
  if (!isMapOrList(value)) {
    const text = value instanceof Decimal ? value.spelling : String(value);
    return { size: text.length, depth: 0 };
  }
  let extent = extents.get(value);
  if (extent === undefined) {
    let size = 2;
    let depth = 0;
    for (const [key, item] of value.entries()) {
      const inner = extentOf(item);
      size += inner.size + 3 + (typeof key === 'string' ? key.length : 0);
      depth = Math.max(depth, inner.depth);
    }
    extent = { size, depth: depth + 1 };
    if (size >= WORTH_REMEMBERING) extents.set(value, extent);
  }
  return extent;
}

/** Refuses a value that would be too large or too deep when written out. */
export function checkExtent(value: Value): void {
  const { size, depth } = extentOf(value);
  checkValueSize(size);
  checkNesting(depth);
}

/** The dotted paths of the values inside a map that are no maps. `name` is the path of the value itself. */
export function leafPaths(name: string, value: Value): string[] {
  return isMap(value) ? [...value].flatMap(([key, inner]) => leafPaths(`${name}.${key}`, inner)) : [name];
}
