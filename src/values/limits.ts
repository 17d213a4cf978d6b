import { Failure } from './failure.js';

export const MIB = 1024 * 1024;
export const MAX_STRUCTURED_BYTES = 256 * MIB;
export const MAX_VALUE_SIZE = 64 * MIB;
export const MAX_NESTING = 256;
export const MAX_EXPANSION = 32;
export const MAX_PLACEHOLDER_LENGTH = 1024;

export function checkNesting(depth: number): void {
  if (depth <= MAX_NESTING) return;
  throw new Failure('limit', `The data exceeds the limit of ${MAX_NESTING} levels of nesting. Flatten it.`);
}

export function checkValueSize(size: number): void {
  if (size <= MAX_VALUE_SIZE) return;
  throw new Failure(
    'limit',
    `A value exceeds the limit of ${MAX_VALUE_SIZE / MIB} MiB when expanded. ` +
      'Look for aliases or placeholders that repeat one another.',
  );
}
