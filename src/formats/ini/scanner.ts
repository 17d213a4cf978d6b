import type { Span } from '../../values/span.js';
import type { Slot } from '../slot.js';
import { slotsOfEntries, type Entry } from '../syntax/entries.js';
import { lineEnd, lineStart, mask, skipGap, skipSpace } from '../syntax/lexing.js';
import { LINE_COMMENT } from '../syntax/positions.js';
import { KEY, SECTION, VALUE } from './positions.js';

/** The first `=` or `: `, or else the first colon. The keys of `.npmrc` have colons in them. */
function signIn(line: string): number {
  const sign = line.search(/=|:(?!\S)/);
  return sign < 0 ? line.indexOf(':') : sign;
}

/** As in Python's setup.cfg, a value goes on in lines that are indented further than its key. */
function valueEnd(text: string, keyStart: number, start: number): number {
  const indent = keyStart - lineStart(text, keyStart);
  let end = lineEnd(text, start);
  const startsBelow = end === start;
  for (let next = skipSpace(text, end), last: number; next < text.length; next = skipSpace(text, last)) {
    last = lineEnd(text, next);
    const line = text.slice(next, last);
    if (next - lineStart(text, next) <= indent || (!startsBelow && /^\[|^[\w.-]+ *=(?!=)/.test(line))) break;
    if (!/^[#;]/.test(line)) end = last;
  }
  return start + text.slice(start, end).trimEnd().length;
}

function entryAt(text: string, start: number): Entry {
  const line = text.slice(start, lineEnd(text, start));
  const end = start + line.length;
  if (/^[#;]/.test(line)) return { key: { start, end, position: LINE_COMMENT } };
  if (line.startsWith('[') && line.includes(']'))
    return { key: { start: start + 1, end: start + line.indexOf(']'), position: SECTION } };
  const sign = signIn(line);
  if (sign < 0) return { key: { start, end, position: KEY.markup } };
  const valueStart = skipGap(text, start + sign + 1);
  return {
    key: { start, end: start + line.slice(0, sign).trimEnd().length, position: KEY.key },
    value: { start: valueStart, end: valueEnd(text, start, valueStart), position: VALUE },
  };
}

/** Reads an INI file, valid or not. The header of a section is an entry whose key has the position `SECTION`. */
export function* scanIni(text: string): Generator<Entry> {
  for (let start = skipSpace(text, 0); start < text.length;) {
    const entry = entryAt(text, start);
    yield entry;
    start = skipSpace(text, entry.key.position === SECTION ? entry.key.end + 1 : (entry.value ?? entry.key).end);
  }
}

export function ini(source: string, placeholders: readonly Span[]): Iterable<Slot> {
  return slotsOfEntries(scanIni(mask(source, placeholders)));
}
