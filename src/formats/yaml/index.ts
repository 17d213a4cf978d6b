import type { Format, Position, Slot } from '../../engine/format.js';
import type { Span } from '../../engine/scanner.js';
import { lineEnd, mask, skip } from '../syntax/lexing.js';
import { inRoles, LINE_COMMENT, restricted } from '../syntax/positions.js';
import { blockPosition } from './block.js';
import { hideForeignTags } from './foreign-tags.js';
import { DOUBLE_QUOTED, plain, SINGLE_QUOTED } from './scalars.js';
import { tokensOf, type Token } from './tokens.js';

type Role = 'value' | 'key' | 'markup';
type Roles = Readonly<Record<Role, Position>>;

const PROPERTY = restricted('value', /^[&*!]+[\w/-]+$/, 'An anchor, alias or tag holds only letters, digits, _ and -');
const COLON_FOLLOWS = /[ \t]*:(?![^\s,[\]{}])/y;
const COLON_FOLLOWS_QUOTES = /[ \t]*:/y;
const BLANK_LINES = /[ \r\n]*/y;

/** What the tokens so far say about the next node. */
class Context {
  readonly flows: ('{' | '[')[] = [];
  /** What the next node is, unless a colon follows it. */
  expects: Role = 'value';
  /** The column of the key or dash whose value comes next. */
  parentIndent = -1;
  tag = '';
  /** The column at which the latest node began, with its anchor and tag. */
  #nodeColumn = 0;
  #lineStart = -1;
  #inNode = false;

  pass({ type, start, end, column }: Token, text: string): void {
    if (type === 'comment') return;
    if (start - column !== this.#lineStart) this.#inNode = false;
    this.#lineStart = start - column;
    if (!this.#inNode) this.#nodeColumn = column;
    this.#inNode = true;
    if (type === 'tag') this.tag = text.slice(start, end);
    if (type === 'tag' || type === 'anchor' || type === 'block-scalar-header') return;
    this.tag = '';

    if (type === 'flow-map-start' || type === 'flow-seq-start') this.flows.push(type === 'flow-map-start' ? '{' : '[');
    else if (type === 'flow-map-end' || type === 'flow-seq-end') this.flows.pop();
    else if (type === 'flow-error-end') this.flows.length = 0;

    if (type === 'map-value-ind' || type === 'seq-item-ind' || type === 'explicit-key-ind') {
      this.expects = type === 'explicit-key-ind' ? 'key' : 'value';
      if (this.flows.length > 0) return;
      this.parentIndent = type === 'map-value-ind' ? this.#nodeColumn : column;
      this.#inNode = false;
    } else if (type === 'doc-start' || type === 'doc-end') {
      this.expects = 'value';
      this.parentIndent = -1;
    } else {
      const opensEntry = type === 'comma' || type === 'flow-seq-start';
      this.expects = opensEntry && this.flows.at(-1) === '[' ? 'value' : 'markup';
    }
  }

  roleOf({ column }: Token, colonFollows: boolean): Role {
    if (colonFollows) return 'key';
    return this.flows.length === 0 && column <= this.parentIndent ? 'markup' : this.expects;
  }
}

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

/** Compose expands `$NAME` in values, and reads `$$` as a dollar sign. */
function doublingDollars(position: Position): Position {
  return {
    ...position,
    write: (content) => {
      content.prepare((text) => text.replaceAll('$', '$$$$'));
      return position.write(content);
    },
  };
}

function dialect(asValue: (position: Position) => Position): Format {
  const roles = (string: Position, value: Position = string): Roles => ({ ...inRoles(string), value: asValue(value) });
  const [double, single] = [roles(DOUBLE_QUOTED), roles(SINGLE_QUOTED)];
  const plains = (inFlow: boolean): readonly [Roles, Roles] => [
    roles(plain(inFlow, false), plain(inFlow, true)),
    roles(plain(inFlow, false)),
  ];
  const [inBlock, inFlow] = [plains(false), plains(true)];

  function* slotsOf(token: Token, context: Context, text: string): Generator<Slot> {
    const { type, start, end } = token;
    if (type === 'comment') {
      yield { start, end, position: LINE_COMMENT };
    } else if (type === 'anchor' || type === 'alias' || type === 'tag') {
      yield { start, end, position: PROPERTY };
    } else if (type === 'double-quoted-scalar' || type === 'single-quoted-scalar') {
      const role = context.roleOf(token, skip(text, COLON_FOLLOWS_QUOTES, end) > end);
      if (text[end - 1] === text[start]) yield { start, end, position: (text[start] === '"' ? double : single)[role] };
    } else if (type === 'scalar') {
      const positions = (context.flows.length > 0 ? inFlow : inBlock)[context.tag === '!!str' ? 1 : 0];
      const role = context.roleOf(token, skip(text, COLON_FOLLOWS, end) > end);
      // A key has one line. Lines before it stand where a key could, though the lexer joins them to it.
      const keyStart = role === 'key' ? start + text.slice(start, end).search(/[^\s][^\n]*$/) : start;
      if (keyStart > start)
        yield { start, end: start + text.slice(start, keyStart).trimEnd().length, position: positions.markup };
      yield { start: keyStart, end, position: positions[role] };
    }
  }

  return function* (source, placeholders) {
    const text = hideForeignTags(mask(source, placeholders), placeholders).replace(/\r(?!\n)/g, '\n');
    const document: Document = { source, text, holds: finder(placeholders) };
    const context = new Context();
    let header: Token | undefined;
    for (const token of tokensOf(text)) {
      if (document.holds(token.start, token.end)) {
        if (header === undefined || token.type !== 'scalar') {
          yield* slotsOf(token, context, text);
        } else {
          const slot = blockSlot(document, header, token, context.parentIndent);
          yield { ...slot, position: asValue(slot.position) };
        }
      }
      if (token.type === 'block-scalar-header') header = token;
      else if (token.type === 'scalar') header = undefined;
      context.pass(token, text);
    }
  };
}

function finder(placeholders: readonly Span[]): Document['holds'] {
  let index = 0;
  return (start, end) => {
    while ((placeholders[index - 1]?.start ?? -1) >= start) index--;
    while ((placeholders[index]?.start ?? Infinity) < start) index++;
    return (placeholders[index]?.start ?? Infinity) < end;
  };
}

export const yaml: Format = dialect((position) => position);
export const compose: Format = dialect(doublingDollars);
