import { type Escape, render, type Writer } from '../parts.js';
import type { Position } from '../slot.js';
import { breakUp } from '../syntax/escapes.js';
import { attributePositions, endsInReference, type Escaper, readMarkupDefault, reference } from '../syntax/markup.js';
import { cannotHold, comment, needsFilter } from '../syntax/positions.js';

/** Readers turn these into line feeds, in XML 1.0 or 1.1, unless they are references. */
const NORMALISED = /[\r\x7F-\x9F\u2028]/g;
const NORMALISED_OR_WIDE = /[^\0-\f\x0E-~\p{Cs}]/gu;

function checked(text: string): string {
  if (!/[\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF]/.test(text)) return text;
  throw needsFilter('XML cannot hold a NUL or most other control characters', 'Remove them, or add the base64 filter');
}

const escaper: Escaper = (special, asciiOnly) => (text, before) => {
  if (endsInReference(before))
    throw needsFilter('It stands inside an &...; reference', 'Write &amp; for the &, or add the raw filter');
  return checked(text)
    .replace(special, reference)
    .replace(asciiOnly ? NORMALISED_OR_WIDE : NORMALISED, reference);
};

const writeText: Writer = (parts) => {
  const escape = escaper(/[&<>]/g, parts.asciiOnly);
  return render(parts, (text, before, after) =>
    breakUp(']]>', '<![CDATA[]]>', escape(text, before, after), before, after),
  );
};

const writeCdata: Writer = (parts) =>
  render(parts, (text, before, after) =>
    breakUp(']]>', ']]><![CDATA[', checked(text), before, after).replace(
      parts.asciiOnly ? NORMALISED_OR_WIDE : NORMALISED,
      (character) => `]]>${reference(character)}<![CDATA[`,
    ),
  );

const checkDeclaration: Escape = (text, before, after) => {
  const endsIt = `${before.slice(-1)}${text}${after.charAt(0)}`.includes('?>');
  if (!/["'<>&%[\]\r]/.test(checked(text)) && !endsIt) return text;
  throw cannotHold('A declaration or processing instruction has no escapes for quotes and markup', 'Correct the value');
};

/** The positions of all that stands outside a tag. */
export const XML_POSITIONS = {
  text: { role: 'value', misreads: /[&<]/, write: writeText, unescape: readMarkupDefault },
  cdata: { role: 'value', misreads: /\]\]>/, write: writeCdata },
  declaration: { role: 'value', write: (parts) => render(parts, checkDeclaration) },
  comment: comment('--'),
} as const satisfies Record<string, Position>;

export const ATTRIBUTES = attributePositions(escaper, '\\t\\n');
