// Puts the edits of several sources in one order, by their offsets alone.

import { Failure } from '../../values/failure.js';
import { placeOf } from '../../values/places.js';
import { editedText, type SlotEdit } from '../shared/write-slot.js';

/** Edits of one source that follow each other with no gap, such as a value and its new quotes. */
interface Run {
  readonly start: number;
  end: number;
  readonly source: number;
  readonly isAddition: boolean;
  readonly edits: SlotEdit[];
}

function runsOf(edits: readonly SlotEdit[], source: number): Run[] {
  const runs: Run[] = [];
  for (const edit of edits) {
    const { start, end, isAddition = false } = edit;
    let run = runs.at(-1);
    if (run?.end !== start || run.isAddition !== isAddition)
      runs.push((run = { start, end, source, isAddition, edits: [] }));
    run.end = end;
    run.edits.push(edit);
  }
  return runs;
}

/** At one offset, what is only inserted comes first, and a value comes before a new entry. */
function inOrder(a: Run, b: Run): number {
  return (
    a.start - b.start ||
    Number(a.end > a.start) - Number(b.end > b.start) ||
    Number(a.isAddition) - Number(b.isAddition)
  );
}

/** Runs that share a place. */
interface Cluster {
  readonly start: number;
  end: number;
  readonly runs: Run[];
}

/** Runs that only touch share no place. Two values for one empty place do. */
function sharesPlace({ start, end, runs }: Cluster, run: Run): boolean {
  const fillSameGap = start === run.end && !run.isAddition && runs.every(({ isAddition }) => !isAddition);
  return run.start < end || fillSameGap;
}

/** Where several sources change one place, they must agree on its new text. */
function agreedEdits(text: string, cluster: Cluster): SlotEdit[] {
  const sources = [...new Set(cluster.runs.map(({ source }) => source))].sort((a, b) => a - b);
  const [first = [], ...others] = sources.map((source) =>
    cluster.runs.flatMap((run) => (run.source === source ? run.edits : [])),
  );
  if (others.every((edits) => editedText(text, cluster, edits) === editedText(text, cluster, first))) return first;
  throw new Failure(
    'conflict',
    'Two inputs of this step change this place to different values. Remove one of the two lines.',
    placeOf(text, cluster.start),
  );
}

/** `bySource` has the edits of each source, all of the same text. Throws a Failure if two disagree. */
export function mergeEdits(text: string, bySource: readonly (readonly SlotEdit[])[]): readonly SlotEdit[] {
  const active = bySource.filter((edits) => edits.length > 0);
  if (active.length <= 1) return active[0] ?? [];
  const clusters: Cluster[] = [];
  for (const run of active.flatMap(runsOf).sort(inOrder)) {
    let cluster = clusters.at(-1);
    if (cluster === undefined || !sharesPlace(cluster, run))
      clusters.push((cluster = { start: run.start, end: run.end, runs: [] }));
    cluster.end = Math.max(cluster.end, run.end);
    cluster.runs.push(run);
  }
  return clusters.flatMap((cluster) => agreedEdits(text, cluster));
}
