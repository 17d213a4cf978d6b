import { applyEdits, type Edit, NEVER, type Span } from '../../values/span.js';
import { withResultSpans } from '../shared/offsets.js';
import type { SlotEdit } from '../shared/write-slot.js';

/** Turns two rounds of edits into one. `later` are edits of the text that `earlier` gives. */
export function composed(earlier: readonly SlotEdit[], later: readonly Edit[]): SlotEdit[] {
  const edits: SlotEdit[] = [];
  let next = 0;
  /** The parts of the later edits that lie in a stretch, counted from `base`. An edit's content goes with its first part. */
  const partsIn = ({ start, end }: Span, base: number): SlotEdit[] => {
    const parts: SlotEdit[] = [];
    for (let edit = later[next]; start < end && edit !== undefined && edit.start < end; edit = later[++next]) {
      const content = edit.start < start ? '' : edit.content;
      const [from, to] = [Math.max(edit.start, start), Math.min(edit.end, end)];
      parts.push({ start: from - start + base, end: to - start + base, content, writes: undefined });
      if (edit.end > end) break;
    }
    return parts;
  };

  let [copied, passed] = [0, 0];
  for (const { edit, result } of withResultSpans(earlier)) {
    for (const part of partsIn({ start: passed, end: result.start }, copied)) edits.push(part);
    edits.push({ ...edit, content: applyEdits(edit.content, partsIn(result, 0)) });
    [copied, passed] = [edit.end, result.end];
  }
  return edits.concat(partsIn({ start: passed, end: NEVER }, copied));
}
