import type { Content } from '../parts.js';
import { InfillError } from '../../values/error.js';
import type { Position } from '../slot.js';
import type { Notation } from '../../values/serialize.js';
import { retype } from '../../values/value.js';
import { breakUp } from './escapes.js';

export const FOREIGN: Position = { role: 'foreign', write: (content) => content.render() };

export function cannotHold(what: string, remedy: string): InfillError {
  return new InfillError(`${what}. ${remedy}.`);
}

/** A comment. Line breaks and control characters become spaces, and a space splits each of `endings`. */
export function comment(...endings: string[]): Position {
  const escape = (text: string, before: string, after: string): string =>
    endings.reduce(
      (safe, ending) => breakUp(ending, ' ', safe, before, after),
      text.replace(/\r\n|[\0-\x08\n-\x1F\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g, ' '),
    );
  return { role: 'comment', write: (content) => content.render(escape) };
}

export const LINE_COMMENT: Position = comment();
export const BLOCK_COMMENT: Position = comment('*/');

/** A place with no escapes, such as a name. It refuses unless the slot, once filled, matches `allowed`. */
export function restricted(role: Position['role'], allowed: RegExp, rule: string): Position {
  const write = (content: Content): string => {
    if (allowed.test(content.render(undefined, undefined, 'x'))) return content.render();
    throw cannotHold(rule, 'Correct the value, or add the raw filter to write it as it is');
  };
  return { role, write };
}

export type Role = 'value' | 'key' | 'markup';
export type Roles = Readonly<Record<Role, Position>>;

/** The same position in each role that depends on what stands around it. */
export function inRoles(position: Position): Roles {
  return { value: position, key: { ...position, role: 'key' }, markup: { ...position, role: 'markup' } };
}

/** The whole of an unquoted slot as one string in double quotes. */
export function quoteWhole(content: Content, escape: (text: string, ascii: boolean) => string): string {
  return `"${content.render((text) => escape(text, content.ascii), escape(content.template, false))}"`;
}

export interface Literals {
  /** Escapes a text for double quotes. */
  readonly escape: (text: string, ascii: boolean) => string;
  readonly notation?: Omit<Notation, 'string'>;
  /** Whether a default is a value in the format's own syntax. */
  readonly isLiteral: (source: string) => boolean;
}

export function notationOf({ escape, notation }: Literals, { ascii }: Content): Notation {
  return { ...notation, string: (text) => `"${escape(text, ascii)}"` };
}

/** Writes a slot that has no quotes, in a format whose strings need them. */
export function writeBare(content: Content, literals: Literals): string {
  const { bare, template } = content;
  if (bare !== undefined) return content.typed(bare, notationOf(literals, content));
  if (content.isDefault && literals.isLiteral(template)) return template;
  const joined = content.render();
  const isText = content.inserts.some(({ isCast, value }) => isCast && typeof value === 'string');
  return isText || typeof retype(joined) === 'string' ? quoteWhole(content, literals.escape) : joined;
}
