import type { Insert } from '../../formats/parts.js';
import { anyHasTrait, type Filter } from '../../placeholders/filters.js';
import { textOf } from '../../values/serialize.js';
import type { Value } from '../../values/value.js';

/** An insert with what its filters tell of it. `input` is the value that they were given. */
export function madeByFilters(insert: Insert, input: Value, filters: readonly Filter[]): Insert {
  return {
    ...insert,
    unfiltered: textOf(input),
    isBase64: anyHasTrait(filters, 'encodesBase64'),
    isBumped: anyHasTrait(filters, 'bumps'),
    isEncoded: anyHasTrait(filters, 'encodes'),
  };
}
