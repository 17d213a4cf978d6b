import type { Span } from '../values/span.js';
import type { Escaping } from './escaping.js';
import type { ObjectType } from './kubernetes/fields.js';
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
   * Matches a value that may be misread if it is pasted here. Only a position for text has this, such as a
   * here-document, since a bare value may be meant as code. A position with `quotes` has a default.
   */
  readonly misreads?: RegExp;
  /** Set if the text beside a value does not matter, so that each placeholder in a slot is written on its own. */
  readonly separate?: boolean;
  /** Matches a value that needs the writer. If none in a slot does, each is pasted, so a slot of any size costs no memory. */
  readonly pastesUnless?: RegExp;
  /** Set if the slot's own text may have quotes that the writer reads, so that it also knows those of `tojson`. */
  readonly readsOwnQuotes?: boolean;
  /** Set if the file's reader takes only a string here, so that any value is written as one. */
  readonly takesOnlyString?: boolean;
  /** Set outside the strings and comments of a programming language. */
  readonly isCode?: boolean;
  readonly write: Writer;

  /** Reads text in this position's escaping, such as a default. */
  readonly unescape?: (source: string) => string;
  /** Reads an old value, in a position that takes a default as it is typed and so has no `unescape`. */
  readonly readOld?: (source: string) => string;
  /** Set if a second program, such as Compose, reads what the format gives it. Removes that program's own escapes. */
  readonly readAgain?: (text: string) => string;
}

/** Reads a value that a file has in a position. */
export function oldReaderOf({ readOld, unescape = String }: Position): (source: string) => string {
  return readOld ?? unescape;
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
  /** Set if the slot may hold a whole file, such as a ConfigMap's "app.json". The name decides its format. */
  readonly embedded?: {
    readonly name: string;
    readonly open: () => InnerText;
    /** Set if steps of release 1.1 fill it as text, so that its keys and comments are filled too. */
    readonly fillsAnywhere?: boolean;
    readonly patchTarget?: ObjectType;
    /** Matches a value that may be misread if it is pasted, where that is more than in most files. */
    readonly risky?: RegExp;
  };
}

/** So many characters from a file's start tell which program reads it. */
export const CLUE_LENGTH = 32_768;

/** What a format knows of a file, beside its text. */
export interface FileContext {
  /** The file's name in lower case, without the endings that mark a template. */
  readonly name: string;
  readonly folder?: string;
  /** For a patch inside a kustomization: the type of the objects that it changes. */
  readonly patchTarget?: ObjectType;
  readonly format: string;
  readonly escaping: Escaping;
  /** Returns about that many characters from the file's start, whichever piece of it is at hand. */
  readonly head: (length: number) => string;
  /** Set unless the `format` input names the format. */
  readonly isGuessed: boolean;
}

/** Where a text stands in its file, if it is only a piece of that file. */
export interface Progress {
  /** What the format returned for the piece before. It is never changed, so a piece can be scanned twice. */
  readonly state: unknown;
  readonly isLast: boolean;
}

/**
 * Gives, in order, the slots that the placeholders stand in. It may give others too, and is not asked for more once
 * the last placeholder has its slot. A format that has a `startState` returns its state at the text's end.
 */
export type Format = (
  text: string,
  placeholders: readonly Span[],
  file: FileContext,
  progress?: Progress,
) => Iterable<Slot, unknown>;
