// The checks of one place that `stamp` is about to change.

import type { KnownFile } from '../../../formats/identify.js';
import { entryOf } from '../../../formats/index.js';
import type { Outline, OutlineNode } from '../../../formats/outline.js';
import type { Slot } from '../../../formats/slot.js';
import { matchesAt, skip } from '../../../formats/syntax/lexing.js';
import { anyHasTrait } from '../../../placeholders/filters.js';
import type { WarningCode } from '../../../values/codes.js';
import { once } from '../../../values/once.js';
import { lineBefore, type Span, SpanCursor } from '../../../values/span.js';
import { VARIANT } from '../../../values/variants.js';
import type { Found } from '../../stamp/finder.js';
import { digestBeside, isLongVersion, isVersionOverInteger } from './versions.js';

/** A place, and what goes there. */
export interface Stamped {
  readonly text: string;
  readonly file: KnownFile;
  readonly value: Found;
  readonly old: string;
  readonly fresh: string;
  /** The slot that holds it. Finding that scans the text, so a check asks last. */
  readonly slot: () => Slot | undefined;
}

const EXTENSION =
  /\.(?:tar|t?gz|t?bz2?|t?xz|zst|zip|7z|[jwae]ar|whl|egg|gem|crate|nupkg|vsix|phar|deb|rpm|apk|aab|ipa|dmg|pkg|msix?|exe|appimage|snap|flatpak|iso|img|bin|so|dll|dylib|wasm|[cm]?js|css|map|json|ya?ml|toml|xml|xsd|pom|html?|md|txt|pdf|svg|png|sh|ps1|py|sql|asc|sig|sha\d+|git)$/i;
const PLATFORM = new RegExp(`[-_.+]${VARIANT}`, 'i');

/** Whether a version goes on with something that is no pre-release. */
function hasTail(text: string): boolean {
  const tail = /^v?\d+(?:\.\d+)*(.*)$/.exec(text)?.[1] ?? '';
  return tail !== '' && (tail.includes('...') || EXTENSION.test(tail) || PLATFORM.test(tail));
}

/** Whether nothing in the line says where the old value ends. */
function isOpenEnded({ line, hole, isQuoted }: Found): boolean {
  return !isQuoted && !line.endsLine && line.tokens.at(-1) === hole && hole.type !== 'file';
}

