import { Failure } from '../../values/failure.js';
import { countItem } from '../../values/heap.js';
import { checkNesting } from '../../values/limits.js';
import { tryJson } from '../../values/parse-json.js';
import { placeOf } from '../../values/places.js';
import type { Edit, Span } from '../../values/span.js';
import {
  attach,
  type Insertion,
  insertionAt,
  malformed,
  type NewEntries,
  opaqueString,
  opened,
  type Outline,
  type OutlineNode,
} from '../outline.js';
import type { FileContext } from '../slot.js';
import { type BraceStyle, extendBrackets, piecesAfter, replacedBy } from '../syntax/brackets.js';
import { lineBreakOf, linesAfter, startsLine } from '../syntax/layout.js';
import { lineEnd, mask, skipGap } from '../syntax/lexing.js';
import { cannotHold } from '../syntax/positions.js';
import { COMMENTS, deletions, membersInBrackets, parentsOf } from '../syntax/removal.js';
import { BARE, NAME, OBJECT_KEY, readDefused, readString, STRING } from './positions.js';
import { HclScanner, type HclToken } from './scanner.js';

interface HclNode extends OutlineNode {
  /** A `label` is a block's type, or a label that another follows. */
  readonly form: 'body' | 'label' | 'string' | 'expression';
  /** Its last entry, from the key on. */
  last?: Span;
  /** Where its key, or its block's type, starts. */
  keyStart?: number;
}

/** A token. If it opens something, it reaches to where that is closed and holds what lies between. */
interface Group extends HclToken {
  end: number;
  readonly inside: Group[];
}

function readGroups(source: string, text: string): Group[] {
  const top: Group[] = [];
  const open: Group[] = [];
  const scanner = new HclScanner(text);
  for (let token = scanner.next(); token !== undefined; token = scanner.next()) {
    const parent = open.at(-1);
    if (token.type === 'unclosed') throw malformed('HCL', 'a quote is never closed', source, token.start);
    if (token.type === 'close') {
      const closer = { '(': ')', '[': ']', '{': '}' }[text.charAt(parent?.start ?? 0)];
      if (parent === undefined || (closer ?? text[token.start]) !== text[token.start])
        throw malformed('HCL', 'the brackets do not pair', source, token.start);
      parent.end = token.end;
      open.pop();
    } else if (token.type !== 'comment') {
      const group = { ...token, inside: [] };
      countItem((parent?.inside ?? top).push(group));
      if (token.type === 'open') checkNesting(open.push(group));
    }
  }
  for (const { start } of open.slice(-1)) throw malformed('HCL', 'this is never closed', source, start);
  return top;
}

function nodeAt(kind: HclNode['kind'], form: HclNode['form'], { start, end }: Span): HclNode {
  return { kind, form, start, end, key: '', parent: undefined, children: [] };
}

function spanOf(groups: readonly Group[]): Span {
  return { start: groups[0]?.start ?? 0, end: groups.at(-1)?.end ?? 0 };
}

/** Numbers the blocks that have the same type and labels. */
function numberBlocks({ children }: HclNode): void {
  const counts = new Map<string, number>();
  for (const child of children) {
    const keys = [child.key];
    let block = child;
    while (block.form === 'label') keys.push((block = block.children[0] as HclNode).key);
    if (block.form !== 'body') continue;
    block.ordinal = counts.get(keys.join('\n')) ?? 0;
    counts.set(keys.join('\n'), block.ordinal + 1);
  }
}

/** Builds nodes from groups. */
class Reader {
  constructor(private readonly source: string) {}

