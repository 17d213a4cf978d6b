import { withAliasesFollowed } from '../../formats/aliases.js';
import type { OutlineNode } from '../../formats/outline.js';
import { unlessFailing } from '../../values/failure.js';
import { countItem } from '../../values/heap.js';
import type { Notice } from '../../values/messages.js';
import { type LineAndColumn, placesOf } from '../../values/places.js';
import { Document, hasPaths, type OutlinedText } from '../shared/document.js';
import { linesFor, type Match, missNotices, type StepLine } from '../shared/match.js';
import { NOTHING, type Outcome } from '../shared/outcome.js';
import { type FileEditor, inOnePiece } from '../shared/pass.js';
import type { RunChecks, SourceContext, Survey } from '../shared/source.js';
import type { CanEncode } from '../shared/write-slot.js';
import { describeMissingPath, isNearMiss, type Searched } from './missing-path.js';
import type { PathQuery } from './query.js';
import { PathSurvey } from './survey.js';

/** Files are kept to explain a missing path until they add up to this many characters. */
const MAX_KEPT = 200_000;

/** A file with its outline, ready to be searched for paths. */
export interface OutlinedFile extends OutlinedText {
  readonly shown: string;
  readonly canEncode: CanEncode;
}

/** Looks for the paths of one input in the files of a run, and explains those that it does not find. */
export class PathSearch<Query extends PathQuery> {
  readonly surveys: readonly Survey[];
  readonly #found = new Set<StepLine>();
  readonly #kept: (OutlinedFile & { readonly isOutsideFiles?: boolean })[] = [];
  #keptLength = 0;
  readonly #withoutPaths = new Set<string>();
  /** The files with paths that were never read as text. */
  readonly #unread = new Set<string>();

  constructor(
    private readonly context: SourceContext,
    readonly queries: readonly Query[],
    /** Set for an input that changes nothing. Its paths then lead through every alias. */
    private readonly onlyReads = false,
  ) {
    const surveys = this.#surveysOf(queries.filter(({ heading }) => heading === undefined));
    const surveyed = surveys.map(({ query }) => query);
    const look = (outlined: OutlinedFile): Outcome => {
      for (const survey of surveys) survey.look(outlined);
      return NOTHING;
    };
    const survey: Survey = {
      isOver: () => surveys.length === 0,
      open: (document) => this.#editorOf(document, linesFor(surveyed, document.stepFile), look),
      conclude: () => surveys.forEach((each) => each.conclude()),
    };
    this.surveys = [survey];
  }

  /** The editor that does some work on a file's outline. There is none if no line applies, or the format has no paths. */
  open(
    document: Document,
    work: (outlined: OutlinedFile, queries: readonly Query[]) => Outcome,
  ): FileEditor | undefined {
    const { stepFile: file } = document;
    const queries = linesFor(this.queries, file);
    const editor = this.#editorOf(document, queries, (outlined) => {
      this.#unread.delete(file.shown);
      // Under a heading, each file is surveyed on its own.
      for (const survey of this.#surveysOf(queries.filter(({ heading }) => heading !== undefined))) {
        survey.look(outlined);
        survey.conclude();
      }
      const outcome = work(outlined, queries);
      const foundHere = new Set(outcome.matches.map(({ line }) => line));
      for (const line of foundHere) this.#found.add(line);
      const mayMiss = queries.some((line) => !(line.heading === undefined ? this.#found : foundHere).has(line));
      if (mayMiss && this.#keptLength < MAX_KEPT) {
        this.#kept.push({ ...outlined, isOutsideFiles: file.isOutsideFiles });
        this.#keptLength += outlined.text.length;
      }
      return outcome;
    });
    if (queries.length > 0) (editor === undefined ? this.#withoutPaths : this.#unread).add(file.shown);
    return editor;
  }

  /** `creates` is undefined for an input that never adds what is missing. */
  misses(run: RunChecks, creates?: boolean): Notice[] {
    return missNotices(this.queries, run, this.context.options, (query, file) => ({
      text: describeMissingPath(query, file, this.#searched(file, creates)),
    }));
  }

  /** Only the misses that are likely mistakes, for a step to which a missing path is no fault. */
  suspectMisses(run: RunChecks): Notice[] {
    return missNotices(this.queries, run, this.context.options, (query, file) => {
      const searched = this.#searched(file, undefined);
      return searched.hasPaths && !isNearMiss(query, searched)
        ? undefined
        : { text: describeMissingPath(query, file, searched) };
    });
  }

  /** What is known of one file under a heading, or of all those of `files`. */
  #searched(file: string | undefined, creates: boolean | undefined): Searched {
    const files = this.#kept.filter(({ shown, isOutsideFiles }) =>
      file === undefined ? !isOutsideFiles : shown === file,
    );
    const binary = [...this.#unread].find((shown) => shown === (file ?? shown));
    const hasPaths = file === undefined ? this.#kept.length > 0 : !this.#withoutPaths.has(file);
    return { files, binary, hasPaths, creates };
  }

  #surveysOf(queries: readonly Query[]): PathSurvey[] {
    return queries
      .map((query) => new PathSurvey(query, this.context.options.ifPathMissing))
      .filter(({ isNeeded }) => isNeeded);
  }

  #editorOf(
    document: Document,
    queries: readonly PathQuery[],
    work: (outlined: OutlinedFile) => Outcome,
  ): FileEditor | undefined {
    if (queries.length === 0) return undefined;
    const { strict, readsFormatFromText, ifPathMissing } = this.context.options;
    const isUnderHeading = queries.some(({ heading }) => heading !== undefined);
    const byName = document.forPaths(this.onlyReads || strict || isUnderHeading);
    const isByText = !hasPaths(byName) && (isUnderHeading || readsFormatFromText === true);
    const file = isByText ? document.byText() : byName;
    if (!hasPaths(file)) return undefined;
    // A text may only start like a format. That is a miss like any other, which the step may allow.
    const mayBeMalformed = isByText && (ifPathMissing === 'warn' || ifPathMissing === 'ignore');
    const pass = inOnePiece(({ text, canEncode, checkBackslashes }) => {
      checkBackslashes?.(text);
      const read = (): OutlinedText => document.outlined(file, text);
      const outlined = mayBeMalformed ? unlessFailing(read) : read();
      if (outlined === undefined) return NOTHING;
      const outline = this.onlyReads ? withAliasesFollowed(outlined.outline) : outlined.outline;
      return work({ ...outlined, outline, shown: document.stepFile.shown, canEncode });
    });
    return { ...pass, format: file.format, needles: undefined, isReadBack: true, rechecks: () => [] };
  }
}

/** A node that a line has found. */
export interface FoundNode extends Pick<Match, 'line' | 'isIdle'> {
  readonly node: OutlineNode;
}

/** The matches of some nodes, in the order of their places. */
export function matchesOfNodes<Found extends FoundNode>(
  { text, shown }: OutlinedFile,
  found: readonly Found[],
): (Found & Match)[] {
  const sorted = found.toSorted((a, b) => a.node.start - b.node.start);
  const places = placesOf(
    [text],
    sorted.map(({ node }) => node.start),
  );
  return sorted.map((each, index) => {
    countItem();
    return { ...each, file: shown, offset: each.node.start, place: places[index] as LineAndColumn };
  });
}
