import { dataOf } from '../../formats/data.js';
import { leafTexts, textOf } from '../../values/serialize.js';
import { isMapOrList, type Value } from '../../values/value.js';
import { isWildcard, type Path } from '../paths/path.js';
import { matchesOfNodes, type OutlinedFile } from '../paths/search.js';
import { errorAt, type FindingAt, NOTHING, type Outcome } from '../shared/outcome.js';
import { type NamedPath, nameOf } from './lines.js';
import { type Reading, secretRefusal } from './readings.js';

/** The outcome of reading a piece. Each match is a reading. */
export interface ReadOutcome extends Outcome {
  readonly matches: readonly Reading[];
}

function givesList(path: Path): boolean {
  return path.some((step) => isWildcard(step) || (step.type === 'selector' && step.isPattern === true));
}

/** Reads the values that some paths lead to in one file. */
export function readPaths(
  file: OutlinedFile,
  lines: readonly NamedPath[],
  holdsSecret: (text: string) => boolean,
): ReadOutcome {
  const { outline, text } = file;
  const findings: FindingAt[] = [];
  const found = lines.flatMap((line) =>
    outline.documents.flatMap((document) =>
      line.matcher.follow(outline, text, document).map(({ node }) => ({ line, node })),
    ),
  );
  const matches = matchesOfNodes(file, found).map(({ line, node, file: shown, offset, place }): Reading => {
    let read: Value = null;
    try {
      const value = dataOf(outline, node);
      if (isMapOrList(value) ? [textOf(value), ...leafTexts(value)].some(holdsSecret) : holdsSecret(textOf(value)))
        throw secretRefusal();
      read = value;
    } catch (error) {
      findings.push(errorAt(node.start, line.typed, error, line));
    }
    return {
      line,
      file: shown,
      offset,
      place,
      value: read,
      name: nameOf(line).name,
      isItem: givesList(line.matcher.path),
    };
  });
  return { ...NOTHING, findings, matches };
}
