import type { PathSteps } from '../kubernetes/fields.js';
import { isCollection, type YamlNode } from './node.js';
import { readScalar } from './read-scalar.js';

/** The key or index under which a node stands. A key that is no scalar has no name. */
export function stepOf(text: string, { parent, key, index }: YamlNode): string | number | undefined {
  if (parent?.kind === 'list') return index;
  return key === undefined || isCollection(key) ? undefined : readScalar(text, key);
}

/** The keys and items that lead from the document to a node. The scanner keeps only parents, so this costs when asked. */
export function pathOf(text: string, node: YamlNode): PathSteps {
  const steps = [];
  for (let at = node; at.parent !== undefined && at.parent.kind !== 'document'; at = at.parent)
    steps.push(stepOf(text, at));
  return steps.reverse();
}
