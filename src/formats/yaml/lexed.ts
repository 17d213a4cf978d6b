import type { Slot } from '../slot.js';
import type { Span } from '../../placeholders/scanner.js';
import { lineEnd, mask, skip } from '../syntax/lexing.js';
import { LINE_COMMENT, restricted } from '../syntax/positions.js';
import { blockPosition } from './write-block.js';
import { Context } from './context.js';
import type { Dialect } from './dialects.js';
import { hideForeignTags } from './foreign-tags.js';
import { tokensOf, type Token } from './tokens.js';

const PROPERTY = restricted('value', /^[&*!]+[\w/-]+$/, 'An anchor, alias or tag holds only letters, digits, _ and -');
const COLON_FOLLOWS = /[ \t]*:(?![^\s,[\]{}])/y;
const COLON_FOLLOWS_QUOTES = /[ \t]*:/y;
const BLANK_LINES = /[ \r\n]*/y;

interface Document {
  readonly source: string;
  /** The source with placeholders and other languages' tags hidden. */
  readonly text: string;
  /** Whether a placeholder starts in a range. */
  readonly holds: (start: number, end: number) => boolean;
}

function blockSlot({ source, text, holds }: Document, header: Token, body: Token, parentIndent: number): Slot {
  const indicators = text.slice(header.start, header.end);
  const lines = text.slice(body.start, body.end);
  const stated = /\d/.exec(indicators)?.[0];
  const first = lines.search(/[^ \r\n]/);
  const indent =
    stated === undefined ? first - lines.lastIndexOf('\n', first) - 1 : Math.max(parentIndent, 0) + Number(stated);
  let last = body.end;
  while (' \r\n'.includes(text.charAt(last - 1))) last--;
  const end = lineEnd(text, last);
  const headerEnd = lineEnd(text, header.end);
  const alone = holds(header.start, body.start);
  const position = blockPosition({
    header: indicators,
    afterHeader: alone ? undefined : source.slice(header.end, body.start),
    lineBreak: source.slice(headerEnd, body.start),
    indent,
    parentIndent,
    tail: text.slice(end, skip(text, BLANK_LINES, end)).replace(/(?<=\n) +$/, ''),
  });
  return { start: alone ? body.start : header.start, end, position };
}

function finder(placeholders: readonly Span[]): Document['holds'] {
  let index = 0;
  return (start, end) => {
    while ((placeholders[index - 1]?.start ?? -1) >= start) index--;
    while ((placeholders[index]?.start ?? Infinity) < start) index++;
    return (placeholders[index]?.start ?? Infinity) < end;
  };
}

function* tokenSlots(token: Token, context: Context, text: string, dialect: Dialect): Generator<Slot> {
  const { type, start, end } = token;
  if (type === 'comment') {
    yield { start, end, position: LINE_COMMENT };
  } else if (type === 'anchor' || type === 'alias' || type === 'tag') {
    yield { start, end, position: PROPERTY };
  } else if (type === 'double-quoted-scalar' || type === 'single-quoted-scalar') {
    const role = context.roleOf(token, skip(text, COLON_FOLLOWS_QUOTES, end) > end);
    if (text[end - 1] === text[start])
      yield { start, end, position: (text[start] === '"' ? dialect.double : dialect.single)[role] };
  } else if (type === 'scalar') {
    const positions =
      dialect[context.flows.length > 0 ? 'inFlow' : 'inBlock'][context.tag === '!!str' ? 'string' : 'typed'];
    const role = context.roleOf(token, skip(text, COLON_FOLLOWS, end) > end);
    // A key has one line. Lines before it stand where a key could, though the lexer joins them to it.
    const keyStart = role === 'key' ? start + text.slice(start, end).search(/[^\s][^\n]*$/) : start;
    if (keyStart > start)
      yield { start, end: start + text.slice(start, keyStart).trimEnd().length, position: positions.markup };
    yield { start: keyStart, end, position: positions[role] };
  }
}

/** The slots of any YAML text, valid or not, as the lexer of the `yaml` package sees it. */
export function* lexedSlots(source: string, placeholders: readonly Span[], dialect: Dialect): Generator<Slot> {
  const text = hideForeignTags(mask(source, placeholders), placeholders).replace(/\r(?!\n)/g, '\n');
  const document: Document = { source, text, holds: finder(placeholders) };
  const context = new Context();
  let header: Token | undefined;
  for (const token of tokensOf(text)) {
    if (document.holds(token.start, token.end)) {
      if (header === undefined || token.type !== 'scalar') {
        yield* tokenSlots(token, context, text, dialect);
      } else {
        const slot = blockSlot(document, header, token, context.parentIndent);
        yield { ...slot, position: dialect.asValue(slot.position) };
      }
    }
    if (token.type === 'block-scalar-header') header = token;
    else if (token.type === 'scalar') header = undefined;
    context.pass(token, text);
  }
}
