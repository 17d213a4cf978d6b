import type { NewValue, Outline, OutlineNode } from '../../formats/outline.js';
import { type Insert, insertOf } from '../../formats/parts.js';
import { InfillError } from '../../values/error.js';
import { tryJson } from '../../values/parse-json.js';
import { leafTexts, textOf } from '../../values/serialize.js';
import { isList, isMap, retype, type Value } from '../../values/value.js';

/** A value to set. Its text may have several pieces, so that a secret among them is masked in its own written form. */
export interface SetValue extends NewValue {
  readonly pieces: readonly Insert[];
}

export function setValueOf(pieces: readonly Insert[]): SetValue {
  const [only] = pieces;
  return {
    pieces,
    value: only !== undefined && pieces.length === 1 ? only.value : pieces.map(({ text }) => text).join(''),
  };
}

const isCollection = (value: Value | undefined): boolean => isMap(value) || isList(value);

/** The same value with its type settled, so that no writer retypes it. */
function settled({ pieces }: SetValue, value: Value): SetValue {
  if (typeof value === 'string')
    return {
      value,
      pieces: pieces.map((piece) => ({ ...piece, value: piece.text, isCast: true, unquoted: undefined })),
    };
  const isCast = pieces.some((piece) => piece.isCast);
  const secrets = pieces.flatMap((piece) => piece.secrets);
  // A secret text that holds JSON is written leaf by leaf.
  const leaves = secrets.length > 0 && isCollection(value) ? leafTexts(value) : [];
  return {
    value,
    pieces: [{ ...insertOf(value, isCast, false, [...secrets, ...leaves]), unfiltered: pieces[0]?.unfiltered }],
  };
}

/** The old value decides the type. Without one, the rule for bare placeholders holds. */
export function typedFor(given: SetValue, outline: Outline, node: OutlineNode | undefined): SetValue {
  const { value, pieces } = given;
  if (pieces.some(({ isVerbatim }) => isVerbatim)) return settled(given, textOf(value));
  if (node !== undefined && node.kind !== 'scalar') {
    const data = typeof value === 'string' ? tryJson(value) : value;
    if (data !== undefined && isCollection(data)) return settled(given, data);
    throw new InfillError(
      `It is a ${node.kind}, and only a map or a list can take its place. Set a path inside it, or give JSON.`,
    );
  }
  const isCast =
    pieces.length === 1 ? pieces[0]?.isCast : pieces.some((piece) => piece.isCast && typeof piece.value === 'string');
  if (isCast || isCollection(value)) return settled(given, value);
  if (node !== undefined && typeof outline.valueOf(node.alias?.target ?? node) === 'string')
    return settled(given, textOf(value));
  return settled(given, typeof value === 'string' ? retype(value) : value);
}

/** Whether a node reads as a value already. The order of keys does not count. */
export function alreadyHolds(outline: Outline, node: OutlineNode, value: Value | undefined): boolean {
  const { kind, children, alias, merged } = node;
  if (value === undefined || alias !== undefined || merged !== undefined) return false;
  if (kind === 'scalar') {
    const old = outline.valueOf(node);
    return old !== undefined && typeof old === typeof value && textOf(old) === textOf(value);
  }
  if (kind === 'list')
    return (
      isList(value) &&
      value.length === children.length &&
      children.every((item, index) => alreadyHolds(outline, item, value[index]))
    );
  return (
    isMap(value) &&
    value.size === children.length &&
    children.every((child) => alreadyHolds(outline, child, value.get(child.key)))
  );
}
