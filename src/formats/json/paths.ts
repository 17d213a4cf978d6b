import { countItem } from '../../values/heap.js';
import { MAX_NESTING } from '../../values/limits.js';
import type { Span } from '../../values/span.js';
import type { PathSteps } from '../kubernetes/fields.js';
import type { Slot } from '../slot.js';
import { JsonScanner, slotOfToken } from './scanner.js';

/** A slot of a JSON template, and the way to it. */
export interface PathSlot extends Slot {
  readonly path: PathSteps;
  /** The texts of `apiVersion` and `kind` in each object around it, outermost first. They are whole once all is read. */
  readonly headers: readonly Record<string, string>[];
}

interface Level {
  step: string | number | undefined;
  readonly header: Record<string, string>;
}

/** The slots of JSON, valid or not, each with its path. This reads every token, so plain JSON does without it. */
export function slotsWithPaths(text: string, placeholders: readonly Span[]): PathSlot[] {
  const scanner = new JsonScanner(text, placeholders);
  const slots: PathSlot[] = [];
  const levels: Level[] = [];
  for (let sought = scanner.placeholder, token; (token = scanner.next()) !== 'end'; sought = scanner.placeholder) {
    const { start, end } = scanner;
    const level = levels.at(-1);
    if (token === 'punctuation') {
      const character = text.charAt(start);
      if (character === '{' || character === '[')
        countItem(levels.push({ step: character === '[' ? 0 : undefined, header: {} }));
      else if (character === '}' || character === ']') levels.pop();
      else if (character === ',' && typeof level?.step === 'number') level.step++;
      continue;
    }
    const slot = slotOfToken(text, token, scanner);
    if (level !== undefined && slot.position.role === 'key') level.step = text.slice(start + 1, end - 1);
    else if (token === 'double' && (level?.step === 'apiVersion' || level?.step === 'kind'))
      level.header[level.step] = text.slice(start + 1, end - 1);
    if (end <= sought.start) continue;
    const around = levels.slice(0, MAX_NESTING);
    countItem(
      slots.push({ ...slot, path: around.map(({ step }) => step), headers: around.map(({ header }) => header) }),
    );
  }
  return slots;
}
