import type { TypedLine } from '../../inputs/headings.js';
import { labelled } from '../../inputs/labels.js';
import { readFilter } from '../../placeholders/filters.js';
import { splitAtBars, type Syntax, type Tag } from '../../placeholders/tag.js';
import { Failure, unlessFailing } from '../../values/failure.js';
import { readPathLine } from '../paths/path-line.js';
import type { PathQuery } from '../paths/query.js';
import { checkFilters } from '../shared/old.js';
import {
  isHole,
  lineScanner,
  peekAnyName,
  type Picking,
  PICKINGS,
  readStampLines,
  type StampLine,
} from '../stamp/line.js';
import { givenName, nameOfPath, type ValueName } from './names.js';

/** A line of `get` that is a path. */
export interface NamedPath extends PathQuery, PathFilters {
  /** The line up to its `=>`. */
  readonly whole: string;
  /** What follows its `=>`. */
  readonly name: string | undefined;
}

/** What follows a path's ` | `. */
interface PathFilters extends Pick<Tag, 'filters' | 'unknownFilter'> {
  readonly pick: Picking | undefined;
}

/** A line with placeholders matches text, as one of `stamp` does. */
export type GetLine = NamedPath | StampLine;

/** A `=>` inside brackets is part of a key or a selector. */
const NAMED = /^(.*?)\s*=>\s*([^\]]*)$/;

/** A path, up to the first ` | ` outside its brackets. */
const BEFORE_FILTERS = /^(?:\[(?:"(?:[^"\\]|\\.)*"|[^\]"])*\]|[^[])+?(?=\s\|\s)/;

const NO_FILTERS: PathFilters = { filters: [], unknownFilter: undefined, pick: undefined };

/** `text` is empty, or starts with a bar. */
function readPathFilters(text: string): PathFilters {
  const chain = splitAtBars(text)
    .slice(1)
    .map((part) => part.trim());
  const pick = PICKINGS.find((word) => word === chain.at(-1));
  if (pick !== undefined) chain.pop();
  return {
    filters: chain.flatMap((filter) => readFilter(filter) ?? []),
    unknownFilter: chain.find((filter) => readFilter(filter) === undefined),
    pick,
  };
}

function readNamedPath(line: TypedLine): NamedPath {
  const [, whole = line.text.trim(), name] = NAMED.exec(line.text) ?? [];
  if (name?.trim() === '') throw new Failure('bad-input', `${line.label}: No name follows the =>. Add one.`);
  const front = BEFORE_FILTERS.exec(whole)?.[0] ?? whole;
  const wholePath = front === whole ? undefined : unlessFailing(() => readPathLine(line, whole).path);
  return {
    ...readPathLine(line, front),
    ...readPathFilters(whole.slice(front.length)),
    whole,
    wholePath,
    name: name?.trim(),
  };
}

/** Whether a survey has found a key that only looks as if filters followed it. */
function isWholePath({ matcher, wholePath }: NamedPath): boolean {
  return matcher.path === wholePath;
}

export function filtersOf(line: NamedPath): PathFilters {
  return isWholePath(line) ? NO_FILTERS : line;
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

/** A placeholder alone reads a file of any number of lines. */
function readingWholeFile(line: StampLine): StampLine {
  return {
    ...line,
    tokens: line.tokens.map((token) => (token.type === 'file' ? { ...token, takesLines: true } : token)),
  };
}

export function readGetLines(lines: readonly TypedLine[], syntax: Syntax): GetLine[] {
  const scanner = lineScanner(syntax, peekAnyName);
  return lines.flatMap((line): GetLine[] => {
    if (scanner.scan(line.text).placeholders.length === 0) return line.isComment ? [] : [readNamedPath(line)];
    const texts = readStampLines([line], syntax, peekAnyName);
    texts.forEach(checkHoles);
    return texts.map(readingWholeFile);
  });
}

export function nameOf(line: NamedPath): ValueName {
  if (line.name !== undefined) return givenName(line.name);
  return nameOfPath(isWholePath(line) ? line.whole : line.typed, line.matcher.path);
}

export function namesOf(line: GetLine): ValueName[] {
  return 'path' in line ? [nameOf(line)] : line.tokens.filter(isHole).map(({ tag }) => givenName(tag.name));
}
