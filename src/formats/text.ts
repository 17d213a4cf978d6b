import { paste } from './parts.js';
import type { Position, Slot } from './slot.js';

export const ANYWHERE: Position = { role: 'value', separate: true, write: paste };

export function plainText(text: string): Slot[] {
  return [{ start: 0, end: text.length, position: ANYWHERE }];
}

/** A shorter line is never cut in two, since the checks of a place look at its line. */
export const LONG_LINE = 32_768;

/** Text can be cut anywhere. A line's end is the best place, since messages and diffs speak of lines. */
export function splitText(front: string): number {
  return front.lastIndexOf('\n') + 1 || (front.length < LONG_LINE ? 0 : front.length);
}
