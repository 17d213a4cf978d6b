import type { OutlineNode } from '../../formats/outline.js';
import { unlessFailing } from '../../values/failure.js';
import { countItem } from '../../values/heap.js';
import type { Notice } from '../../values/messages.js';
import { type LineAndColumn, placesOf } from '../../values/places.js';
import { Document, hasPaths, type OutlinedText } from '../shared/document.js';
import { linesFor, type Match, missNotices, type StepLine } from '../shared/match.js';
import { combined, errorAt, NOTHING, type Outcome } from '../shared/outcome.js';
import { type FileEditor, inOnePiece } from '../shared/pass.js';
import type { RunChecks, SourceContext, Survey } from '../shared/source.js';
import { type Entrance, entrancesOf, matchesAtAnyDepth, queryInside, seenFromOutside } from './blocks.js';
import { throughAlias } from './matcher.js';
import { describeMissingPath, isNearMiss, type Searched } from './missing-path.js';
import { openForPaths, type OutlinedFile, withinBlock } from './outlined-file.js';
import type { PathQuery } from './query.js';
import { PathSurvey } from './survey.js';

/** Files are kept to explain a missing path until they add up to this many characters. */
const MAX_KEPT = 200_000;

/** What an input does with the outline of one file. It is also given each file inside a block that its paths enter. */
type Work<Query> = (outlined: OutlinedFile, queries: readonly Query[]) => Outcome;

const SHARED_BLOCK = "Use the anchor's own path, or write the block out where you need it";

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
  open(document: Document, work: Work<Query>): FileEditor | undefined {
    const { stepFile: file } = document;
    const queries = linesFor(this.queries, file);
    const editor = this.#editorOf(document, queries, (outlined) => {
      this.#unread.delete(file.shown);
      // Under a heading, each file is surveyed on its own.
      this.#surveyAlone(
        outlined,
        queries.filter(({ heading }) => heading !== undefined),
      );
      const outcome = this.#workAtAnyDepth(outlined, queries, work);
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
      text: describeMissingPath(query, file, {
        ...this.#searched(file, creates),
        matchesElsewhere: run.matches.has(query),
      }),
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

  #workAtAnyDepth(file: OutlinedFile, queries: readonly Query[], work: Work<Query>): Outcome {
    const parts: Partial<Outcome>[] = [work(file, queries)];
    const byBlock = new Map<Entrance['file'], Query[]>();
    for (const query of queries) {
      for (const entrance of entrancesOf(query.matcher, file)) {
        const { file: inner, matcher, via } = entrance;
        if (via === undefined) byBlock.set(inner, [...(byBlock.get(inner) ?? []), queryInside(query, entrance)]);
        else if (query.creates || matchesAtAnyDepth(matcher, inner))
          parts.push({
            findings: [errorAt(inner.node.start, query.typed, throughAlias(via, SHARED_BLOCK), query)],
            matches: matchesOfNodes(file, [{ line: query, node: inner.node, action: 'Set', isIdle: true }]),
          });
      }
    }
    const inBlocks = [...byBlock].map(([inner, rests]) => {
      const outcome = withinBlock(inner.block, file.text, () => {
        this.#surveyAlone(inner, rests);
        return this.#workAtAnyDepth(inner, rests, work);
      });
      return [inner, outcome] as const;
    });
    if (inBlocks.length > 0) parts.push(seenFromOutside(file.text, inBlocks));
    return parts.length === 1 ? (parts[0] as Outcome) : combined(parts);
  }

  #surveyAlone(file: OutlinedFile, queries: readonly Query[]): void {
    for (const survey of this.#surveysOf(queries)) {
      survey.look(file);
      survey.conclude();
    }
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
    const allowsMisses = ifPathMissing === 'warn' || ifPathMissing === 'ignore';
    const pass = inOnePiece(({ text, canEncode, checkBackslashes }) => {
      checkBackslashes?.(text);
      const read = (): OutlinedText => document.outlined(file, text);
      // A text may only start like a format. That is a miss like any other.
      const outlined = isByText && allowsMisses ? unlessFailing(read) : read();
      if (outlined === undefined) return NOTHING;
      return work(openForPaths(outlined, canEncode, { document, onlyReads: this.onlyReads, allowsMisses }));
    });
    return { ...pass, format: file.format, needles: undefined, isReadBack: true, rechecks: () => [] };
  }
}

/** A node that a line has found. */
export interface FoundNode extends Pick<Match, 'line' | 'action' | 'writes' | 'isIdle'> {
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
