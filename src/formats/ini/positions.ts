import { anyValueHas, enclose, paste, type Writer } from '../parts.js';
import type { Position } from '../slot.js';
import { inRoles, needsFilter, restricted, type Roles } from '../syntax/positions.js';

/** INI's readers share no escapes. */
export const writeAsItIs: Writer = (parts) => {
  if (!anyValueHas(parts, /[\0\r\n]/)) return paste(parts);
  throw needsFilter('An INI file has no escape for a line break or NUL', 'Remove it, or add the base64 filter');
};

/** For a reader that is not known. Many cut a bare value at `;` or `#`, and a quoted one at its quote. */
const writeWithCaution: Writer = (parts) => {
  const quote = /^["']/.exec(parts.own[0] ?? '')?.[0];
  const isQuotedByHand = quote === undefined && parts.inserts.every(({ unquoted }) => unquoted !== undefined);
  const mayBeCut = !isQuotedByHand && anyValueHas(parts, quote === undefined ? /[;#]/ : new RegExp(quote));
  return mayBeCut ? { ...writeAsItIs(parts), warning: { code: 'ini-comment' } } : writeAsItIs(parts);
};

export const VALUE: Position = { role: 'value', readsOwnQuotes: true, misreads: /[\r\n;#"']/, write: writeWithCaution };

/** A position for a slot that has quotes at its ends, from one that reads such quotes as its own text. */
export function withinQuotes(position: Position, quotes: string): Position {
  const write: Writer = (parts) =>
    position.write({ ...parts, own: enclose({ own: parts.own, forms: [] }, quotes).own });
  return { ...position, quotes: quotes.length, write };
}
export const KEY: Roles = inRoles(
  restricted(
    'value',
    /^(?![[#;\s])(?:(?!: )[^=\0\r\n])+$/,
    'A key holds no = or line break, and starts with none of [ # ;',
  ),
);
export const SECTION: Position = restricted(
  'key',
  /^[^[\]\0\r\n]+$/,
  'The name of a section holds no bracket or line break',
);
