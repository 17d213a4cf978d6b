// What the program that reads a YAML file does with its values, beyond YAML's own rules.
import { textOf } from '../../values/serialize.js';
import { mapLeaves, type Value } from '../../values/value.js';
import {
  enclose,
  type Escape,
  insertOf,
  onlyDefault,
  onlyValue,
  type Parts,
  paste,
  unquotedIfAlone,
} from '../parts.js';
import type { Position } from '../slot.js';
import { secondReader, wrapping } from '../syntax/second-reader.js';
import { stringFieldAt } from './kubernetes.js';
import type { PathSteps } from './path.js';
import { readsAsString, typedPlain } from './plain.js';

/** Compose expands `$NAME` in values, and reads `$$` as a dollar sign. */
export const forCompose = secondReader('Compose', (text) => text.replaceAll('$', '$$$$'), readDollars);

function readDollars(text: string): string {
  return text.replaceAll('$$', '$');
}

/** The kubelet expands `$(NAME)`, and reads `$$` as a dollar sign. Any other `$` is one as it stands. */
const escapeForKubelet: Escape = (text, before, after) => {
  const followsLoneDollar = /(?<!\$)(?:\$\$)*\$$/.test(before) && /^[$(]/.test(text || after);
  const escaped = text.replace(/\$+/g, (dollars: string, at: number) => {
    const next = text[at + dollars.length] ?? after[0];
    return dollars.length > 1 || next === '(' || next === '$' ? dollars + dollars : dollars;
  });
  return followsLoneDollar ? `$${escaped}` : escaped;
};

const forKubelet = secondReader('Kubernetes', escapeForKubelet, readDollars);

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
