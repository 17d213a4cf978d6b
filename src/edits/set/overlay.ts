// Lines with no `=`, whose matches take the variables that are named as their paths.

import type { OutlineNode } from '../../formats/outline.js';
import { insertOf } from '../../formats/parts.js';
import { tryJson } from '../../values/parse-json.js';
import { childOf, isList, isMap, leafPaths, type Value } from '../../values/value.js';
import { isGitHubToken } from '../../variables/environment.js';
import { isMiss, type Miss } from '../../variables/lookup.js';
import { nearName, simplify } from '../../variables/nearest.js';
import type { Expanded } from '../../variables/resolver.js';
import { walk } from '../../variables/walk.js';
import { findingsAbout } from '../shared/decide.js';
import type { SourceContext } from '../shared/source.js';
import { type SetValue, setValueOf } from '../shared/write-value.js';

/** The variable for a path, under `Db.Host` or `Db:Host`. If both are set, the one in the stronger layer wins. */
function findVariable(keys: readonly string[], { resolverFor, variables }: SourceContext): Expanded | Miss {
  const resolver = resolverFor();
  const dotted = resolver.find({ name: keys.join('.'), separator: '.', match: 'sections' });
  const name = keys.join(':');
  if (keys.length === 1 || resolver.lookup.peek({ name, separator: '.' }) === undefined) return dotted;
  const withColons = resolver.find({ name, separator: '.' });
  if (isMiss(dotted) || isMiss(withColons)) return isMiss(dotted) && dotted.cause === 'unset' ? withColons : dotted;
  const strength = ({ origins }: Expanded): number =>
    variables.layers.findLastIndex(({ label }) => origins.includes(label));
  return strength(withColons) > strength(dotted) ? withColons : dotted;
}

/** The value for the match that some keys lead to. `offset` is where that is in its file. */
export function variableAt(keys: readonly string[], offset: number, context: SourceContext): SetValue | undefined {
  const { record } = context;
  const name = keys.join('.');
  const found = findVariable(keys, context);
  if (isMiss(found)) {
    // Keeping the file's own value in the place of a withheld secret is what a default would do.
    if (found.cause === 'empty-secret') record.note(offset, { kind: 'unresolved', name, miss: found });
    return undefined;
  }
  if (found.value === null) return undefined;
  for (const finding of findingsAbout(name, found)) record.note(offset, finding);
  record.addOrigins(name, found.origins);
  record.addSecretForms(found.secrets);
  return setValueOf([insertOf(found.value, false, false, found.secrets)]);
}

/** Whether a value has just the items and keys that a node has, so that setting its leaves gives the same. */
function hasShapeOf(node: OutlineNode, value: Value | undefined): boolean {
  if (node.kind === 'scalar') return value !== undefined && value !== null;
  const size = isList(value) ? value.length : isMap(value) ? value.size : -1;
  return (
    isList(value) === (node.kind === 'list') &&
    size === node.children.length &&
    node.children.every((child) => hasShapeOf(child, childOf(value, child.key)))
  );
}

/** Whether the new items lack a key that every old one had, or that the old one in their place had. */
function losesKeys({ children }: OutlineNode, items: readonly Value[]): boolean {
  return items.some(
    (item, index) => isMap(item) && (children[index] ?? children[0])?.children.some(({ key }) => !item.has(key)),
  );
}

/** So many paths are kept to compare unused names with. */
const MAX_KEPT = 20_000;

/** Lays variables over files, and notices the names that nearly found a place. */
export class Overlay {
  readonly #pathsWithNoValue = new Set<string>();
  /** The lengths of the lists that were met, by their simplified paths. */
  readonly #lengths = new Map<string, number>();

  constructor(private readonly context: SourceContext) {}

  valueFor(node: OutlineNode, keys: readonly string[]): SetValue | undefined {
    const name = keys.join('.');
    if (node.kind === 'list') return this.#wholeList(node, keys, name);
    const value = variableAt(keys, node.start, this.context);
    if (value === undefined && this.#pathsWithNoValue.size < MAX_KEPT) this.#pathsWithNoValue.add(name);
    return value;
  }

  /** A variable that is a list replaces the whole list. With the same shape, its items are set one by one. */
  #wholeList(node: OutlineNode, keys: readonly string[], name: string): SetValue | undefined {
    const { resolverFor, record } = this.context;
    if (this.#lengths.size < MAX_KEPT)
      this.#lengths.set(simplify(name), Math.max(node.children.length, this.#lengths.get(simplify(name)) ?? 0));
    const { peek } = resolverFor().lookup;
    const given = peek({ name, separator: '.', match: 'sections' }) ?? peek({ name: keys.join(':'), separator: '.' });
    const items = typeof given === 'string' && /^\s*\[/.test(given) ? tryJson(given) : given;
    const isReadByItem = peek({ name: `${name}.0`, separator: '.', match: 'sections' }) !== undefined;
    if (!isList(items) || node.alias !== undefined || (hasShapeOf(node, items) && isReadByItem)) return undefined;
    if (losesKeys(node, items)) record.note(node.start, { kind: 'doubt', name, doubt: { kind: 'list-loses-keys' } });
    return variableAt(keys, node.start, this.context);
  }

  /** Notes a doubt for each unused name of the step that is near a path with no value, or past the end of a list. */
  finish(): void {
    const { variables, record } = this.context;
    const paths = [...this.#pathsWithNoValue];
    for (const layer of variables.inlineLayers) {
      const unused = variables.usage
        .unusedIn(layer)
        .flatMap((name) => leafPaths(name, walk<Value>(layer.values, name, '.', childOf) ?? null));
      for (const name of unused.filter((each) => !isGitHubToken(each)).slice(0, MAX_COMPARED)) {
        const near = nearName(name, paths);
        if (this.#isPastEnd(name)) record.note(0, { kind: 'doubt', name, doubt: { kind: 'past-end' } });
        else if (near !== undefined)
          record.note(0, { kind: 'doubt', name, doubt: { kind: 'near-path', culprit: near } });
      }
      record.assignToInput(`The ${layer.label} input`);
    }
  }

  #isPastEnd(name: string): boolean {
    const steps = simplify(name).split('.');
    return steps.some(
      (step, index) =>
        /^\d+$/.test(step) && Number(step) >= (this.#lengths.get(steps.slice(0, index).join('.')) ?? Infinity),
    );
  }
}

/** So many unused names are compared with those paths. */
const MAX_COMPARED = 200;
