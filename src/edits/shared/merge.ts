import { Failure } from '../../values/failure.js';
import { placeOf } from '../../values/places.js';
import { applyEdits } from '../../values/span.js';
import { combined } from './outcome.js';
import type { FileEditor } from './source.js';
import { shifted, type SlotEdit } from './write-slot.js';

/** The editor that does the work of several on one file. Each sees the whole file as it was. */
export function mergedEditor(editors: readonly FileEditor[]): FileEditor {
  return {
    format: editors[0]?.format ?? 'text',
    takesPieces: () => false,
    edit(piece) {
      const outcomes = editors.map((editor) => editor.edit(piece));
      const edits = outcomes.reduce<SlotEdit[]>((merged, own) => mergeEdits(piece.text, merged, own.edits), []);
      return { ...combined(outcomes), edits, handled: piece.text.length };
    },
  };
}

/** Edits that touch or overlap, from two editors. */
interface Cluster {
  readonly start: number;
  end: number;
  readonly sides: readonly [SlotEdit[], SlotEdit[]];
}

/** Where two editors change one place, they must agree on its new text. */
function mergeEdits(text: string, ...sides: readonly [readonly SlotEdit[], readonly SlotEdit[]]): SlotEdit[] {
  const all = sides.flatMap((edits, side) => edits.map((edit) => ({ edit, side })));
  const clusters: Cluster[] = [];
  for (const { edit, side } of all.sort((a, b) => a.edit.start - b.edit.start)) {
    let cluster = clusters.at(-1);
    if (cluster === undefined || edit.start > cluster.end)
      clusters.push((cluster = { start: edit.start, end: edit.end, sides: [[], []] }));
    cluster.end = Math.max(cluster.end, edit.end);
    cluster.sides[side]?.push(edit);
  }
  return clusters.flatMap(({ start, end, sides: [first, second] }) => {
    const resultOf = (edits: readonly SlotEdit[]): string =>
      applyEdits(
        text.slice(start, end),
        edits.map((edit) => shifted(edit, -start)),
      );
    if (first.length === 0 || second.length === 0) return [...first, ...second];
    if (resultOf(first) === resultOf(second)) return first;
    // What one adds after a value, such as a new entry, does not clash with the other's change to that value.
    const valueEnd = second.at(-1)?.end ?? start;
    if (first.every((edit) => edit.start >= valueEnd && edit.start > start)) return [...second, ...first];
    throw new Failure(
      'conflict',
      'Two inputs of this step change this place to different values. Remove one of the two lines.',
      placeOf(text, start),
    );
  });
}
