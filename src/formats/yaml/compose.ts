import type { FileContext } from '../slot.js';

/** These names leave no doubt, so their values are escaped with or without `strict`. */
export function hasComposeName({ name }: FileContext): boolean {
  return /^(?:docker-)?compose(?![a-z])/.test(name);
}

/** Whether Compose reads a file, and so expands `$` in it. */
export function isCompose(file: FileContext): boolean {
  return file.format === 'compose' || hasComposeName(file);
}
