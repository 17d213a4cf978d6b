import type { Edit, Span } from '../../values/span.js';
import { COMMENTS, deletions, linesOfEntries, membersInBrackets } from '../syntax/removal.js';
import type { TomlNode } from './node.js';

/** A table may be spread over several headers and dotted keys. All of those go. */
export function removeToml(text: string, nodes: ReadonlySet<TomlNode>): Edit[] {
  const lines: Span[] = [];
  const inBrackets = new Set<TomlNode>();
  const collect = (node: TomlNode): void => {
    const { header, last, entry, enclosedBy } = node;
    if (enclosedBy !== undefined) return void inBrackets.add(node);
    if (entry !== undefined) return void lines.push(entry);
    if (header !== undefined) lines.push({ start: header.start, end: (last ?? header).end });
    node.children.forEach(collect);
  };
  nodes.forEach(collect);
  const members = [...new Set([...inBrackets].map(({ enclosedBy }) => enclosedBy?.enclosed ?? []))].flatMap((values) =>
    membersInBrackets(
      text,
      values.map((value) => value.entry ?? value),
      (index) => inBrackets.has(values[index] as TomlNode),
      COMMENTS.hash,
    ),
  );
  return deletions(text, [...linesOfEntries(text, lines, COMMENTS.hash), ...members]);
}
