// A path that reaches a block goes on inside it, as a path of the file that the block holds.

import { type LineAndColumn, placesOf } from '../../values/places.js';
import type { InnerFile } from '../shared/inner-file.js';
import type { StepLine } from '../shared/match.js';
import { combined, type Outcome } from '../shared/outcome.js';
import type { Matcher } from './matcher.js';
import type { OutlinedFile } from './outlined-file.js';
import { isWildcard } from './path.js';
import type { PathQuery } from './query.js';

/** Where a path enters a block. */
export interface Entrance {
  readonly file: OutlinedFile & InnerFile;
  /** Follows the rest of the path. */
  readonly matcher: Matcher;
  /** The anchor of the first alias on the way. */
  readonly via: string | undefined;
}

export function entrancesOf(matcher: Matcher, { outline, text, inside }: OutlinedFile): Entrance[] {
  const { path } = matcher;
  // A wildcard never enters a block. After one, a path looks inside blocks only if it matches nothing outside them.
  if (outline.blockAt === undefined || (path.some(isWildcard) && matcher.matchesIn(outline, text))) return [];
  const isNamedStep = (index: number): boolean => path.slice(index, index + 1).some((step) => !isWildcard(step));
  return outline.documents
    .flatMap((document) => matcher.follow(outline, text, document, 1))
    .filter(({ node, steps }) => node.kind === 'scalar' && isNamedStep(steps - 1) && isNamedStep(steps))
    .flatMap(({ node, steps, via }) => {
      const file = inside(node);
      return file === undefined ? [] : { file, matcher: matcher.along(path.slice(steps)), via };
    });
}

/** Whether a path matches in a file, or in any inside it. */
export function matchesAtAnyDepth(matcher: Matcher, file: OutlinedFile): boolean {
  return (
    matcher.matchesIn(file.outline, file.text) ||
    entrancesOf(matcher, file).some((inner) => matchesAtAnyDepth(inner.matcher, inner.file))
  );
}

/** What is left of a line inside a block. */
export function queryInside<Query extends PathQuery>(query: Query, { matcher }: Entrance): Query {
  const creates = query.creates && !query.matcher.path.some(isWildcard);
  return {
    ...query,
    path: matcher.path,
    wholePath: undefined,
    matcher,
    creates,
    newItem: undefined,
    outermost: query.outermost ?? query,
  };
}

/** The outcomes of the files inside some blocks, as one of the text around them. */
export function seenFromOutside(text: string, outcomes: readonly (readonly [InnerFile, Outcome])[]): Outcome {
  const all = combined(outcomes.map(([file, outcome]) => withOuterOffsets(outcome, file)));
  const ordered = all.matches.toSorted((a, b) => a.offset - b.offset);
  const places = placesOf(
    [text],
    ordered.map(({ offset }) => offset),
  );
  return { ...all, matches: ordered.map((match, index) => ({ ...match, place: places[index] as LineAndColumn })) };
}

function withOuterOffsets(outcome: Outcome, file: InnerFile): Outcome {
  const { outerOffset } = file.block;
  const lineOf = <Line extends StepLine | undefined>(line: Line): Line =>
    ((line as PathQuery | undefined)?.outermost as Line) ?? line;
  const matches = outcome.matches.map((match) => ({
    ...match,
    line: lineOf(match.line),
    offset: outerOffset(match.offset),
  }));
  const findings = outcome.findings.map(({ offset, finding, line, settledBy }) => ({
    offset: outerOffset(offset),
    finding,
    line: lineOf(line),
    settledBy: settledBy && { start: outerOffset(settledBy.start), end: outerOffset(settledBy.end) },
  }));
  const { edits, changes, inner } = outcome;
  return {
    ...outcome,
    edits: [],
    changes: [],
    inner: [{ file, edits, changes, inner, line: matches[0]?.line }],
    matches,
    findings,
  };
}