/** After a value that is all of its line, as long as the next line does not go on with it. */
const VALUE_IS_OVER = /[ \t]*(?:[\r\n]|$)/y;
const NEXT_MARGIN = /\s*[\r\n]([ \t]*)(?=[^\s#])/y;

/** A quick test, which spares most places the search for their slot. */
function mayGoOn(text: string, { start, end }: Span): boolean {
  if (!matchesAt(text, VALUE_IS_OVER, end)) return true;
  NEXT_MARGIN.lastIndex = end;
  const margin = NEXT_MARGIN.exec(text)?.[1] ?? '';
  return margin.length > skip(lineBefore(text, start, 1024), /[-\s]*/y, 0);
}

export function isFirstWord({ text, file, value, slot }: Omit<Stamped, 'old' | 'fresh'>): boolean {
  if (!isOpenEnded(value) || entryOf(file.format).outliner === undefined || !mayGoOn(text, value)) return false;
  const { start = -1, end = -1, position } = slot() ?? {};
  const rest = text.slice(value.end, end);
  const isComment = entryOf(file.format).hasCommentsInSlots === true && /^\s+[;#]/.test(rest);
  return position?.role === 'value' && start === value.start && rest.trim() !== '' && !isComment;
}

function isVersionOverNumber({ file, value, old, fresh, slot }: Stamped): boolean {
  if (value.isQuoted || !isVersionOverInteger(old, fresh) || !entryOf(file.format).hasLists) return false;
  const isString = value.hole.tag.filters.some(({ name }) => name === 'string');
  return !isString && slot()?.start === value.start && slot()?.end === value.end;
}

/** A comma and a further item. What has `=` or `:` after it is the next key. */
const NEXT_ITEM = /,(?![\w./-]+\s*[=:])[\w@]/y;
const NEXT_WORD = /,?[ \t]+[\p{L}\p{N}]/uy;

/** In a format with paths, `isFirstWord` knows where a value ends. In code, a comma or a space is syntax. */
function mayBeCutShort({ file, value }: Pick<Stamped, 'file' | 'value'>): boolean {
  const { outliner, isProgramCode } = entryOf(file.format);
  return isOpenEnded(value) && outliner === undefined && !isProgramCode;
}

export function isFirstItem(place: Pick<Stamped, 'text' | 'file' | 'value'>): boolean {
  return mayBeCutShort(place) && matchesAt(place.text, NEXT_ITEM, place.value.end);
}

/** For `get`, which has no new value to tell what kind the old one is. */
export function isFirstOfWords(place: Pick<Stamped, 'text' | 'file' | 'value'>): boolean {
  const { text, value } = place;
  const isNumber = /^v?\d[\w.+~:-]*$/.test(text.slice(value.start, value.end));
  return mayBeCutShort(place) && !isNumber && matchesAt(text, NEXT_WORD, value.end);
}

/** A commit's hash that no language takes for a name or a number. */
function isBareHash(text: string): boolean {
  return /^\d[\da-f]{6,}$/i.test(text) && /[a-f]/i.test(text);
}

/** Whether a value replaces a name in code, with no quotes. C's preprocessor takes any word as it is. */
function replacesName({ text, file: { format }, value, old, slot }: Stamped): boolean {
  const { isProgramCode, takesBareWords } = entryOf(format);
  const pastes = isProgramCode === true && !takesBareWords;
  if (!pastes || value.isQuoted || isLongVersion(old) || !/^[$@:]*[A-Za-z_]/.test(old)) return false;
  if (anyHasTrait(value.hole.tag.filters, 'isVerbatim') || /^\s*#\s*define\b/.test(lineBefore(text, value.start, 1024)))
    return false;
  return slot()?.position.isCode === true;
}

/** The first that applies gives the place its finding. */
const CHECKS: readonly (readonly [WarningCode, (place: Stamped) => boolean])[] = [
  ['version-as-code', (place) => isLongVersion(place.fresh) && replacesName(place)],
  ['hash-as-code', (place) => isBareHash(place.fresh) && replacesName(place)],
  ['first-word', isFirstWord],
  ['lost-tail', ({ value, old, fresh }) => isOpenEnded(value) && hasTail(old) && !hasTail(fresh)],
  ['version-over-integer', isVersionOverNumber],
  ['value-goes-on', isFirstItem],
];

export function warningAboutPlace(place: Stamped): WarningCode | undefined {
  return CHECKS.find(([, applies]) => applies(place))?.[0];
}

const DIGEST_AFTER_TAG = /[\w.+-]{0,128}@sha\d+:(\w+)/y;

/** Finds the digest that belongs to a place in a text, if the place is an image's tag and has one. */
export function digestFinder(text: string, outline: () => Outline | undefined): (tag: Span) => Span | undefined {
  const pinned = once(() => {
    const found = /digest/i.test(text) ? outline() : undefined;
    const tags: (Span & { readonly digest: Span })[] = [];
    const visit = (map: OutlineNode): void => {
      for (const node of map.children) {
        const digest = found && digestBeside(found, map, node.key);
        if (digest !== undefined) tags.push({ start: node.start, end: node.end, digest });
        visit(node);
      }
    };
    found?.documents.forEach(visit);
    tags.sort((a, b) => a.start - b.start);
    return { tags, cursor: new SpanCursor(tags) };
  });
  return ({ start, end }) => {
    DIGEST_AFTER_TAG.lastIndex = end;
    const digits = DIGEST_AFTER_TAG.exec(text)?.[1];
    if (digits !== undefined)
      return { start: DIGEST_AFTER_TAG.lastIndex - digits.length, end: DIGEST_AFTER_TAG.lastIndex };
    const { tags, cursor } = pinned();
    const tag = tags[cursor.indexFrom(start + 1) - 1];
    return tag !== undefined && end <= tag.end ? tag.digest : undefined;
  };
}
