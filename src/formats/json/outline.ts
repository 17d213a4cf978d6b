import { checkNesting } from '../../values/limits.js';
import { tryJson } from '../../values/parse-json.js';
import type { Span } from '../../values/span.js';
import { Decimal, JSON_NUMBER, type Value } from '../../values/value.js';
import {
  attach,
  type Insertion,
  malformed,
  type NewEntries,
  type NewList,
  opened,
  type Outline,
  type OutlineNode,
} from '../outline.js';
import type { FileContext } from '../slot.js';
import { type BraceStyle, extendBrackets, padsBraces, replacedBy, valuePieces } from '../syntax/brackets.js';
import { readScriptEscapes } from '../syntax/escapes.js';
import { lineBreakOf, startsLine } from '../syntax/layout.js';
import { COMMENTS, deletions, membersInBrackets, parentsOf } from '../syntax/removal.js';
import { JSON_POSITIONS } from './positions.js';
import { JsonScanner, type JsonToken } from './scanner.js';

type ScalarToken = 'double' | 'single' | 'word';

interface JsonNode extends OutlineNode {
  end: number;
  readonly token: ScalarToken;
  keyStart: number;
}

/** JSON's words, and JSON5's. */
const LITERAL = /^(?:true|false|null|[-+]?(?:Infinity|NaN|0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?))$/i;

function read(source: string, token: ScalarToken): Value | undefined {
  if (token === 'word') return tryJson(source);
  return source.includes('\\') ? readScriptEscapes(source.slice(1, -1)) : source.slice(1, -1);
}

/** A number that only JSON5 allows gets JSON's spelling. Any other word, such as `Infinity`, is text. */
function readJson5Word(source: string): Value {
  const [, sign = '', digits = ''] = /^(?:\+|(-))?([^]*)$/.exec(source) ?? [];
  const decimal = /^0x[\da-f]+$/i.test(digits)
    ? String(BigInt(digits))
    : digits.replace(/^\./, '0.').replace(/\.(?!\d)/, '');
  return JSON_NUMBER.test(sign + decimal) ? new Decimal(sign + decimal) : source;
}

/** Builds nodes from the scanner's tokens. */
class Reader {
  readonly #scanner: JsonScanner;
  #token: JsonToken = 'end';
  #holdsPlaceholder = false;

  constructor(
    private readonly text: string,
    placeholders: readonly Span[],
  ) {
    this.#scanner = new JsonScanner(text, placeholders);
    this.#advance();
  }

