import { identifyForPaths, type KnownFile, scannerOf, type UnknownFile } from '../../formats/identify.js';
import { entryOf } from '../../formats/index.js';
import type { OutlineNode, Outliner } from '../../formats/outline.js';
import { placesOf } from '../../values/places.js';
import type { EditSource, FileEditor, Piece, SourceContext, SourceWording } from '../source.js';
import type { EditSink, SlotEdit } from '../write-slot.js';
import { type Assignment, readAssignments } from './assignment.js';
import { nearestPath } from './nearest-path.js';
import { Setter } from './setter.js';
import { describeMissingPath, NO_PATHS, NO_VARIABLE } from './wording.js';

/** Files are kept for the hint about a missing path until they add up to this many characters. */
const MAX_KEPT = 200_000;

export async function createSetSource(context: SourceContext): Promise<EditSource> {
  return new SetSource(context, await readAssignments(context));
}

/** The source that sets values by their paths. */
class SetSource implements EditSource {
  readonly wording: SourceWording = { verb: 'set', past: 'Set', noun: 'value' };
  readonly #found = new Set<Assignment>();
  readonly #outliners = new Map<() => Promise<Outliner>, Outliner>();
  readonly #keptDocuments: OutlineNode[] = [];
  #keptLength = 0;

  constructor(
    private readonly context: SourceContext,
    private readonly assignments: readonly Assignment[],
  ) {}

  open(unknown: UnknownFile): FileEditor | undefined {
    const file = identifyForPaths(unknown, this.context.options.strict);
    const { format } = file;
    const { loadOutliner } = entryOf(scannerOf(file));
    if (loadOutliner === undefined) return undefined;
    const edit = async (piece: Piece, edits: EditSink): Promise<number> => {
      const outliner = this.#outliners.get(loadOutliner) ?? (await loadOutliner());
      this.#outliners.set(loadOutliner, outliner);
      for (const each of this.#editsOf(piece, outliner, file, unknown.shown)) edits.push(each);
      return piece.text.length;
    };
    return { format, takesPieces: false, edit };
  }

  reportSkipped({ shown }: UnknownFile): void {
    this.context.log.doubt(NO_PATHS, { file: shown || undefined }, shown);
  }

  finish(): void {
    const { log, record, options } = this.context;
    const { ifPathMissing } = options;
    if (ifPathMissing === 'ignore') return;
    for (const assignment of this.assignments) {
      const { line } = assignment;
      if (this.#found.has(assignment)) {
        // A withheld secret has a message of its own.
        const isExplained = log.failed || record.counts.unresolved > 0;
        if (!record.matches.has(line.typed) && !isExplained) log.doubt(`${line.label}: ${NO_VARIABLE}`);
        continue;
      }
      const message = describeMissingPath(
        line,
        nearestPath(line.path, this.#keptDocuments),
        ifPathMissing === 'create',
      );
      if (ifPathMissing === 'warn') log.warn(message);
      else log.fail(message);
    }
  }

  /** Any old value may be an earlier secret. */
  mayBeSecret(): boolean {
    return true;
  }

  #editsOf(
    { text, canEncode, checkBackslashes }: Piece,
    outliner: Outliner,
    file: KnownFile,
    shown: string,
  ): SlotEdit[] {
    const { resolverFor, record, options } = this.context;
    checkBackslashes?.(text);
    const { placeholders } = resolverFor().scanner.scan(text);
    const outline = outliner(text, placeholders, file);
    const setter = new Setter(text, outline, canEncode, record);
    for (const assignment of this.assignments) setter.take(assignment, options.ifPathMissing === 'create');

    for (const [assignment, offsets] of setter.matched) {
      this.#found.add(assignment);
      const lines = placesOf(
        [text],
        offsets.sort((a, b) => a - b),
      ).map(({ line }) => line);
      if (lines.length > 0) record.addMatches(assignment.line.typed, shown, lines);
    }
    if (this.#found.size < this.assignments.length && this.#keptLength < MAX_KEPT) {
      for (const document of outline.documents) this.#keptDocuments.push(document);
      this.#keptLength += text.length;
    }
    return setter.edits();
  }
}
