/** One step down. Undefined means that there is no such key. */
export type Child<Node> = (node: Node, key: string) => Node | undefined;

/** A key may hold this many separators and still be found. The bound keeps long names cheap. */
const MAX_CUTS = 32;

/** The offsets at which a path could be cut into a first key and a rest. */
export function cutsOf(path: string, separator: string, limit: number = MAX_CUTS): number[] {
  const cuts: number[] = [];
  for (let at = 1; at < path.length && cuts.length < limit; at++) {
    if (path[at] === '[' || path.startsWith(separator, at)) cuts.push(at);
  }
  return cuts;
}

/** Follows what is left of a path after a key: nothing, or a part that starts with the separator or `[0]`. */
export function walkOn<Node>(
  node: Node | undefined,
  rest: string,
  separator: string,
  child: Child<Node>,
): Node | undefined {
  if (node === undefined || rest === '') return node;
  if (rest.startsWith(separator)) return walk(node, rest.slice(separator.length), separator, child);
  const [step, index] = /^\[(\d+)\]/.exec(rest) ?? [];
  if (step === undefined || index === undefined) return undefined;
  return walkOn(child(node, index), rest.slice(step.length), separator, child);
}

/** Follows a path such as `a.b`, `list.0` or `list[0]`. At every depth a key that spells the whole rest wins. */
export function walk<Node>(node: Node, path: string, separator: string, child: Child<Node>): Node | undefined {
  const whole = child(node, path);
  if (whole !== undefined) return whole;
  for (const cut of cutsOf(path, separator)) {
    const found = walkOn(child(node, path.slice(0, cut)), path.slice(cut), separator, child);
    if (found !== undefined) return found;
  }
  return undefined;
}
