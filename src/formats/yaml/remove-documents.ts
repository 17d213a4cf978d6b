// Where the documents of a stream start and end (YAML 1.2, chapter 9). A marker at a line's start can be nothing else.

import { type Span, SpanCursor } from '../../values/span.js';
import { lineStart, skip } from '../syntax/lexing.js';

const START_MARKER = /^(?:%.*\r?\n)*---(?!\S)/gm;
const END_MARKER = /^\.\.\.(?!\S).*\r?\n?/m;
const MARKER_ALONE = /---[ \t]*\r?\n/y;

/** The lines of some documents, each with its own `---`. The comments above a document that has none stay. */
export function documentsRemoved<Node extends Span>(
  text: string,
  documents: readonly Node[],
  isRemoved: (document: Node) => boolean,
): Span[] {
  if (!documents.some(isRemoved)) return [];
  const markers = [...text.matchAll(START_MARKER)].map(({ index }) => ({ start: index, end: index }));
  const cursor = new SpanCursor(markers);
  const markerOf = (index: number): number | undefined => {
    const marker = markers[cursor.indexFrom((documents[index]?.start ?? 0) + 1) - 1]?.start;
    return marker !== undefined && marker >= (documents[index - 1]?.end ?? 0) ? marker : undefined;
  };

  const spans = documents.flatMap((document, index): Span[] => {
    if (!isRemoved(document)) return [];
    const next = Math.min(cursor.nextStart(document.end), text.length);
    const ending = END_MARKER.exec(text.slice(document.end, next));
    const end = ending === null ? next : document.end + ending.index + ending[0].length;
    // A document after `...` needs no marker, and would join the one before without this one's.
    const lendsMarker = index + 1 < documents.length && markerOf(index + 1) === undefined;
    return [{ start: (lendsMarker ? undefined : markerOf(index)) ?? lineStart(text, document.start), end }];
  });

  // A file that started with no marker still does.
  const firstKept = documents.findIndex((document) => !isRemoved(document));
  const marker = firstKept > 0 && markerOf(0) === undefined ? markerOf(firstKept) : undefined;
  return marker === undefined ? spans : [...spans, { start: marker, end: skip(text, MARKER_ALONE, marker) }];
}
