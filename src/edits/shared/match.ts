import type { Options } from '../../inputs/options.js';
import type { Notice } from '../../values/messages.js';
import type { LineAndColumn } from '../../values/places.js';
import type { Value } from '../../values/value.js';

/** A line of an input that looks for places in files, such as `set` or `stamp`. */
export interface StepLine {
  /** Starts each message about it. */
  readonly label: string;
  /** What it looks for, as it was typed. It holds no value. */
  readonly typed: string;
}

/** A place that a line of the step has found. */
export interface Match {
  readonly line: StepLine;
  /** The file as reports show it. */
  readonly file: string;
  readonly place: LineAndColumn;
  /** The value that stands there. There is none where a value is added, or where it was not read. */
  readonly old: Value | undefined;
  /** Set if the line has no value for this place, as `**` has none for most. */
  readonly isIdle?: boolean;
}

/** What a run keeps of one line's matches in one file. */
export interface FileMatches {
  /** The numbers of the first lines with a match that is not idle, and how many such lines there are. */
  readonly lines: readonly number[];
  readonly count: number;
}

export type MatchesByLine = ReadonlyMap<StepLine, ReadonlyMap<string, FileMatches>>;

/** The one rule for lines that match nowhere. `explain` gives the cause and the remedy for one. */
export function missNotices<Line extends StepLine>(
  lines: readonly Line[],
  matches: MatchesByLine,
  { ifPathMissing }: Options,
  explain: (line: Line) => Pick<Notice, 'text' | 'place'>,
): Notice[] {
  if (ifPathMissing === 'ignore') return [];
  return lines
    .filter((line) => !matches.has(line))
    .map((line) => ({ code: 'no-match', isTolerated: ifPathMissing === 'warn', ...explain(line) }));
}
