import { lineageOf, type Outline, type OutlineNode } from '../../formats/outline.js';
import { Failure } from '../../values/failure.js';
import { countItem } from '../../values/heap.js';
import { textOf } from '../../values/serialize.js';
import { wildcards } from '../../values/wildcard.js';
import { isWildcard, type Path, type Selector, type Step } from './path.js';

/** A node that the first `steps` steps of a path lead to. */
export interface Reached {
  readonly node: OutlineNode;
  readonly steps: number;
  /** The anchor of the first alias or merge key on the way. */
  readonly via: string | undefined;
}

/** What only some inputs match. */
export interface AlsoMatched {
  /** A last `**` matches lists as well as scalars. */
  readonly lists?: boolean;
  readonly valuelessKeys?: boolean;
}

type KeyStep = Extract<Step, { type: 'key' }>;

/**
 * For the key step at `index`: each key that it and the steps after it could spell, and the step that follows. Where
 * keys are flat, an item's index is part of a key, as in `servers[1].url`.
 */
function spellingsAt(path: Path, index: number, isFlat: boolean): Map<string, number> {
  const spellings = new Map<string, number>();
  let key = '';
  for (let next = index; next < path.length; next++) {
    const step = path[next];
    if (step?.type === 'item' && isFlat && next > index) key += `[${step.index}]`;
    else if (step?.type === 'key' && !(step.quoted && next > index)) key += (next > index ? '.' : '') + step.name;
    else break;
    spellings.set(key, next + 1);
    if (step.type === 'key' && step.quoted) break;
  }
  return spellings;
}

/** Follows a path through an outline of any format. It comes to each node once for each step, whatever `**` allows. */
export class Matcher {
  readonly #spellings: readonly ReadonlyMap<string, number>[];
  readonly #flatSpellings: readonly ReadonlyMap<string, number>[];
  /** Aliases are followed only before this step, the first wildcard. */
  readonly #firstWildcard: number;
  readonly #selectors = new Map<Step, Matcher>();
  #outline!: Outline;
  #text = '';
  #seen: Set<OutlineNode>[] = [];
  #reached: Reached[] = [];
  #least = 0;

  constructor(
    readonly path: Path,
    private readonly also: AlsoMatched = {},
  ) {
    this.#spellings = path.map((_, index) => spellingsAt(path, index, false));
    this.#flatSpellings = path.map((_, index) => spellingsAt(path, index, true));
    this.#firstWildcard = path.some(isWildcard) ? path.findIndex(isWildcard) : Infinity;
  }

  /** A matcher like this one, for another path. */
  along(path: Path): Matcher {
    return new Matcher(path, this.also);
  }

  /** The nodes that at least `least` steps lead to from `start`. By default those are the matches. */
  follow(outline: Outline, text: string, start: OutlineNode, least: number = this.path.length): Reached[] {
    this.#outline = outline;
    this.#text = text;
    this.#seen = [];
    this.#reached = [];
    this.#least = least;
    this.#visit(start, 0, undefined);
    return this.#reached;
  }

  /** Whether the path matches in any document of a file. */
  matchesIn(outline: Outline, text: string): boolean {
    return outline.documents.some((document) => this.follow(outline, text, document).length > 0);
  }

