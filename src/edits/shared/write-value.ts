// Writes a value into a slot that an outline has given, for the sources that work with paths and not with spans.

import {
  type Added,
  type Insertion,
  isNewValue,
  type NewEntries,
  type NewList,
  type NewValue,
} from '../../formats/outline.js';
import { type Insert, insertOf } from '../../formats/parts.js';
import { oldReaderOf, type Position, type Slot } from '../../formats/slot.js';
import { CannotHold, cannotHold } from '../../formats/syntax/positions.js';
import { countItem } from '../../values/heap.js';
import { leafTexts } from '../../values/serialize.js';
import { isList, isMap, type Value } from '../../values/value.js';
import { inPlaceOf } from './compose.js';
import { keepingReferences, type KeptReferences } from './live-references.js';
import type { StepLine } from './match.js';
import { combined, warningAt, type Outcome, usesOf } from './outcome.js';
import { type CanEncode, type Content, type Filling, writeSlot, type WrittenSlot } from './write-slot.js';

/** An old value keeps the spelling that it has in its slot, so its escapes and references stay as they are. */
function asSpelt(old: Insert, source: string, position: Position): Content {
  return oldReaderOf(position)(source) === old.text && !/[\r\n]/.test(source) ? { kind: 'default', text: source } : old;
}

/** Makes a value or a key all that a slot holds. Throws a Failure if the slot cannot hold it. */
export function writeValue(text: string, slot: Slot, what: NewValue, canEncode: CanEncode): WrittenSlot {
  const pieces = piecesOf(what);
  const quotes = slot.position.quotes ?? 0;
  const [start, end] = [slot.start + quotes, slot.end - quotes];
  const source = text.slice(start, end);
  const kept = pieces.map((piece): KeptReferences => {
    if (piece.oldText !== undefined) return keepingReferences(piece, source, slot.position);
    return { contents: [piece.isOld && pieces.length > 1 ? asSpelt(piece, source, slot.position) : piece] };
  });
  const fillings: Filling[] = inPlaceOf(
    { start, end },
    kept.flatMap(({ contents }) => contents.map((content) => ({ content }))),
    ({ content }) => content.kind === 'value' && content.secrets.length > 0,
  );
  try {
    const written = writeSlot(text, slot, fillings, canEncode);
    return { ...written, warning: kept.find(({ warning }) => warning !== undefined)?.warning ?? written.warning };
  } catch (error) {
    // A position's own remedy is about a value, and no filter reaches a key.
    throw what.isKey && error instanceof CannotHold ? cannotHold(error.problem, 'Choose another name') : error;
  }
}

/** What has come of writing a value at an offset. Its warning gets a name. */
export function outcomeOf(written: WrittenSlot, offset: number, name: string, line?: StepLine): Partial<Outcome> {
  const { edits, warning } = written;
  return {
    edits,
    uses: usesOf(written),
    findings: warning === undefined ? [] : [warningAt(offset, name, warning, line)],
  };
}

/** Makes an insertion. `write` writes each of its keys and values. */
export function inserted(
  { start, end, pieces }: Insertion,
  write: (slot: Slot, what: NewValue) => Partial<Outcome>,
): Outcome {
  const ownText = (from: number, content: string): Partial<Outcome> => ({
    edits: from < end || content !== '' ? [{ start: from, end, content, writes: undefined }] : [],
  });
  const outcome = combined([
    ownText(start, ''),
    ...pieces.map((piece) =>
      typeof piece === 'string'
        ? ownText(end, piece)
        : write({ start: end, end, position: piece.position }, piece.what),
    ),
  ]);
  return { ...outcome, edits: outcome.edits.map((edit) => ({ ...edit, isAddition: true })) };
}

/** A value to write. Its text may have several pieces, so that a secret among them is masked in its own written form. */
export interface SetValue extends NewValue {
  readonly pieces: readonly Insert[];
  /** Set if it was typed as JSON or given as data, so that a string is meant as one. */
  readonly isLiteral?: boolean;
}

export function setValueOf(pieces: readonly Insert[]): SetValue {
  const [only] = pieces;
  return {
    pieces,
    value: only !== undefined && pieces.length === 1 ? only.value : pieces.map(({ text }) => text).join(''),
  };
}

/** The pieces of a value, or of a key. */
function piecesOf(what: NewValue | SetValue): readonly Insert[] {
  return 'pieces' in what ? what.pieces : [insertOf(what.value, true)];
}

/** The pieces of a value, and those of all its members. */
export function insertsIn(added: Added | SetValue): Insert[] {
  if (!isNewValue(added)) return [...added.values()].flatMap(insertsIn);
  return [...piecesOf(added), ...(added.members === undefined ? [] : insertsIn(added.members))];
}

/** Gives a map or list its members, each with the secrets that it holds. */
export function withMembers(whole: SetValue): SetValue {
  const secrets = new Set(whole.pieces.flatMap((piece) => piece.secrets));
  const longSecrets = [...secrets].filter(({ length }) => length > 3).slice(0, MAX_SEARCHED);
  const isSecret = (leaf: string): boolean => secrets.has(leaf) || longSecrets.some((secret) => leaf.includes(secret));
  const member = (value: Value): SetValue => {
    countItem();
    const own = secrets.size === 0 ? [] : leafTexts(value).filter(isSecret);
    return {
      value,
      pieces: [{ ...insertOf(value, true, false, own), isBase64: whole.pieces[0]?.isBase64 }],
      members: membersOf(value),
    };
  };
  const membersOf = (value: Value): NewEntries | NewList | undefined => {
    if (isList(value) && value.length > 0) return value.map(member);
    return isMap(value) && value.size > 0 ? new Map([...value].map(([key, inner]) => [key, member(inner)])) : undefined;
  };
  return { ...whole, members: membersOf(whole.value) };
}

/** A leaf may hold a secret as a part, through `expand-variables`. So many secrets are looked for in that way. */
const MAX_SEARCHED = 200;
