import { childOf, Decimal, type Value } from '../../values/value.js';

/** A step into a program's own data, or into JSON that the engine has read. Inherited properties are not there. */
export function ownChild(node: unknown, key: string): unknown {
  if (node instanceof Map) return childOf(node as Value, key);
  if (typeof node !== 'object' || node === null || node instanceof Decimal || !Object.hasOwn(node, key))
    return undefined;
  const child: unknown = Reflect.get(node, key);
  return typeof child === 'function' ? undefined : child;
}
