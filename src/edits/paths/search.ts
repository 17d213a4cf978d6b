import { withAliasesFollowed } from '../../formats/aliases.js';
import { identifyForPaths, scannerOf, type UnknownFile } from '../../formats/identify.js';
import { entryOf } from '../../formats/index.js';
import type { OutlineNode } from '../../formats/outline.js';
import type { Notice } from '../../values/messages.js';
import { type LineAndColumn, placesOf } from '../../values/places.js';
import { linesFor, type Match, missNotices, type StepFile, type StepLine } from '../shared/match.js';
import { NOTHING, type Outcome } from '../shared/outcome.js';
import type { TaggedSpan } from '../shared/passage.js';
import type { Edited, EditSource, FileEditor, Piece, RunChecks, SourceContext } from '../shared/source.js';
import type { CanEncode, SlotEdit } from '../shared/write-slot.js';
import type { Outlined } from './create.js';
import { describeMissingPath, noPathsNotice } from './missing-path.js';
import type { PathQuery } from './query.js';
import { Survey } from './survey.js';

/** Files are kept to explain a missing path until they add up to this many characters. */
const MAX_KEPT = 200_000;

/** A file with its outline, ready to be searched for paths. */
export interface OutlinedFile extends Outlined {
  readonly shown: string;
  readonly canEncode: CanEncode;
  /** The file's own placeholders, which count as letters. */
  readonly placeholders: readonly TaggedSpan[];
  /** The same file with another text. */
  readonly edited: (text: string) => OutlinedFile;
}

/** Looks for the paths of one input in the files of a run, and explains those that it does not find. */
export class PathSearch<Query extends PathQuery> {
  readonly survey: EditSource['survey'];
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
    if (surveys.length === 0) return;
    this.survey = {
      open: (file) =>
        this.#editorOf(
          file,
          linesFor(
            surveys.map(({ query }) => query),
            file,
          ),
          (outlined) => {
            for (const survey of surveys) survey.look(outlined);
            return NOTHING;
          },
        ),
      conclude: () => surveys.forEach((survey) => survey.conclude()),
    };
  }

  /** The editor that does some work on a file's outline. There is none if no line applies, or the format has no paths. */
  open(
    file: StepFile,
    work: (outlined: OutlinedFile, queries: readonly Query[], earlier: readonly SlotEdit[]) => Outcome,
  ): FileEditor | undefined {
    const queries = linesFor(this.queries, file);
    const editor = this.#editorOf(file, queries, (outlined, earlier) => {
      this.#unread.delete(file.shown);
      // Under a heading, each file is surveyed on its own.
      for (const survey of this.#surveysOf(queries.filter(({ heading }) => heading !== undefined))) {
        survey.look(outlined);
        survey.conclude();
      }
      const outcome = work(outlined, queries, earlier);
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

  /** What to say of a file that no input can edit. A line under a heading has a miss there instead. */
  skipNotice(file: StepFile): Notice | undefined {
    return linesFor(this.queries, file).some(({ heading }) => heading === undefined) ? noPathsNotice(file) : undefined;
  }

  /** `creates` is undefined for an input that never adds what is missing. */
  misses(run: RunChecks, creates?: boolean): Notice[] {
    return missNotices(this.queries, run, this.context.options, (query, file) => {
      const files = this.#kept.filter(({ shown, isOutsideFiles }) =>
        file === undefined ? !isOutsideFiles : shown === file,
      );
      const binary = [...this.#unread].find((shown) => shown === (file ?? shown));
      const hasPaths = file === undefined ? this.#keptLength > 0 : !this.#withoutPaths.has(file);
      return { text: describeMissingPath(query, file, { files, binary, hasPaths, creates }) };
    });
  }

  #surveysOf(queries: readonly Query[]): Survey[] {
    return queries
      .map((query) => new Survey(query, this.context.options.ifPathMissing))
      .filter(({ isNeeded }) => isNeeded);
  }

  #editorOf(
    unknown: UnknownFile,
    queries: readonly PathQuery[],
    work: (outlined: OutlinedFile, earlier: readonly SlotEdit[]) => Outcome,
  ): FileEditor | undefined {
    if (queries.length === 0) return undefined;
    const isStrict =
      this.onlyReads || this.context.options.strict || queries.some(({ heading }) => heading !== undefined);
    const file = identifyForPaths(unknown, isStrict);
    const { outliner } = entryOf(scannerOf(file));
    if (outliner === undefined) return undefined;
    const outlined = (text: string, canEncode: CanEncode): OutlinedFile => {
      const { placeholders } = this.context.resolverFor().scanner.scan(text);
      const own = outliner(text, placeholders, file);
      const outline = this.onlyReads ? withAliasesFollowed(own) : own;
      const edited = (result: string): OutlinedFile => outlined(result, canEncode);
      return { text, outline, shown: unknown.shown, canEncode, placeholders, edited };
    };
    const edit = ({ text, canEncode, checkBackslashes, earlier = [] }: Piece): Edited => {
      checkBackslashes?.(text);
      return { ...work(outlined(text, canEncode), earlier), handled: text.length };
    };
    return { format: file.format, takesPieces: () => false, edit };
  }
}

/** A node that a line has found. */
export interface FoundNode extends Pick<Match, 'line' | 'old' | 'isIdle'> {
  readonly node: OutlineNode;
}

/** The matches of some nodes, in the order of their places. */
export function matchesOfNodes({ text, shown }: OutlinedFile, found: readonly FoundNode[]): Match[] {
  const sorted = found.toSorted((a, b) => a.node.start - b.node.start);
  const places = placesOf(
    [text],
    sorted.map(({ node }) => node.start),
  );
  return sorted.map(({ line, old, isIdle }, index) => ({
    line,
    file: shown,
    place: places[index] as LineAndColumn,
    old,
    isIdle,
  }));
}
