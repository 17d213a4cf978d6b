// A line that would be a miss may take more for its old value.

import type { Options } from '../../inputs/options.js';
import { isHole, type StampLine } from './line.js';
import type { Reach } from './matcher.js';

export const USUAL: Reach = { elementText: false, characters: '' };

/** Debian's versions, such as `1:2.3~rc1-1`, have these. */
const DEBIAN = '~:';

export function hasPart({ tokens }: StampLine): boolean {
  return tokens.some(({ type }) => type === 'part');
}

export function hasElementText({ tokens }: StampLine): boolean {
  return tokens.some((token) => isHole(token) && token.isElementText);
}

/** Undefined if the line has no wider reach. Where a miss is allowed, a place that was always one must stay one. */
export function widerReachOf(line: StampLine, { ifPathMissing }: Options): Reach | undefined {
  const elementText = hasElementText(line);
  const takesDebian = hasPart(line) && (ifPathMissing === 'error' || ifPathMissing === 'create');
  return elementText || takesDebian ? { elementText, characters: takesDebian ? DEBIAN : '' } : undefined;
}
