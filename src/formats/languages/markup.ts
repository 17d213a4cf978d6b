// The HTML of a PHP file, outside `<?php … ?>`. People paste markup there on purpose, so only what would be misread is escaped.

import { type Span, SpanCursor } from '../../values/span.js';
import { html } from '../html.js';
import { type Insert, paste, render, type Writer } from '../parts.js';
import type { Position, Slot } from '../slot.js';
import { escapeJson, readScriptEscapes } from '../syntax/escapes.js';
import { mask } from '../syntax/lexing.js';
import { readMarkupDefault, readReferences, reference } from '../syntax/markup.js';
import { CODE } from './positions.js';

/** The start of a tag, or a character reference. A few of those need no semicolon (HTML, 13.5). */
const MARKUP = /<[a-z/!?]|&(?:#\d|#x[\da-f]|\w+;|amp|lt|gt|quot|nbsp|copy|reg|not|para|sect|times|deg|micro)/i;
const BY_HAND = new RegExp(`${MARKUP.source}|\\\\.`, 'i');

/** `misreads` matches a value that needs `escape`, and `mayBeMeant` a variable that is kept as it is all the same. */
function outsideCode(misreads: RegExp, mayBeMeant: RegExp, escape: (text: string) => string): Position {
  const write: Writer = (parts) => {
    const isKept = ({ text, secrets, isCast, isVerbatim, unquoted }: Insert): boolean =>
      !isVerbatim &&
      secrets.length === 0 &&
      (!isCast || unquoted !== undefined) &&
      misreads.test(text) &&
      mayBeMeant.test(text);
    if (parts.inserts.some(isKept)) return { ...paste(parts), warning: { code: 'kept-as-syntax' } };
    return render(parts, (text) => (misreads.test(text) ? escape(text) : text));
  };
  return { role: 'value', misreads, write };
}

/** By the quote in which a place stands. */
const positionsBy = (make: (quote: string) => Position): ReadonlyMap<string, Position> =>
  new Map(['', '"', "'"].map((quote) => [quote, make(quote)]));

const IN_HTML = positionsBy((quote) => ({
  ...outsideCode(new RegExp(quote ? `${MARKUP.source}|${quote}` : MARKUP.source, 'i'), MARKUP, (text) =>
    text.replace(/[&<>"']/g, reference),
  ),
  readOld: readReferences,
}));
const IN_SCRIPT = positionsBy((quote) => ({
  ...outsideCode(new RegExp(`[${quote}\\\\\\r\\n]|</script|<\\?`, 'i'), BY_HAND, (text) =>
    escapeJson(text, false).replaceAll("'", "\\'").replaceAll('<', '\\u003c'),
  ),
  readOld: readScriptEscapes,
}));

function positionLike({ start, position: { role, quotes, unescape } }: Slot, text: string): Position {
  const quote = quotes === 1 ? text.charAt(start) : '';
  const inScript = unescape === readScriptEscapes && quote !== '';
  const positions = unescape === readMarkupDefault ? IN_HTML : inScript ? IN_SCRIPT : undefined;
  return (role === 'value' ? positions?.get(quote) : undefined) ?? CODE;
}

/** Gives each span in the HTML of a file a slot of its own. `slots` take all that HTML for code. */
export function withMarkupSlots(
  source: string,
  spans: readonly Span[],
  { slots, markup }: { readonly slots: readonly Slot[]; readonly markup: readonly Span[] },
): readonly Slot[] {
  const inMarkup = new SpanCursor(markup);
  const outside = spans.filter((span) => inMarkup.overlaps(span));
  if (outside.length === 0) return slots;
  const code = markup.map(({ end }, index) => ({ start: end, end: markup[index + 1]?.start ?? source.length }));
  const page = mask(source, [{ start: 0, end: markup[0]?.start ?? 0 }, ...code]);
  const inPage = [...html(page, outside)];
  const [pageSlots, ownSlots] = [new SpanCursor(inPage), new SpanCursor(spans)];
  const positionAt = (span: Span): Position => {
    const slot = inMarkup.overlaps(span) ? inPage[pageSlots.indexFrom(span.start + 1) - 1] : undefined;
    return slot === undefined || slot.end < span.end ? CODE : positionLike(slot, page);
  };
  return slots.flatMap((slot) =>
    slot.position === CODE
      ? ownSlots.within(slot).map(({ start, end }) => ({ start, end, position: positionAt({ start, end }) }))
      : slot,
  );
}
