import { tryJson } from '../../values/parse-json.js';
import { anyValueHas, enclose, paste, preview, render, type Escape, type Writer } from '../parts.js';
import type { Position } from '../slot.js';
import { afterBackslash, backslashEscape, escapeCodePoints, readEscapes } from '../syntax/escapes.js';
import { cannotHold, inRoles, restricted, writeBare, type Literals, type Roles } from '../syntax/positions.js';

const IDENTIFIER = /^[\p{ID_Start}_][\p{ID_Continue}-]*$/u;

/** `${` and `%{` open a template, unless their sign is doubled. A value may also form one with its neighbours. */
export const defuseTemplates: Escape = (text, before, after) => {
  const sign = /[$%]$/.exec(before)?.[0] ?? '';
  const lead = (text || after).startsWith('{') ? sign : '';
  const trail = after.startsWith('{') ? (/[$%]$/.exec(text)?.[0] ?? '') : '';
  return lead + text.replace(/[$%](?=\{)/g, '$&$&') + trail;
};

/** Reads a text in which `$${` and `%%{` are the only escapes. */
export function readDefused(text: string): string {
  return text.replace(/([$%])\1\{/g, '$1{');
}

const escape = (text: string, asciiOnly: boolean): string => defuseTemplates(escapeCodePoints(text, asciiOnly), '', '');

export function readString(source: string): string {
  return source.replace(/\\(?:u.{4}|U.{8}|.)|\$\$\{|%%\{/g, (part) =>
    part.startsWith('\\') ? readEscapes(part) : part.slice(1),
  );
}

/** A sign at a value's end would double that of a template after it. */
function inString(templateFollows: boolean): Writer {
  return (parts) =>
    render(
      parts,
      afterBackslash((text, before, after) => {
        const escaped = defuseTemplates(escapeCodePoints(text, parts.asciiOnly), before, after);
        return templateFollows && after === ''
          ? escaped.replace(/[$%]+$/, (signs) => [...signs].map(backslashEscape).join(''))
          : escaped;
      }),
    );
}

const LITERALS: Literals = {
  escape,
  notation: { colon: ' = ', comma: ', ' },
  isLiteral: (source) => /^["[{]/.test(source) || tryJson(source) !== undefined,
};

const writeWhole = inString(false);
const MISREAD_IN_STRING = /["\\\r\n]|[$%]\{/;

/** A string with no template in it. */
export const STRING: Roles = inRoles({
  role: 'value',
  quotes: 1,
  misreads: MISREAD_IN_STRING,
  write: (parts) => enclose(writeWhole(parts), '"'),
  unescape: readString,
});
/** The text between the templates of a string. */
export const STRING_TEXT: Position = {
  role: 'value',
  misreads: MISREAD_IN_STRING,
  write: inString(true),
  unescape: readString,
};
export const NAME: Roles = inRoles(restricted('value', IDENTIFIER, 'A name holds only letters, digits, _ and -'));
/** A part of a reference, as in `var.{{name}}`. */
export const REFERENCE: Position = restricted(
  'value',
  /^[\p{ID_Continue}.-]+$/u,
  'A name holds only letters, digits, _ and -',
);
export const BARE: Position = {
  role: 'value',
  write: (parts) =>
    !parts.isDefault && /\.\p{L}|\p{L}\./u.test(parts.own.join('a')) && /\p{L}/u.test(parts.own.join(''))
      ? REFERENCE.write(parts)
      : writeBare(parts, LITERALS),
};
/** The key of an object may be any string. */
export const OBJECT_KEY: Position = {
  role: 'key',
  write: (parts) =>
    IDENTIFIER.test(preview(parts)) && preview(parts) !== 'for' ? paste(parts) : STRING.key.write(parts),
};

export interface Heredoc {
  readonly delimiter: string;
  /** For `<<-`: the line break and the indentation that readers take from each line. */
  readonly newLine: string | undefined;
}

/** A heredoc has no escapes. What it would not keep is written as a template that holds a string. */
export function heredocText({ delimiter, newLine }: Heredoc): Position {
  // With `<<-`, space at a line's start would count as indentation.
  const unkept = newLine === undefined ? /\r|\0/ : /\r|\0|^\s|^$|\n\s*$|\n[^\S\n]+\n/;
  const write: Writer = (parts) => {
    const written = render(parts, (text, before, after) => {
      const touchesTemplate = after === '' && /[$%]$/.test(text);
      if (!parts.asciiOnly && !touchesTemplate && !unkept.test(text)) {
        return defuseTemplates(text, before, after).replace(/\n(?!\n)/g, newLine ?? '\n');
      }
      if (/[$%]$/.test(before))
        throw cannotHold('This value cannot follow a $ or % in a heredoc', 'Use a quoted string');
      return `\${"${escape(text, parts.asciiOnly)}"}`;
    });
    if (
      anyValueHas(parts, /^/) &&
      preview(parts, written)
        .split('\n')
        .some((line) => line.trim() === delimiter)
    ) {
      throw cannotHold('A line of the value would end the heredoc', 'Give the heredoc another delimiter');
    }
    return written;
  };
  return { role: 'value', misreads: /[$%]\{|\n/, write };
}
