import { isEntries, type NewEntries, type NewValue, type Outline, type OutlineNode } from '../../formats/outline.js';
import { InfillError } from '../../values/error.js';
import type { Matcher, Reached } from './match.js';
import { isWildcard, type Path } from './path.js';

/** Keys that a path needs, and the node below which they go. */
export interface Gap extends Reached {
  readonly keys: readonly string[];
}

/** Where a path breaks off in a document, if keys alone can mend that. Each item that it selects has a gap of its own. */
export function gapsOf(path: Path, matcher: Matcher, outline: Outline, text: string, document: OutlineNode): Gap[] {
  if (path.some(isWildcard)) return [];
  const firstOfLastKeys = path.findLastIndex(({ type }) => type !== 'key') + 1;
  const furthest: Reached[] = [];
  // The matcher goes depth first, so what follows a selected node lies below it.
  for (const reached of matcher.follow(outline, text, document, firstOfLastKeys)) {
    const isSelected = reached.steps === firstOfLastKeys && (reached.via === undefined || furthest.length === 0);
    if (isSelected) furthest.push(reached);
    else if (reached.steps > (furthest.at(-1)?.steps ?? Infinity)) furthest[furthest.length - 1] = reached;
  }
  return furthest.flatMap((reached) => {
    const rest = path.slice(reached.steps).flatMap((step) => (step.type === 'key' ? step : []));
    const needsItem = reached.node.kind === 'list' || rest.some(({ name, quoted }) => !quoted && /^\d+$/.test(name));
    // XML has one root, so a file with another is not the one that the path means.
    const needsRoot = outline.isMarkup === true && reached.node === document;
    return rest.length === 0 || needsItem || needsRoot ? [] : { ...reached, keys: rest.map(({ name }) => name) };
  });
}

/** Puts a value into the entries that are to be added. Of two values for one key, the later wins. */
export function withEntry(entries: NewEntries, [key = '', ...rest]: readonly string[], value: NewValue): NewEntries {
  if (rest.length === 0) return new Map(entries).set(key, value);
  const inner = entries.get(key) ?? new Map();
  if (!isEntries(inner)) throw insideReplaced();
  return new Map(entries).set(key, withEntry(inner, rest, value));
}

export function insideReplaced(): InfillError {
  return new InfillError(
    'It lies inside a value that an earlier line sets whole. Put it into that value, or into a step of its own.',
  );
}
