// Judges placeholders and near misses by the text around them, which the scanner does not see.

import { escapes, fillsAnywhere } from '../../formats/escaping.js';
import { writtenFormat } from '../../formats/identify.js';
import { entryOf } from '../../formats/index.js';
import { isCompose } from '../../formats/yaml/compose.js';
import type { NearMiss } from '../../placeholders/near-misses.js';
import { isOtherToolsPlace, type Surroundings } from '../../placeholders/other-tools.js';
import type { Placeholder } from '../../placeholders/scanner.js';
import type { Tag } from '../../placeholders/tag.js';
import type { Span } from '../../values/span.js';
import { occupiedSlots } from '../shared/occupied-slots.js';
import type { Passage } from '../shared/passage.js';
import type { SlotFinder } from '../shared/span-writer.js';

/** As in Go's `[]T{{Name: "a"}}`, where a struct stands in the delimiters and a field's value in the default's place. */
function readsAsCode({ start, end, tag }: Placeholder<Tag>, text: string): boolean {
  const source = text.slice(start, end);
  if (!/^\{\{\s*\w+:/.test(source) || tag.ignored) return false;
  if (/\][\w.*]+$/.test(text.slice(Math.max(start - 80, 0), start))) return true;
  const isOperand = /^["'`&]|^[\w.]*[({]|, *\w+:/.test(tag.fallback ?? '');
  return !tag.known && isOperand && (/^\{\{\s*\w+: /.test(source) || /\w/.test(text.charAt(start - 1)));
}

/** Leaves out the placeholders whose place shows them to be another tool's, and marks those that read as code. */
export function ownPlaceholders(passage: Passage): readonly Placeholder<Tag>[] {
  const { text, spans: placeholders } = passage;
  const format = writtenFormat(passage.file);
  const file: Surroundings = {
    text,
    isText: format === 'text' || entryOf(format).isEscapedByHand === true || fillsAnywhere(passage.file),
    isCompose: escapes(passage.file, 'format') && isCompose(passage.file),
  };
  const mayBeOthers = ({ tag }: Placeholder<Tag>): boolean =>
    file.isCompose || (file.isText && tag.fallback !== undefined);
  if (!placeholders.some(mayBeOthers)) return placeholders;
  return placeholders.flatMap((placeholder) => {
    if (!mayBeOthers(placeholder)) return placeholder;
    if (isOtherToolsPlace(placeholder, file)) return [];
    if (!file.isText || !readsAsCode(placeholder, file.text)) return placeholder;
    return { ...placeholder, tag: { ...placeholder.tag, warning: { code: 'code' as const } } };
  });
}

/** The near misses that stand where a placeholder would be reported: in no comment, and in no language's own syntax. */
export function whereReported(
  nearMisses: readonly NearMiss[],
  placeholders: readonly Span[],
  slotsOf: SlotFinder,
): NearMiss[] {
  const all = [...nearMisses, ...placeholders].sort((a, b) => a.start - b.start);
  const spans = all.map((span, index) => ({ ...span, end: Math.min(span.end, all[index + 1]?.start ?? Infinity) }));
  return [...occupiedSlots(spans, slotsOf(spans))].flatMap(({ slot, spans: inside }) =>
    slot?.position.role === 'comment' ? [] : inside.filter((span): span is NearMiss => 'warning' in span),
  );
}
