// How the text of one file is shown to a source, a piece at a time.

import type { FormatName } from '../../formats/index.js';
import type { Outcome } from './outcome.js';
import type { CanEncode } from './write-slot.js';

/** A text, or the front of what is left of a large file. */
export interface Piece {
  readonly text: string;
  /** Set if it reaches the end of the file. */
  readonly final: boolean;
  /** Where it starts in its file. */
  readonly offset: number;
  /** Set if a source has padded the text. Turns an offset in it into one in the piece as the file has it. */
  readonly unpadded?: (offset: number) => number;
  readonly canEncode: CanEncode;
  /** Throws if the file's encoding leaves open whether a byte in the text is a backslash. */
  readonly checkBackslashes?: (text: string) => void;
}

/** The outcome for the front of a piece. */
export interface Edited extends Outcome {
  /** How many characters were handled. 0 asks for a longer piece. */
  readonly handled: number;
}

/** One walk through a file, from its start to its end. */
export interface Pass {
  /** Whether it can work on a part of the file at a time. */
  readonly takesPieces: () => boolean;
  readonly edit: (piece: Piece) => Edited;
  /** Is called before a file is shown in several pieces. Returns a pass that first learns facts about all of it, if needed. */
  readonly preview: () => Pass | undefined;
}

/** The pass for work that needs the whole text at once. */
export function inOnePiece(work: (piece: Piece) => Outcome): Pass {
  return {
    takesPieces: () => false,
    edit: (piece) => ({ ...work(piece), handled: piece.text.length }),
    preview: () => undefined,
  };
}

/** Texts that are looked for in a file's bytes. A file with none of them is not decoded. */
export interface Needles {
  readonly forEdits: readonly string[];
  /** These can lead to a warning, but never to an edit. */
  readonly forWarnings: readonly string[];
}

/** The first pass of a source through a file, with what it takes to decode that file. */
export interface FirstPass extends Pass {
  /** The format in which values are read and written. */
  readonly format: FormatName;
  /** Undefined if every file must be decoded. */
  readonly needles: Needles | undefined;
}

/** One source's work on one file. */
export interface FileEditor extends FirstPass {
  /** Set if a file that was well formed must stay so. A template with placeholders need not be. */
  readonly isReadBack: boolean;
  /** Is called after the last piece. Returns the passes that go through the file again, to check what was written. */
  readonly rechecks: () => readonly Pass[];
}
