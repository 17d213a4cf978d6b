// What Kubernetes does with a value, beyond the rules of YAML or JSON.

import { isPaddedBase64, utf8Text } from '../../values/base64.js';
import type { Warning } from '../../values/codes.js';
import { countItem } from '../../values/heap.js';
import { detached } from '../../values/span.js';
import { isList, isMap, isMapOrList, type Value } from '../../values/value.js';
import { escapes } from '../escaping.js';
import { type Escape, type Insert, onlyValue, type Writer } from '../parts.js';
import type { FileContext, Position } from '../slot.js';
import { secondReader } from '../syntax/second-reader.js';
import { asText, judging, withStringMembers, withValue } from '../syntax/strings-only.js';
import { type ObjectType, type PathSteps, type StringField, stringFieldAt } from './fields.js';

/** The kubelet expands `$(NAME)`, and reads `$$` as a dollar sign. Any other `$` is one as it stands. */
const escapeForKubelet: Escape = (text, before, after) => {
  const followsLoneDollar = /(?<!\$)(?:\$\$)*\$$/.test(before) && /^[$(]/.test(text || after);
  const escaped = text.replace(/\$+/g, (dollars: string, at: number) => {
    const next = text[at + dollars.length] ?? after[0];
    return dollars.length > 1 || next === '(' || next === '$' ? dollars + dollars : dollars;
  });
  return followsLoneDollar ? `$${escaped}` : escaped;
};

const forKubelet = secondReader('Kubernetes', escapeForKubelet, (text) => text.replaceAll('$$', '$'));

/** A longer value that is base64 is so by intent. */
const MAX_CHANCE_LENGTH = 63;

function judgeBase64(text: string, { isBase64 }: Insert): Warning | undefined {
  if (!isPaddedBase64(text)) return { code: 'no-base64' };
  const decoded = utf8Text(Buffer.from(text, 'base64'));
  const isText = decoded !== undefined && !/[\0-\x08\x0E-\x1F\x7F-\x9F]/.test(decoded);
  return isBase64 || isText || text.length > MAX_CHANCE_LENGTH ? undefined : { code: 'unlikely-base64' };
}

const inSecretData = judging(judgeBase64);

/** What is known of the fields at one path of one kind. */
interface Fields {
  readonly own: StringField | undefined;
  /** Set if the value is a list or map of such fields. */
  readonly members: StringField | undefined;
  /** For any other place: makes a position write the string fields inside a map or list as strings. */
  readonly withStringFields: (position: Position) => Position;
}

/** A map or list, with text wherever its object takes only a string. */
function typedAt(path: PathSteps, type: ObjectType, value: Value): Value {
  countItem();
  if (isList(value)) return value.map((item, index) => typedAt([...path, index], type, item));
  if (isMap(value)) return new Map([...value].map(([key, inner]) => [key, typedAt([...path, key], type, inner)]));
  return typeof value === 'string' || stringFieldAt(path, type) === undefined ? value : asText(value);
}

function stringFieldsUnder(path: PathSteps, type: ObjectType): Fields['withStringFields'] {
  const made = new WeakMap<Position, Position>();
  return (position) => {
    const write: Writer = (parts) =>
      position.write(
        isMapOrList(onlyValue(parts) ?? null)
          ? withValue(parts, position, (value) => typedAt(path, type, value))
          : parts,
      );
    const result = made.get(position) ?? { ...position, write };
    made.set(position, result);
    return result;
  };
}

/** So many paths are remembered, since most manifests of a run have the same few. */
const MAX_REMEMBERED = 2000;
const fieldsByPath = new Map<string, Fields>();

function fieldsAt(path: PathSteps, type: ObjectType): Fields {
  const key = `${type.apiVersion} ${type.kind} ${path.join('\n')}`;
  let fields = fieldsByPath.get(key);
  if (fields === undefined) {
    fields = {
      own: stringFieldAt(path, type),
      members: stringFieldAt([...path, 0], type),
      withStringFields: stringFieldsUnder(path, type),
    };
    if (fieldsByPath.size < MAX_REMEMBERED) fieldsByPath.set(detached(key), fields);
  }
  return fields;
}

export interface ObjectPlace {
  /** From the top of the object. */
  readonly path: PathSteps;
  readonly type: ObjectType;
}

/** `asString` makes a position write any value as a string. It is undefined if the position always does. */
export function forKubernetes(
  position: Position,
  { path, type }: ObjectPlace,
  file: FileContext,
  asString: ((position: Position) => Position) | undefined,
): Position {
  const { own, members, withStringFields } = fieldsAt(path, type);
  const field = own ?? members;
  if (field === undefined) return asString === undefined ? position : withStringFields(position);
  const escaped = field.expands ? forKubelet(position, escapes(file, 'reader')) : position;
  const judged = field.isBase64 ? inSecretData(escaped) : escaped;
  if (asString === undefined) return judged;
  return own === undefined ? withStringMembers(judged) : asString(judged);
}

/** In a `List`, each item is an object of its own. `typeOfItem` is asked only for a place inside one. */
export function innermostPlace(place: ObjectPlace, typeOfItem: () => ObjectType | undefined): ObjectPlace {
  const { path, type } = place;
  const itemType = type.kind.endsWith('List') && path[0] === 'items' && path.length > 2 ? typeOfItem() : undefined;
  return itemType === undefined ? place : { path: path.slice(2), type: itemType };
}
