// The checks of a place that `set` and `stamp` share.

import { hasPythonVersions } from '../../../formats/identify.js';
import type { Outline, OutlineNode } from '../../../formats/outline.js';
import type { Insert } from '../../../formats/parts.js';
import { textOf } from '../../../values/serialize.js';
import { type Span, SpanCursor } from '../../../values/span.js';
import type { StepLine } from '../../shared/match.js';
import { warningAt, type FindingAt } from '../../shared/outcome.js';
import type { Passage } from '../../shared/passage.js';
import type { SlotEdit } from '../../shared/write-slot.js';

/** Whether a text is a version with two dots or more. */
export function isLongVersion(text: string): boolean {
  return /^v?\d+\.\d+\.\d[\w.+-]*$/.test(text);
}

/** As in Cargo.lock's `version = 4`. A 0 more often stands in for a version that is still to come. */
export function isVersionOverInteger(old: string, text: string): boolean {
  return /^[1-9]\d*$/.test(old) && isLongVersion(text);
}

/** Whether the place between two texts lies inside a number or a version. */
export function isInsideNumber(before: string, after: string): boolean {
  return (/\d$/.test(before) && /^\.?\d/.test(after)) || (/\d\.$/.test(before) && /^\d/.test(after));
}

/** PEP 440, "Implicit post releases": `2.1.1-0` is `2.1.1.post0`, which comes after 2.1.1. */
export function isPostReleaseByMistake({ isBumped, text }: Insert): boolean {
  return isBumped === true && /^[^-]*-0(?:\+|$)/.test(text);
}

/** A warning for each such version among the edits of a passage. */
export function checkBumps({ file, spans, offsetInFile }: Passage, edits: readonly SlotEdit[]): FindingAt[] {
  if (edits.length === 0 || !hasPythonVersions(file)) return [];
  const cursor = new SpanCursor(spans);
  return edits
    .filter(({ writes }) => writes !== undefined && isPostReleaseByMistake(writes))
    .map(({ start }) => {
      const span = spans[cursor.indexFrom(start + 1) - 1];
      return warningAt(offsetInFile(start), span?.tag.name ?? '', { code: 'python-post-release' }, span?.line);
    });
}

const TAG_KEY = /^(.*)tag$/i;
const DIGEST = /^@?(?:sha\d+:\w+|[\da-f]{32,})$/i;

/** The digest that stands in a map beside an image's tag: `digest` beside `tag` or `newTag`, `appDigest` beside `appTag`. */
export function digestBeside(outline: Outline, map: OutlineNode, tagKey: string): OutlineNode | undefined {
  const prefix = TAG_KEY.exec(tagKey)?.[1]?.toLowerCase();
  if (prefix === undefined) return undefined;
  const keys = [`${prefix}digest`, ...(/^(?:new|image_?)$/.test(prefix) ? ['digest'] : [])];
  return map.children.find(
    (node) =>
      keys.includes(node.key.toLowerCase()) &&
      node.kind === 'scalar' &&
      DIGEST.test(textOf(outline.valueOf(node) ?? '')),
  );
}

/** The caution about a new tag. Setting or removing the digest settles it. */
export function oldDigestAt(offset: number, name: string, digest: Span, line: StepLine): FindingAt {
  return { ...warningAt(offset, name, { code: 'old-digest' }, line), settledBy: digest };
}
