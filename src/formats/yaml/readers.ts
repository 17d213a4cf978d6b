// What the program that reads a YAML file does with its values, beyond YAML's own rules.

import { textOf } from '../../values/serialize.js';
import { Decimal, isMap, mapLeaves, type Value } from '../../values/value.js';
import type { PathSteps } from '../kubernetes/fields.js';
import { anyValueHas, bareValue, enclose, onlyDefault, paste } from '../parts.js';
import type { Position } from '../slot.js';
import { secondReader, wrapping } from '../syntax/second-reader.js';
import { asText, withStringMembers, withValue } from '../syntax/strings-only.js';
import { isPlain, readsAsString, typedPlain } from './plain.js';

/** Compose expands `$NAME` in values, and reads `$$` as a dollar sign. */
export const forCompose = secondReader(
  'Compose',
  (text) => text.replaceAll('$', '$$$$'),
  (text) => text.replaceAll('$$', '$'),
);

/** Adds a caution about `$`, for a file that Compose may or may not read. */
export const perhapsForCompose = wrapping((write) => (parts) => {
  const written = write(parts);
  return anyValueHas(parts, /\$/) ? { ...written, warning: written.warning ?? { code: 'compose-shape' } } : written;
});

/** Writes any value of a plain scalar as a string. */
export const asYamlString = wrapping(
  (write, position) => (parts) => {
    const fallback = onlyDefault(parts);
    const isRetyped =
      fallback !== undefined && isPlain(fallback, false) && !readsAsString(fallback) && typedPlain(fallback) !== null;
    return isRetyped ? enclose(paste(parts), '"') : write(withValue(parts, position, asText));
  },
  { takesOnlyString: true },
);

/** Compose reads a fraction as a float, and would give the container `1.1` for `1.10`. */
const withFractionsAsText = wrapping((write, position) => (parts) => {
  const isFraction = (value: Value | undefined): boolean => value instanceof Decimal && /[.e]/i.test(value.spelling);
  const value = bareValue(parts);
  if (value === undefined || (!isFraction(value) && !isMap(value))) return write(parts);
  return write(withValue(parts, position, () => mapLeaves(value, (leaf) => (isFraction(leaf) ? textOf(leaf) : leaf))));
});

/** Adds the types of the Compose Specification to the position of a plain scalar. */
export function typedForCompose(position: Position, [top, , field, ...rest]: PathSteps): Position {
  if (top !== 'services') return position;
  if (field === 'environment') return withFractionsAsText(position);
  if (field === 'user') return asYamlString(position);
  if (field !== 'command' && field !== 'entrypoint') return position;
  return rest.length === 0 ? withStringMembers(position) : asYamlString(position);
}
