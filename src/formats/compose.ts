import type { FileContext } from './slot.js';

/** Whether Compose reads a file, and so expands `$` in it. */
export function isCompose({ name }: FileContext): boolean {
  return /^(?:docker-)?compose(?![a-z])/.test(name);
}
