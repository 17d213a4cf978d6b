import { textOf } from '../../values/serialize.js';
import { isMapOrList } from '../../values/value.js';
import {
  anyValueHas,
  bareValue,
  enclose,
  type Escape,
  onlyDefault,
  onlyValue,
  type Parts,
  paste,
  preview,
  render,
  unquotedIfAlone,
  type Writer,
  writeTyped,
} from '../parts.js';
import type { Position } from '../slot.js';
import { readEscapes } from '../syntax/escapes.js';
import { isEscaped } from '../syntax/lexing.js';
import { cannotHold, comment, LINE_COMMENT, needsFilter } from '../syntax/positions.js';
import { isPlainName } from './names.js';

/** MySQL takes `\'` for a quote inside the string, and standard SQL for a backslash at its end. */
function doubling(quote: string, doublesBackslash = false): Escape {
  return (text, before, after) => {
    if (text.includes('\0')) throw needsFilter('SQL has no escape for NUL', 'Remove it, or add the base64 filter');
    const escapesFirst = isEscaped(before, before.length) && (doublesBackslash || !/^[^'"]/.test(text + after));
    if (escapesFirst || (!doublesBackslash && (text.endsWith('\\') || text.includes(`\\${quote}`)))) {
      throw needsFilter(
        "Databases disagree on a backslash at a value's end or before a quote",
        'Add the base64 filter and decode it in SQL, or escape the value for your database and add the raw filter',
      );
    }
    return (doublesBackslash ? text.replaceAll('\\', '\\\\') : text).replaceAll(quote, quote + quote);
  };
}

function quoted(quote: string, doublesBackslash = false): Position {
  const escape = doubling(quote, doublesBackslash);
  return {
    role: 'value',
    misreads: new RegExp(`[${quote}\\\\]`),
    write: (parts) => render(parts, escape),
    unescape: (source) => (doublesBackslash ? readEscapes(source) : source).replaceAll(quote + quote, quote),
  };
}

/** A place with no escapes that all databases share. */
function refusing(special: RegExp, what: string, remedy: string): Position {
  const write: Writer = (parts) => {
    if (anyValueHas(parts, special)) throw cannotHold(what, remedy);
    return paste(parts);
  };
  return { role: 'value', misreads: special, write };
}

const PART_OF_NAME: Position = {
  ...refusing(
    /[^\p{L}\p{N}_]|^$/u,
    'A part of a name holds only letters, digits and _',
    'Put the whole name in double quotes, or the whole text in single quotes',
  ),
  misreads: undefined,
};

/** A list or map is JSON in a string. */
function writeLiteral(given: Parts, escape: Escape): ReturnType<Writer> {
  const parts = unquotedIfAlone(given);
  const value = bareValue(parts);
  if (value === undefined) return onlyDefault(parts) === undefined ? PART_OF_NAME.write(parts) : paste(parts);
  const string = (text: string): string => `'${escape(text, '', '')}'`;
  return writeTyped(parts, isMapOrList(value) ? textOf(value) : value, { string });
}

/** The slot takes in a minus before it, since two would start a comment. */
function literal(escape: Escape): Position {
  const write: Writer = (parts) => {
    const minus = /^.*-/.exec(parts.own[0] ?? '')?.[0] ?? '';
    const written = writeLiteral({ ...parts, own: parts.own.with(0, parts.own[0]?.slice(minus.length) ?? '') }, escape);
    return enclose(written, minus !== '' && preview(parts, written).startsWith('-') ? `${minus} ` : minus, '');
  };
  return { role: 'value', write };
}

/** Where a name is wanted, a plain one is written bare. Any other value is a string, which only some databases take. */
function name(asLiteral: Position): Position {
  const write: Writer = (parts) => {
    const value = onlyValue(parts);
    if (typeof value !== 'string') return asLiteral.write(parts);
    return isPlainName(value) ? paste(parts) : { ...asLiteral.write(parts), warning: { code: 'sql-name' } };
  };
  return { role: 'value', write };
}

const [LITERAL, MYSQL_LITERAL] = [literal(doubling("'")), literal(doubling("'", true))];

export const POSITIONS = {
  code: { literal: LITERAL, mysqlLiteral: MYSQL_LITERAL, name: name(LITERAL), partOfName: PART_OF_NAME },
  string: quoted("'"),
  escapedString: quoted("'", true),
  name: quoted('"'),
  mysqlString: quoted('"', true),
  backquotedName: quoted('`'),
  bracketedName: refusing(/[\0\]]/, 'A name in brackets cannot hold ]', 'Put the name in double quotes'),
  copyData: refusing(/[\0\t\r\n\\,"]/, 'The rows of COPY have no escapes that fit every setting', 'Use INSERT'),
  lineComment: LINE_COMMENT,
  // PostgreSQL's comments nest.
  blockComment: comment('*/', '/*'),
} as const;

/** Dollar quotes end at their tag, whatever is open inside them. */
export function inBody(position: Position, tag: string): Position {
  const write: Writer = (parts) => {
    const written = position.write(parts);
    // A `$` at the slot's end would join the closing tag.
    if (!(preview(parts, written) + (position === ANY_TEXT ? tag.slice(0, -1) : '')).includes(tag)) return written;
    throw cannotHold('The value would end the dollar quotes around it', 'Give those a tag, as in $body$');
  };
  return { ...position, misreads: position.misreads && new RegExp(`\\$|${position.misreads.source}`), write };
}

const ANY_TEXT = refusing(/\0/, 'SQL has no escape for NUL', 'Remove it, or add the base64 filter');

export function inDollarQuotes(tag: string): Position {
  return inBody(ANY_TEXT, tag);
}
