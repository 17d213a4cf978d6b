import { type KnownFile, scannerOf } from '../../formats/identify.js';
import { entryOf } from '../../formats/index.js';
import type { Slot } from '../../formats/slot.js';
import { checkNesting } from '../../values/limits.js';
import { ANY_RISK, checkPasted, RiskWatcher } from './check-pasted.js';
import type { FillerFor } from './filler.js';
import { occupiedSlots } from './occupied-slots.js';
import { embeddedIn, type Passage } from './passage.js';
import type { EditSink, SlotEdit } from './write-slot.js';

function slotsOf({ file, text, spans }: Passage): Iterable<Slot> {
  return entryOf(scannerOf(file)).scanner(text, spans, file);
}

/** In a file that is filled anywhere, a span that stands for whole entries is pasted, as it is in text. */
function isPastedAsEntries({ fillsAnywhere }: KnownFile, slot: Slot | undefined): boolean {
  return fillsAnywhere && (slot?.position.role === 'markup' || slot?.position.role === 'fragment');
}

/** Turns the spans of a passage into edits. Every source of edits that has no paths comes through here. */
export function editSpans(
  passage: Passage,
  slots: Iterable<Slot>,
  fillerFor: FillerFor,
  edits: EditSink,
  depth = 0,
): void {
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
      editSpans(embedded.passage, slotsOf(embedded.passage), fillerFor, innerEdits, depth + 1);
      filler.wrap(passage, slot, spans, embedded.inner, innerEdits, edits);
    } else {
      const watcher = new RiskWatcher(edits, ANY_RISK);
      filler.fill(passage, slot, spans, watcher);
      const embedded = watcher.sawRisk ? embeddedIn(passage, slot, spans) : undefined;
      if (embedded !== undefined) checkPasted(embedded.passage, slotsOf(embedded.passage), filler);
    }
  }
}
