import { dataOf } from '../../formats/data.js';
import type { Value } from '../../values/value.js';
import { isBareReference } from '../checks/place/reference.js';
import type { OutlinedFile } from '../paths/outlined-file.js';
import { isWildcard, type Path } from '../paths/path.js';
import { matchesOfNodes } from '../paths/search.js';
import { checkFilters } from '../shared/old.js';
import { warningAt, errorAt, type FindingAt, NOTHING, type Outcome } from '../shared/outcome.js';
import { givenOut, type SecretSearch } from './give-out.js';
import { filtersOf, type NamedPath, nameOf } from './lines.js';
import type { Reading } from './readings.js';

/** The outcome of reading a piece. Each match is a reading. */
export interface ReadOutcome extends Outcome {
  readonly matches: readonly Reading[];
}

function givesList(path: Path): boolean {
  return path.some((step) => isWildcard(step) || (step.type === 'selector' && step.isPattern === true));
}

/** Reads the values that some paths lead to in one file. */
export function readPaths(file: OutlinedFile, lines: readonly NamedPath[], findSecrets: SecretSearch): ReadOutcome {
  const { outline, text } = file;
  const findings: FindingAt[] = [];
  const found = lines.flatMap((line) => {
    const reached = outline.documents.flatMap((document) => line.matcher.follow(outline, text, document));
    const whole = line.outermost ?? line;
    const { name } = nameOf(whole);
    const { pick } = filtersOf(whole);
    const isItem = pick === undefined ? givesList([...whole.matcher.path, ...line.matcher.path]) : pick === 'all';
    return (pick === 'first' ? reached.slice(0, 1) : reached).map(({ node }) => ({
      line,
      node,
      name,
      isItem,
      action: 'Read' as const,
    }));
  });
  const matches = matchesOfNodes(file, found).map(
    ({ line, node, file: shown, offset, place, name, isItem }): Reading => {
      const { filters, unknownFilter } = filtersOf(line.outermost ?? line);
      let value: Value = null;
      try {
        checkFilters({ name: line.typed, unknownFilter }, 'This line');
        const read = dataOf(outline, node);
        value = givenOut(read, filters, findSecrets);
        if (isBareReference(read, filters, file.file))
          findings.push(warningAt(node.start, line.typed, { code: 'only-a-reference' }, line));
      } catch (error) {
        findings.push(errorAt(node.start, line.typed, error, line));
      }
      return { action: 'Read', line, file: shown, offset, place, value, name, isItem };
    },
  );
  return { ...NOTHING, findings, matches };
}
