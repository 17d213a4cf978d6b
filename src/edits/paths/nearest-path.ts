import { lineageOf, type OutlineNode } from '../../formats/outline.js';
import { nearestOf } from '../../values/distance.js';
import { pathTo } from './matcher.js';
import { isWildcard, type Path } from './path.js';

const MAX_CANDIDATES = 20_000;

interface KnownPath {
  readonly node: OutlineNode;
  /** The words of its keys. Items are left out, as a path may pick them in many ways. */
  readonly words: readonly string[];
}

const wordsOf = (keys: readonly string[]): string[] => keys.join('.').toLowerCase().replaceAll('@', '').split('.');

/** Shallow nodes first. */
function candidatesOf(documents: readonly OutlineNode[]): KnownPath[] {
  const queue = [...documents];
  for (const { children } of queue)
    for (const child of children.slice(0, Math.max(MAX_CANDIDATES - queue.length, 0))) queue.push(child);
  return queue.slice(documents.length).map((node) => ({
    node,
    words: wordsOf(lineageOf(node).flatMap(({ key, parent }) => (parent?.kind === 'list' ? [] : key))),
  }));
}

/** The path in these documents that a missing one most likely meant: spelt nearly alike, or ending alike. */
export function nearestPath(path: Path, documents: readonly OutlineNode[]): string | undefined {
  const afterWildcards = path.slice(path.findLastIndex(isWildcard) + 1);
  const words = wordsOf(
    afterWildcards.flatMap((step) => (step.type === 'key' && !/^\d+$/.test(step.name) ? step.name : [])),
  );
  const wanted = words.join('.');
  const candidates = candidatesOf(documents);
  const whole = (candidate: KnownPath): string => candidate.words.join('.');
  const ending = (candidate: KnownPath): string => candidate.words.slice(-words.length).join('.');
  const best =
    (afterWildcards.length === path.length ? nearestOf(wanted, candidates, whole) : undefined) ??
    nearestOf(wanted, candidates, ending);
  return best && pathTo(best.node);
}
