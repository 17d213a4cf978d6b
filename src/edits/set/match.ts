import { lineageOf, type Outline, type OutlineNode } from '../../formats/outline.js';
import { textOf } from '../../values/serialize.js';
import { isWildcard, type Path, type Step } from './path.js';

/** A node that the first `steps` steps of a path lead to. */
export interface Reached {
  readonly node: OutlineNode;
  readonly steps: number;
  /** The anchor of the first alias or merge key on the way. */
  readonly via: string | undefined;
}

type KeyStep = Extract<Step, { type: 'key' }>;

/** For the key step at `index`: each key that it and the steps after it could spell, and the step that follows. */
function spellingsAt(path: Path, index: number): Map<string, number> {
  const spellings = new Map<string, number>();
  const names: string[] = [];
  for (let step = path[index]; step?.type === 'key'; step = path[index + names.length]) {
    if (step.quoted && names.length > 0) break;
    names.push(step.name);
    spellings.set(names.join('.'), index + names.length);
    if (step.quoted) break;
  }
  return spellings;
}

/** Follows a path through an outline of any format. It comes to each node once for each step, whatever `**` allows. */
export class Matcher {
  readonly #spellings: readonly ReadonlyMap<string, number>[];
  /** Aliases are followed only before this step, the first wildcard. */
  readonly #firstWildcard: number;
  readonly #selectors = new Map<Step, Matcher>();
  #outline!: Outline;
  #text = '';
  #seen: Set<OutlineNode>[] = [];
  #reached: Reached[] = [];
  #least = 0;

  constructor(private readonly path: Path) {
    this.#spellings = path.map((_, index) => spellingsAt(path, index));
    this.#firstWildcard = path.some(isWildcard) ? path.findIndex(isWildcard) : Infinity;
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

  #visit(node: OutlineNode, index: number, via: string | undefined): void {
    const seen = (this.#seen[2 * index + (via === undefined ? 0 : 1)] ??= new Set());
    if (seen.has(node)) return;
    seen.add(node);
    const step = this.path[index];
    const isUnwanted =
      step === undefined && this.path.at(-1)?.type === 'deep' && (node.kind !== 'scalar' || node.parent === undefined);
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
    if (node.kind === 'list') return;
    const found = this.#outline.isMarkup ? this.#inMarkup(node, index) : this.#inMap(node, index);
    for (const [child, next] of found) this.#visit(child, next, via);
    if (found.length > 0 || index > this.#firstWildcard) return;
    for (const { anchor, target } of node.merged ?? []) this.#visit(target, index, via ?? anchor);
  }

  #inMap({ children }: OutlineNode, index: number): [OutlineNode, number][] {
    const spellings = this.#spellings[index];
    const found: [OutlineNode, number][] = [];
    for (const child of children) {
      const next = spellings?.get(child.key);
      if (next !== undefined) found.push([child, next]);
    }
    return found;
  }

  #inMarkup({ children }: OutlineNode, index: number): [OutlineNode, number][] {
    return [...(this.#spellings[index] ?? [])].flatMap(([spelling, next]) => {
      const name = spelling.replace(/^@?(?:[^:]*:)?/, '');
      const named = children.filter(
        ({ key, isAttribute }) => key === name && (isAttribute || !spelling.startsWith('@')),
      );
      const elements = named.filter(({ isAttribute }) => !isAttribute);
      return (elements.length > 0 ? elements : named).map((child): [OutlineNode, number] => [child, next]);
    });
  }

  /** A selector only reads, so it may look through aliases. */
  #isSelected(item: OutlineNode, selector: Extract<Step, { type: 'selector' }>): boolean {
    const matcher = this.#selectors.get(selector) ?? new Matcher(selector.path);
    this.#selectors.set(selector, matcher);
    return matcher.follow(this.#outline, this.#text, item).some(({ node }) => {
      const tested = node.alias?.target ?? node;
      if (tested.kind !== 'scalar') return false;
      const value = this.#outline.valueOf(tested);
      return (value === undefined ? this.#text.slice(tested.start, tested.end) : textOf(value)) === selector.value;
    });
  }
}

/** A path that leads to a node, as a user would write it. */
export function pathTo(node: OutlineNode): string {
  const stepTo = ({ key, parent, isAttribute }: OutlineNode): string => {
    if (parent?.kind === 'list') return `[${key}]`;
    return /^[^\s.[\]=*"'](?:[^[\]=*\0-\x1F]*[^\s.[\]=*])?$/.test(key)
      ? `.${isAttribute ? '@' : ''}${key}`
      : `[${JSON.stringify(key)}]`;
  };
  return lineageOf(node).map(stepTo).join('').replace(/^\./, '');
}
