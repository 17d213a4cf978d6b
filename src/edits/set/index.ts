import { identifyForPaths, scannerOf, type UnknownFile } from '../../formats/identify.js';
import { entryOf } from '../../formats/index.js';
import type { Place } from '../../values/error.js';
import { placeOf, placesOf } from '../../values/places.js';
import { SpanCursor } from '../../values/span.js';
import { simplify } from '../../variables/nearest.js';
import type { Outlined } from '../paths/create.js';
import type { TaggedSpan } from '../shared/passage.js';
import type { EditSource, FileEditor, Piece, SourceContext, SourceWording } from '../shared/source.js';
import type { EditSink, SlotEdit } from '../shared/write-slot.js';
import { type Assignment, readAssignments } from './assignment.js';
import type { SetLine } from './lines.js';
import { Setter } from './setter.js';
import { Survey } from './survey.js';
import {
  describeMissingPath,
  describeNoPaths,
  HOW_TO_FILTER,
  isPlusEquals,
  LEFT_PLACEHOLDER,
  NO_VARIABLE,
  NOTHING_MATCHES,
} from './wording.js';

/** Files are kept to explain a missing path until they add up to this many characters. */
const MAX_KEPT = 200_000;

export function createSetSource(context: SourceContext): EditSource {
  return new SetSource(context, readAssignments(context));
}

/** What is done with one file once it has its outline. */
type OutlineWork = (file: Outlined, piece: Piece, placeholders: readonly TaggedSpan[]) => readonly SlotEdit[];

/** The source that sets values by their paths. */
class SetSource implements EditSource {
  readonly wording: SourceWording = { verb: 'set', past: 'Set', noun: 'value' };
  readonly survey: EditSource['survey'];
  readonly #found = new Set<Assignment>();

  readonly #kept: (Outlined & { readonly shown: string })[] = [];
  #keptLength = 0;
  /** The files with paths that were never read as text. */
  readonly #unread = new Set<string>();
  /** The files that `files` names without a wildcard, and in which no line has matched. */
  readonly #namedInVain = new Set<string>();
  /** The first place of each placeholder that stays in a file, and has a value. */
  readonly #leftPlaceholders = new Map<string, Place>();