  /** The attributes and blocks of a file or block, or the entries of an object. */
  entries(node: HclNode, groups: readonly Group[]): HclNode {
    for (const line of this.#split(groups, true)) {
      const character = line.findIndex(
        (group) => this.#isPunctuation(group, '=') || (node.form !== 'body' && this.#isPunctuation(group, ':')),
      );
      const [first, last] = [line[0] as Group, line.at(-1) as Group];
      if (character > 0 && character + 1 < line.length)
        attach(node, this.#value(line.slice(character + 1)), this.#name(line.slice(0, character)));
      else if (character < 0 && first !== last && this.source[last.start] === '{')
        this.#block(node, line.slice(0, -1), last);
      else throw malformed('HCL', 'expected a name and its value, or a block', this.source, first.start);
      node.last = spanOf(line);
      (node.children.at(-1) as HclNode).keyStart = first.start;
    }
    numberBlocks(node);
    return node;
  }

  #block(parent: HclNode, names: readonly Group[], braces: Group): void {
    let holder = parent;
    checkNesting(names.length);
    for (const name of names.slice(0, -1))
      holder = attach(holder, nodeAt('map', 'label', spanOf([name, braces])), this.#name([name]));
    attach(holder, this.entries(nodeAt('map', 'body', braces), braces.inside), this.#name(names.slice(-1)));
  }

  #value(groups: readonly Group[]): HclNode {
    const span = spanOf(groups);
    const [only] = groups;
    const first = groups.length === 1 ? this.source.charAt(span.start) : '';
    const isCollection =
      only?.type === 'open' &&
      '[{'.includes(first || ' ') &&
      !/^.\s*for\s/.test(this.source.slice(span.start, span.end));
    if (!isCollection)
      return nodeAt(
        'scalar',
        first === '"' || (first === '<' && only?.type === 'open') ? 'string' : 'expression',
        span,
      );
    if (first === '{') return this.entries(nodeAt('map', 'expression', span), only.inside);
    const list = nodeAt('list', 'expression', span);
    for (const item of this.#split(only.inside, false)) attach(list, this.#value(item));
    return list;
  }

  /** At commas and, outside a list, at line ends. */
  #split(groups: readonly Group[], atLineEnds: boolean): Group[][] {
    const parts: Group[][] = [[]];
    for (const group of groups) {
      if (this.#isPunctuation(group, ',') || (atLineEnds && group.type === 'newline')) parts.push([]);
      else if (group.type !== 'newline') parts.at(-1)?.push(group);
    }
    return parts.filter((part) => part.length > 0);
  }

  #isPunctuation({ type, start }: Group, character: string): boolean {
    return type === 'punctuation' && this.source[start] === character;
  }

  #name(groups: readonly Group[]): string {
    const { start, end } = spanOf(groups);
    return groups[0]?.type === 'string'
      ? readString(this.source.slice(start + 1, end - 1))
      : this.source.slice(start, end);
  }
}

const OBJECT: BraceStyle = { key: OBJECT_KEY, value: BARE, colon: ' = ', opensUp: true, padsBraces: true, isHcl: true };
const BODY: BraceStyle = { ...OBJECT, ownKey: NAME.key };

function extend(text: string, node: HclNode, entries: NewEntries): Insertion[] | undefined {
  const { kind, form, last, parent, start, end } = node;
  if (text.slice(start, end) === 'null') return replacedBy(text, node, entries, OBJECT);
  if (kind !== 'map' || form === 'label') return undefined;
  if (parent === undefined) {
    const [lineBreak, ...pieces] = piecesAfter(text, last, opened(entries), BODY, lineBreakOf(text));
    return [
      last === undefined
        ? linesAfter(text, undefined, [pieces])
        : insertionAt(lineEnd(text, last.end), [lineBreak ?? '', ...pieces]),
    ];
  }
  if (form === 'body' && last !== undefined && !startsLine(text, last.start)) {
    throw cannotHold('A block on one line holds only one attribute', 'Put its attribute on a line of its own');
  }
  return extendBrackets(text, node, last, entries, form === 'body' ? BODY : OBJECT);
}

