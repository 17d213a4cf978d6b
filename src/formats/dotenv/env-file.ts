// The files of `docker --env-file` and `kubectl --from-env-file`. All that follows a line's first `=` is the value.

import type { Span } from '../../values/span.js';
import type { Outline } from '../outline.js';
import { anyValueHas, paste } from '../parts.js';
import type { Position, Slot } from '../slot.js';
import { type Entry, outlineEntries, slotsOfEntries } from '../syntax/entries.js';
import { lineEnd, mask, skipSpace } from '../syntax/lexing.js';
import { LINE_COMMENT, needsFilter } from '../syntax/positions.js';
import { NAME } from './positions.js';

const VALUE: Position = {
  role: 'value',
  write(parts) {
    if (!anyValueHas(parts, /[\0\r\n]/)) return paste(parts);
    throw needsFilter('An env-file has no escape for a line break or NUL', 'Remove it, or add the base64 filter');
  },
};

function* scanEnvFile(text: string): Generator<Entry> {
  for (let start = skipSpace(text, 0), end; start < text.length; start = skipSpace(text, end)) {
    end = lineEnd(text, start);
    const equals = start + text.slice(start, end).indexOf('=');
    if (text[start] === '#') yield { key: { start, end, position: LINE_COMMENT } };
    else if (equals < start) yield { key: { start, end, position: NAME.markup } };
    else yield { key: { start, end: equals, position: NAME.key }, value: { start: equals + 1, end, position: VALUE } };
  }
}

export function envFile(source: string, placeholders: readonly Span[]): Iterable<Slot> {
  return slotsOfEntries(scanEnvFile(mask(source, placeholders)));
}

export function outlineEnvFile(source: string, placeholders: readonly Span[]): Outline {
  const style = { key: NAME.key, value: VALUE, readKey: String, readValue: String };
  return outlineEntries(source, scanEnvFile(mask(source, placeholders)), style);
}
