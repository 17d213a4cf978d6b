import type { Sources } from '../edits/index.js';
import type { Options } from '../inputs/options.js';
import type { Diff } from '../report/diff/diff.js';
import type { FindingReporter } from '../report/findings.js';
import type { Tally } from '../report/tally.js';
import type { MessageLog } from '../values/messages.js';
import type { Codec } from '../workspace/codec.js';
import type { Pacer } from './pacer.js';

/** What the files of one run share. */
export interface RunState {
  readonly options: Options;
  readonly sources: Sources;
  /** The codec of the `encoding` input. */
  readonly codec: Codec | undefined;
  readonly tally: Tally;
  readonly log: MessageLog;
  readonly reporter: FindingReporter;
  readonly diff: Diff | undefined;
  readonly pacer: Pacer;
  /** Each file's edited bytes pass through this in turn. */
  readonly buffer: Buffer;
  /** How many bytes of a large file are edited at a time. */
  readonly pieceSize: number;
}
