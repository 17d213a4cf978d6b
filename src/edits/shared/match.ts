import type { UnknownFile } from '../../formats/identify.js';
import type { Insert } from '../../formats/parts.js';
import type { Heading } from '../../inputs/headings.js';
import type { Options } from '../../inputs/options.js';
import type { Notice } from '../../values/messages.js';
import type { LineAndColumn } from '../../values/places.js';

/** A line of an input that looks for places in files, such as `set` or `stamp`. */
export interface StepLine {
  /** Starts each message about it. */
  readonly label: string;
  /** What it looks for, as it was typed. It holds no value. */
  readonly typed: string;
  readonly heading?: Heading;
}

/** A text of the `template` input, from which files are written. */
export interface Template {
  readonly heading: Heading | undefined;
  /** It lacks its `{{old}}`. */
  readonly text: string;
  /** Where a file's present text goes, if the template keeps that. */
  readonly old?: { readonly at: number; readonly isWholeLines: boolean };
}

/** A file of a run, and what in the step names it. */
export interface StepFile extends UnknownFile {
  /** Set if `files` names it without a wildcard. */
  readonly isNamed?: boolean;
  /** Set if only headings name it. */
  readonly isOutsideFiles?: boolean;
  readonly headings?: readonly Heading[];
  /** Those of them that have found it by a wildcard or a folder. */
  readonly sweptUpBy?: readonly Heading[];
  /** Set if the `template` input writes it. */
  readonly writtenFrom?: Template;
  /** Set if it is one of `secret-files`. */
  readonly isSecret?: boolean;
  /** Gives what the file at its target holds now, if there is one. */
  readonly readTarget?: () => Buffer | undefined;
  /** For a result: the secrets that the step has written into it. */
  readonly writtenSecrets?: readonly string[];
}

/** A line under a heading applies to that heading's files, and any other line to those of `files`. */
export function linesFor<Line extends Pick<StepLine, 'heading'>>(
  lines: readonly Line[],
  file: Omit<StepFile, 'head'>,
): Line[] {
  return lines.filter(({ heading }) =>
    heading === undefined ? !file.isOutsideFiles : file.headings?.includes(heading),
  );
}

/** What is done at a match, as the log says it. */
export type Action = 'Set' | 'Added' | 'Removed' | 'Stamped' | 'Replaced' | 'Read';

/** A place that a line of the step has found. */
export interface Match {
  readonly action: Action;
  /** For what is added: the values that write it. The match is reported where the first of them ends up. */
  readonly writes?: readonly Insert[];
  readonly line: StepLine;
  /** The file as reports show it. */
  readonly file: string;
  readonly offset: number;
  readonly place: LineAndColumn;

  /** Set if the line has no value for this place, as `**` has none for most. */
  readonly isIdle?: boolean;
}

/** What a run keeps of the matches that one line has in one file, with one action. */
export interface LinesMatched {
  /** The numbers of the first lines, and how many such lines there are. */
  readonly lines: readonly number[];
  readonly count: number;
}

/** By the line of the step, the file and the action. A file whose matches are all idle has no action. */
export type MatchesByLine = ReadonlyMap<StepLine, ReadonlyMap<string, ReadonlyMap<Action, LinesMatched>>>;

/** A line's first so many misses are explained. Any more would tell nothing new. */
const MAX_MISSES = 100;

interface MatchedFiles {
  readonly matches: MatchesByLine;
  readonly filesUnder: (heading: Heading) => string[];
  /** Where this says no, one match is enough under a heading too. */
  readonly needsEachFile?: (heading: Heading) => boolean;
}

/**
 * The one rule for "nothing matched". A line under a heading must match in each of its files, and any other line in at
 * least one. `explain` gives the cause and the remedy. It gets the file that lacks a match, if the line has a heading,
 * and returns undefined to excuse the miss.
 */
export function missNotices<Line extends StepLine>(
  lines: readonly Line[],
  { matches, filesUnder, needsEachFile = (): boolean => true }: MatchedFiles,
  { ifPathMissing }: Options,
  explain: (line: Line, file?: string) => Pick<Notice, 'text' | 'place'> | undefined,
): Notice[] {
  if (ifPathMissing === 'ignore') return [];
  const missesOf = (line: Line): (string | undefined)[] => {
    if (line.heading === undefined || !needsEachFile(line.heading)) return matches.has(line) ? [] : [undefined];
    return filesUnder(line.heading).filter((file) => !matches.get(line)?.has(file));
  };
  return lines.flatMap((line) =>
    missesOf(line)
      .slice(0, MAX_MISSES)
      .flatMap((file): Notice[] => {
        const explained = explain(line, file);
        return explained === undefined
          ? []
          : [
              {
                code: 'no-match',
                text: explained.text,
                place: explained.place ?? { file },
                isTolerated: ifPathMissing === 'warn',
              },
            ];
      }),
  );
}

/** Ends the first sentence about a miss. */
export function nowhere(file: string | undefined): string {
  return file === undefined
    ? 'matches in no file.'
    : 'is not in this file, and a line under a heading must match in each of its files.';
}
