import type { Span } from '../values/span.js';
import type { Writer } from './parts.js';

/**
 * - `value`: filled.
 * - `key`: filled only under `replace-keys`.
 * - `markup`: where a key could start, though none follows. As `key`, but `raw` is filled too.
 * - `fragment`: as `markup`, alone on a line of a YAML mapping. Only whole entries can stand there.
 * - `comment`: only a value that is no secret is filled, and nothing is reported.
 * - `foreign`: what looks like a placeholder is the language's own syntax.
 */
export type Role = 'value' | 'key' | 'markup' | 'fragment' | 'comment' | 'foreign';

/** One kind of place in a file, and how values are written there. */
export interface Position {
  readonly role: Role;
  /** How many characters at each end of a slot are quotes. `write` writes them anew. */
  readonly quotes?: number;
  /**
   * What may be misread if it is pasted here. Only a place for text has this, such as a here-document: a bare value may
   * be meant as code. A position with `quotes` need not.
   */
  readonly misreads?: RegExp;
  /** Neighbours do not matter here, so each placeholder in a slot is written on its own. */
  readonly separate?: boolean;
  /** As long as no value in a slot matches this, each is written as it is. A slot of any size then costs no memory. */
  readonly pastesUnless?: RegExp;
  readonly write: Writer;
  /** The program that reads the file takes escapes of its own out of what the format gives it. */
  readonly isReadTwice?: boolean;
  /** Reads text in this position's escaping, such as a default. */
  readonly unescape?: (source: string) => string;
}

/** The text that a reader gets from a slot, and the way between its offsets and those of the text around it. */
export interface InnerText {
  readonly text: string;
  readonly innerOffset: (outerOffset: number) => number;
  readonly outerOffset: (innerOffset: number) => number;
}

/** A stretch of a file that is written as one: a scalar, an attribute's value, a comment. */
export interface Slot extends Span {
  readonly position: Position;
  /** It holds a whole file, if that name is one's. */
  readonly embedded?: { readonly name: string; readonly open: () => InnerText };
}

/** What a format knows of a file, beside its text. */
export interface FileContext {
  /** In lower case, and without the endings that mark a template. */
  readonly name: string;
  readonly format: string;
  /** The `format` input names the format, and not the file's name. */
  readonly isFormatNamed: boolean;
  /** Values are escaped for every language that is known. */
  readonly strict: boolean;
}

/** For a text that is one piece of its file. */
export interface Progress {
  /** What the format returned for the piece before. It is never changed, so a piece can be scanned twice. */
  readonly state: unknown;
  readonly isLast: boolean;
}

/**
 * Gives, in order, the slots that the placeholders stand in. It may give others too, and is not asked for more once
 * the last placeholder has its slot. A format that `keepsState` returns its state at the text's end.
 */
export type Format = (
  text: string,
  placeholders: readonly Span[],
  file: FileContext,
  progress?: Progress,
) => Iterable<Slot, unknown>;
