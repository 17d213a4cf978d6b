import type { KnownFile } from '../../../formats/identify.js';
import { entryOf } from '../../../formats/index.js';
import { anyHasTrait, type Filter } from '../../../placeholders/filters.js';
import type { Value } from '../../../values/value.js';

/** Whether `get` has read a value that only refers to another, with no `raw` to say that this is meant. */
export function isBareReference(value: Value, filters: readonly Filter[], { format }: KnownFile): boolean {
  return entryOf(format).isReference?.(value) === true && !anyHasTrait(filters, 'isVerbatim');
}
