// Values that a string holds as they are written, and that are likely not what was meant.

import type { Warning } from '../../values/codes.js';
import type { Insert } from '../parts.js';
import { isEscaped } from '../syntax/lexing.js';
import type { Escapes, StringSyntax } from './language.js';

/** A value with none but these is written wherever it stands, so it never depends on the scanner. */
export const NOT_PLAIN = /[^\w.-]/;

/** The variable at the end of a string's text, unless its sign is escaped. */
export function variableBefore(before: string, { openVariable }: StringSyntax): RegExpExecArray | undefined {
  const variable = openVariable?.exec(before);
  return variable && !/[\\`]$/.test(before.slice(0, variable.index)) ? variable : undefined;
}

/** Whether a value that needs no escaping would become part of the escape or the variable before it. */
function joinsTextBefore(text: string, before: string, syntax: StringSyntax): boolean {
  if (text === '' || NOT_PLAIN.test(text)) return false;
  const { read = String } = syntax.escapes;
  if (isEscaped(before, before.length)) return read(`\\${text}`) !== `\\${text}`;
  const variable = variableBefore(before, syntax);
  if (variable === undefined || !/[$@]/.test(variable[0])) return false;
  const start = (/\w$/.test(before) ? /^(?:\w|\.[A-Za-z_])/ : /^[A-Za-z_]/).exec(text)?.[0];
  return start !== undefined && variableBefore(before + start, syntax)?.index === variable.index;
}

const WINDOWS_PATH = /^(?:[A-Za-z]:|\.{1,2}|%\w+%|\\\\[\w.$-]+)\\(?!\\)|^[\w.-]+(?:\\[\w .-]+)+\.\w{1,4}$/;

/** Whether a text has escapes of its string, and no backslash that is none. */
function looksEscaped(text: string, { read = String }: Escapes): boolean {
  const hasOthers = text.replace(/\\(?:[nrt"'\\$#]|u[\da-fA-F{])/g, '').includes('\\');
  return read(text) !== text && !hasOthers && !WINDOWS_PATH.test(text);
}

export function warningAbout(
  { text, secrets, isCast }: Insert,
  form: string,
  before: string,
  syntax: StringSyntax,
): Warning | undefined {
  const isSecret = secrets.length > 0;
  if (joinsTextBefore(text, before, syntax))
    return { code: isSecret ? 'secret-joins-text-before' : 'joins-text-before' };
  return form !== text && !isSecret && !isCast && looksEscaped(text, syntax.escapes)
    ? { code: 'escaped-by-hand' }
    : undefined;
}
