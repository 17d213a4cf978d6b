import { tryJson } from '../../values/parse-json.js';
import { enclose, onlyDefault, onlyValue, render, type Writer, writeTyped } from '../parts.js';
import type { Position } from '../slot.js';
import { afterBackslash, escapeJson, readScriptEscapes } from '../syntax/escapes.js';
import { type Literals, notationOf, quoteWhole, writeBare } from '../syntax/positions.js';

const LITERALS: Literals = { escape: escapeJson, isLiteral: (source) => tryJson(source) !== undefined };

interface KeyOrValue {
  readonly key: Position;
  readonly value: Position;
}

/** `quote` is empty for a string that its line leaves open. */
function quoted(quote: string): KeyOrValue {
  const writeText: Writer = (parts) => {
    const escape = (text: string): string => {
      const escaped = escapeJson(text, parts.asciiOnly);
      return quote === "'" ? escaped.replaceAll("'", "\\'") : escaped;
    };
    return enclose(render(parts, afterBackslash(escape)), quote);
  };
  // Alone in a string, a placeholder takes its value's type. So a template can be valid JSON.
  const writeValue: Writer = (parts) => {
    const fallback = onlyDefault(parts);
    const whole = fallback === undefined ? onlyValue(parts) : tryJson(readScriptEscapes(fallback));
    const staysText = whole === undefined || (typeof whole === 'string' && fallback === undefined);
    return staysText ? writeText(parts) : writeTyped(parts, whole, notationOf(LITERALS, parts));
  };
  const common = { quotes: quote.length, unescape: readScriptEscapes };
  return { key: { ...common, role: 'key', write: writeText }, value: { ...common, role: 'value', write: writeValue } };
}

/** The positions of each token that can hold a value. */
export const JSON_POSITIONS = {
  double: quoted('"'),
  single: quoted("'"),
  unclosed: quoted(''),
  word: {
    key: { role: 'key', write: (parts) => quoteWhole(parts, escapeJson) },
    value: { role: 'value', write: (parts) => writeBare(parts, LITERALS) },
  },
} as const satisfies Record<string, KeyOrValue>;