  #visit(node: OutlineNode, index: number, via: string | undefined): void {
    const seen = (this.#seen[2 * index + (via === undefined ? 0 : 1)] ??= new Set());
    if (seen.has(node)) return;
    countItem(seen.add(node).size);
    const step = this.path[index];
    const isLeaf = (node.kind === 'scalar' || (node.kind === 'list' && this.also.lists)) && node.parent !== undefined;
    const isUnwanted = step === undefined && this.path.at(-1)?.type === 'deep' && !isLeaf;
    if (index >= this.#least && !isUnwanted) this.#reached.push({ node, steps: index, via });
    if (step === undefined) return;
    const filtersItself =
      step.type === 'selector' && (node.kind !== 'list' || this.path[index - 1]?.type === 'selector');
    if (filtersItself) {
      if (this.#isSelected(node, step)) this.#visit(node, index + 1, via);
    } else if (node.alias !== undefined && index < this.#firstWildcard) {
      this.#visit(node.alias.target, index, via ?? node.alias.anchor);
    } else {
      this.#take(step, node, index, via);
    }
  }

  #take(step: Step, node: OutlineNode, index: number, via: string | undefined): void {
    const { children } = node;
    if (step.type === 'key') return this.#takeKey(step, node, index, via);
    if (step.type === 'item') return this.#takeItem(step.index, node, index, via);
    if (step.type === 'deep') {
      this.#visit(node, index + 1, via);
      for (const child of children) this.#visit(child, index, via);
      if (this.also.lists) for (const entry of node.entries ?? []) this.#visit(entry, index, via);
      return;
    }
    // As with a key, a step is a child element or else an attribute.
    const elements = children.filter(({ isAttribute }) => !isAttribute);
    for (const child of elements.length > 0 ? elements : children) {
      if (step.type !== 'selector' || this.#isSelected(child, step)) this.#visit(child, index + 1, via);
    }
  }

  #takeItem(item: number, node: OutlineNode, index: number, via: string | undefined): void {
    const found = node.kind === 'list' ? node.children[item] : node.ordinal === item ? node : undefined;
    if (found !== undefined) this.#visit(found, index + 1, via);
  }

  #takeKey({ name, quoted }: KeyStep, node: OutlineNode, index: number, via: string | undefined): void {
    if (!quoted && /^\d+$/.test(name)) this.#takeItem(Number(name), node, index, via);
    if (node.kind === 'list' && node.entries === undefined) return;
    const found = this.#outline.isMarkup ? this.#inMarkup(node, index) : this.#inMap(node, index);
    for (const [child, next] of found) this.#visit(child, next, via);
    if (found.length > 0 || index > this.#firstWildcard) return;
    for (const { anchor, target } of node.merged ?? []) this.#visit(target, index, via ?? anchor);
  }

  #inMap({ children, entries = children, valueless }: OutlineNode, index: number): [OutlineNode, number][] {
    const spellings = (this.#outline.flatKeys === undefined ? this.#spellings : this.#flatSpellings)[index];
    const found: [OutlineNode, number][] = [];
    for (const child of valueless && this.also.valuelessKeys ? [...entries, ...valueless] : entries) {
      const next = spellings?.get(child.key);
      if (next !== undefined) found.push([child, next]);
    }
    return found;
  }

  #inMarkup({ children }: OutlineNode, index: number): [OutlineNode, number][] {
    return [...(this.#spellings[index] ?? [])].flatMap(([spelling, next]) => {
      const [, prefix = '', name] = /^@?(?:([^:]*):)?([^]*)$/.exec(spelling) ?? [];
      // A prefix need not be the file's own. But what has a dot is the steps before this one, unless the file spells it so.
      const fitsPrefix = (child: OutlineNode): boolean => !prefix.includes('.') || child.prefix === prefix;
      const named = children.filter(
        (child) => child.key === name && fitsPrefix(child) && (child.isAttribute || !spelling.startsWith('@')),
      );
      const elements = preferring(named, ({ isAttribute }) => !isAttribute);
      return preferring(elements, (child) => child.prefix === prefix).map((child): [OutlineNode, number] => [
        child,
        next,
      ]);
    });
  }

  #isSelected(item: OutlineNode, selector: Selector): boolean {
    const matcher = this.#selectors.get(selector) ?? new Matcher(selector.path);
    this.#selectors.set(selector, matcher);
    const texts = matcher.textsFrom(this.#outline, this.#text, item);
    return selector.isPattern ? texts.some(wildcards([selector.value])) : texts.includes(selector.value);
  }

  /** The texts of the scalars that the path leads to. This only reads, so it may look through aliases. */
  textsFrom(outline: Outline, text: string, start: OutlineNode): string[] {
    return this.follow(outline, text, start).flatMap(({ node }) => {
      const scalar = node.alias?.target ?? node;
      if (scalar.kind !== 'scalar') return [];
      const value = outline.valueOf(scalar);
      return value === undefined ? text.slice(scalar.start, scalar.end) : textOf(value);
    });
  }
}

/** The nodes that pass a test, or all of them if none does. */
function preferring(nodes: readonly OutlineNode[], test: (node: OutlineNode) => boolean): readonly OutlineNode[] {
  const preferred = nodes.filter(test);
  return preferred.length > 0 ? preferred : nodes;
}

/** A path that leads to a node, as a user would write it. */
export function pathTo(node: OutlineNode): string {
  const stepTo = ({ key, parent, isAttribute }: OutlineNode): string => {
    if (parent?.kind === 'list' && /^\d+$/.test(key)) return `[${key}]`;
    return /^[^\s.[\]=*"'](?:[^[\]=*\0-\x1F]*[^\s.[\]=*])?$/.test(key)
      ? `.${isAttribute ? '@' : ''}${key}`
      : `[${JSON.stringify(key)}]`;
  };
  return lineageOf(node).map(stepTo).join('').replace(/^\./, '');
}

/** The error for a change to a node that `via` has led to. */
export function throughAlias(anchor: string, remedy: string): Failure {
  return new Failure(
    'cannot-hold',
    `The path leads here only through an alias of the anchor "${anchor}", which others may share. ${remedy}.`,
  );
}
