import { InfillError } from '../../values/error.js';
import { tryJson } from '../../values/parse-json.js';
import type { Value, ValueMap } from '../../values/value.js';

const EQUALS_LINE = /^([^\s=]*[^\s=:])(?:=|[ \t]+=[ \t]*)([^]*)$/;
const COLON_LINE = /^([^\s=]+):(?:$|[ \t]+([^]*)$)/;

export function isAssignment(line: string): boolean {
  return EQUALS_LINE.test(line.trimStart());
}

export function isBlankOrComment(line: string): boolean {
  return /^\s*(?:#|$)/.test(line);
}

function valueOf(text: string): Value {
  if (text === 'null') return null;
  return (text.startsWith('"') ? tryJson(text) : undefined) ?? text;
}

/** The first line of a PEM block, or the padded last line of wrapped base64, which would pass for `NAME=`. */
function isPartOfValue(line: string, text: string, previous: string): boolean {
  if (text.startsWith('-----BEGIN ') && !text.includes('-----END ')) return true;
  return (
    line.length % 4 === 0 && /^[A-Za-z\d+/]+==?$/.test(line) && /^(?:[A-Za-z\d+/]{64}|[A-Za-z\d+/]{76})$/.test(previous)
  );
}

/** Reads `NAME=value` lines, and for secrets `NAME: value` too. The runner pastes values into them unescaped. */
export function parseLines(lines: readonly string[], secret: boolean): ValueMap {
  const values = new Map<string, Value>();
  let margin: number | undefined;
  let previous = '';
  lines.forEach((indented, index) => {
    if (isBlankOrComment(indented)) return;
    const line = indented.trimStart();
    margin ??= indented.length - line.length;
    const [, name, text = ''] = EQUALS_LINE.exec(line) ?? (secret ? COLON_LINE.exec(line) : null) ?? [];
    if (name === undefined || indented.length - line.length > margin || isPartOfValue(line, text, previous)) {
      throw new InfillError(
        'This line is not a whole NAME=value. For a value of several lines, write NAME=${{ toJSON(…) }}; ' +
          'for nested data, use JSON. Put a --- line between maps of different kinds.',
        { line: index + 1 },
      );
    }
    previous = text;
    const value = valueOf(text);
    // A secret's null is kept: it hides the weaker layers.
    if (value !== null || secret) values.set(name, value);
  });
  return values;
}
