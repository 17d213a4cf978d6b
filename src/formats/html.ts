import { type Span, SpanCursor } from '../values/span.js';
import { enclose, joined, render, type Writer } from './parts.js';
import { scriptElement } from './script/index.js';
import type { Position, Slot } from './slot.js';
import { breakUp } from './syntax/escapes.js';
import { findEnd, mask, search } from './syntax/lexing.js';
import {
  attributePositions,
  endsInReference,
  type Escaper,
  readMarkupDefault,
  reference,
  scanTag,
  slotsOfTag,
} from './syntax/markup.js';
import { comment, needsFilter } from './syntax/positions.js';

/** References to U+0080–U+009F mean other characters in HTML, so those are left for the encoding to refuse. */
const WIDE = /[^\0-\x9F\p{Cs}]/gu;

function checked(text: string): string {
  if (!text.includes('\0')) return text;
  throw needsFilter('HTML cannot hold a NUL character', 'Remove it, or add the base64 filter');
}

const escaper: Escaper = (special, asciiOnly) => (text, before) => {
  let escaped = checked(text).replace(special, reference);
  if (endsInReference(before) || /<\/?\w*$/.test(before)) escaped = escaped.replace(/^[\w#;/]/, reference);
  return asciiOnly ? escaped.replace(WIDE, reference) : escaped;
};

const writeText: Writer = (parts) => render(parts, escaper(/[&<>\r]/g, parts.asciiOnly));

/** Browsers drop a line break that follows `<pre>` or `<textarea>`. */
const writePreformatted: Writer = (parts) => {
  const written = writeText(parts);
  const gainsLineBreak = /^\r?\n/.test(joined(written)) && !/^\r?\n/.test(parts.own[0] ?? '');
  return gainsLineBreak ? enclose(written, '\n', '') : written;
};

const TEXT: Position = { role: 'value', write: writeText, unescape: readMarkupDefault };
const PREFORMATTED: Position = { ...TEXT, write: writePreformatted };
const STYLE: Position = {
  role: 'value',
  write: (parts) => render(parts, (text, before, after) => breakUp('</', '\\', checked(text), before, after)),
};
const COMMENT = comment('--', '->', '-!>', '</');
/** A DOCTYPE, or what browsers take for a comment that ends at the first `>`. */
const DECLARATION: Position = { role: 'value', write: writeText };
const ATTRIBUTES = attributePositions(escaper, '\\r');
const UNQUOTED_VALUE = /[^\s>]*/y;

function isCode(openingTag: string): boolean {
  const type = /\stype\s*=\s*["']?([^\s"'>]*)/i.exec(openingTag)?.[1] ?? '';
  return !/template|html|handlebars|mustache|tmpl/i.test(type);
}

function* scriptSlots(source: string, { start, end }: Span, inside: readonly Span[]): Generator<Slot> {
  const moved = inside.map((span) => ({ start: span.start - start, end: span.end - start }));
  for (const slot of scriptElement(source.slice(start, end), moved)) {
    yield { start: slot.start + start, end: slot.end + start, position: slot.position };
  }
}

export function* html(source: string, placeholders: readonly Span[]): Generator<Slot> {
  const text = mask(source, placeholders);
  const cursor = new SpanCursor(placeholders);
  let element = '';
  for (let start = 0, end; start < text.length; start = end) {
    const isText = element === 'title' || element === 'textarea';
    const isRaw = isText || element === 'script' || element === 'style';
    end = search(text, isRaw ? new RegExp(`</${element}[\\s/>]`, 'gi') : /<[a-z/!?]/gi, start);
    if (element === 'script') {
      const inside = cursor.within({ start, end });
      if (inside.length > 0) yield* scriptSlots(source, { start, end }, inside);
    } else {
      yield {
        start,
        end,
        position: element === 'style' ? STYLE : /^(?:pre|textarea)$/.test(element) ? PREFORMATTED : TEXT,
      };
    }

    start = end;
    element = '';
    if (text.startsWith('<!--', start)) {
      end = findEnd(text, '>', search(text, /--!?>/g, start + 2));
      yield { start, end, position: COMMENT };
    } else if (text[start + 1] === '!' || text[start + 1] === '?') {
      end = findEnd(text, '>', start);
      yield { start, end, position: DECLARATION };
    } else if (start < text.length) {
      const scanned = scanTag(text, start, UNQUOTED_VALUE);
      yield* slotsOfTag(scanned, ATTRIBUTES);
      end = scanned.end;
      const tag = text.slice(start, end);
      element = /^<([a-z]+)[\s>]/i.exec(tag)?.[1]?.toLowerCase() ?? '';
      if (element === 'script' && !isCode(tag)) element = '';
    }
  }
}
