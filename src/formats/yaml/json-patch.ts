// A kustomization's JSON patch (RFC 6902). Each operation writes its `value` at its `path` in the object that `target` names.

import { unlessFailing } from '../../values/failure.js';
import { once } from '../../values/once.js';
import type { ObjectType, PathSteps } from '../kubernetes/fields.js';
import { malformed } from '../outline.js';
import { foldYaml } from './fold.js';
import { isCollection, type YamlNode } from './node.js';
import { readScalar } from './read-scalar.js';

type Tree = string | ReadonlyMap<string | number | undefined, Tree>;

/** Gives the text at any path of a YAML file. The file is read when it is first asked about, and may be malformed. */
export function textFinder(text: string): (path: PathSteps) => string | undefined {
  const build = (node: YamlNode, children: readonly Tree[]): Tree => {
    if (!isCollection(node)) return readScalar(text, node);
    if (node.kind !== 'map') return new Map(children.entries());
    return new Map(
      children.flatMap((key, at) => (at % 2 === 0 && typeof key === 'string' ? [[key, children[at + 1] ?? '']] : [])),
    );
  };
  const fail = (offset: number, problem: string): never => {
    throw malformed('YAML', problem, text, offset);
  };
  const documents = once(() => unlessFailing(() => foldYaml(text, build, fail)) ?? []);
  return (path) => {
    let found: Tree | undefined = documents()[0];
    for (const step of [0, ...path]) found = typeof found === 'string' ? undefined : found?.get(step);
    return typeof found === 'string' ? found : undefined;
  };
}

/** The type of the objects to which the patch at a path applies, if its `target` tells. */
export function targetOfPatch(
  path: PathSteps,
  textAt: (path: PathSteps) => string | undefined,
): ObjectType | undefined {
  const [kind, group] = ['kind', 'group'].map((key) => textAt([...path.slice(0, -1), 'target', key]));
  return kind === undefined ? undefined : { kind, apiVersion: group ? `${group}/v1` : 'v1' };
}

/** Where the value at a path of a patch lands in its target. */
export function patchedPath(path: PathSteps, textAt: (path: PathSteps) => string | undefined): PathSteps | undefined {
  const [operation, key, ...rest] = path;
  const pointer = typeof operation === 'number' && key === 'value' ? textAt([operation, 'path']) : undefined;
  const steps = pointer?.split('/').map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  return steps && [...steps.slice(1), ...rest];
}