  /** JSON Lines has several. */
  documents(): JsonNode[] {
    const documents: JsonNode[] = [];
    while (this.#token !== 'end') {
      if (documents.length > 0 && !startsLine(this.text, this.#scanner.start)) this.#fail('the end');
      documents.push(this.#value(1));
    }
    return documents;
  }

  #value(depth: number): JsonNode {
    const { start } = this.#scanner;
    if (this.#take('{')) return this.#members(nodeAt('map', start), '}', depth);
    if (this.#take('[')) return this.#members(nodeAt('list', start), ']', depth);
    const isLiteral =
      this.#token !== 'word' || this.#holdsPlaceholder || LITERAL.test(this.text.slice(start, this.#scanner.end));
    return isLiteral ? this.#scalar('a value') : this.#fail('a value');
  }

  #members(node: JsonNode, close: string, depth: number): JsonNode {
    checkNesting(depth);
    while (!this.#isPunctuation(close)) {
      if (node.kind === 'list') attach(node, this.#value(depth + 1));
      else this.#entry(node, depth + 1);
      if (!this.#take(',') && !this.#isPunctuation(close)) this.#fail(`a comma or ${close}`);
    }
    node.end = this.#scanner.end;
    this.#advance();
    return node;
  }

  #entry(map: JsonNode, depth: number): void {
    const { start, end, token } = this.#scalar('a key');
    const source = this.text.slice(start, end);
    if (!this.#take(':')) this.#fail('a colon');
    attach(map, this.#value(depth), token === 'word' ? source : (read(source, token) as string)).keyStart = start;
  }

  #scalar(wanted: string): JsonNode {
    const token = this.#token;
    if (token !== 'double' && token !== 'single' && token !== 'word')
      this.#fail(token === 'unclosed' ? 'a closing quote' : wanted);
    const node = nodeAt('scalar', this.#scanner.start, this.#scanner.end, token);
    this.#advance();
    return node;
  }

  #isPunctuation(character: string): boolean {
    return this.#token === 'punctuation' && this.text[this.#scanner.start] === character;
  }

  #take(character: string): boolean {
    const isThere = this.#isPunctuation(character);
    if (isThere) this.#advance();
    return isThere;
  }

  #advance(): void {
    do {
      const { placeholder } = this.#scanner;
      this.#token = this.#scanner.next();
      this.#holdsPlaceholder = placeholder !== this.#scanner.placeholder;
    } while (this.#token === 'comment');
  }

  #fail(wanted: string): never {
    throw malformed('JSON', `expected ${wanted}`, this.text, this.#scanner.start);
  }
}

function nodeAt(kind: JsonNode['kind'], start: number, end: number = start, token: ScalarToken = 'word'): JsonNode {
  return { kind, start, end, key: '', parent: undefined, children: [], token, keyStart: start };
}

/** npm and Composer write these files with a line for each item of a list. */
const WRITTEN_BY_TOOL = /^(?:package|package-lock|composer)\.json$/;

function styleOf(text: string, { name }: FileContext): BraceStyle {
  const colon = /"([ \t]*:[ \t]?)/.exec(text)?.[1] ?? ': ';
  const opensUp = /^\s*[[{][ \t]*[\r\n/]|^\s*(?:\/|(?:\{\}|\[\])?\s*$)/.test(text);
  return {
    ...JSON_POSITIONS.word,
    colon,
    opensUp,
    opensUpLists: WRITTEN_BY_TOOL.test(name),
    padsBraces: padsBraces(text),
  };
}

/** A map or list that loses its last member closes on its line, unless it holds a comment. */
function removedFrom(text: string, { start, end, children }: JsonNode, nodes: ReadonlySet<JsonNode>): Span[] {
  const members = children.map(({ keyStart, end }) => ({ start: keyStart, end }));
  const isRemoved = (index: number): boolean => nodes.has(children[index] as JsonNode);
  const hasComment = (): boolean =>
    [...members, { start: end }].some((member, index) =>
      text.slice(members[index - 1]?.end ?? start, member.start).includes('/'),
    );
  if (children.every((child) => nodes.has(child)) && !hasComment()) return [{ start: start + 1, end: end - 1 }];
  return membersInBrackets(text, members, isRemoved, COMMENTS.slashes);
}

export function outlineJson(text: string, placeholders: readonly Span[], file: FileContext): Outline<JsonNode> {
  const documents = new Reader(text, placeholders).documents();
  /** Stands for the document of a file that has none yet. */
  const blank = nodeAt('map', text.trim() === '' ? 0 : text.length, text.length);
  let style: BraceStyle | undefined;
  const add = (node: JsonNode, members: NewEntries | NewList, wanted: JsonNode['kind']): Insertion[] | undefined => {
    style ??= styleOf(text, file);
    if (node === blank) {
      const lineBreak = lineBreakOf(text);
      const pieces = valuePieces(text, opened(members), style, lineBreak);
      return [
        {
          start: node.start,
          end: node.end,
          pieces: [node.start > 0 && !text.endsWith('\n') ? lineBreak : '', ...pieces, lineBreak],
        },
      ];
    }
    const last = node.children.at(-1);
    if (node.kind === wanted)
      return extendBrackets(text, node, last && { start: last.keyStart, end: last.end }, members, style);
    return text.slice(node.start, node.end) === 'null' ? replacedBy(text, node, members, style) : undefined;
  };
  return {
    documents: documents.length > 0 ? documents : [blank],
    hasTypedNumbers: true,
    read({ start, end, token }) {
      const value = read(text.slice(start, end), token);
      return value === undefined ? readJson5Word(text.slice(start, end)) : value;
    },
    valueOf: ({ start, end, token }) => read(text.slice(start, end), token),
    remove: (nodes) =>
      deletions(
        text,
        parentsOf(nodes).flatMap((parent) => removedFrom(text, parent, nodes)),
      ),
    slotFor: ({ start, end, token }) => ({ start, end, position: JSON_POSITIONS[token].value }),
    extend: (node, entries) => add(node, entries, 'map'),
    append: (node, items) => add(node, items, 'list'),
  };
}
