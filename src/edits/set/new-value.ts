// The type that a value gets, by what it replaces.

import type { Outline, OutlineNode } from '../../formats/outline.js';
import { insertOf } from '../../formats/parts.js';
import type { Warning } from '../../values/codes.js';
import { Failure } from '../../values/failure.js';
import { tryJson } from '../../values/parse-json.js';
import { leafTexts, serialize, textOf } from '../../values/serialize.js';
import { Decimal, isList, isMap, isMapOrList, retype, type Value } from '../../values/value.js';
import { isVersionOverInteger } from '../checks/place/versions.js';
import { type SetValue, withMembers } from '../shared/write-value.js';

/** A value with its type settled, and what is suspect about that type. */
export interface TypedValue extends SetValue {
  readonly warning?: Warning;
}

/** The same value with its type settled, so that no writer retypes it. */
function settled({ pieces }: SetValue, value: Value, isCast = pieces.some((piece) => piece.isCast)): SetValue {
  if (typeof value === 'string')
    return {
      value,
      pieces: pieces.map((piece) => ({ ...piece, value: piece.text, isCast: true, unquoted: undefined })),
    };
  const secrets = pieces.flatMap((piece) => piece.secrets);
  // A secret text that holds JSON is written leaf by leaf.
  const leaves = secrets.length > 0 && isMapOrList(value) ? leafTexts(value) : [];
  return {
    value,
    pieces: [{ ...insertOf(value, isCast, false, [...secrets, ...leaves]), unfiltered: pieces[0]?.unfiltered }],
  };
}

/** A text that is written with no quotes, as it is spelt. */
function asSpelt(given: SetValue, text: string): SetValue {
  return { value: text, pieces: given.pieces.map((piece) => ({ ...piece, value: piece.text, isVerbatim: true })) };
}

/** Whether a filter or the data has settled the type already. */
function isSettled({ value, pieces }: SetValue): boolean {
  const isCast =
    pieces.length === 1 ? pieces[0]?.isCast : pieces.some((piece) => piece.isCast && typeof piece.value === 'string');
  return isCast === true || isMapOrList(value);
}

/** For a value that is added. A JSON string is a string, and other text has the type that it spells. */
export function typedAsNew(given: SetValue, staysString = false): SetValue {
  const { value, pieces } = given;
  const isLiteral = staysString || given.isLiteral;
  if (pieces.some(({ isVerbatim }) => isVerbatim)) return settled(given, textOf(value));
  return withMembers(
    settled(given, typeof value === 'string' && !isLiteral && !isSettled(given) ? retype(value) : value),
  );
}

/** For an item that is added to a list. It is a string if all the others are. */
export function typedAsItem(given: SetValue, outline: Outline, items: readonly OutlineNode[]): SetValue {
  const areStrings =
    items.length > 0 && items.every((item) => item.kind === 'scalar' && typeof outline.valueOf(item) === 'string');
  return areStrings && !isSettled(given) ? settled(given, textOf(given.value)) : typedAsNew(given);
}

/** For a value that replaces a node. The old value decides the type. `text` is the file's. */
export function typedFor(given: SetValue, outline: Outline, node: OutlineNode, text: string): TypedValue {
  const { value, pieces } = given;
  if (pieces.some(({ isVerbatim }) => isVerbatim)) return settled(given, textOf(value));
  if (node.kind !== 'scalar') {
    const data = typeof value === 'string' ? tryJson(value) : value;
    if (data !== undefined && isMapOrList(data)) return settled(given, data);
    throw new Failure(
      'cannot-hold',
      `It is a ${node.kind}, and only a map or a list can take its place. Set a path inside it, or give JSON.`,
    );
  }
  if (isSettled(given)) return settled(given, value);
  const scalar = node.alias?.target ?? node;
  const old = outline.valueOf(scalar);
  const staysText = typeof value === 'string' && !(old instanceof Decimal) && outline.staysString?.(node.key, value);
  if (typeof old === 'string' || staysText) return settled(given, textOf(value));
  if (typeof value !== 'string' || outline.slotFor(node, true).position.takesOnlyString) return settled(given, value);
  return textOverWord(given, value, old, text.slice(scalar.start, scalar.end), outline, scalar === node);
}

/** For text that replaces a value which has no quotes and is no string. `spelling` is that value as the file has it. */
function textOverWord(
  given: SetValue,
  text: string,
  old: Value | undefined,
  spelling: string,
  outline: Outline,
  isOwn: boolean,
): TypedValue {
  const [oldKind, newKind] = [outline.wordKind?.(spelling), outline.wordKind?.(text)];
  if (oldKind === 'date' && newKind === 'date') return asSpelt(given, text);
  if (given.isLiteral) {
    const value = oldKind === 'lookalike' ? text : retype(text);
    return {
      ...settled(given, value),
      warning: old === null && value instanceof Decimal ? { code: 'string-became-number' } : undefined,
    };
  }
  if (text === spelling && isOwn && old !== null) return asSpelt(given, text);
  if (oldKind === 'boolean' && newKind === 'boolean') return settled(given, /^(?:true|yes|on)$/i.test(text));
  if (typeof old === 'boolean' && retype(text) === text && /^(?:true|false|yes|no|on|off)$/i.test(text))
    return { ...settled(given, text), warning: { code: 'boolean-became-string' } };
  if (!(old instanceof Decimal) || oldKind === 'lookalike') return settled(given, retype(text));

  const isFraction = outline.hasTypedNumbers && old.spelling.includes('.') && /^-?(?:0|[1-9]\d*)\.0$/.test(text);
  const value = isFraction ? new Decimal(text) : retype(text);
  let warning: Warning | undefined;
  if (isVersionOverInteger(old.spelling, text)) warning = { code: 'version-over-integer' };
  else if (/^-?[\d.]+ +# /.test(text)) warning = { code: 'comment-in-value' };
  else if (typeof value === 'string' && /^[-+]?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i.test(text))
    warning = { code: 'number-became-string' };
  return { ...settled(given, value, isFraction), warning };
}

/** Whether a node reads as a value already. The order of keys does not count. `changedTo` gives what a node is about to become. */
export function alreadyHolds(
  outline: Outline,
  node: OutlineNode,
  value: Value | undefined,
  changedTo?: (node: OutlineNode) => Value | undefined,
): boolean {
  const { kind, children, alias, merged } = node;
  const changed = changedTo?.(node);
  if (changed !== undefined) return value !== undefined && serialize(changed) === serialize(value);
  if (value === undefined || alias !== undefined || merged !== undefined) return false;
  if (kind === 'scalar') {
    const old = outline.valueOf(node);
    return old !== undefined && typeof old === typeof value && textOf(old) === textOf(value);
  }
  if (kind === 'list')
    return (
      isList(value) &&
      value.length === children.length &&
      children.every((item, index) => alreadyHolds(outline, item, value[index], changedTo))
    );
  return (
    isMap(value) &&
    value.size === children.length &&
    value.size === new Set(children.map(({ key }) => key)).size &&
    children.every((child) => alreadyHolds(outline, child, value.get(child.key), changedTo))
  );
}
