import { identifyForPaths, scannerOf, type UnknownFile } from '../../formats/identify.js';
import { entryOf } from '../../formats/index.js';
import type { OutlineNode } from '../../formats/outline.js';
import type { Notice } from '../../values/messages.js';
import { type LineAndColumn, placesOf } from '../../values/places.js';
import { type Match, missNotices, type StepLine } from '../shared/match.js';
import { NOTHING, type Outcome } from '../shared/outcome.js';
import type { TaggedSpan } from '../shared/passage.js';
import type { Edited, EditSource, FileEditor, Piece, RunChecks, SourceContext } from '../shared/source.js';
import type { CanEncode } from '../shared/write-slot.js';
import type { Outlined } from './create.js';
import { describeMissingPath } from './missing-path.js';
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
}

/** Looks for the paths of one input in the files of a run, and explains those that it does not find. */
export class PathSearch<Query extends PathQuery> {
  readonly survey: EditSource['survey'];
  readonly #found = new Set<StepLine>();
  readonly #kept: OutlinedFile[] = [];
  #keptLength = 0;
  /** The files with paths that were never read as text. */
  readonly #unread = new Set<string>();

  constructor(
    private readonly context: SourceContext,
    readonly queries: readonly Query[],
  ) {
    const surveys = queries
      .map((query) => new Survey(query, context.options.ifPathMissing))
      .filter(({ isNeeded }) => isNeeded);
    if (surveys.length === 0) return;
    this.survey = {
      open: (file) =>
        this.#editorOf(file, (outlined) => {
          for (const survey of surveys) survey.look(outlined);
          return NOTHING;
        }),
      conclude: () => surveys.forEach((survey) => survey.conclude()),
    };
  }

  /** The editor that does some work on a file's outline. There is none for a format with no paths. */
  open(
    file: UnknownFile,
    work: (outlined: OutlinedFile, queries: readonly Query[]) => Outcome,
  ): FileEditor | undefined {
    const editor = this.#editorOf(file, (outlined) => {
      this.#unread.delete(file.shown);
      const outcome = work(outlined, this.queries);
      for (const { line } of outcome.matches) this.#found.add(line);
      if (this.#found.size < this.queries.length && this.#keptLength < MAX_KEPT) {
        this.#kept.push(outlined);
        this.#keptLength += outlined.text.length;
      }
      return outcome;
    });
    if (editor !== undefined) this.#unread.add(file.shown);
    return editor;
  }

  /** `creates` is undefined for an input that never adds what is missing. */
  misses({ matches }: RunChecks, creates?: boolean): Notice[] {
    const [binary] = this.#unread;
    return missNotices(this.queries, matches, this.context.options, (query) => ({
      text: describeMissingPath(query, { files: this.#kept, binary, creates }),
    }));
  }

  #editorOf(unknown: UnknownFile, work: (outlined: OutlinedFile) => Outcome): FileEditor | undefined {
    const file = identifyForPaths(unknown, this.context.options.strict);
    const { outliner } = entryOf(scannerOf(file));
    if (outliner === undefined) return undefined;
    const edit = ({ text, canEncode, checkBackslashes }: Piece): Edited => {
      checkBackslashes?.(text);
      const { placeholders } = this.context.resolverFor().scanner.scan(text);
      const outline = outliner(text, placeholders, file);
      return { ...work({ text, outline, shown: unknown.shown, canEncode, placeholders }), handled: text.length };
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
