import type { Writer } from '../parts.js';
import type { Position } from '../slot.js';
import { inRoles, restricted } from '../syntax/positions.js';
import type { Scalar } from './node.js';
import { readDoubleQuotedScalar, readSingleQuoted } from './read-scalar.js';
import { writeDoubleQuoted, writePlain, writePlainString, writeSingleQuoted } from './write-scalar.js';

type Roles = Readonly<Record<Scalar['role'], Position>>;

/** A kind of scalar's position in each role. Only a value can have a type other than string. */
function roles(string: Position, writeValue: Writer = string.write): Roles {
  return { ...inRoles(string), fragment: { ...string, role: 'fragment' }, value: { ...string, write: writeValue } };
}

function plain(inFlow: boolean): { readonly typed: Roles; readonly string: Roles } {
  const string: Position = { role: 'value', write: (parts) => writePlainString(parts, inFlow) };
  return { typed: roles(string, (parts) => writePlain(parts, inFlow)), string: roles(string) };
}

export const DOUBLE: Roles = roles({
  role: 'value',
  quotes: 1,
  unescape: readDoubleQuotedScalar,
  write: writeDoubleQuoted,
});
export const SINGLE: Roles = roles({ role: 'value', quotes: 1, unescape: readSingleQuoted, write: writeSingleQuoted });
export const PLAIN_IN_BLOCK = plain(false);
export const PLAIN_IN_FLOW = plain(true);
export const PROPERTY: Position = restricted(
  'value',
  /^[&*!]+[\w/-]+$/,
  'An anchor, alias or tag holds only letters, digits, _ and -',
);
