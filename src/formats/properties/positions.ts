import { render, type Escape } from '../parts.js';
import type { Position } from '../slot.js';
import { afterBackslash, backslashEscape, readEscapes } from '../syntax/escapes.js';
import { inRoles, type Roles } from '../syntax/positions.js';

/** Java reads the file as Latin-1 or as UTF-8, by its version and API. `\uXXXX` is right in both. */
function escape(text: string): string {
  return text.replace(/[^ -~]|\\/g, backslashEscape);
}

/** Space is dropped at the start of a value and of a continued line, and so is one `=` or `:` after a key. */
const escapeValue: Escape = (text, before, after) => {
  const dropped = before === '' ? /^[ \t\f=:]/ : /(?:^|[\r\n])[ \t\f]*$/.test(before) ? /^[ \t\f]/ : undefined;
  const escaped = escape(text);
  return dropped?.test(escaped || after) ? `\\${escaped}` : escaped;
};

function position(escapeText: Escape): Position {
  return { role: 'value', write: (parts) => render(parts, afterBackslash(escapeText)), unescape: readProperty };
}

export const VALUE: Position = { ...position(escapeValue), misreads: /[\\\r\n]/ };
export const KEY: Roles = inRoles(position((text) => escape(text).replace(/[ =:#!]/g, '\\$&')));

/** The text that Java gets from a key or a value. */
export function readProperty(source: string): string {
  return source.replace(/\\(?:(?:\r\n?|\n)[ \t\f]*|u[\da-fA-F]{4}|[^]|$)/g, (escape) => {
    if (/^\\(?:[\r\n]|$)/.test(escape)) return '';
    return /^\\(?:[tnrf]|u....)$/.test(escape) ? readEscapes(escape) : escape.slice(1);
  });
}
