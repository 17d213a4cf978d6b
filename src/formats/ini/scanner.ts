import type { Span } from '../../values/span.js';
import type { FileContext, Slot } from '../slot.js';
import { type Entry, slotsOfEntries } from '../syntax/entries.js';
import { lineEnd, lineStart, mask, skipGap, skipSpace } from '../syntax/lexing.js';
import { LINE_COMMENT } from '../syntax/positions.js';
import { KEY, SECTION, VALUE } from './positions.js';
import { valuePositionIn } from './reader-positions.js';

/** The first `=` or `: `, or else the first colon. The keys of `.npmrc` have colons in them. */
function separatorIn(line: string): number {
  const separator = line.search(/=|:(?!\S)/);
  return separator < 0 ? line.indexOf(':') : separator;
}

/** As in Python's setup.cfg, a value goes on in lines that are indented further than its key. */
function valueEnd(text: string, keyStart: number, start: number): number {
  const indent = keyStart - lineStart(text, keyStart);
  let end = lineEnd(text, start);
  const startsBelow = end === start;
  for (let next = skipSpace(text, end), last: number; next < text.length; next = skipSpace(text, last)) {
    last = lineEnd(text, next);
    const line = text.slice(next, last);
    if (/^[#;]/.test(line)) continue;
    if (next - lineStart(text, next) <= indent || (!startsBelow && /^\[|^[\w.-]+ *=(?!=)/.test(line))) break;
    end = last;
  }
  return start + text.slice(start, end).trimEnd().length;
}

function entryAt(text: string, start: number): Entry {
  const line = text.slice(start, lineEnd(text, start));
  const end = start + line.length;
  if (/^[#;]/.test(line)) return { key: { start, end, position: LINE_COMMENT } };
  if (line.startsWith('[') && line.includes(']'))
    return { key: { start: start + 1, end: start + line.indexOf(']'), position: SECTION } };
  const separator = separatorIn(line);
  if (separator < 0) return { key: { start, end, position: KEY.markup } };
  const valueStart = skipGap(text, start + separator + 1);
  return {
    key: { start, end: start + line.slice(0, separator).trimEnd().length, position: KEY.key },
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

export function* ini(source: string, placeholders: readonly Span[], file: FileContext): Generator<Slot> {
  let position = valuePositionIn(file);
  for (const slot of slotsOfEntries(scanIni(mask(source, placeholders)))) {
    if (slot.position === SECTION) position = valuePositionIn(file, source.slice(slot.start, slot.end).trim());
    yield slot.position === VALUE ? { ...slot, position } : slot;
  }
}
