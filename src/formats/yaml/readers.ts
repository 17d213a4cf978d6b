// What the program that reads a YAML file does with its values, beyond YAML's own rules.
import { textOf } from '../../values/serialize.js';
import { mapLeaves, type Value } from '../../values/value.js';
import { enclose, escapingFirst, insertOf, onlyDefault, onlyValue, paste, type Parts } from '../parts.js';
import type { Position } from '../slot.js';
import { wrapping } from '../syntax/positions.js';
import { stringFieldAt } from './kubernetes.js';
import type { PathSteps } from './path.js';
import { readsAsString, typedPlain } from './plain.js';

/** Compose expands `$NAME` in values, and reads `$$` as a dollar sign. */
export const forCompose = wrapping((write) => escapingFirst((text) => text.replaceAll('$', '$$$$'), write));

const asText = (value: Value): Value => (value === null ? null : textOf(value));

function withValue(parts: Parts, change: (value: Value) => Value): Parts {
  const value = onlyValue(parts);
  return value === undefined ? parts : { ...parts, inserts: [insertOf(change(value), true)] };
}

/** A null stays, since Kubernetes takes it for a field that is left out. */
const asString = wrapping((write, { quotes }) => (parts) => {
  const fallback = quotes === undefined ? onlyDefault(parts) : undefined;
  const isRetyped = fallback !== undefined && !readsAsString(fallback) && typedPlain(fallback) !== null;
  return isRetyped ? enclose(paste(parts), '"') : write(withValue(parts, asText));
});

const withStringMembers = wrapping((write) => (parts) => write(withValue(parts, (value) => mapLeaves(value, asText))));

/** The position of a value at a path. `kindOf` gives the kind of its document, if that is one of Kubernetes. */
export function forKubernetes(position: Position, path: PathSteps, kindOf: () => string | undefined): Position {
  if (stringFieldAt(path, kindOf) !== undefined) return asString(position);
  return stringFieldAt([...path, 0], kindOf) === undefined ? position : withStringMembers(position);
}
