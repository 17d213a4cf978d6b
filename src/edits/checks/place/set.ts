// The checks of one value that `set` has replaced.

import { hasPythonVersions, type KnownFile } from '../../../formats/identify.js';
import type { OutlineNode } from '../../../formats/outline.js';
import type { Warning } from '../../../values/codes.js';
import { textOf } from '../../../values/serialize.js';
import type { Path } from '../../paths/path.js';
import type { SetValue } from '../../shared/write-value.js';
import { REFERENCE } from '../typed/set-value.js';
import { isPostReleaseByMistake } from './versions.js';

interface Replacement {
  /** The old and the new text, as the file spells them. */
  readonly old: string;
  readonly written: string;
  readonly given: SetValue;
  readonly file: KnownFile;
  readonly tag: string | undefined;
  /** Set for dotenv and its like, where single quotes turn references off. */
  readonly isFlat: boolean;
}

const PINNED_IMAGE = /(:[\w.+-]+)(@sha\d+:\w+)/;

/** Whether `{{old}}` has carried an image's digest over to another tag. A digest that the line spells out is meant. */
function carriesDigest({ pieces, value }: SetValue): boolean {
  const [, tag, digest] = PINNED_IMAGE.exec(textOf(value)) ?? [];
  return pieces.some(({ oldText = '' }) => {
    const [, oldTag, oldDigest] = PINNED_IMAGE.exec(oldText) ?? [];
    return oldDigest !== undefined && oldDigest === digest && oldTag !== tag;
  });
}

function differsBySwap(key: string, other: string): boolean {
  if (key.length !== other.length || key.length < 4) return false;
  const differing = [...key].flatMap((letter, index) =>
    letter === other[index] ? [] : [[letter, other[index]] as const],
  );
  const [[a, b] = [], [c, d] = []] = differing;
  return differing.length === 2 && a === d && b === c && /^\p{L}{2}$/u.test(`${a}${b}`);
}

/** The caution about a new key that is two swapped letters away from one beside it. A key in quotes is meant as it is. */
export function warningAboutNewKey(
  key: string,
  { children, entries = children }: OutlineNode,
  path: Path,
): Warning | undefined {
  if (path.some((step) => step.type === 'key' && step.quoted && step.name === key)) return undefined;
  const culprit = entries.find((sibling) => differsBySwap(key, sibling.key))?.key;
  return culprit === undefined ? undefined : { code: 'swapped-letters', culprit };
}

/** What is suspect about a value that has replaced another, if anything is. */
export function warningAboutReplacement({ old, written, given, file, tag, isFlat }: Replacement): Warning | undefined {
  if (hasPythonVersions(file) && given.pieces.slice(-1).some(isPostReleaseByMistake))
    return { code: 'python-post-release' };
  if (tag !== undefined) return { code: 'tag-stays', detail: tag };
  if (carriesDigest(given)) return { code: 'old-digest' };
  if (!old.includes('$') || given.pieces.some(({ isVerbatim }) => isVerbatim)) return undefined;
  const referencesIn = (text: string): string[] =>
    isFlat && text.startsWith("'") ? [] : (text.match(REFERENCE) ?? []);
  const isEscaped = (reference: string): boolean =>
    textOf(given.value).includes(reference) && !referencesIn(written).includes(reference);
  return referencesIn(old).some(isEscaped) ? { code: 'reference-escaped' } : undefined;
}
