// What only the text around a tag can tell.
import type { Slot } from '../../formats/slot.js';
import type { NearMiss } from '../../placeholders/near-misses.js';
import { isOtherToolsPlace, type Surroundings } from '../../placeholders/other-tools.js';
import type { Placeholder } from '../../placeholders/scanner.js';
import type { Tag } from '../../placeholders/tag.js';
import type { Span } from '../../values/span.js';
import { occupiedSlots } from '../occupied-slots.js';

/** As in Go's `[]T{{Name: "a"}}`, where a struct stands in the delimiters and a field's value in the default's place. */
function readsAsCode({ start, end, tag }: Placeholder<Tag>, text: string): boolean {
  const source = text.slice(start, end);
  if (!/^\{\{\s*\w+:/.test(source) || tag.ignored) return false;
  if (/\][\w.*]+$/.test(text.slice(Math.max(start - 80, 0), start))) return true;
  const isOperand = /^["'`&]|^[\w.]*[({]|, *\w+:/.test(tag.fallback ?? '');
  return !tag.known && isOperand && (/^\{\{\s*\w+: /.test(source) || /\w/.test(text.charAt(start - 1)));
}

/** Leaves out the placeholders whose place shows them to be another tool's, and marks those that read as code. */
export function reviewed(placeholders: readonly Placeholder<Tag>[], file: Surroundings): readonly Placeholder<Tag>[] {
  const mayBeOthers = ({ tag }: Placeholder<Tag>): boolean =>
    file.isCompose || (file.isText && tag.fallback !== undefined);
  if (!placeholders.some(mayBeOthers)) return placeholders;
  return placeholders.flatMap((placeholder) => {
    if (!mayBeOthers(placeholder)) return placeholder;
    if (isOtherToolsPlace(placeholder, file)) return [];
    if (!file.isText || !readsAsCode(placeholder, file.text)) return placeholder;
    return { ...placeholder, tag: { ...placeholder.tag, doubt: { kind: 'code' as const } } };
  });
}

/** The near misses that stand where a placeholder would be reported: in no comment, and in no language's own syntax. */
export function whereReported(
  nearMisses: readonly NearMiss[],
  placeholders: readonly Span[],
  slotsOf: (spans: readonly Span[]) => Iterable<Slot>,
): NearMiss[] {
  const all = [...nearMisses, ...placeholders].sort((a, b) => a.start - b.start);
  const spans = all.map((span, index) => ({ ...span, end: Math.min(span.end, all[index + 1]?.start ?? Infinity) }));
  return [...occupiedSlots(spans, slotsOf(spans))].flatMap(({ slot, placeholders: inside }) =>
    slot?.position.role === 'comment' ? [] : inside.filter((span): span is NearMiss => 'doubt' in span),
  );
}
