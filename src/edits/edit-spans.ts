import { writtenFormat } from '../formats/identify.js';
import { type FormatName, loadedScanner } from '../formats/index.js';
import type { Slot } from '../formats/slot.js';
import { checkNesting } from '../values/limits.js';
import { checkPasted, RiskWatcher } from './check-pasted.js';
import type { Filler } from './filler.js';
import { occupiedSlots } from './occupied-slots.js';
import { embeddedIn, type Passage } from './passage.js';
import type { EditSink, SlotEdit } from './write-slot.js';

/** Gives the filler for a file's format. */
export type FillerFor = (format: FormatName) => Filler;

/**
 * Work that does no I/O. It stops only to name an embedded file's format that is not yet loaded, and goes on once
 * its caller has loaded that.
 */
export type NeedsFormats<Result> = Generator<FormatName, Result>;

function* slotsOf({ file, text, spans }: Passage): NeedsFormats<Iterable<Slot>> {
  let scanner;
  while ((scanner = loadedScanner(file.format)) === undefined) yield file.format;
  return scanner(text, spans, file);
}

/** Turns the spans of a passage into edits. Every source of edits that has no paths comes through here. */
export function* editSpans(
  passage: Passage,
  slots: Iterable<Slot>,
  fillerFor: FillerFor,
  edits: EditSink,
  depth = 0,
): NeedsFormats<void> {
  checkNesting(depth);
  const filler = fillerFor(writtenFormat(passage.file));
  for (const { slot, spans } of occupiedSlots(passage.spans, slots)) {
    if (slot?.embedded === undefined) {
      filler.fill(passage, slot, spans, edits);
    } else if (passage.file.embeddedEscaping === 'escaped') {
      const embedded = embeddedIn(passage, slot, spans);
      if (embedded === undefined) {
        filler.fill(passage, slot, spans, edits);
        continue;
      }
      const innerEdits: SlotEdit[] = [];
      yield* editSpans(embedded.passage, yield* slotsOf(embedded.passage), fillerFor, innerEdits, depth + 1);
      filler.wrap(passage, slot, spans, embedded.inner, innerEdits, edits);
    } else {
      const watcher = new RiskWatcher(edits);
      filler.fill(passage, slot, spans, watcher);
      const embedded = watcher.sawRisk ? embeddedIn(passage, slot, spans) : undefined;
      if (embedded !== undefined) checkPasted(embedded.passage, yield* slotsOf(embedded.passage), filler);
    }
  }
}
