// A piece of a file with the typed text of its replacements, before their placeholders are filled.

import { insertOf } from '../../formats/parts.js';
import type { Tag } from '../../placeholders/tag.js';
import { withLineBreak } from '../../values/indentation.js';
import { applyEdits, type Span } from '../../values/span.js';
import type { Resolver } from '../../variables/resolver.js';
import { withResultSpans } from '../shared/offsets.js';
import { meansOld } from '../shared/old.js';
import type { TaggedSpan } from '../shared/passage.js';
import type { SlotEdit } from '../shared/write-slot.js';
import { isQuote } from '../stamp/quotes.js';
import type { Replacement } from './replacement.js';

/** A place, and what a line makes of it. */
export interface Replaced extends Span {
  readonly line: Replacement;
  /** The new text, in which each placeholder is one letter. */
  readonly content: string;
  /** Those placeholders, by their offsets in that. */
  readonly spans: readonly TaggedSpan[];
}

/** How new lines are written at one place. */
export interface LineStyle {
  readonly lineBreak: string;
  readonly margin: string;
}

/** `matched` is the text that stands at the place. */
export function replacedAt(
  { start, end }: Span,
  matched: string,
  line: Replacement,
  style: LineStyle,
  resolver: Resolver,
): Replaced {
  const spans: TaggedSpan[] = [];
  let content = '';
  for (const part of line.parts) {
    if (typeof part === 'string') {
      content += part.includes('\n')
        ? withLineBreak(part.replace(/\n(?!\n)/g, `\n${style.margin}`), style.lineBreak)
        : part;
    } else if (meansOld(part, resolver.lookup.peek) && part.filters.length === 0) {
      content += matched;
    } else {
      const tag = meansOld(part, resolver.lookup.peek) ? { ...part, old: matched } : part;
      spans.push({ start: content.length, end: content.length + 1, tag, line });
      content += 'x';
    }
  }
  return { start, end, line, content, spans };
}

export interface Interim {
  /** The edits that give its text. */
  readonly edits: readonly SlotEdit[];
  readonly text: string;
  /** Its placeholders, each with the place that it belongs to. */
  readonly spans: readonly (TaggedSpan & { readonly place: Replaced })[];
}

export function typedEditsOf(places: readonly Replaced[]): SlotEdit[] {
  // An old text with a secret is hidden in a diff, as is what takes its place.
  return places.map(({ start, end, content, line: { secrets } }) => ({
    start,
    end,
    content,
    writes: secrets.length > 0 ? insertOf(content, true, true, secrets) : undefined,
  }));
}

/** `asText` gives the tag for a placeholder that ends up alone in quotes. */
export function interimOf(original: string, places: readonly Replaced[], asText: (tag: Tag) => Tag): Interim {
  const text = applyEdits(original, places);
  const spans = withResultSpans(places).flatMap(({ edit: place, result }) =>
    place.spans.map(({ start, end, tag, line }) => {
      const [from, to] = [result.start + start, result.start + end];
      const isQuoted = isQuote(text[from - 1]) && text[from - 1] === text[to];
      return { start: from, end: to, tag: isQuoted ? asText(tag) : tag, line, place };
    }),
  );
  return { edits: typedEditsOf(places), text, spans };
}
