// What a source of edits is, and what it is given. `sources.ts` lists the sources.

import type { KnownFile, UnknownFile } from '../../formats/identify.js';
import type { FormatName } from '../../formats/index.js';
import type { Options } from '../../inputs/options.js';
import type { MessageLog } from '../../values/messages.js';
import type { Environment } from '../../variables/environment.js';
import type { Resolver } from '../../variables/resolver.js';
import type { Variables } from '../../variables/variables.js';
import type { EditRecord } from './record.js';
import type { CanEncode, EditSink } from './write-slot.js';

/** What a run gives its sources. */
export interface SourceContext {
  readonly options: Options;
  readonly variables: Variables;
  readonly environment: Environment;
  /** Gives the resolver for a file or an input. In a file that gets published, a secret answers only to its exact name. */
  readonly resolverFor: (file?: KnownFile) => Resolver;
  readonly record: EditRecord;
  readonly log: MessageLog;
}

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

/** One source's work on one file. */
export interface FileEditor {
  /** The format in which values are written. */
  readonly format: FormatName;
  /** Whether it can work on a part of the file at a time. */
  readonly takesPieces: () => boolean;
  /** A file with none of these texts needs no edit, and is not decoded. Without the list, every file is decoded. */
  readonly needles?: readonly string[];
  /** More such texts, which can lead to a doubt but never to an edit. */
  readonly warningTriggers?: readonly string[];
  /** Adds a piece's edits to `edits`. Returns how many characters were handled. 0 asks for a longer piece. */
  readonly edit: (piece: Piece, edits: EditSink) => number;
  /** Is called after the last piece. Returns an editor that reads the file again to check pasted values, if needed. */
  readonly recheck?: () => FileEditor | undefined;
}

/** The start of one of a run's files. */
export interface FileHead {
  readonly shown: string;
  readonly text: string;
}

/** What a source can use to explain that something matched nowhere. */
export interface RunChecks {
  /** Reads the run's files again. */
  readonly heads: () => Iterable<FileHead>;
  /** Set for the library's `fillText`, where a text with nothing to fill is no mistake. */
  readonly mayBeIdle: boolean;
}

/** The words in which a report counts a source's edits. */
export interface SourceWording {
  /** As in "would fill". */
  readonly verb: string;
  /** As in "Filled". */
  readonly past: string;
  /** As in "3 placeholders". */
  readonly noun: string;
}

/** A source of edits says where in a file values go, and which. */
export interface EditSource {
  readonly wording: SourceWording;
  /** Returns undefined for a file that the source cannot edit. */
  open(file: UnknownFile): FileEditor | undefined;
  /** Set if the source must see every file before it edits any. The editors that `open` gives here only look. */
  readonly survey?: { open(file: UnknownFile): FileEditor | undefined; conclude(): void };
  /** Reports a file that no source of the step can edit. */
  reportSkipped?(file: UnknownFile): void;
  /** Reports what matched nowhere. Is called once all files have been read. */
  finish(aftermath: RunChecks): void;
  /** Says how to put a filter on the value of a finding with this name. Undefined if it has a placeholder for one. */
  howToFilter?(name: string): string | undefined;
  /** Whether a text that a secret replaces could be a secret too, so that a diff must hide it. */
  mayBeSecret(replaced: string): boolean;
}
