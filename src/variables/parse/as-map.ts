import type { Place } from '../../values/error.js';
import { Failure } from '../../values/failure.js';
import { isMap, type Value, type ValueMap } from '../../values/value.js';

/** A document with nothing in it is an empty map. */
export function asMap(value: Value, place?: Place): ValueMap {
  if (value === null) return new Map();
  if (isMap(value)) return value;
  throw new Failure(
    'malformed',
    'This holds a list or a single value, not a map. Give each value a name, as in {"name": "value"} or name: value.',
    place,
  );
}