  constructor(
    private readonly context: SourceContext,
    private readonly assignments: readonly Assignment[],
  ) {
    const surveys = assignments
      .map((each) => new Survey(each, context.options.ifPathMissing))
      .filter(({ isNeeded }) => isNeeded);
    if (surveys.length === 0) return;
    this.survey = {
      open: (file) =>
        this.#editorOf(file, (outlined) => {
          for (const survey of surveys) survey.look(outlined);
          return [];
        }),
      conclude: () => surveys.forEach((survey) => survey.conclude()),
    };
  }

  open(file: UnknownFile): FileEditor | undefined {
    const editor = this.#editorOf(file, (...given) => this.#editsOf(file, ...given));
    if (editor !== undefined) this.#unread.add(file.shown);
    return editor;
  }

  reportSkipped(file: UnknownFile): void {
    this.context.log.doubt(describeNoPaths(file), { file: file.shown || undefined }, file.shown);
  }

  finish(): void {
    const { log, record, options } = this.context;
    const { ifPathMissing } = options;
    const [binary] = this.#unread;
    const searched = { files: this.#kept, binary, creates: ifPathMissing === 'create' };
    for (const assignment of ifPathMissing === 'ignore' ? [] : this.assignments) {
      const { label, typed } = assignment.line;
      // A withheld secret has a message of its own.
      const isExplained = log.failed || record.counts.unresolved > 0;
      if (!this.#found.has(assignment))
        log[ifPathMissing === 'warn' ? 'warn' : 'fail'](describeMissingPath(assignment, searched));
      else if (!record.matches.has(typed) && !isExplained) log.doubt(`${label}: ${NO_VARIABLE}`);
    }
    this.assignments.find(({ overlay }) => overlay !== undefined)?.overlay?.finish();
    if (!log.failed) this.#reportLeftovers();
  }

  howToFilter(typed: string): string | undefined {
    const { scanner } = this.context.resolverFor();
    const hasPlaceholder = ({ value }: SetLine): boolean =>
      value !== undefined && 'template' in value && scanner.scan(value.template).placeholders.length > 0;
    return this.assignments.some(({ line }) => line.typed === typed && !hasPlaceholder(line))
      ? HOW_TO_FILTER
      : undefined;
  }

  /** Any old value may be an earlier secret. */
  mayBeSecret(): boolean {
    return true;
  }

  /** The cautions about what the step has left alone. */
  #reportLeftovers(): void {
    const { log, record, variables, options } = this.context;
    // Another source of the step may have matched there.
    for (const { file } of [...record.matches.values()].flat()) this.#namedInVain.delete(file);
    if (this.#found.size > 0 && options.ifPathMissing !== 'ignore')
      for (const file of this.#namedInVain) log.warn(NOTHING_MATCHES, { file }, file);

    const unused = variables.inlineLayers.flatMap((layer) => variables.usage.unusedIn(layer).map(simplify));
    for (const [name, place] of this.#leftPlaceholders) {
      if (!unused.some((each) => `${simplify(name)}.`.startsWith(`${each}.`))) continue;
      log.warn(`"${name}": ${LEFT_PLACEHOLDER}`, place, `left ${name}`);
    }
  }

  #editorOf(unknown: UnknownFile, work: OutlineWork): FileEditor | undefined {
    const file = identifyForPaths(unknown, this.context.options.strict);
    const { outliner } = entryOf(scannerOf(file));
    if (outliner === undefined) return undefined;
    const edit = (piece: Piece, edits: EditSink): number => {
      const { text } = piece;

      piece.checkBackslashes?.(text);
      const { placeholders } = this.context.resolverFor().scanner.scan(text);
      for (const each of work({ text, outline: outliner(text, placeholders, file) }, piece, placeholders))
        edits.push(each);
      return text.length;
    };
    return { format: file.format, takesPieces: () => false, edit };
  }

  #editsOf(
    { shown, isNamed }: UnknownFile,
    file: Outlined,
    { canEncode }: Piece,
    placeholders: readonly TaggedSpan[],
  ): SlotEdit[] {
    const { record, options } = this.context;
    const { text } = file;
    const setter = new Setter(file, canEncode, record);
    this.#unread.delete(shown);
    for (const assignment of this.assignments) {
      setter.take(assignment, options.ifPathMissing === 'create' && !isPlusEquals(assignment.line));
      this.#checkCommas(assignment, file, setter.matched.get(assignment)?.[0]);
    }

    for (const [assignment, offsets] of setter.matched) {
      this.#found.add(assignment);
      const lines = placesOf(
        [text],
        offsets.sort((a, b) => a - b),
      ).map(({ line }) => line);
      if (lines.length > 0) record.addMatches(assignment.line.typed, shown, lines);
    }
    if (isNamed && setter.matched.size === 0) this.#namedInVain.add(shown);
    if (this.#found.size < this.assignments.length && this.#keptLength < MAX_KEPT) {
      this.#kept.push({ ...file, shown });
      this.#keptLength += text.length;
    }
    const edits = setter.edits();
    this.#noteLeftPlaceholders(shown, text, placeholders, edits);
    return edits;
  }

  /** `offset` is that of the line's first match in the file. */
  #checkCommas(assignment: Assignment, { outline, text }: Outlined, offset: number | undefined): void {
    if (offset === undefined || !assignment.afterCommas.some((path) => path.matchesIn(outline, text))) return;
    assignment.afterCommas = [];
    this.context.record.note(offset, {
      kind: 'doubt',
      name: assignment.line.typed,
      doubt: { kind: 'comma-assignments' },
    });
  }

  #noteLeftPlaceholders(
    shown: string,
    text: string,
    placeholders: readonly TaggedSpan[],
    edits: readonly SlotEdit[],
  ): void {
    const { peek } = this.context.resolverFor().lookup;
    const cursor = new SpanCursor(edits);
    for (const { start, end, tag } of placeholders) {
      if (tag.ignored || this.#leftPlaceholders.has(tag.name) || peek(tag) === undefined) continue;
      const isReplaced = (edits[cursor.indexFrom(end) - 1]?.end ?? 0) > start;
      if (!isReplaced) this.#leftPlaceholders.set(tag.name, { file: shown, ...placeOf(text, start) });
    }
  }
}