/** At the top of a `.tf` file, after a block's type, and for a parent inside `terraform`, a new key would have to be a block. */
function takesKeys({ form, parent, key }: HclNode, keys: readonly string[], { name }: FileContext): boolean {
  if (form === 'label') return false;
  const isInTerraformBlock = key === 'terraform' && parent?.parent === undefined;
  return !name.endsWith('.tf') || (parent !== undefined && !(isInTerraformBlock && keys.length > 1));
}

/** A block goes with its type and all its labels. */
function remove(text: string, nodes: ReadonlySet<HclNode>): Edit[] {
  const wholeOf = (node: HclNode): HclNode => (node.parent?.form === 'label' ? wholeOf(node.parent) : node);
  const entries = new Set([...nodes].map(wholeOf));
  const spans = parentsOf(entries).flatMap(({ children }) =>
    membersInBrackets(
      text,
      children.map(({ start, keyStart = start, end }) => ({ start: keyStart, end })),
      (index) => entries.has(children[index] as HclNode),
      COMMENTS.hashOrSlashes,
    ),
  );
  return deletions(text, spans);
}

/** The text of a heredoc that has no template. `<<-` takes from each line the margin that all have. */
function readHeredoc(source: string): string | undefined {
  if (!source.startsWith('<<') || /(?<!\$)\$\{|(?<!%)%\{/.test(source)) return undefined;
  const lines = source.split(/(?<=\n)/).slice(1, -1);
  const margins = lines.filter((line) => line.trim() !== '').map((line) => skipGap(line, 0));
  const margin = source.startsWith('<<-') ? margins.reduce((least, each) => Math.min(least, each), Infinity) : 0;
  const unindented = lines.map((line) => (line.trim() === '' ? line : line.slice(margin)));
  return readDefused(unindented.join(''));
}

export function outlineHcl(text: string, placeholders: readonly Span[], file: FileContext): Outline<HclNode> {
  const isSimple = ({ form, start, end }: HclNode): boolean =>
    form === 'string' && new HclScanner(text.slice(start, end)).next()?.type === 'string';
  const isQuoted = ({ form, start }: HclNode): boolean => form === 'string' && text[start] === '"';
  const root = nodeAt('map', 'body', { start: 0, end: text.length });
  return {
    documents: [new Reader(text).entries(root, readGroups(text, mask(text, placeholders)))],
    mergesMaps: true,
    read(node) {
      const source = text.slice(node.start, node.end);
      const data = readHeredoc(source) ?? tryJson(source);
      // A string with templates reads as its text, unless those hold quotes of their own.
      const value = isSimple(node) || (isQuoted(node) && data !== undefined) ? readString(source.slice(1, -1)) : data;
      if (value !== undefined) return value;
      throw new Failure(
        'bad-value',
        'This is an expression, and only Terraform knows its value. To use its text, write the line as in stamp.',
        placeOf(text, node.start),
      );
    },
    remove: (nodes) => remove(text, nodes),
    valueOf(node) {
      const source = text.slice(node.start, node.end);
      if (isSimple(node)) return readString(source.slice(1, -1));
      // A heredoc or a string with templates is a string too, though of no text that a value could equal.
      return node.form === 'string' ? opaqueString(source) : tryJson(source);
    },
    slotFor(node, value) {
      if (node.form === 'body' || node.form === 'label')
        throw cannotHold('It is a block', 'Set its attributes one by one');
      return {
        start: node.start,
        end: node.end,
        position: isQuoted(node) && typeof value === 'string' ? STRING.value : BARE,
      };
    },
    extend: (node, entries) => extend(text, node, entries),
    append(node, items) {
      if (node.kind === 'list') return extendBrackets(text, node, node.children.at(-1), items, OBJECT);
      return text.slice(node.start, node.end) === 'null' ? replacedBy(text, node, items, OBJECT) : undefined;
    },
    takesKeys: (node, keys) => takesKeys(node, keys, file),
    hasTypedNumbers: true,
  };
}
