// What `check` reports: the lines on which a file is not as the step would leave it.

import type { SlotEdit } from '../edits/shared/write-slot.js';
import { changedBlocks } from '../report/diff/blocks.js';
import type { FileDiff } from '../report/diff/diff.js';
import { unlessFailing } from '../values/failure.js';
import type { MessageLog } from '../values/messages.js';
import { placesOf } from '../values/places.js';
import type { Encoding } from '../workspace/detect.js';
import { needHeapToDecode } from '../workspace/text-file.js';
import type { Capture } from './capture.js';
import type { Item } from './medium.js';

/** So many lines of one file get an error. */
const MAX_LINES = 1000;
const REMEDY = 'Correct the file or the values, or run the step without check and commit the result.';

const ONLY_LINE_ENDS =
  "The step would change only this file's line ends. Run it without check and commit the result, with eol=lf or eol=crlf for the file in .gitattributes.";

function reportLines(file: string, lines: readonly number[], log: MessageLog): void {
  const place = { file: file || undefined };
  if (lines.length === 0) log.add({ code: 'differs', text: `The step would change this file. ${REMEDY}`, place });
  for (const line of [...new Set(lines)].slice(0, MAX_LINES))
    log.add({
      code: 'differs',
      text: `The step would change this line. ${REMEDY}`,
      place: { ...place, line },
      subject: file,
    });
}

/** The places at which the edits of a file change it. */
export class ChangedPlaces {
  readonly #offsets: number[] = [];
  #passed = 0;

  add(text: string, edits: readonly SlotEdit[]): void {
    for (const { start, end, content } of edits)
      if (this.#offsets.length < MAX_LINES && content !== text.slice(start, end))
        this.#offsets.push(this.#passed + start);
    this.#passed += text.length;
  }

  /** `pieces` is the file's text as it was. */
  report(file: string, pieces: Iterable<string>, log: MessageLog): void {
    reportLines(
      file,
      placesOf(pieces, this.#offsets).map(({ line }) => line),
      log,
    );
  }
}

/** Reports how an item's result differs from the file at its target. A binary result has no encoding. */
export function compareWithTarget(
  item: Item,
  result: Capture,
  encoding: Encoding | undefined,
  diff: FileDiff | undefined,
  log: MessageLog,
): void {
  const { target: file } = item;
  const bytes = item.readTarget?.();
  const isBinary = result.written.some(({ edit }) => edit.bytes !== undefined);
  const textOf = (all: Buffer): string | undefined => {
    if (isBinary) return undefined;
    needHeapToDecode(all);
    return unlessFailing(() => encoding?.codec.decode(all).replace(/^\uFEFF/, ''));
  };
  const [old, fresh] = [textOf(bytes ?? Buffer.alloc(0)), textOf(result.bytes)];
  if (bytes !== undefined && old !== fresh && old?.replaceAll('\r\n', '\n') === fresh?.replaceAll('\r\n', '\n'))
    return log.add({ code: 'differs', text: ONLY_LINE_ENDS, place: { file } });
  const blocks = old === undefined || fresh === undefined ? [] : changedBlocks(old, fresh);
  diff?.addBlocks(blocks, result.written);
  if (bytes === undefined)
    return log.add({ code: 'differs', text: `The step would create this file. ${REMEDY}`, place: { file } });
  const lines = blocks.flatMap(({ before }) =>
    Array.from({ length: Math.min(Math.max(before.lines.length, 1), MAX_LINES) }, (_, index) => before.number + index),
  );
  reportLines(file, lines, log);
}
