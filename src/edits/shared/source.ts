// What a source of edits is, and what it is given. `../index.ts` lists the sources.

import type { KnownFile } from '../../formats/identify.js';
import type { FormatName } from '../../formats/index.js';
import type { Heading } from '../../inputs/headings.js';
import type { Options } from '../../inputs/options.js';
import type { Notice } from '../../values/messages.js';
import type { Span } from '../../values/span.js';
import type { ValueMap } from '../../values/value.js';
import type { Environment } from '../../variables/environment.js';
import type { Resolver } from '../../variables/resolver.js';
import type { Variables } from '../../variables/variables.js';
import type { MatchesByLine, StepFile } from './match.js';
import type { InputFinding, InputOutcome, Outcome } from './outcome.js';
import type { CanEncode, SlotEdit } from './write-slot.js';

/** What a run gives its sources. */
export interface SourceContext {
  readonly options: Options;
  readonly variables: Variables;
  readonly environment: Environment;
  /** Gives the resolver for a file or an input. In a file that gets published, a secret answers only to its exact name. */
  readonly resolverFor: (file?: KnownFile) => Resolver;
  /** Finds the step's secrets in a text of one of its files. */
  readonly findSecrets: (text: string, file: StepFile) => readonly Span[];
  /** Unset only to test that the caches change no result. */
  readonly hasCaches: boolean;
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
  /** For an editor that comes last: the edits of the others. */
  readonly earlier?: readonly SlotEdit[];
  readonly canEncode: CanEncode;
  /** Throws if the file's encoding leaves open whether a byte in the text is a backslash. */
  readonly checkBackslashes?: (text: string) => void;
}

/** The outcome for the front of a piece. */
export interface Edited extends Outcome {
  /** How many characters were handled. 0 asks for a longer piece. */
  readonly handled: number;
}

/** One source's work on one file. */
export interface FileEditor {
  /** The format in which values are written. */
  readonly format: FormatName;
  /** Whether it can work on a part of the file at a time. */
  readonly takesPieces: () => boolean;
  /** Set if it builds on the edits of a step's other editors. It returns those together with its own. */
  readonly comesLast?: boolean;
  /** A file with none of these texts needs no edit, and is not decoded. Without the list, every file is decoded. */
  readonly needles?: readonly string[];
  /** More such texts, which can lead to a doubt but never to an edit. */
  readonly warningTriggers?: readonly string[];
  readonly edit: (piece: Piece) => Edited;
  /** Is called before a file is edited in several pieces. Returns an editor that learns facts about all of it, if needed. */
  readonly preview?: () => FileEditor | undefined;
  /** Is called after the last piece. Returns an editor that reads the file again to check what was written, if needed. */
  readonly recheck?: () => FileEditor | undefined;
}

/** The start of one of a run's files. */
export interface FileHead {
  readonly shown: string;
  readonly text: string;
}

/** What a source needs for its checks of the whole run. */
export interface RunChecks {
  /** Reads some of the run's files again: the one with this path, or those of `files`. */
  readonly heads: (file?: string) => Iterable<FileHead>;
  readonly filesUnder: (heading: Heading) => string[];
  /** The names that were filled, with the layers that supplied them. */
  readonly origins: ReadonlyMap<string, unknown>;
  /** Set for the library's `fillText`, where a text with nothing to fill is no mistake. */
  readonly mayBeIdle: boolean;
  readonly matches: MatchesByLine;
  /** How many spans were found in all files, and how many placeholders were unresolved. */
  readonly seen: number;
  readonly unresolved: number;
  readonly hasFailed: boolean;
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
  /** A source that edits nothing has none. */
  readonly wording?: SourceWording;
  /** Set if it edits nothing, and is shown each file as the other sources leave it. */
  readonly readsResults?: boolean;
  /** What it has read, by name. Is called once all files have been read. */
  values?(): ValueMap;
  /** What has come of the placeholders in its input. */
  readonly inputOutcome?: InputOutcome;
  /** Returns undefined for a file that the source cannot edit. */
  open(file: StepFile): FileEditor | undefined;
  /** Set if the source must see every file before it edits any. The editors that `open` gives here only look. */
  readonly survey?: { open(file: StepFile): FileEditor | undefined; conclude(): void };
  /** What to say of a file that no source of the step can edit. */
  skipNotice?(file: StepFile): Notice | undefined;
  /** What has matched nowhere. Is called once all files have been read. */
  finish?(run: RunChecks): readonly (Notice | InputFinding)[];
  /** What the step has left alone. Is called last, and only if nothing has failed. */
  leftovers?(run: RunChecks): readonly Notice[];
  /** Says how to put a filter on the value of a finding with this name. Undefined if it has a placeholder for one. */
  howToFilter?(name: string): string | undefined;
  /** Whether a text that a secret replaces could be a secret too, so that a diff must hide it. */
  mayBeSecret(replaced: string): boolean;
}
