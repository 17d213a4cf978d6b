// Where a run's bytes come from and go. Files, a pipe and a text differ in nothing else.

import type { StepFile, Template } from '../edits/shared/match.js';
import type { Options } from '../inputs/options.js';
import type { MessageLog } from '../values/messages.js';
import type { ByteReader } from '../workspace/byte-reader.js';
import type { Encoding } from '../workspace/detect.js';
import type { Contents } from '../workspace/draft.js';
import type { WorkArea } from '../workspace/plan/work-area.js';
import type { Sink } from '../workspace/window-writer.js';
import type { Loaded } from './load-variables.js';

/** Receives the new bytes of one text. */
export interface Output extends Sink {
  /** Returns whether they differ from what was there. */
  finish(contents: Contents): boolean;
  /** Is asked after `finish`. */
  readonly isNewAndPublic?: boolean;
  close(): void;
}

/** One text to edit. */
export interface Item {
  readonly file: Omit<StepFile, 'head'>;
  /** The path of the result, as reports show it. It is empty if the result is no file. */
  readonly target: string;
  /** Set if the result replaces the text, so that a text with no edits needs no output. */
  readonly isInPlace: boolean;
  /** Set if the encoding is known, and need not be detected. */
  readonly encoding?: Encoding;
  /** Only one item of a run is open at a time. */
  open(): ByteReader;
  /** For a result that is a file: what that holds now, if it exists. */
  readTarget?(): Buffer | undefined;
  /** Without `isWanted`, the output only finds out whether the bytes differ. */
  output(reader: ByteReader, isWanted: boolean): Output;
}

/** A template in the encoding of a new file. */
export interface NewContent {
  readonly template: Template;
  readonly bytes: Buffer;
  readonly encoding: Encoding;
}

/** What a medium needs to list its items. */
export interface MediumContext extends Omit<Loaded, 'variables'> {
  readonly options: Options;
  readonly area: WorkArea;
  readonly contents: readonly NewContent[];
  readonly log: MessageLog;
}

export interface Medium {
  /** Set if having nothing to fill is no mistake. */
  readonly mayBeIdle?: boolean;
  items(context: MediumContext): readonly Item[];
  /** Makes all outputs final. */
  commit?(): void;
  /** Discards the outputs that are not final. */
  rollBack?(): void;
}
