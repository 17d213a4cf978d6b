import { countItem } from '../../values/heap.js';
import { checkNesting, MAX_NESTING } from '../../values/limits.js';
import { isCollection, type YamlNode } from './node.js';
import { YamlScanner } from './scanner.js';

const NONE: readonly never[] = [];

function depthOf(node: YamlNode): number {
  let depth = 0;
  for (let above = node.parent; above !== undefined && depth <= MAX_NESTING; above = above.parent) depth++;
  return depth;
}

/**
 * Builds something from each node of valid YAML, children first, and gives the results for the documents.
 * The children of a map are its keys and values in turn. `fail` must throw.
 */
export function foldYaml<Built>(
  text: string,
  build: (node: YamlNode, children: readonly Built[]) => Built,
  fail: (offset: number, problem: string) => never,
): Built[] {
  const built: Built[] = [];
  const scanner = new YamlScanner(text, {
    node: (node) => {
      if (!isCollection(node)) return void built.push(build(node, NONE));
      checkNesting(depthOf(node));
      built.push(build(node, built.splice(built.length - node.size)));
    },
    fault: fail,
  });
  while (scanner.step()) countItem();
  return built;
}
