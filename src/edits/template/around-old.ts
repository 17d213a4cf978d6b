// A template with `{{old}}` adds its text around that of the file.

import type { KnownFile } from '../../formats/identify.js';
import { entryOf } from '../../formats/index.js';
import { lineBreakOf } from '../../formats/syntax/layout.js';
import { isEscaped } from '../../formats/syntax/lexing.js';
import { Failure } from '../../values/failure.js';
import { FINAL_LINE_BREAK, withLineBreak } from '../../values/indentation.js';
import { applyEdits, type Span } from '../../values/span.js';
import { composed } from '../shared/compose.js';
import type { Template } from '../shared/match.js';
import type { Outcome } from '../shared/outcome.js';
import type { Piece } from '../shared/pass.js';
import type { SlotEdit } from '../shared/write-slot.js';

/** A file's text with a template's around it, before any placeholder is filled. */
export interface Surrounded {
  /** What is added to the file's text. */
  readonly insertions: readonly SlotEdit[];
  readonly text: string;
  /** Where the file's own text lies in that. */
  readonly old: Span;
  /** The parts of the template, with the file's line ends. */
  readonly before: string;
  readonly after: string;
}

/** What must follow a text so that a line of its own comes next. An empty line ends a last line that would go on. */
function endingOf(text: string, lineBreak: string, { format }: KnownFile): string {
  const lastEnd = text.length - (FINAL_LINE_BREAK.exec(text)?.[0].length ?? 0);
  const goesOn = entryOf(format).joinsLines === true && isEscaped(text, lastEnd);
  return (text === '' || text.endsWith('\n') ? '' : lineBreak) + (goesOn ? lineBreak : '');
}

export function surround(
  { text: old, canEncode }: Piece,
  template: string,
  place: NonNullable<Template['old']>,
  file: KnownFile,
): Surrounded {
  const lineBreak = lineBreakOf(old.includes('\n') ? old : template);
  const before = withLineBreak(template.slice(0, place.at), lineBreak);
  const after = withLineBreak(template.slice(place.at), lineBreak);
  if (!canEncode(template))
    throw new Failure(
      'encoding',
      "The template has a character that this file's encoding lacks. Remove it, or name the encoding with the encoding input.",
    );

  const ending = place.isWholeLines && after !== '' ? endingOf(old, lineBreak, file) : '';
  const insertions = [
    { start: 0, end: 0, content: before, writes: undefined },
    { start: old.length, end: old.length, content: ending + after, writes: undefined },
  ].filter(({ content }) => content !== '');
  const span = { start: before.length, end: before.length + old.length };
  return { insertions, text: applyEdits(old, insertions), old: span, before, after };
}

/** Turns the outcome of filling the surrounded text into one for the file as it is. A finding is placed where its text is added. */
export function inFileAsItIs({ insertions, old }: Surrounded, filled: Outcome): Outcome {
  const findings = filled.findings.map((each) => ({
    ...each,
    offset: each.offset < old.start ? 0 : old.end - old.start,
  }));
  return { ...filled, edits: composed(insertions, filled.edits), findings };
}
