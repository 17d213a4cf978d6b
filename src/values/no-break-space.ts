import type { Place } from './error.js';
import { Failure } from './failure.js';
import { placesOf } from './places.js';

/** A no-break space as indentation, or beside the colon, `=` or dash of an entry. Web pages and chats put them there. */
const AS_SYNTAX = /(?<=^[ \t]*(?:-|[\w."'-]+[ \t]*[:=]?)?)\u00A0/gm;

/** The error for a no-break space on the line of a syntax error or on the line above, since that is the likely cause. */
export function noBreakSpaceNear(text: string, { line }: Place = {}): Failure | undefined {
  if (!text.includes('\u00A0')) return undefined;
  const places = placesOf(
    [text],
    [...text.matchAll(AS_SYNTAX)].map(({ index }) => index),
  );
  const place = places.find((each) => line === undefined || each.line === line || each.line === line - 1);
  return (
    place &&
    new Failure(
      'no-break-space',
      'This is a no-break space, which does not count as a space here. Type a plain one.',
      place,
    )
  );
}
