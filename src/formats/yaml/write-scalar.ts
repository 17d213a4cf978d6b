import type { Notation } from '../../values/serialize.js';
import {
  anyValueHas,
  bareValue,
  enclose,
  onlyDefault,
  paste,
  preview,
  render,
  unquotedIfAlone,
  writeTyped,
  type Parts,
  type Writer,
  type Written,
} from '../parts.js';
import { afterBackslash, escapeCodePoints } from '../syntax/escapes.js';
import { quoteWhole } from '../syntax/positions.js';
import { maskForeignTags } from './foreign-tags.js';
import { isPlain, readsAsString } from './plain.js';
import { readSingleQuoted, unfold, unfoldEscaped } from './read-scalar.js';

/** What only double quotes can hold, beside a line feed. YAML 1.1 takes U+0085, U+2028 and U+2029 for line breaks. */
export const UNPRINTABLE = /[\0-\x08\v-\x1F\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/;
const NEEDS_DOUBLE_QUOTES = new RegExp(`\\n|${UNPRINTABLE.source}`);
const ESCAPED = new RegExp(`["\\\\\\n\\t]|${UNPRINTABLE.source}`, 'g');

function escape(text: string, asciiOnly: boolean): string {
  return escapeCodePoints(text, asciiOnly, ESCAPED);
}

const doubleApostrophes = (text: string): string => text.replaceAll("'", "''");

/** `literal` is the scalar's own text as a reader sees it: unescaped and unfolded. */
export function inDoubleQuotes(parts: Parts, literal: readonly string[]): Written {
  return quoteWhole({ ...parts, own: literal }, escape);
}

function fitsSingleQuotes(parts: Parts): boolean {
  return !parts.asciiOnly && !anyValueHas(parts, NEEDS_DOUBLE_QUOTES);
}

/** In a scalar of several lines, folding would eat space at a value's edge, and `---` could start a document. */
function survivesFolding(parts: Parts): boolean {
  return !parts.own.some((text) => /[\r\n]/.test(text)) || !anyValueHas(parts, /^$|^[ \t.-]|[ \t]$/);
}

export const writeDoubleQuoted: Writer = (parts) => {
  const own = survivesFolding(parts) ? parts.own : parts.own.map(unfoldEscaped);
  return enclose(
    render(
      parts,
      afterBackslash((text) => escape(text, parts.asciiOnly)),
      own,
    ),
    '"',
  );
};

export const writeSingleQuoted: Writer = (parts) =>
  fitsSingleQuotes(parts) && survivesFolding(parts)
    ? enclose(render(parts, doubleApostrophes), "'")
    : inDoubleQuotes(parts, parts.own.map(readSingleQuoted));

function notationOf({ asciiOnly }: Parts): Notation {
  return {
    string: (text) => `"${escape(text, asciiOnly)}"`,
    // YAML 1.1 reads an exponent only after a fraction, and only with a sign.
    number: (spelling) => spelling.replace(/^(-?\d+)(?=e)/i, '$1.0').replace(/e(?=\d)/i, '$&+'),
    colon: ': ',
    comma: ', ',
  };
}

/** A scalar without quotes, as a string whatever the value. */
export function writePlainString(parts: Parts, inFlow: boolean): Written {
  const literal = parts.own.map(unfold);
  const fits = fitsSingleQuotes(parts);
  if (fits && survivesFolding(parts)) {
    const whole = preview(
      parts,
      paste(
        parts,
        literal.map((text) => maskForeignTags(text).replaceAll('\n', ' ')),
      ),
    );
    if (isPlain(whole, inFlow) && readsAsString(whole)) return paste(parts);
  }
  // Single quotes leave the own text as it is, which a Helm tag with a string in it needs.
  const ownText = literal.join(' ');
  return fits && /["\\]|\{\{/.test(ownText) && !ownText.includes('\n')
    ? enclose(render(parts, doubleApostrophes, literal.map(doubleApostrophes)), "'")
    : inDoubleQuotes(parts, literal);
}

/** A scalar without quotes. A value that is alone in it keeps its type, and a default is YAML. */
export function writePlain(given: Parts, inFlow: boolean): Written {
  const parts = unquotedIfAlone(given);
  const bare = bareValue(parts);
  if (bare !== undefined && typeof bare !== 'string') return writeTyped(parts, bare, notationOf(parts));
  const fallback = onlyDefault(parts);
  const isOwnSyntax = fallback !== undefined && (/^(?:["'[{]|[*!][\w!-])/.test(fallback) || isPlain(fallback, inFlow));
  return isOwnSyntax ? paste(parts) : writePlainString(parts, inFlow);
}
