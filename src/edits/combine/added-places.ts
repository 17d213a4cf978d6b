import { skipSpace } from '../../formats/syntax/lexing.js';
import { placesOf } from '../../values/places.js';
import { applyEdits } from '../../values/span.js';
import type { Match } from '../shared/match.js';
import { withResultSpans } from '../shared/offsets.js';
import type { Outcome } from '../shared/outcome.js';

/** The same matches, with each that adds something at its place in the result. Before, it had only a parent. */
export function withAddedPlaces(text: string, { matches, edits }: Outcome): readonly Match[] {
  if (!matches.some(({ writes }) => writes !== undefined)) return matches;
  const written = withResultSpans(edits).filter(({ edit }) => edit.writes !== undefined);
  // A value may come with the line break before it.
  const places = placesOf(
    [applyEdits(text, edits)],
    written.map(({ edit, result }) => result.start + skipSpace(edit.content, 0)),
  );
  const byInsert = new Map(written.map(({ edit }, index) => [edit.writes, places[index]]));
  return matches.map((match) => ({
    ...match,
    place: match.writes?.map((insert) => byInsert.get(insert)).find(Boolean) ?? match.place,
  }));
}
