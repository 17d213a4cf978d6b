// What the program that reads a YAML file does with its values, beyond YAML's own rules.
import { textOf } from '../../values/serialize.js';
import { mapLeaves, type Value } from '../../values/value.js';
import { enclose, insertOf, onlyDefault, onlyValue, paste, unquotedIfAlone, type Parts } from '../parts.js';
import type { Position } from '../slot.js';
import { secondReader, wrapping } from '../syntax/second-reader.js';
import { stringFieldAt } from './kubernetes.js';
import type { PathSteps } from './path.js';
import { readsAsString, typedPlain } from './plain.js';

/** Compose expands `$NAME` in values, and reads `$$` as a dollar sign. */
export const forCompose = secondReader('Compose', (text) => text.replaceAll('$', '$$$$'));

/** The kubelet expands `$(NAME)`, and reads `$$` as a dollar sign. Any other `$` is one as it stands. */
const forKubelet = secondReader('Kubernetes', (text, before, after) => {
  const followsLoneSign = /(?<!\$)(?:\$\$)*\$$/.test(before) && /^[$(]/.test(text || after);
  const escaped = text.replace(/\$+/g, (signs: string, at: number) => {
    const next = text[at + signs.length] ?? after[0];
    return signs.length > 1 || next === '(' || next === '$' ? signs + signs : signs;
  });
  return followsLoneSign ? `$${escaped}` : escaped;
});

const asText = (value: Value): Value => (value === null ? null : textOf(value));

function withValue(given: Parts, { quotes }: Position, change: (value: Value) => Value): Parts {
  const parts = quotes === undefined ? unquotedIfAlone(given) : given;
  const value = onlyValue(parts);
  return value === undefined ? parts : { ...parts, inserts: [insertOf(change(value), true)] };
}

/** A null stays, since Kubernetes takes it for a field that is left out. */
const asString = wrapping((write, position) => (parts) => {
  const fallback = position.quotes === undefined ? onlyDefault(parts) : undefined;
  const isRetyped = fallback !== undefined && !readsAsString(fallback) && typedPlain(fallback) !== null;
  return isRetyped ? enclose(paste(parts), '"') : write(withValue(parts, position, asText));
});

const withStringMembers = wrapping(
  (write, position) => (parts) => write(withValue(parts, position, (value) => mapLeaves(value, asText))),
);

/** The position of a value at a path. `kindOf` gives the kind of its document, if that is one of Kubernetes. */
export function forKubernetes(
  position: Position,
  path: PathSteps,
  kindOf: () => string | undefined,
  escapes: boolean,
): Position {
  const own = stringFieldAt(path, kindOf);
  const field = own ?? stringFieldAt([...path, 0], kindOf);
  if (field === undefined) return position;
  const escaped = field.expands ? forKubelet(position, escapes) : position;
  return own === undefined ? withStringMembers(escaped) : asString(escaped);
}
