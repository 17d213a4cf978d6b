import type { TypedLine } from '../../inputs/headings.js';
import { labelled } from '../../inputs/labels.js';
import type { Syntax } from '../../placeholders/tag.js';
import { Failure } from '../../values/failure.js';
import { readPathLine } from '../paths/path-line.js';
import type { PathQuery } from '../paths/query.js';
import { checkFilters } from '../shared/old.js';
import { isHole, lineScanner, peekAnyName, readStampLines, type StampLine } from '../stamp/line.js';

/** A line of `get` that is a path. */
export interface NamedPath extends PathQuery {
  readonly name: string;
}

export interface GetLines {
  readonly paths: readonly NamedPath[];
  /** The lines with placeholders, which match text as those of `stamp` do. */
  readonly texts: readonly StampLine[];
  /** The names of all, in the order of the lines. */
  readonly names: readonly string[];
}

/** A `=>` inside brackets is part of a key or a selector. */
const NAMED = /^(.*?)\s*=>\s*([^\]]*)$/;

function readNamedPath(line: TypedLine): NamedPath {
  const [, path = line.text, name = path] = NAMED.exec(line.text) ?? [];
  if (name.trim() === '') throw new Failure('bad-input', `${line.label}: No name follows the =>. Add one.`);
  return { ...readPathLine(line, path), name: name.trim() };
}

function namesOf({ tokens, label }: StampLine): string[] {
  return labelled(label, () =>
    tokens.filter(isHole).map(({ tag, tags }) => {
      if (tags.length > 1)
        throw new Failure('bad-input', 'Two placeholders touch, so their values cannot be told apart. Keep one.');
      checkFilters(tag);
      return tag.name;
    }),
  );
}

export function readGetLines(lines: readonly TypedLine[], syntax: Syntax): GetLines {
  const scanner = lineScanner(syntax, peekAnyName);
  const read = lines.flatMap((line): (NamedPath | StampLine)[] => {
    if (scanner.scan(line.text).placeholders.length > 0) return readStampLines([line], syntax, peekAnyName);
    return line.isComment ? [] : [readNamedPath(line)];
  });
  return {
    paths: read.filter((line) => 'path' in line),
    texts: read.filter((line) => 'tokens' in line),
    names: read.flatMap((line) => ('path' in line ? line.name : namesOf(line))),
  };
}
