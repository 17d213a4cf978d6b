// The one place where the outcomes of a file's sources become one list of edits.

import { ReadBack } from '../checks/result/read-back.js';
import type { Document } from '../shared/document.js';
import { combined, type Outcome, unsettled } from '../shared/outcome.js';
import type { FileEditor, Needles } from '../shared/pass.js';
import { withAddedPlaces } from './added-places.js';
import { outcomesOfBlocks } from './inner-files.js';
import { mergeEdits } from './merge.js';
import { withRemovals } from './removals.js';

/** Each of `bySource` is about the same text. */
function combineOutcomes(text: string, bySource: readonly Outcome[]): Outcome {
  // Where a block ends together with the map around it, the block gets its new entries first.
  const outcomes = [...outcomesOfBlocks(bySource, combineOutcomes), ...bySource];
  const all = outcomes.length === 1 ? (outcomes[0] as Outcome) : combined(outcomes);
  const merged = mergeEdits(
    text,
    outcomes.map(({ edits }) => edits),
  );
  const removals = all.changes.filter(({ action }) => action === 'remove');
  const within = removals[0]?.within;
  const edits =
    within === undefined
      ? merged
      : withRemovals(
          within,
          merged,
          removals.map(({ node }) => node),
        );
  return { ...all, edits, findings: unsettled(all.findings, edits) };
}

function needlesOf(editors: readonly FileEditor[]): Needles | undefined {
  const all = editors.flatMap(({ needles }) => needles ?? []);
  if (all.length < editors.length) return undefined;
  return {
    forEdits: all.flatMap(({ forEdits }) => forEdits),
    forWarnings: all.flatMap(({ forWarnings }) => forWarnings),
  };
}

/** The editor that does the work of any number on one file. If there are several, each sees the whole file as it was. */
export function combinedEditor(document: Document, editors: readonly FileEditor[]): FileEditor | undefined {
  const [first] = editors;
  if (first === undefined || (editors.length === 1 && !first.isReadBack)) return first;
  const readBack = new ReadBack(document);
  return {
    format: first.format,
    needles: needlesOf(editors),
    isReadBack: false,
    takesPieces: () => editors.length === 1 && first.takesPieces(),
    preview: first.preview,
    edit(piece) {
      const outcomes = editors.map((editor) => editor.edit(piece));
      const outcome = combineOutcomes(piece.text, outcomes);
      readBack.note(piece, outcome, outcomes);
      return { ...outcome, matches: withAddedPlaces(piece.text, outcome), handled: outcomes[0]?.handled ?? 0 };
    },
    rechecks: () => [...editors.flatMap((editor) => editor.rechecks()), ...readBack.passes()],
  };
}
