// The value of a line of `set` that is a text with placeholders.

import { type Insert, insertOf } from '../../formats/parts.js';
import { mask } from '../../formats/syntax/lexing.js';
import { anyHasTrait, applyFilters } from '../../placeholders/filters.js';
import type { Tag } from '../../placeholders/tag.js';
import { Failure } from '../../values/failure.js';
import { once } from '../../values/once.js';
import { textOf } from '../../values/serialize.js';
import { replaceSpans } from '../../values/span.js';
import type { Value } from '../../values/value.js';
import { warningAboutTyped } from '../checks/typed/set-value.js';
import { warningsAboutTags } from '../checks/typed/tags.js';
import type { PlaceholderSource } from '../placeholders/index.js';
import { madeByFilters } from '../shared/filtered.js';
import { checkFilters, oldPlaceholdersIn } from '../shared/old.js';
import { hasFailure } from '../shared/outcome.js';
import type { TaggedSpan } from '../shared/passage.js';
import type { SourceContext } from '../shared/source.js';
import type { SlotEdit } from '../shared/write-slot.js';
import { type SetValue, setValueOf } from '../shared/write-value.js';
import type { Supplied } from './overlay.js';

/** What a line's text comes to, before any file is read. */
export interface TypedText extends Required<Omit<Supplied, 'value'>> {
  /** The value for a match. `old` gives what stands there, if anything does. */
  readonly valueAt: (old: () => Value | undefined) => SetValue;
}

/** Each is a text, or a tag for the old value. */
function piecesOf(text: string, edits: readonly SlotEdit[], olds: readonly TaggedSpan[]): (Insert | Tag)[] {
  const pieces: (Insert | Tag)[] = [];
  let copied = 0;
  for (const span of [...edits, ...olds].sort((a, b) => a.start - b.start)) {
    if (copied < span.start) pieces.push(insertOf(text.slice(copied, span.start), false));
    pieces.push('tag' in span ? span.tag : (span.writes ?? insertOf(span.content, false)));
    copied = span.end;
  }
  if (copied < text.length) pieces.push(insertOf(text.slice(copied), false));
  return pieces;
}

function oldPiece({ filters, fallback }: Tag, old: Value | undefined): Insert {
  const given = old ?? fallback;
  if (given === undefined)
    throw new Failure('bad-value', 'This path has no old value. Give the placeholder a default, as in {{old:0}}.');
  const { value, isCast } = applyFilters(given, filters);
  const insert = insertOf(value, isCast, anyHasTrait(filters, 'isVerbatim'));
  if (filters.length === 0) return { ...insert, isOld: given === old };
  return { ...madeByFilters(insert, given, filters), oldText: textOf(given) };
}

const SNAPSHOT = '-SNAPSHOT';

/** Maven's `1.4.0-SNAPSHOT` is on the way to 1.4.0. If the line puts that ending back, `bump` counts from 1.4.0 itself. */
function oldFor({ filters: [first] }: Tag, old: Value | undefined, typed: string): Value | undefined {
  const staysSnapshot = first?.name === 'bump' && first.args[0] !== 'release' && typed.trimEnd().endsWith(SNAPSHOT);
  return staysSnapshot && typeof old === 'string' && old.endsWith(SNAPSHOT) ? old.slice(0, -SNAPSHOT.length) : old;
}

/** Text after `bump` that starts with `+` takes the place of the old build. */
function withOneBuild(pieces: readonly Insert[]): Insert[] {
  return pieces.map((piece, index) => {
    if (!piece.isBumped || !pieces[index + 1]?.text.startsWith('+')) return piece;
    const [version = ''] = piece.text.split('+');
    return { ...piece, value: version, text: version };
  });
}

/** `name` is the line's path. */
export function readTypedText(
  typed: string,
  name: string,
  placeholders: PlaceholderSource,
  context: SourceContext,
): TypedText {
  const { scanner } = context.resolverFor();
  const olds = oldPlaceholdersIn(typed, context.resolverFor());
  for (const { tag } of olds) checkFilters(tag);

  const text = mask(typed, olds);
  const filled = placeholders.fillInput(text);
  const findings = filled.findings.map(({ finding }) => finding);
  const own = replaceSpans(text, scanner.scan(text).placeholders, () => '\0');
  // JSON with a placeholder in it is still JSON.
  const isSettled = findings.some(({ kind }) => kind === 'warning') || /^\s*[[{]\s*"/.test(own);
  const tags = isSettled ? [] : warningsAboutTags(typed, context.resolverFor());
  for (const tag of tags) findings.push({ kind: 'warning', name: tag.name, warning: tag.warning });
  const warning =
    isSettled || hasFailure(findings.map((finding) => ({ finding })))
      ? undefined
      : warningAboutTyped(text, own, context);
  if (warning !== undefined) findings.push({ kind: 'warning', name, warning });

  const pieces = piecesOf(text, filled.edits, olds);
  const valueAt: TypedText['valueAt'] = (old) =>
    setValueOf(
      withOneBuild(pieces.map((piece) => ('filters' in piece ? oldPiece(piece, oldFor(piece, old(), typed)) : piece))),
    );
  return { findings, uses: filled.uses, valueAt: olds.length > 0 ? valueAt : once(() => valueAt(() => undefined)) };
}
