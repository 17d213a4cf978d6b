import { Failure } from '../../values/failure.js';
import { placeOf } from '../../values/places.js';
import { combined, unsettled } from '../shared/outcome.js';
import type { FileEditor } from '../shared/source.js';
import { editedText, type SlotEdit } from '../shared/write-slot.js';

/** The editor that does the work of any number on one file. If there are several, each sees the whole file as it was. */
export function mergedEditor(given: readonly (FileEditor | undefined)[]): FileEditor | undefined {
  const editors = given.filter((editor) => editor !== undefined);
  if (editors.length <= 1) return editors[0];
  return {
    format: editors[0]?.format ?? 'text',
    takesPieces: () => false,
    recheck: () => editors.map((editor) => editor.recheck?.()).find((checker) => checker !== undefined),
    edit(piece) {
      const outcomes = editors.filter(({ comesLast }) => !comesLast).map((editor) => editor.edit(piece));
      const earlier = outcomes.reduce<SlotEdit[]>((merged, own) => mergeEdits(piece.text, merged, own.edits), []);
      const last = editors.find(({ comesLast }) => comesLast)?.edit({ ...piece, earlier });
      const edits = last?.edits ?? earlier;
      const all = combined([...outcomes, last ?? {}]);
      return { ...all, edits, findings: unsettled(all.findings, edits), handled: piece.text.length };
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
  return clusters.flatMap((cluster) => {
    const {
      start,
      sides: [first, second],
    } = cluster;
    if (first.length === 0 || second.length === 0) return [...first, ...second];
    // What one adds after a value, such as a new entry, does not clash with the other's change to that value.
    const valueEnd = second.at(-1)?.end ?? start;
    const isAfterValue = (edit: SlotEdit): boolean =>
      edit.isAddition === true && edit.start >= valueEnd && edit.start > start;
    const changes = first.filter((edit) => !isAfterValue(edit));
    if (changes.length === 0) return [...second, ...first];
    if (editedText(text, cluster, changes) === editedText(text, cluster, second)) return first;
    throw new Failure(
      'conflict',
      'Two inputs of this step change this place to different values. Remove one of the two lines.',
      placeOf(text, start),
    );
  });
}
