import type { Warning } from '../../values/codes.js';
import type { Failure } from '../../values/failure.js';
import { tryJson } from '../../values/parse-json.js';
import { anyValueHas, type Escape, type Insert, paste, preview, render, type Writer } from '../parts.js';
import type { Position } from '../slot.js';
import { breakUp } from '../syntax/escapes.js';
import { isEscaped } from '../syntax/lexing.js';
import { cannotHold, needsFilter } from '../syntax/positions.js';
import type { StringSyntax } from './language.js';
import type { StringText } from './string-text.js';
import { warningAbout, NOT_PLAIN, variableBefore } from './suspects.js';

/** What may end a string or a comment, or start an escape or an interpolation, in some language. */
const MAY_NEED_ESCAPING = /["'`\\${}\0-\x08\n-\x1F\u2018-\u201E]|#[@>]|\*\/|\?>/;
const ADD_RAW = 'If the value is right as it is, add the raw filter';

/** Outside a string a value is code. A secret is not meant as code. */
export const CODE: Position = {
  role: 'value',
  isCode: true,
  separate: true,
  misreads: NOT_PLAIN,
  write(parts) {
    const isSuspect = ({ text, secrets, isVerbatim }: Insert): boolean =>
      secrets.length > 0 && !isVerbatim && /[^\p{L}\p{N}_.+/=:-]/u.test(text) && tryJson(text) === undefined;
    return parts.inserts.some(isSuspect) ? { ...paste(parts), warning: { code: 'secret-as-code' } } : paste(parts);
  },
};

/** A place that takes only values which need no escaping anywhere. */
export const UNSURE: Position = {
  role: 'value',
  separate: true,
  misreads: NOT_PLAIN,
  write(parts) {
    if (!anyValueHas(parts, MAY_NEED_ESCAPING)) return paste(parts);
    throw needsFilter(
      'The value may need escaping, and infill cannot tell what kind of string it is in',
      `Put the placeholder in a plain string of its own, and close any quote that the file leaves open. ${ADD_RAW}`,
    );
  },
};

export const UNSURE_CODE: Position = { ...UNSURE, isCode: true };

/** A space breaks up whatever would end the comment. In a line comment, line breaks become spaces too. */
export function commentPosition(endings: readonly string[], isLine: boolean): Position {
  const escape: Escape = (text, before, after) => {
    const safe = isLine ? text.replace(/\r\n|[\0\r\n\x85\u2028\u2029]/g, ' ') : text;
    if (endings.includes('\\\n') && /\\\s*$/.test(safe) && after.trim() === '')
      throw cannotHold(
        'A backslash at the end of this comment would take the next line into it',
        'Put text after the placeholder',
      );
    return endings.reduce((result, ending) => breakUp(ending, ' ', result, before, after), safe);
  };
  return { role: 'comment', misreads: NOT_PLAIN, write: (parts) => render(parts, escape) };
}

const LOOK_AHEAD = 8;

function cannotBeHeld(): Failure {
  return needsFilter(
    'This kind of string cannot hold the value',
    'Use a string in plain double quotes, or add the base64 filter and decode the value in the program',
  );
}

/** `after` is the text that follows the value, as it is before any escaping. */
function escapeValue(
  { text, secrets }: Insert,
  before: string,
  after: string,
  syntax: StringSyntax,
  asciiOnly: boolean,
): string {
  if (!NOT_PLAIN.test(text)) return text;
  const { escapes, skips, loses } = syntax;
  if (loses?.test(`${before}\0${text}`)) throw cannotBeHeld();
  if (variableBefore(before, syntax) && /^(?:[\w{([:]|[$@]\w|->|\.[A-Za-z_])/.test(text))
    throw cannotHold(
      'The value would become part of the variable before it',
      'Put braces around that variable, or escape its sign',
    );

  const { misread, special, escape, numeric } = escapes;
  const followsBackslash =
    special?.source.includes('\\\\') === true && skips !== undefined && isEscaped(before, before.length);
  const isMisread = misread.test(text) || (misread.exec(text + after)?.index ?? Infinity) < text.length;
  const lacksCharacter = asciiOnly && numeric !== undefined;
  const wouldBePrinted = escapes.warnsOfUnknown === true && secrets.length > 0 && text.includes('\\');
  if (!isMisread && !lacksCharacter && !followsBackslash && !wouldBePrinted) return text;
  if (special === undefined || escape === undefined) throw cannotBeHeld();
  if (misread.test(text.replace(special, 'x'))) throw cannotBeHeld();
  const escaped = (followsBackslash ? '\\' : '') + text.replace(special, escape);
  return lacksCharacter ? escaped.replace(/[^\0-\x7F\p{Cs}]/gu, numeric) : escaped;
}

/** The text of a string up to `follower`, which is its closing quote or the start of an interpolation. */
export function stringPosition(string: StringText, follower: string): Position {
  // A PHP here-document loses its closing line's indentation from every line, and a value's own lines have none.
  const isIndented = /^\n[ \t]/.test(follower) && string.syntax.startsBelow !== true;
  const write: Writer = (parts) => {
    const { own, inserts, asciiOnly } = parts;
    if (isIndented && anyValueHas(parts, /\n/)) throw cannotBeHeld();
    // Values may touch, so what follows each is worked out from the end.
    const afters: string[] = [];
    for (let index = inserts.length - 1, rest = follower; index >= 0; index--) {
      afters[index] = ((own[index + 1] ?? '').slice(0, LOOK_AHEAD) + rest).slice(0, LOOK_AHEAD);
      rest = (inserts[index]?.text.slice(0, LOOK_AHEAD) ?? '') + afters[index];
    }
    const escaped = [...inserts.entries()].filter(([, { isVerbatim }]) => !isVerbatim).values();
    let warning: Warning | undefined;
    const written = render(parts, (_, before) => {
      const [index, insert] = escaped.next().value as [number, Insert];
      const form = escapeValue(insert, before, afters[index] ?? '', string.syntax, asciiOnly);
      const own = warningAbout(insert, form, before, string.syntax);
      if (warning === undefined || own?.code === 'secret-joins-text-before') warning = own;
      return form;
    });

    // Whatever the escapes say, the string must still end where it did.
    const whole = preview(parts, written);
    const endOf = (text: string): number => string.endFrom(text + follower, 0).start - text.length;
    const end = endOf(preview(parts, { own, forms: inserts.map(() => 'x') }));
    // The slot's own text ends the string's sooner only if it holds the references of an old value.
    if (end >= 0 && endOf(whole) !== end) throw cannotBeHeld();
    return { ...written, warning };
  };
  return { role: 'value', misreads: NOT_PLAIN, write, readOld: string.syntax.escapes.read };
}
