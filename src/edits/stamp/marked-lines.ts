// The `lines` filter: a value that is whole lines, between two markers or as all of a file.

import type { KnownFile } from '../../formats/identify.js';
import { type Insert, insertOf } from '../../formats/parts.js';
import { lineBreakOf } from '../../formats/syntax/layout.js';
import { lineStart, skipGap } from '../../formats/syntax/lexing.js';
import { anyHasTrait } from '../../placeholders/filters.js';
import { FINAL_LINE_BREAK } from '../../values/indentation.js';
import type { Decision } from '../shared/decide.js';
import { warningAt, errorAt, type FindingAt, type Outcome } from '../shared/outcome.js';
import type { Piece } from '../shared/pass.js';
import { unencodable } from '../shared/write-slot.js';
import type { Found } from './finder.js';
import { type Hole, isHole, type StampLine } from './line.js';
import type { OldValue } from './matcher.js';

/** An old value as filters and `get` see it. Lines lose the first marker's indentation and their last line break. */
export function oldTextOf(text: string, { start, end, margin }: OldValue): string {
  const source = text.slice(start, end);
  if (margin === undefined) return source;
  const lines = source.replace(FINAL_LINE_BREAK, '').split('\n');
  return lines.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line)).join('\n');
}

const withoutSpace = (text: string): string => text.replace(/\s+/g, '');

/** Whether some lines hold the marker on one side of their placeholder, which is a line's text up to any other placeholder. */
export function holdsMarker(lines: string, { tokens }: StampLine, hole: Hole, side: 'first' | 'last'): boolean {
  const markers = tokens
    .map((token) => (isHole(token) ? '\n' : token.type === 'text' ? token.text : ''))
    .join('')
    .split('\n');
  const marker = markers[tokens.filter(isHole).indexOf(hole) + (side === 'first' ? 0 : 1)] ?? '';
  return marker !== '' && withoutSpace(lines).includes(marker);
}

/** Whether a new value is written as whole lines. In plain text, it opens up markers that still stand on one line. */
export function takesWholeLines(place: OldValue, value: Insert | undefined, { format }: KnownFile): boolean {
  const { hole, isQuoted, isVerbatim = false } = place;
  const mayOpenUp = hole.takesLines === true && hole.type !== 'file' && !isQuoted && format === 'text';
  return isVerbatim || (mayOpenUp && value?.text.includes('\n') === true);
}

function laidOut(value: string, text: string, place: OldValue): string {
  const lineBreak = lineBreakOf(text);
  const lines = value === '' ? [] : value.replace(FINAL_LINE_BREAK, '').split(/\r?\n/);
  if (place.hole.type === 'file') return lines.join(lineBreak);

  const first = lineStart(text, place.start);
  const { margin = text.slice(first, skipGap(text, first)) } = place;
  const block = lines.map((line) => (line === '' ? '' : margin + line) + lineBreak).join('');
  return place.margin === undefined ? lineBreak + block + margin : block;
}

/** Writes a value as whole lines, which no format escapes. `decisions` has one for each of the place's tags. */
export function writeLines(
  { text, canEncode }: Piece,
  file: KnownFile,
  place: Found,
  decisions: readonly Decision[],
): Partial<Outcome> {
  const { start, end, hole, line } = place;
  const findings: FindingAt[] = decisions.flatMap((decision) =>
    decision.findings.map((finding) => ({ offset: start, finding, line })),
  );
  const contents = decisions.flatMap(({ content }) => content ?? []);
  if (contents.length < decisions.length) return { findings };

  const secrets = contents.flatMap((content) => (content.kind === 'value' ? content.secrets : []));
  const value = contents.map((content) => content.text).join('');
  const content = laidOut(value, text, place);
  if (secrets.length > 0 && file.format !== 'text' && !anyHasTrait(hole.tag.filters, 'isVerbatim'))
    findings.push(warningAt(start, hole.tag.name, { code: 'secret-as-code' }, line));
  // The next run would stop at that marker, and leave the lines after it.
  if (holdsMarker(value, line, hole, 'last'))
    findings.push(warningAt(start, hole.tag.name, { code: 'unpaired-marker' }, line));
  if (!canEncode(content)) findings.push(errorAt(start, hole.tag.name, unencodable(content), line));
  const edits = [{ start, end, content, writes: insertOf(value, true, true, secrets) }];
  return { edits, findings, uses: decisions.flatMap(({ uses = [] }) => uses), replaced: 1 };
}
