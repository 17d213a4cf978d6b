// Lines with no `=`, whose matches take the variables that are named as their paths.

import type { OutlineNode } from '../../formats/outline.js';
import { insertOf } from '../../formats/parts.js';
import type { Heading } from '../../inputs/headings.js';
import type { Warning } from '../../values/codes.js';
import { tryJson } from '../../values/parse-json.js';
import { childOf, isList, isMap, leafPaths, type Value } from '../../values/value.js';
import { isGitHubToken } from '../../variables/environment.js';
import { isMiss, type Miss } from '../../variables/lookup.js';
import { nearName, simplify } from '../../variables/nearest.js';
import type { Expanded } from '../../variables/resolver.js';
import { walk } from '../../variables/walk.js';
import { findingsAbout, useOf } from '../shared/decide.js';
import { warningInInput, type Finding, type InputFinding, type Use } from '../shared/outcome.js';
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

/** What a line has for one of its matches. With no value, the match stays as it is. */
export interface Supplied {
  readonly value?: SetValue;
  readonly findings?: readonly Finding[];
  readonly uses?: readonly Use[];
}

/** The value for the match that some keys lead to. */
export function variableAt(keys: readonly string[], context: SourceContext): Supplied {
  const name = keys.join('.');
  const found = findVariable(keys, context);
  // Keeping the file's own value in the place of a withheld secret is what a default would do.
  if (isMiss(found))
    return found.cause === 'empty-secret' ? { findings: [{ kind: 'unresolved', name, miss: found }] } : {};
  if (found.value === null) return {};
  return {
    value: setValueOf([insertOf(found.value, false, false, found.secrets)]),
    findings: findingsAbout(name, found),
    uses: [useOf(name, found)],
  };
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

  valueFor(node: OutlineNode, keys: readonly string[]): Supplied {
    const name = keys.join('.');
    if (node.kind === 'list') return this.#wholeList(node, keys, name);
    const supplied = variableAt(keys, this.context);
    if (supplied.value === undefined && this.#pathsWithNoValue.size < MAX_KEPT) this.#pathsWithNoValue.add(name);
    return supplied;
  }

  /** A variable that is a list replaces the whole list. With the same shape, its items are set one by one. */
  #wholeList(node: OutlineNode, keys: readonly string[], name: string): Supplied {
    const { resolverFor } = this.context;
    if (this.#lengths.size < MAX_KEPT)
      this.#lengths.set(simplify(name), Math.max(node.children.length, this.#lengths.get(simplify(name)) ?? 0));
    const { peek } = resolverFor().lookup;
    const given = peek({ name, separator: '.', match: 'sections' }) ?? peek({ name: keys.join(':'), separator: '.' });
    const items = typeof given === 'string' && /^\s*\[/.test(given) ? tryJson(given) : given;
    const isReadByItem = peek({ name: `${name}.0`, separator: '.', match: 'sections' }) !== undefined;
    if (!isList(items) || node.alias !== undefined || (hasShapeOf(node, items) && isReadByItem)) return {};
    const supplied = variableAt(keys, this.context);
    if (!losesKeys(node, items)) return supplied;
    return {
      ...supplied,
      findings: [{ kind: 'warning', name, warning: { code: 'list-loses-keys' } }, ...(supplied.findings ?? [])],
    };
  }

  /** A warning for each unused name of the step that is near a path with no value, or past the end of a list. */
  finish(heading: Heading | undefined): InputFinding[] {
    const { variables, options } = this.context;
    const paths = [...this.#pathsWithNoValue];
    return variables.inlineLayers.flatMap((layer) => {
      const unused = variables.usage
        .unusedIn(layer)
        .flatMap((name) => leafPaths(name, walk<Value>(layer.values, name, '.', childOf) ?? null));
      return unused
        .filter((name) => !isGitHubToken(name))
        .slice(0, MAX_COMPARED)
        .flatMap((name) => {
          const warning = this.#warningAbout(name, paths, options.ifPathMissing === 'create');
          return warning === undefined ? [] : warningInInput(layer.label, name, warning, heading);
        });
    });
  }

  #warningAbout(unused: string, paths: readonly string[], creates: boolean): Warning | undefined {
    if (this.#isPastEnd(unused)) return { code: 'past-end' };
    const culprit = nearName(unused, paths, creates);
    if (culprit !== undefined) return { code: 'near-path', culprit };
    return creates ? { code: 'not-created' } : undefined;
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
