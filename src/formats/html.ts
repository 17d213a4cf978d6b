import type { Content } from './parts.js';
import type { Position, Slot } from './slot.js';
import type { Span } from '../placeholders/scanner.js';
import { scriptElement } from './script/index.js';
import { breakUp } from './syntax/escapes.js';
import { findEnd, mask } from './syntax/lexing.js';
import { endsInReference, readReferences, reference, Tags, type Escaper } from './syntax/markup.js';
import { cannotHold, comment } from './syntax/positions.js';

/** References to U+0080–U+009F mean other characters in HTML, so those are left for the encoding to refuse. */
const WIDE = /[^\0-\x9F\p{Cs}]/gu;

function checked(text: string): string {
  if (!text.includes('\0')) return text;
  throw cannotHold('HTML cannot hold a NUL character', 'Remove it, or add the base64 filter');
}

const escaper: Escaper = (special, content) => (text, before) => {
  let escaped = checked(text).replace(special, reference);
  if (endsInReference(before) || /<\/?\w*$/.test(before)) escaped = escaped.replace(/^[\w#;/]/, reference);
  return content.ascii ? escaped.replace(WIDE, reference) : escaped;
};

function writeText(content: Content): string {
  return content.render(escaper(/[&<>\r]/g, content));
}

/** Browsers drop a line break that follows `<pre>` or `<textarea>`. */
function writePreformatted(content: Content): string {
  const written = writeText(content);
  return /^\r?\n/.test(written) && !/^\r?\n/.test(content.template) ? `\n${written}` : written;
}

const TEXT: Position = { role: 'value', write: writeText, unescape: readReferences };
const PREFORMATTED: Position = { ...TEXT, write: writePreformatted };
const STYLE: Position = {
  role: 'value',
  write: (content) => content.render((text, before, after) => breakUp('</', '\\', checked(text), before, after)),
};
const COMMENT = comment('--', '->', '-!>', '</');
/** A DOCTYPE, or what browsers take for a comment that ends at the first `>`. */
const DECLARATION: Position = { role: 'value', write: writeText };
const TAGS = new Tags(escaper, '\\r', /[^\s>]*/y);

/** The offset of a pattern's next match, or the end of the text. */
function search(text: string, global: RegExp, from: number): number {
  global.lastIndex = from;
  return global.exec(text)?.index ?? text.length;
}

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
  let passed = 0;
  const before = (offset: number): number => {
    while ((placeholders[passed]?.start ?? Infinity) < offset) passed++;
    return passed;
  };
  let element = '';
  for (let start = 0, end; start < text.length; start = end) {
    const isText = element === 'title' || element === 'textarea';
    const isRaw = isText || element === 'script' || element === 'style';
    end = search(text, isRaw ? new RegExp(`</${element}[\\s/>]`, 'gi') : /<[a-z/!?]/gi, start);
    if (element === 'script') {
      const inside = placeholders.slice(before(start), before(end));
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
      end = yield* TAGS.slots(text, start);
      const tag = text.slice(start, end);
      element = /^<([a-z]+)[\s>]/i.exec(tag)?.[1]?.toLowerCase() ?? '';
      if (element === 'script' && !isCode(tag)) element = '';
    }
  }
}
