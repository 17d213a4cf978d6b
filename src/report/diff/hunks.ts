import type { SlotEdit } from '../../edits/shared/write-slot.js';
import { lineEnd } from '../../formats/syntax/lexing.js';
import type { Span } from '../../values/span.js';

/** Whole lines of a text, before or after its edits. */
export interface Side {
  text: string;
  /** The stretches that the edits replace, or write. */
  readonly changed: Span[];
  /** The changed stretches that must not be shown. */
  readonly secret: Span[];
}

/** A run of lines that edits touch. */
export interface Hunk extends Span {
  readonly before: Side;
  readonly after: Side;
}

/** Tells which side of an edit must not be shown. */
export type Secrecy = (edit: SlotEdit, replaced: string) => { readonly before: boolean; readonly after: boolean };

/** A lone CR ends a line too, as it does in the places of messages. */
function startOfLine(text: string, from: number): number {
  let start = from;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

function append(side: Side, kept: string, changed: string, isChange: boolean, isSecret: boolean): void {
  const start = side.text.length + kept.length;
  const span = { start, end: start + changed.length };
  side.text += kept + changed;
  if (isChange) side.changed.push(span);
  if (isSecret) side.secret.push(span);
}

/** Groups edits by their lines. */
export function* hunksOf(text: string, edits: readonly SlotEdit[], secrecy: Secrecy): Generator<Hunk> {
  for (let index = 0; index < edits.length;) {
    const start = startOfLine(text, (edits[index] as SlotEdit).start);
    const before: Side = { text: '', changed: [], secret: [] };
    const after: Side = { text: '', changed: [], secret: [] };
    let [copied, end] = [start, -1];
    do {
      const edit = edits[index++] as SlotEdit;
      const [kept, replaced] = [text.slice(copied, edit.start), text.slice(edit.start, edit.end)];
      const isSecret = secrecy(edit, replaced);
      append(before, kept, replaced, replaced !== edit.content, isSecret.before);
      append(after, kept, edit.content, replaced !== edit.content, isSecret.after);
      copied = edit.end;
      if (copied > end) end = lineEnd(text, copied);
    } while ((edits[index]?.start ?? Infinity) <= end);
    for (const side of [before, after]) side.text += text.slice(copied, end);
    yield { start, end, before, after };
  }
}

export function linesIn(text: string): Span[] {
  const lines: Span[] = [];
  for (let start = 0; start <= text.length;) {
    const end = lineEnd(text, start);
    lines.push({ start, end });
    start = end + (text.startsWith('\r\n', end) ? 2 : 1);
  }
  return lines;
}

/** The indexes of the lines that each side has to itself. A line that a hunk spans and leaves as it is is no change. */
export function changedLines(before: readonly string[], after: readonly string[]): [number[], number[]] {
  if (before.length === after.length) {
    const changed = [...before.keys()].filter((index) => before[index] !== after[index]);
    return [changed, changed];
  }
  const shorter = Math.min(before.length, after.length);
  let lead = 0;
  while (lead < shorter && before[lead] === after[lead]) lead++;
  let trail = 0;
  while (lead + trail < shorter && before.at(-1 - trail) === after.at(-1 - trail)) trail++;
  const middle = (lines: readonly string[]): number[] => [...lines.keys()].slice(lead, lines.length - trail);
  return [middle(before), middle(after)];
}
