import type { SlotEdit } from '../edits/shared/write-slot.js';
import { entryOf, type FormatName } from '../formats/index.js';
import type { FileDiff } from '../report/diff/diff.js';
import type { ByteReader } from '../workspace/byte-reader.js';
import type { Encoding } from '../workspace/detect.js';
import { TextFile } from '../workspace/text-file.js';
import type { Capture } from './capture.js';
import { ChangedPlaces, compareWithTarget } from './check.js';
import type { Item, Output } from './medium.js';
import type { RunState } from './run-state.js';
import { WrittenValues } from './written.js';

/** Is told of a file's edits, a piece at a time. */
export interface Watcher {
  add(text: string, edits: readonly SlotEdit[], isLast: boolean): void;
}

export interface OpenItem {
  readonly item: Item;
  readonly reader: ByteReader;
  /** Set if the result is needed afterwards. */
  readonly capture: Capture | undefined;
  /** Set if `check` compares the result with a target, and not with the item itself. */
  readonly isCompared: boolean;
}

/** What is reported of one item as a whole: its diff, the errors of `check`, and notices about its values. */
export class ItemReports {
  readonly watchers: readonly Watcher[];
  /** Undefined for a file that is filled in place and needs nothing known of its values, as most are. */
  readonly contents: WrittenValues | undefined;
  readonly #diff: FileDiff | undefined;
  readonly #changes: ChangedPlaces | undefined;

  constructor(
    private readonly open: OpenItem,
    private readonly format: FormatName,
    private readonly run: RunState,
  ) {
    const { item, capture, isCompared } = open;
    const needsValues = !item.isInPlace || entryOf(format).mayBeExpanded === true || run.options.fileMode !== undefined;
    this.contents = needsValues ? new WrittenValues() : undefined;
    this.#diff = run.diff?.open();
    this.#changes = run.options.check && !isCompared ? new ChangedPlaces() : undefined;
    const watchers = [capture, this.#changes, this.contents, isCompared ? undefined : this.#diff];
    this.watchers = watchers.filter((watcher) => watcher !== undefined);
  }

  /** Is called once the output is complete. A binary file has no encoding. */
  finish(output: Output, encoding: Encoding | undefined, isChanged: boolean): void {
    const { item, reader, capture, isCompared } = this.open;
    const { log, diff } = this.run;
    const pieces = (): Iterable<string> => (encoding === undefined ? [] : new TextFile(reader, encoding).pieces());
    for (const notice of this.contents?.notices(item, this.format, output, pieces()) ?? []) log.add(notice);
    if (!isChanged) return;

    if (isCompared && capture !== undefined) compareWithTarget(item, capture, encoding, this.#diff, log);
    else this.#changes?.report(item.file.shown, pieces(), log);
    if (this.#diff !== undefined)
      diff?.keep(this.#diff, isCompared ? item.target : item.target && item.file.shown, item.target);
  }
}
