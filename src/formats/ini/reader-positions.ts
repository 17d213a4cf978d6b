// Writes a value for a known reader of INI: as it is if that reads back exactly, or else in the first way that does.

import { escapes } from '../escaping.js';
import {
  anyValueHas,
  type Insert,
  joined,
  type Parts,
  paste,
  preview,
  render,
  unquoted,
  type Writer,
  type Written,
} from '../parts.js';
import type { FileContext, Position } from '../slot.js';
import { needsFilter } from '../syntax/positions.js';
import { VALUE, writeAsItIs } from './positions.js';
import { type IniReader, iniReaderOf } from './readers.js';

/** Stands in for a value while the slot's own text is read. It is a private-use character, and no syntax anywhere. */
const MARK = '\uE000';

/** A secret never means an interpolation. A variable may, unless configparser would reject it. */
function withPercentsDoubled(parts: Parts): Parts {
  const inserts = parts.inserts.map((insert) => {
    const isRejected = insert.text.replace(/%%|%\([^)]+\)s/g, '').includes('%');
    return !insert.isVerbatim && (insert.secrets.length > 0 || isRejected)
      ? { ...insert, text: insert.text.replaceAll('%', '%%') }
      : insert;
  });
  return { ...parts, inserts };
}

function withHashesEscaped(parts: Parts): Parts {
  const inserts = parts.inserts.map((insert) =>
    insert.isVerbatim ? insert : { ...insert, text: insert.text.replaceAll('#', '\\#') },
  );
  return { ...parts, inserts };
}

/** The slot's own text in double quotes, with any comment after them. */
function inDoubleQuotes(own: readonly string[], escape: (text: string) => string): string[] {
  const [, last = '', comment = ''] = /^([^]*?)([ \t]+[#;].*)?$/.exec(own.at(-1) ?? '') ?? [];
  const inside = [...own.slice(0, -1), last].join(MARK).replace(/^(["'])([^]*)\1$/, '$2');
  return `"${inside.split(MARK).map(escape).join(MARK)}"${comment}`.split(MARK);
}

function writeFor(reader: IniReader, given: Parts): Written {
  const { read, escape, ownSyntax, reference, doublesPercent } = reader;
  if (anyValueHas(given, /\0/))
    throw needsFilter('An INI file has no escape for NUL', 'Remove it, or add the base64 filter');
  const parts = doublesPercent ? withPercentsDoubled(given) : reader.escapesHash ? withHashesEscaped(given) : given;
  const { own, inserts } = parts;
  const isSyntax = ({ text, secrets, isVerbatim }: Insert): boolean =>
    isVerbatim || (secrets.length === 0 && ownSyntax?.test(text) === true);
  const frame = read(own.join(MARK))?.split(MARK);
  // The own text is an expression, goes on for several lines, or has the placeholder in a comment.
  if (frame?.length !== own.length || inserts.every(isSyntax)) return writeAsItIs(parts);

  const values = escape === undefined ? parts : unquoted(parts);
  const wanted = preview(values, paste(values, frame));
  if (reference !== undefined && inserts.every(({ secrets }) => secrets.length === 0)) {
    const asWords = (text: string): string => text.replace(reference, 'x');
    if (read(asWords(preview(parts))) === asWords(wanted)) return paste(parts);
  }
  const candidates = [paste(parts)];
  if (escape !== undefined)
    candidates.push(render(values, escape), render(values, escape, inDoubleQuotes(own, escape)));
  const written = candidates.find((candidate) => read(preview(parts, candidate)) === wanted);
  if (written !== undefined) return written;
  // An empty value may leave the own text's space at an end.
  if (parts.inserts.every(({ text }) => text === '')) return paste(parts);
  throw needsFilter(
    `${reader.program} would misread this value, however it is quoted`,
    'Remove its line breaks and the space at its ends, or add the base64 filter',
  );
}

/** Adds the cautions about a variable that may have been escaped by hand. */
function writeWithCautions(reader: IniReader, parts: Parts): Written {
  const variables = parts.inserts.filter(
    ({ secrets, isVerbatim, isCast }) => secrets.length === 0 && !isVerbatim && !isCast,
  );
  const kept = variables.filter(({ text }) => reader.mayBeByHand?.test(text) && !/[\0\r\n]/.test(text));
  if (kept.length > 0) {
    const inserts = parts.inserts.map((insert) => (kept.includes(insert) ? { ...insert, isVerbatim: true } : insert));
    return { ...writeFor(reader, { ...parts, inserts }), warning: { code: 'kept-as-syntax' } };
  }
  const written = writeFor(reader, parts);
  const isDoubledAgain = (insert: Insert): boolean =>
    insert.text.includes('%%') && written.forms[parts.inserts.indexOf(insert)] !== insert.text;
  return reader.doublesPercent && variables.some(isDoubledAgain)
    ? { ...written, warning: { code: 'escaped-by-hand' } }
    : written;
}

/** Without `isEscaped`, a value is written as it is, and is a warning if the reader would need more. */
function readerPosition(reader: IniReader, isEscaped: boolean): Position {
  const checked: Writer = (parts) => {
    const pasted = writeAsItIs(parts);
    const isMisread = joined(writeFor(reader, parts)) !== joined(pasted);
    return isMisread ? { ...pasted, warning: { code: 'not-escaped', detail: reader.program } } : pasted;
  };
  return {
    role: 'value',
    readsOwnQuotes: true,
    misreads: /^/,
    write: isEscaped ? (parts): Written => writeWithCautions(reader, parts) : checked,
  };
}

const positions = new Map<string, Position>();

/** The position of a value in a file, with its own quotes and comment. */
export function valuePositionIn(file: FileContext, section = ''): Position {
  const reader = iniReaderOf(file, section);
  if (reader === undefined) return VALUE;
  const key = `${reader.names.source} ${reader.sections?.source} ${escapes(file, 'reader')}`;
  const position = positions.get(key) ?? readerPosition(reader, escapes(file, 'reader'));
  positions.set(key, position);
  return position;
}
