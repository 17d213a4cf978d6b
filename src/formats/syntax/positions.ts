import type { FailureCode } from '../../values/codes.js';
import { Failure } from '../../values/failure.js';
import type { Notation } from '../../values/serialize.js';
import { retype } from '../../values/value.js';
import {
  bareValue,
  enclose,
  joined,
  onlyDefault,
  type Parts,
  paste,
  preview,
  render,
  unquotedIfAlone,
  type Writer,
  writeTyped,
  type Written,
} from '../parts.js';
import type { Position, Role } from '../slot.js';
import { breakUp } from './escapes.js';

export const FOREIGN: Position = { role: 'foreign', write: paste };

/** A position's refusal of a value. It keeps the problem apart, for a caller that knows a better remedy. */
export class CannotHold extends Failure {
  constructor(
    code: FailureCode,
    readonly problem: string,
    remedy: string,
  ) {
    super(code, `${problem}. ${remedy}.`);
  }
}

export function cannotHold(problem: string, remedy: string): Failure {
  return new CannotHold('cannot-hold', problem, remedy);
}

/** A refusal whose remedy names a filter. */
export function needsFilter(problem: string, remedy: string): Failure {
  return new CannotHold('needs-filter', problem, remedy);
}

/** A comment. Line breaks and control characters become spaces, and a space splits each of `endings`. */
export function comment(...endings: string[]): Position {
  const escape = (text: string, before: string, after: string): string =>
    endings.reduce(
      (safe, ending) => breakUp(ending, ' ', safe, before, after),
      text.replace(/\r\n|[\0-\x08\n-\x1F\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g, ' '),
    );
  return { role: 'comment', write: (parts) => render(parts, escape) };
}

export const LINE_COMMENT: Position = comment();
export const BLOCK_COMMENT: Position = comment('*/');

/** A place with no escapes, such as a name. It refuses unless the slot, once filled, matches `allowed`. */
export function restricted(role: Role, allowed: RegExp, rule: string): Position {
  const write: Writer = (parts) => {
    if (allowed.test(preview(parts))) return paste(parts);
    throw needsFilter(rule, 'Correct the value, or add the raw filter to write it as it is');
  };
  return { role, write };
}

export type Roles = Readonly<Record<'value' | 'key' | 'markup', Position>>;

/** The same position in each role that depends on what stands around it. */
export function inRoles(position: Position): Roles {
  return { value: position, key: { ...position, role: 'key' }, markup: { ...position, role: 'markup' } };
}

/** How a format whose strings need quotes spells its values. */
export interface Literals {
  /** Escapes a text for double quotes. */
  readonly escape: (text: string, asciiOnly: boolean) => string;
  readonly notation?: Omit<Notation, 'string'>;
  /** Whether a default is a value in the format's own syntax. */
  readonly isLiteral: (source: string) => boolean;
}

/** The whole of an unquoted slot as one string in double quotes. */
export function quoteWhole(parts: Parts, escape: Literals['escape']): Written {
  const own = parts.own.map((text) => escape(text, false));
  return enclose(
    render(parts, (text) => escape(text, parts.asciiOnly), own),
    '"',
  );
}

export function notationOf({ escape, notation }: Literals, { asciiOnly }: Parts): Notation {
  return { ...notation, string: (text) => `"${escape(text, asciiOnly)}"` };
}

/** Writes a slot that has no quotes, in a format whose strings need them. */
export function writeBare(given: Parts, literals: Literals): Written {
  const parts = unquotedIfAlone(given);
  const bare = bareValue(parts);
  if (bare !== undefined) return writeTyped(parts, bare, notationOf(literals, parts));
  const pasted = paste(parts);
  const fallback = onlyDefault(parts);
  if (fallback !== undefined && literals.isLiteral(fallback)) return pasted;
  const isText = parts.inserts.some(({ isCast, value }) => isCast && typeof value === 'string');
  return isText || typeof retype(joined(pasted)) === 'string' ? quoteWhole(parts, literals.escape) : pasted;
}

/** The same position, with text of the file's own syntax around what it writes. */
export function surrounded(position: Position, before: string, after: string): Position {
  return { ...position, write: (parts) => enclose(position.write(parts), before, after) };
}
