import { Failure } from '../../values/failure.js';
import { jsonOverLines } from '../../values/json-lines.js';
import { tryJson } from '../../values/parse-json.js';
import type { Value, ValueMap } from '../../values/value.js';
import { endsWrappedBase64 } from './wrapped-base64.js';

/** A map that was typed into the step. */
export interface InlineMap {
  readonly values: ValueMap;
  /** The dotted names that have nothing after their `=` or `:`. */
  readonly blanks: readonly string[];
}

const EQUALS_LINE = /^(?:export[ \t]+)?([^\s=]*[^\s=:])(?:=|[ \t]+=[ \t]*)([^]*)$/;
const COLON_LINE = /^([^\s=]+):(?:$|[ \t]+([^]*)$)/;

const SEVERAL_LINES = 'For a value of several lines, write NAME=${{ toJSON(...) }}.';

/** What a line that is no assignment may have been meant as. The first that fits gives the message. */
const MISTAKES: readonly (readonly [RegExp, string])[] = [
  [/^- +\S+[=:]/, `This line starts with a dash. Write NAME=value without it. ${SEVERAL_LINES}`],
  [
    /^(?:Object|Array)$/,
    'This is what GitHub prints for a whole object or array. Write ${{ toJSON(...) }} around the expression.',
  ],
  [/^\{/, 'JSON follows NAME=value lines. Put a --- line before it, also where toJSON prints it.'],
  [
    COLON_LINE,
    `This line is NAME: value, but the map began with NAME=value. Write = here, or put a --- line before it. ${SEVERAL_LINES}`,
  ],
  [/^=/, 'This line has no name before its =. Give one, and check any expression that stands for it.'],
  [
    /^[\w.-]+(?: [\w.-]+)+ ?=/,
    `The name in this line has a space. Remove it, or give the map as JSON. ${SEVERAL_LINES}`,
  ],
];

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

/** `previous` is the value of the line above. */
function describeMistake(line: string, isIndented: boolean, previous: string): string {
  if (/^[[{]\s*$/.test(previous))
    return 'The JSON that starts on the line above is not valid. Correct it, or let toJSON print it.';
  if (/^[|>][-+]?$/.test(previous)) return `These lines are not YAML, and have no | or > blocks. ${SEVERAL_LINES}`;
  if (isIndented)
    return `This line is indented further than the first. Align it, or give nested data as JSON. ${SEVERAL_LINES}`;
  return (
    MISTAKES.find(([pattern]) => pattern.test(line))?.[1] ?? `This line is not a whole NAME=value. ${SEVERAL_LINES}`
  );
}

/** Reads `NAME=value` lines, and for secrets `NAME: value` too. The runner pastes values into them unescaped. */
export function parseLines(lines: readonly string[], secret: boolean): InlineMap {
  const blanks = new Set<string>();
  const values = new Map<string, Value>();
  let margin: number | undefined;
  let previous = '';
  for (let index = 0; index < lines.length; index++) {
    const indented = lines[index] ?? '';
    if (isBlankOrComment(indented)) continue;
    const line = indented.trimStart();
    margin ??= indented.length - line.length;
    const isIndented = indented.length - line.length > margin;
    const [, name, text = ''] = EQUALS_LINE.exec(line) ?? (secret ? COLON_LINE.exec(line) : null) ?? [];
    if (
      name === undefined ||
      isIndented ||
      isPartOfValue(line, text, previous) ||
      (secret && endsWrappedBase64(line, previous))
    )
      throw new Failure('bad-line', describeMistake(name === undefined ? line : '', isIndented, previous), {
        line: index + 1,
      });
    const json = jsonOverLines(text, lines, index);
    index = json?.last ?? index;
    previous = json?.text ?? text;
    const value = valueOf(previous);
    // A secret's null is kept: it hides the weaker layers.
    if (value !== null || secret) values.set(name, value);
    if (text === '') blanks.add(name);
    else if (value !== null) blanks.delete(name);
  }
  return { values, blanks: [...blanks] };
}
