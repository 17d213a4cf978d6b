import { checkNesting } from '../../values/limits.js';
import { type Span, SpanCursor } from '../../values/span.js';
import { attach, malformed, opened, type Outline } from '../outline.js';
import type { Position } from '../slot.js';
import { mask } from '../syntax/lexing.js';
import { cannotHold } from '../syntax/positions.js';
import { appendToml, extendToml } from './extend.js';
import type { TomlNode } from './node.js';
import { BARE_VALUE, isTomlDate, isTomlWord } from './positions.js';
import { plainValueOf, readTomlScalar } from './read.js';
import { removeToml } from './remove.js';
import { scanToml, type TomlToken } from './scanner.js';

function nodeAt(
  kind: TomlNode['kind'],
  origin: TomlNode['origin'],
  { start, end }: Span,
  position: Position = BARE_VALUE,
): TomlNode {
  return {
    kind,
    start,
    end,
    key: '',
    parent: undefined,
    children: [],
    origin,
    position,
    byKey: kind === 'map' ? new Map() : undefined,
  };
}

/** Builds nodes from the scanner's tokens. */
class Reader {
  readonly root = nodeAt('map', 'header', { start: 0, end: 0 });
  readonly #tokens: Iterator<TomlToken, undefined>;
  readonly #placeholders: SpanCursor;
  #token: TomlToken | undefined;

  constructor(
    private readonly text: string,
    placeholders: readonly Span[],
  ) {
    this.#tokens = scanToml(mask(text, placeholders));
    this.#placeholders = new SpanCursor(placeholders);
    this.#advance();
    for (let table = this.root; this.#skipLines();) {
      if (this.#isPunctuation('[')) table = this.#header();
      else this.#entry(table, 1);
      if (this.#token !== undefined && !this.#isPunctuation('\r\n')) this.#fail("expected the line's end");
    }
  }

  #header(): TomlNode {
    const { start } = this.#expect('[');
    const isItem = this.#take('[');
    const keys = this.#keys();
    if (isItem) this.#expect(']');
    const span = { start, end: this.#expect(']').end };
    const parent = keys.slice(0, -1).reduce((table, key) => this.#descend(table, key, 'implied', span), this.root);
    const key = keys.at(-1) ?? '';
    const known = parent.byKey?.get(key);
    const mayBeKnown = isItem ? known?.kind === 'list' && known.origin === 'header' : known?.origin === 'implied';
    if (known !== undefined && !mayBeKnown) this.#fail('a key is defined twice', start);
    const table = isItem
      ? attach(known ?? this.#add(parent, key, nodeAt('list', 'header', span)), nodeAt('map', 'header', span))
      : this.#descend(parent, key, 'header', span);
    table.origin = 'header';
    table.header = table.last = span;
    return table;
  }

  /** A key of an array of tables means its latest table. */
  #descend(table: TomlNode, key: string, origin: TomlNode['origin'], span: Span): TomlNode {
    const child = table.byKey?.get(key) ?? this.#add(table, key, nodeAt('map', origin, span));
    if (child.origin === 'value') this.#fail('a key is defined twice', span.start);
    return child.kind === 'list' ? (child.children.at(-1) as TomlNode) : child;
  }

  #add(table: TomlNode, key: string, child: TomlNode): TomlNode {
    table.byKey?.set(key, child);
    return attach(table, child, key);
  }

  /** Returns the entry's value. */
  #entry(table: TomlNode, depth: number): TomlNode {
    const start = this.#token?.start ?? 0;
    const keys = this.#keys();
    this.#expect('=');
    const value = this.#value(depth + keys.length);
    const span = { start, end: value.end };
    let parent = table;
    for (const key of keys.slice(0, -1)) {
      parent.last = span;
      parent = this.#descend(parent, key, 'dotted', span);
    }
    parent.last = span;
    if (parent.byKey?.has(keys.at(-1) ?? '')) this.#fail('a key is defined twice', start);
    value.entry = span;
    return this.#add(parent, keys.at(-1) ?? '', value);
  }

  #keys(): string[] {
    const keys: string[] = [];
    do {
      const { start, end, type, position } = this.#scalar('a key');
      keys.push(
        type === 'word' ? this.text.slice(start, end) : (plainValueOf(this.text, { start, end, position }) as string),
      );
      checkNesting(keys.length);
    } while (this.#take('.'));
    return keys;
  }

  #value(depth: number): TomlNode {
    if (this.#isPunctuation('[{')) return this.#inline(depth);
    const token = this.#scalar('a value');
    const source = this.text.slice(token.start, token.end);
    const isValid =
      token.type === 'string' || /^(?:true|false)$|^\d\d:\d\d$/.test(source) || isTomlWord(source.replaceAll('_', ''));
    if (!isValid && this.#placeholders.nextStart(token.start) >= token.end) this.#fail('expected a value', token.start);
    return nodeAt('scalar', 'value', token, token.position);
  }

  #inline(depth: number): TomlNode {
    checkNesting(depth);
    const close = this.#isPunctuation('[') ? ']' : '}';
    const node = nodeAt(close === ']' ? 'list' : 'map', 'value', this.#expect('[{'));
    while (this.#skipLines() && !this.#isPunctuation(close)) {
      const value = node.kind === 'list' ? attach(node, this.#value(depth + 1)) : this.#entry(node, depth);
      value.enclosedBy = node;
      (node.enclosed ??= []).push(value);
      this.#skipLines();
      if (!this.#take(',')) break;
    }
    node.end = this.#expect(close).end;
    return node;
  }

  #scalar(wanted: string): TomlToken & { readonly position: Position } {
    const token = this.#token;
    if (token?.position === undefined)
      this.#fail(`expected ${token?.type === 'unclosed' ? 'a closing quote' : wanted}`);
    this.#advance();
    return { ...token, position: token.position };
  }

  /** Returns false at the end of the text. */
  #skipLines(): boolean {
    while (this.#take('\r\n'));
    return this.#token !== undefined;
  }

  #isPunctuation(characters: string): boolean {
    return this.#token?.type === 'punctuation' && characters.includes(this.text.charAt(this.#token.start));
  }

  #take(characters: string): boolean {
    const isThere = this.#isPunctuation(characters);
    if (isThere) this.#advance();
    return isThere;
  }

  #expect(characters: string): Span {
    const token = this.#token;
    return token !== undefined && this.#take(characters) ? token : this.#fail(`expected ${characters}`);
  }

  #advance(): void {
    do this.#token = this.#tokens.next().value;
    while (this.#token?.type === 'comment');
  }

  #fail(problem: string, offset: number = this.#token?.start ?? this.text.length): never {
    throw malformed('TOML', problem, this.text, offset);
  }
}

export function outlineToml(text: string, placeholders: readonly Span[]): Outline<TomlNode> {
  return {
    documents: [new Reader(text, placeholders).root],
    read: (node) => readTomlScalar(text, node),
    valueOf: (node) => plainValueOf(text, node),
    remove: (nodes) => removeToml(text, nodes),
    slotFor({ start, end, origin, position }, value) {
      if (origin === 'value') return { start, end, position: typeof value === 'string' ? position : BARE_VALUE };
      throw cannotHold(
        'It is a table that is spread over headers or dotted keys',
        'Set the values inside it one by one',
      );
    },
    extend: (node, entries) => (node.kind === 'map' ? extendToml(text, node, opened(entries)) : undefined),
    append: (node, items) => (node.kind === 'list' ? appendToml(text, node, opened(items)) : undefined),
    wordKind: (spelling) => (isTomlDate(spelling) ? 'date' : undefined),
    hasTypedNumbers: true,
  };
}
