import { fillsAnywhere } from '../../formats/escaping.js';
import { Identity, type KnownFile } from '../../formats/identify.js';
import type { InnerText, Slot } from '../../formats/slot.js';
import type { Tag } from '../../placeholders/tag.js';
import { countItem } from '../../values/heap.js';
import type { Span } from '../../values/span.js';
import type { StepLine } from './match.js';
import type { CanEncode } from './write-slot.js';

/** A span that is to be replaced, and the tag that gives its value. A placeholder is one. */
export interface TaggedSpan extends Span {
  readonly tag: Tag;
  /** If several placeholders touch: all their tags. Their values take the span's place in turn. */
  readonly parts?: readonly Tag[];
  /** The line of the step that has found it, if one has. */
  readonly line?: StepLine;
}

/** A text with the spans to replace in it: a file, a piece of one, or a file inside a slot of another. */
export interface Passage {
  readonly file: KnownFile;
  readonly text: string;
  readonly spans: readonly TaggedSpan[];
  /** Unset for a piece of a larger file. */
  readonly isWhole: boolean;
  readonly canEncode: CanEncode;
  /** Turns an offset in the text into one in the file on disk. */
  readonly offsetInFile: (offset: number) => number;
  /** For a file inside another: the outermost text, and where an offset lies in that. */
  readonly outermost?: { readonly text: string; readonly offsetOf: (offset: number) => number };
}

/** A file inside a slot of another, with the mapping between their offsets. */
export interface Embedded {
  readonly passage: Passage;
  readonly inner: InnerText;
}

/** Opens the file that a slot holds, if it holds one in a known format. `spans` are those in the slot. */
export function embeddedIn(outer: Passage, { embedded }: Slot, spans: readonly TaggedSpan[]): Embedded | undefined {
  if (embedded === undefined) return undefined;
  const inner = embedded.open();
  const head = (length: number): string => inner.text.slice(0, length);
  const file = new Identity({ name: embedded.name, shown: '', named: 'auto', head }).forSpans(true);
  if (file.format === 'text') return undefined;

  const { text = outer.text, offsetOf = (at: number): number => at } = outer.outermost ?? {};
  const isAsText = fillsAnywhere(file) || fillsAnywhere(outer.file) || embedded.fillsAnywhere === true;
  const passage: Passage = {
    file: {
      ...file,
      patchTarget: embedded.patchTarget,
      escaping: { ...file.escaping, templates: isAsText ? 'as-text' : 'quoted-by-hand' },
    },
    text: inner.text,
    isWhole: true,
    spans: spans.map((span) => {
      countItem();
      const start = inner.innerOffset(span.start);
      return { ...span, start, end: start + span.end - span.start };
    }),
    canEncode: outer.canEncode,
    offsetInFile: (at) => outer.offsetInFile(inner.outerOffset(at)),
    outermost: { text, offsetOf: (at) => offsetOf(inner.outerOffset(at)) },
  };
  return { passage, inner };
}
