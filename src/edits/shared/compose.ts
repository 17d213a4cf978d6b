import { type Edit, NEVER, type Span } from '../../values/span.js';
import { withResultSpans } from './offsets.js';
import type { SlotEdit } from './write-slot.js';

/** An edit that may or may not write a value. */
type AnyEdit = Edit & Partial<SlotEdit>;

/**
 * Gives their spans to the parts that together replace a stretch. One takes the old text's place, and the others are inserted
 * around it. If any is a secret, it is that one, so that a diff hides the old text.
 */
export function inPlaceOf<Part extends object>(
  { start, end }: Span,
  parts: readonly Part[],
  isSecret: (part: Part) => boolean,
): (Part & Span)[] {
  const replacing = Math.max(parts.findIndex(isSecret), 0);
  return parts.map((part, index) => ({
    ...part,
    start: index <= replacing ? start : end,
    end: index < replacing ? start : end,
  }));
}

/** An edit, once some later edits have changed its content. Each part keeps what it writes. */
function reedited(edit: SlotEdit, inner: readonly SlotEdit[]): SlotEdit[] {
  const [first] = inner;
  if (first === undefined) return [edit];
  if (inner.length === 1 && first.start === 0 && first.end === edit.content.length)
    return [{ ...first, start: edit.start, end: edit.end }];
  const parts: SlotEdit[] = [];
  let copied = 0;
  for (const part of inner) {
    parts.push({ ...edit, content: edit.content.slice(copied, part.start) }, part);
    copied = part.end;
  }
  parts.push({ ...edit, content: edit.content.slice(copied) });
  const kept = parts.filter(({ content, writes }) => content !== '' || writes !== undefined);
  const isSecret = ({ writes }: SlotEdit): boolean => writes !== undefined && writes.secrets.length > 0;
  return inPlaceOf(edit, kept.length > 0 ? kept : [{ ...edit, content: '' }], isSecret);
}

/** Turns two rounds of edits into one. `later` are edits of the text that `earlier` gives. */
export function composed(earlier: readonly SlotEdit[], later: readonly AnyEdit[]): SlotEdit[] {
  const edits: SlotEdit[] = [];
  let next = 0;
  let isBegun = false;
  /** The parts of the later edits that lie in a stretch, counted from `base`. An edit's content goes with its first part. */
  const partsIn = ({ start, end }: Span, base: number): SlotEdit[] => {
    const parts: SlotEdit[] = [];
    for (let edit = later[next]; edit !== undefined && (edit.start < end || edit.end === end); edit = later[++next]) {
      const span = { start: Math.max(edit.start, start) - start + base, end: Math.min(edit.end, end) - start + base };
      if (!isBegun) parts.push({ writes: undefined, ...edit, ...span });
      else if (span.start < span.end) parts.push({ ...span, content: '', writes: undefined });
      isBegun = edit.end > end;
      if (isBegun) break;
    }
    return parts;
  };

  let [copied, passed] = [0, 0];
  for (const { edit, result } of withResultSpans(earlier)) {
    for (const part of partsIn({ start: passed, end: result.start }, copied)) edits.push(part);
    for (const part of reedited(edit, partsIn(result, 0))) edits.push(part);
    [copied, passed] = [edit.end, result.end];
  }
  return edits.concat(partsIn({ start: passed, end: NEVER }, copied));
}
