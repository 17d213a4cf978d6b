import { type KnownFile, scannerOf } from '../../formats/identify.js';
import { entryOf } from '../../formats/index.js';
import type { Outline } from '../../formats/outline.js';
import { anyHasTrait } from '../../placeholders/filters.js';
import { unlessFailing } from '../../values/failure.js';
import { applyEdits, type Edit, lineBefore } from '../../values/span.js';
import type { Resolver } from '../../variables/resolver.js';
import { type FindingAt, NOTHING } from '../shared/outcome.js';
import type { FileEditor } from '../shared/source.js';
import type { Stamped } from '../checks/place/stamped.js';

/** The outline of a text, if its format has paths and it is well formed. */
export function outlineIfWellFormed(text: string, file: KnownFile, { scanner }: Resolver): Outline | undefined {
  const { outliner } = entryOf(scannerOf(file));
  return unlessFailing(() => outliner?.(text, scanner.scan(text).placeholders, file));
}

const PLAIN = /^[\w.+-]*$/;

/** A plain word in the place of another, after a key or a tag, cannot change a file's structure. */
export function isHarmless({ text, value, old, fresh }: Stamped): boolean {
  const isVerbatim = anyHasTrait(value.hole.tag.filters, 'isVerbatim');
  return !isVerbatim && PLAIN.test(old) && PLAIN.test(fresh) && /[:=>][^<]*$/.test(lineBefore(text, value.start, 200));
}

/** The editor that reads a file with some edits in it, and finds whether they have broken it. `finding` says so. */
export function wellFormedChecker(
  file: KnownFile,
  resolver: Resolver,
  edits: readonly Edit[],
  finding: FindingAt,
): FileEditor {
  const isWellFormed = (text: string): boolean => outlineIfWellFormed(text, file, resolver) !== undefined;
  return {
    format: file.format,
    takesPieces: () => false,
    edit({ text }) {
      const isBroken = !isWellFormed(applyEdits(text, edits)) && isWellFormed(text);
      return { ...NOTHING, findings: isBroken ? [finding] : [], handled: text.length };
    },
  };
}
