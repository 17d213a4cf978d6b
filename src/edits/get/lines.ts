import type { TypedLine } from '../../inputs/headings.js';
import { labelled } from '../../inputs/labels.js';
import type { Syntax } from '../../placeholders/tag.js';
import { Failure } from '../../values/failure.js';
import { readPathLine } from '../paths/path-line.js';
import type { PathQuery } from '../paths/query.js';
import { checkFilters } from '../shared/old.js';
import { isHole, lineScanner, peekAnyName, readStampLines, type StampLine } from '../stamp/line.js';
import { givenName, nameOfPath, type ValueName } from './names.js';

/** A line of `get` that is a path. */
export interface NamedPath extends PathQuery {
  /** What follows its `=>`. */
  readonly name: string | undefined;
}

/** A line with placeholders matches text, as one of `stamp` does. */
export type GetLine = NamedPath | StampLine;

/** A `=>` inside brackets is part of a key or a selector. */
const NAMED = /^(.*?)\s*=>\s*([^\]]*)$/;

function readNamedPath(line: TypedLine): NamedPath {
  const [, path = line.text, name] = NAMED.exec(line.text) ?? [];
  if (name?.trim() === '') throw new Failure('bad-input', `${line.label}: No name follows the =>. Add one.`);
  return { ...readPathLine(line, path), name: name?.trim() };
}

function checkHoles({ tokens, label }: StampLine): void {
  labelled(label, () => {
    for (const { tag, tags } of tokens.filter(isHole)) {
      if (tags.length > 1)
        throw new Failure('bad-input', 'Two placeholders touch, so their values cannot be told apart. Keep one.');
      checkFilters(tag);
    }
  });
}

export function readGetLines(lines: readonly TypedLine[], syntax: Syntax): GetLine[] {
  const scanner = lineScanner(syntax, peekAnyName);
  return lines.flatMap((line): GetLine[] => {
    if (scanner.scan(line.text).placeholders.length === 0) return line.isComment ? [] : [readNamedPath(line)];
    const texts = readStampLines([line], syntax, peekAnyName);
    texts.forEach(checkHoles);
    return texts;
  });
}

export function nameOf({ name, typed, path }: NamedPath): ValueName {
  return name === undefined ? nameOfPath(typed, path) : givenName(name);
}

export function namesOf(line: GetLine): ValueName[] {
  return 'path' in line ? [nameOf(line)] : line.tokens.filter(isHole).map(({ tag }) => givenName(tag.name));
}
