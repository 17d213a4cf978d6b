// Where `create` can add what a path lacks.

import type { OutlineNode } from '../../formats/outline.js';
import { nearName } from '../../variables/nearest.js';
import type { Outlined } from '../shared/document.js';
import { Matcher, type Reached } from './matcher.js';
import { isWildcard, type Path, type Selector } from './path.js';

/** Keys that a path needs, and the node below which they go. */
export interface Gap extends Reached {
  readonly keys: readonly string[];
}

/** The keys that the rest of a path spells, if it is only keys. Where keys are flat, an index is part of one. */
function keysIn(rest: Path, isFlat: boolean): string[] | undefined {
  const keys: string[] = [];
  for (const step of rest) {
    if (step.type === 'key' && (isFlat || step.quoted || !/^\d+$/.test(step.name))) keys.push(step.name);
    else if (step.type === 'item' && isFlat && keys.length > 0) keys.push(`${keys.pop()}[${step.index}]`);
    else return undefined;
  }
  return keys;
}

/** The deepest node of the path that exists, and the keys that are missing below it. Each item that it selects has its own. */
export function gapsOf(matcher: Matcher, { outline, text, leadsInto }: Outlined, document: OutlineNode): Gap[] {
  const { path } = matcher;
  if (path.some(isWildcard)) return [];
  const isFlat = outline.flatKeys !== undefined;
  const firstOfLastKeys = path.findLastIndex(({ type }) => type !== 'key' && !(isFlat && type === 'item')) + 1;
  const furthest: Reached[] = [];
  // The matcher goes depth first, so what follows a selected node lies below it.
  for (const reached of matcher.follow(outline, text, document, firstOfLastKeys)) {
    // A flat key can stand beside one that is its prefix.
    if (isFlat && reached.node.kind === 'scalar' && reached.steps < path.length) continue;
    const isSelected = reached.steps === firstOfLastKeys && (reached.via === undefined || furthest.length === 0);
    if (isSelected) furthest.push(reached);
    else if (reached.steps > (furthest.at(-1)?.steps ?? Infinity)) furthest[furthest.length - 1] = reached;
  }
  return furthest.flatMap((reached) => {
    const { node } = reached;
    const keys = keysIn(path.slice(reached.steps), isFlat) ?? [];
    const needsItem = node.kind === 'list' && node.entries === undefined;
    // XML has one root, so a file with another is not the one that the path means.
    const needsRoot = outline.isMarkup === true && node === document;
    if (keys.length === 0 || needsItem || needsRoot || leadsInto?.(node) || outline.takesKeys?.(node, keys) === false)
      return [];
    return { ...reached, keys: outline.flatKeys?.(node, keys) ?? keys };
  });
}

/** A path whose last selector could be met by a new item, as `images[name=app].newTag` could. */
export class ItemPath {
  /** Finds the items that the selector picks. */
  readonly selected: Matcher;
  readonly #list: Matcher;
  readonly #tested: Matcher;

  private constructor(
    front: Path,
    readonly selector: Selector,
    /** The keys inside the item: of the selector's value, and of the line's. */
    readonly selectorKeys: readonly string[],
    readonly valueKeys: readonly string[],
  ) {
    this.selected = new Matcher([...front, selector]);
    this.#list = new Matcher(front);
    this.#tested = new Matcher(selector.path);
  }

  static of(path: Path): ItemPath | undefined {
    const index = path.findLastIndex(({ type }) => type === 'selector');
    const selector = path[index];
    if (selector?.type !== 'selector' || selector.value.includes('*') || path[index - 1]?.type === 'selector')
      return undefined;
    const [selectorKeys, valueKeys] = [keysIn(selector.path, false), keysIn(path.slice(index + 1), false)];
    return selectorKeys?.length && valueKeys?.length
      ? new ItemPath(path.slice(0, index), selector, selectorKeys, valueKeys)
      : undefined;
  }

  /** The places that could take the item. One with no keys is the list itself. */
  placesIn(file: Outlined): (Gap & { readonly items: readonly OutlineNode[] })[] {
    const { outline, text } = file;
    return outline.documents.flatMap((document) => {
      const found = this.#list.follow(outline, text, document);
      if (outline.isMarkup)
        return found.length > 0 || !this.hasOnlyAttributes
          ? this.#placesInMarkup(found)
          : this.firstPlacesIn(file, document);
      if (outline.append === undefined) return [];
      const takesItems = ({ node }: Reached): boolean =>
        node.kind === 'list' || (node.kind === 'scalar' && outline.valueOf(node) === null);
      const lists = found.filter(takesItems).map((reached) => ({ ...reached, keys: [], items: reached.node.children }));
      return [...lists, ...this.firstPlacesIn(file, document)];
    });
  }

  /** In XML only the path can tell whether the keys of a first item are attributes, since that has no siblings to go by. */
  get hasOnlyAttributes(): boolean {
    return [...this.selectorKeys, ...this.valueKeys].every((key) => key.startsWith('@'));
  }

  /** The places that lack the list, and could take it with the item as its first. */
  firstPlacesIn(file: Outlined, document: OutlineNode): (Gap & { readonly items: readonly OutlineNode[] })[] {
    return gapsOf(this.#list, file, document).map((gap) => ({ ...gap, items: [] }));
  }

  /** Whether an item's value is so near the selector's that the selector is likely misspelt. */
  isNearAny(items: readonly OutlineNode[], { outline, text }: Outlined): boolean {
    const texts = items.flatMap((item) => this.#tested.textsFrom(outline, text, item));
    return nearName(this.selector.value, texts, true) !== undefined;
  }

  /** In XML the items are the elements of one name, and a new one goes into their parent. */
  #placesInMarkup(found: readonly Reached[]): (Gap & { readonly items: readonly OutlineNode[] })[] {
    const parents = new Set(found.flatMap(({ node }) => (node.parent?.parent === undefined ? [] : node.parent)));
    return [...parents].map((parent) => {
      const items = found.map(({ node }) => node).filter((node) => node.parent === parent);
      const [{ key, prefix }] = items as [OutlineNode];
      return { node: parent, steps: 0, via: undefined, keys: [prefix ? `${prefix}:${key}` : key], items };
    });
  }
}
