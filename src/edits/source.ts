import type { KnownFile } from './templates.js';
import type { CanEncode, EditSink } from './write-slot.js';
import type { FormatName } from '../formats/index.js';
import type { Findings } from '../job/findings.js';

/** A file that is being edited. */
export interface EditedFile extends KnownFile {
  /** As reports show it. */
  readonly shown: string;
  /** What it is filled as under `strict`, if its values are pasted without that. */
  readonly deep: Pick<KnownFile, 'name' | 'format'> | undefined;
}

/** A text, or the front of what is left of a large file. */
export interface Piece {
  readonly text: string;
  /** It reaches the end of the file. */
  readonly final: boolean;
  /** Where it starts in its file. */
  readonly offset: number;
  readonly canEncode: CanEncode;
  /** Throws if the file's encoding leaves open what a backslash in the text is. */
  readonly checkBackslashes?: (text: string) => void;
}

/** How one file is to be read and edited. */
export interface FileEditor {
  /** The format in which values are written. */
  readonly format: FormatName;
  /** It can be given a part of the file. */
  readonly takesPieces: boolean;
  /** Unless the file holds one of these, there is nothing to do. With none given, every file is read. */
  readonly signs?: readonly string[];
  /** These too are worth a look, though they can lead only to a doubt. */
  readonly weakSigns?: readonly string[];
  /** Gives the offset at which the next piece starts. At 0 that must be a longer one. */
  readonly edit: (piece: Piece, edits: EditSink) => Promise<number>;
  /** Asked after the last piece: an editor that must see the file once more. It only notes doubts. */
  readonly audit?: () => FileEditor | undefined;
}

/** A source of edits: placeholders, or paths. */
export interface Editor {
  readonly findings: Findings;
  /** Undefined leaves the file as it is. */
  open(file: EditedFile): FileEditor | undefined;
  /** Reports what can be told only when all files have been seen. */
  finish(): void;
}
