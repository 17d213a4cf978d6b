import { malformed, type Outline, type OutlineNode } from '../outline.js';

/** YAML 1.2, sections 3.2.1.1, 5.7 and 7.1: keys are unique, escapes are known, and an alias follows its anchor. */
export function validateYaml(text: string, outline: Outline): void {
  const visit = (node: OutlineNode): void => {
    const { kind, children, start } = node;
    if (kind === 'scalar' && (text[start] === '*' || text[start] === '"')) outline.read(node);
    if (kind === 'map' && new Set(children.map(({ key }) => key)).size < children.length)
      throw malformed('YAML', 'a key is defined twice', text, start);
    children.forEach(visit);
  };
  outline.documents.forEach(visit);
}
