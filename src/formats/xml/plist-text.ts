// The elements of a property list that take only text of some form (Apple's PropertyList-1.0.dtd).

import { isPaddedBase64 } from '../../values/base64.js';
import type { Position } from '../slot.js';
import { judging } from '../syntax/strings-only.js';

const DATE = /^\d{4}(?:-\d\d(?:-\d\d(?:T\d\d(?::\d\d(?::\d\d)?)?)?)?)?Z$/;

const TYPED_TEXT: ReadonlyMap<string, (position: Position) => Position> = new Map([
  ['date', judging((text) => (DATE.test(text) ? undefined : { code: 'no-date' }))],
  ['data', judging((text) => (isPaddedBase64(text.replace(/\s/g, '')) ? undefined : { code: 'no-base64' }))],
]);

/** The position of the text in an element of a property list. */
export function inPlistElement(position: Position, name: string): Position {
  return TYPED_TEXT.get(name)?.(position) ?? position;
}
