import { Identity, type KnownFile, scannerOf } from '../../formats/identify.js';
import { entryOf } from '../../formats/index.js';
import type { Outline, OutlineNode } from '../../formats/outline.js';
import { applyEdits, type Edit, SpanCursor } from '../../values/span.js';
import type { StepFile } from './match.js';
import { OffsetMap } from './offsets.js';
import type { TaggedSpan } from './passage.js';

/** A text and its outline. */
export interface Outlined {
  /** Set where paths can go on inside blocks. Tells whether they can inside this one. */
  readonly leadsInto?: (node: OutlineNode) => boolean;
  readonly text: string;
  readonly outline: Outline;
}

/** The whole text of a file in a format with paths. */
export interface OutlinedText extends Outlined {
  readonly file: KnownFile;
  /** The file's own placeholders, which count as letters. */
  readonly placeholders: readonly TaggedSpan[];
}

export function hasPaths(file: KnownFile): boolean {
  return entryOf(file.format).outliner !== undefined;
}

/** `file` must have paths. Throws a Failure if the text is malformed. */
export function outlineText(text: string, placeholders: readonly TaggedSpan[], file: KnownFile): OutlinedText {
  const { outliner } = entryOf(scannerOf(file));
  if (outliner === undefined) throw new Error('The format has no paths.');
  return { text, placeholders, file, outline: outliner(text, placeholders, file) };
}

/** The same file after some edits. What they write is no placeholder, whatever it looks like. */
export function outlineEdited(
  { text, placeholders, file }: Omit<OutlinedText, 'outline'>,
  edits: readonly Edit[],
): OutlinedText {
  const changes = edits.filter(({ start, end, content }) => content !== text.slice(start, end));
  const [cursor, map] = [new SpanCursor(changes), new OffsetMap(changes)];
  const kept = placeholders
    .filter((placeholder) => !cursor.overlaps(placeholder))
    .map(({ start, end, tag }) => {
      const moved = map.characterAfter(start);
      return { start: moved, end: moved + end - start, tag };
    });
  return outlineText(applyEdits(text, changes), kept, file);
}

/** One file of a run, as all its sources share it. It is identified once, and outlined once for each depth of escaping. */
export class Document extends Identity {
  #outlined: Map<KnownFile, OutlinedText> | undefined;

  constructor(
    readonly stepFile: StepFile,
    readonly placeholdersIn: (text: string) => readonly TaggedSpan[],
  ) {
    super(stepFile);
  }

  /** `file` is from `forPaths`, and `text` is the file's. */
  outlined(file: KnownFile, text: string): OutlinedText {
    const known = this.#outlined?.get(file);
    if (known?.text === text) return known;
    const outlined = outlineText(text, this.placeholdersIn(text), file);
    (this.#outlined ??= new Map()).set(file, outlined);
    return outlined;
  }
}
