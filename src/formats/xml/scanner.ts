import type { Content, Escape } from '../parts.js';
import type { Position, Slot } from '../slot.js';
import type { Span } from '../../placeholders/scanner.js';
import { breakUp } from '../syntax/escapes.js';
import { find, findEnd, mask, skip } from '../syntax/lexing.js';
import { endsInReference, readReferences, reference, Tags, type Escaper } from '../syntax/markup.js';
import { cannotHold, comment } from '../syntax/positions.js';

/** Readers turn these into line feeds, in XML 1.0 or 1.1, unless they are references. */
const NORMALISED = /[\r\x7F-\x9F\u2028]/g;
const NORMALISED_OR_WIDE = /[^\0-\f\x0E-~\p{Cs}]/gu;

function checked(text: string): string {
  if (!/[\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF]/.test(text)) return text;
  throw cannotHold('XML cannot hold a NUL or most other control characters', 'Remove them, or add the base64 filter');
}

const escaper: Escaper = (special, content) => (text, before) => {
  if (endsInReference(before))
    throw cannotHold('It stands inside an &…; reference', 'Write &amp; for the &, or add the raw filter');
  return checked(text)
    .replace(special, reference)
    .replace(content.ascii ? NORMALISED_OR_WIDE : NORMALISED, reference);
};

function writeText(content: Content): string {
  const escape = escaper(/[&<>]/g, content);
  return content.render((text, before, after) =>
    breakUp(']]>', '<![CDATA[]]>', escape(text, before, after), before, after),
  );
}

function writeCdata(content: Content): string {
  const escape: Escape = (text, before, after) =>
    breakUp(']]>', ']]><![CDATA[', checked(text), before, after).replace(
      content.ascii ? NORMALISED_OR_WIDE : NORMALISED,
      (character) => `]]>${reference(character)}<![CDATA[`,
    );
  return content.render(escape);
}

function writeDeclaration(content: Content): string {
  return content.render((text, before, after) => {
    if (!/["'<>&%[\]\r]/.test(checked(text)) && !`${before.slice(-1)}${text}${after.charAt(0)}`.includes('?>'))
      return text;
    throw cannotHold(
      'A declaration or processing instruction has no escapes for quotes and markup',
      'Correct the value',
    );
  });
}

const TEXT: Position = { role: 'value', write: writeText, unescape: readReferences };
const CDATA: Position = { role: 'value', write: writeCdata };
const DECLARATION: Position = { role: 'value', write: writeDeclaration };
const COMMENT = comment('--');
const TAGS = new Tags(escaper, '\\t\\n', /(?:[^\s/>]|\/(?!>)){0,4096}/y);

/** A DOCTYPE ends at the `[` of its subset, whose declarations are then read one by one. */
function declarationEnd(text: string, from: number): number {
  for (let at = from; ;) {
    at = skip(text, /[^"'>[]*/y, at);
    const quote = text[at];
    if (quote !== '"' && quote !== "'") return at + 1;
    at = findEnd(text, quote, at + 1);
  }
}

export function* xml(source: string, placeholders: readonly Span[]): Generator<Slot> {
  const text = mask(source, placeholders);
  for (let start = 0, end; start < text.length; start = end) {
    if (text[start] !== '<') {
      end = find(text, '<', start);
      yield { start, end, position: TEXT };
    } else if (text.startsWith('<!--', start)) {
      end = findEnd(text, '-->', start + 4);
      yield { start, end, position: COMMENT };
    } else if (text.startsWith('<![CDATA[', start)) {
      const close = find(text, ']]>', start);
      yield { start: start + '<![CDATA['.length, end: close, position: CDATA };
      end = close + 3;
    } else if (text[start + 1] === '?' || text[start + 1] === '!') {
      end = text[start + 1] === '?' ? findEnd(text, '?>', start) : Math.min(declarationEnd(text, start), text.length);
      yield { start, end, position: DECLARATION };
    } else {
      end = yield* TAGS.slots(text, start);
    }
  }
}
