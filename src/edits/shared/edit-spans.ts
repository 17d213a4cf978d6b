import { type KnownFile, scannerOf } from '../../formats/identify.js';
import { loadedScanner, type ScannerName } from '../../formats/index.js';
import type { Slot } from '../../formats/slot.js';
import { checkNesting } from '../../values/limits.js';
import { ANY_RISK, checkPasted, RiskWatcher } from './check-pasted.js';
import type { Filler } from './filler.js';
import { occupiedSlots } from './occupied-slots.js';
import { embeddedIn, type Passage } from './passage.js';
import type { EditSink, SlotEdit } from './write-slot.js';

export type FillerFor = (file: KnownFile) => Filler;

/**
 * Work that does no I/O. It stops only to name an embedded file's format that is not yet loaded, and goes on once
 * its caller has loaded that.
 */
export type NeedsFormats<Result> = Generator<ScannerName, Result>;

function* slotsOf({ file, text, spans }: Passage): NeedsFormats<Iterable<Slot>> {
  let scanner;
  while ((scanner = loadedScanner(scannerOf(file))) === undefined) yield scannerOf(file);
  return scanner(text, spans, file);
}

/** In a file that is filled anywhere, a span that stands for whole entries is pasted, as it is in text. */
function isPastedAsEntries({ fillsAnywhere }: KnownFile, slot: Slot | undefined): boolean {
  return fillsAnywhere && (slot?.position.role === 'markup' || slot?.position.role === 'fragment');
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
  const filler = fillerFor(passage.file);
  for (const { slot, spans } of occupiedSlots(passage.spans, slots)) {
    if (isPastedAsEntries(passage.file, slot)) {
      filler.paste(passage, spans, edits);
    } else if (slot?.embedded === undefined) {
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
      const watcher = new RiskWatcher(edits, ANY_RISK);
      filler.fill(passage, slot, spans, watcher);
      const embedded = watcher.sawRisk ? embeddedIn(passage, slot, spans) : undefined;
      if (embedded !== undefined) checkPasted(embedded.passage, yield* slotsOf(embedded.passage), filler);
    }
  }
}
