import { isMap, type Value, type ValueMap } from '../values/value.js';

const spellingsByMap = new WeakMap<ValueMap, Map<string, string[]>>();

/** The keys of a map that are `key` in some letter case. Anything else is asked for the key as it is. */
export function keysLike(key: string, container: Value | undefined): readonly string[] {
  if (!isMap(container)) return [key];
  let spellings = spellingsByMap.get(container);
  if (spellings === undefined) {
    spellingsByMap.set(container, (spellings = new Map<string, string[]>()));
    for (const own of container.keys()) {
      const same = spellings.get(own.toUpperCase());
      if (same === undefined) spellings.set(own.toUpperCase(), [own]);
      else same.push(own);
    }
  }
  return spellings.get(key.toUpperCase()) ?? [];
}
