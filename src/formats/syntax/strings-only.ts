// Positions for a field in which the file's reader takes only a string, or only text of some form.

import type { Warning } from '../../values/codes.js';
import { leafTexts, textOf } from '../../values/serialize.js';
import { mapLeaves, type Value } from '../../values/value.js';
import { type Insert, onlyValue, type Parts, unquotedIfAlone } from '../parts.js';
import type { Position } from '../slot.js';
import { wrapping } from './second-reader.js';

/** A null stays, since readers take it for a field that is left out. */
export const asText = (value: Value): Value => (value === null ? null : textOf(value));

/** The same parts with their one value changed, and its type settled. */
export function withValue(given: Parts, { quotes }: Position, change: (value: Value) => Value): Parts {
  const parts = quotes === undefined ? unquotedIfAlone(given) : given;
  const [insert] = parts.inserts;
  if (insert === undefined || onlyValue(parts) === undefined) return parts;
  const value = change(insert.value);
  return { ...parts, inserts: [{ ...insert, value, text: textOf(value), isCast: true }] };
}

export const withStringMembers = wrapping(
  (write, position) => (parts) => write(withValue(parts, position, (value) => mapLeaves(value, asText))),
);

/** Makes positions that judge the text of a value which is alone in its slot, or of each leaf of a map or list. */
export function judging(
  judge: (text: string, insert: Insert) => Warning | undefined,
): (position: Position) => Position {
  return wrapping((write) => (parts) => {
    const written = write(parts);
    const [insert] = parts.inserts;
    // White space, and the header of a YAML block, are not part of the text.
    const isAlone = parts.inserts.length === 1 && /^(?:[|>][-+\d]*)?\s*$/.test(parts.own.join(''));
    if (insert === undefined || !isAlone || insert.isVerbatim || insert.value === null) return written;
    const warning = leafTexts(insert.unquoted ?? insert.value)
      .map((text) => judge(text, insert))
      .find((each) => each !== undefined);
    return { ...written, warning: warning ?? written.warning };
  });
}
